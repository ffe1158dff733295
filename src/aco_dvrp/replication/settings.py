"""A setting: options that hold alike for every instance, case and algorithm of a study."""

from dataclasses import replace
from typing import Any

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.solvers.factory import complete_parameters
from aco_dvrp.study.study import Study

Setting = dict[str, Any]

_TRAFFIC = ("low", "high", "symmetric")


def apply_setting(study: Study, setting: Setting) -> Study:
    """Give each option to the traffic, or to every algorithm that takes it."""
    if unknown := setting.keys() - _options(study).keys():
        raise AcoDvrpError(f"neither the traffic nor an algorithm has the option {min(unknown)!r}")
    algorithms = []
    for algorithm in study.algorithms:
        chosen = {key: setting.get(key, value) for key, value in algorithm.parameters.items()}
        if not chosen["candidates"]:  # so that settings which act alike share their runs
            del chosen["list_used_up"]
        parameters = complete_parameters(algorithm.solver, chosen)
        algorithms.append(replace(algorithm, parameters=parameters))
    traffic = {**study.traffic, **{key: setting[key] for key in _TRAFFIC if key in setting}}
    return replace(study, traffic=traffic, compared=algorithms)


def setting_of(study: Study, base: Study) -> Setting:
    """List the options in which a study differs from `base`."""
    before = _options(base)
    return {key: value for key, value in _options(study).items() if value != before[key]}


def describe(setting: Setting) -> str:
    """Write a setting in the words of a study file."""
    words = []
    for key, value in setting.items():
        text = f"{value:g}" if isinstance(value, float) else value
        words.append(key if value is True else f"{key}: {text}")
    return ", ".join(words) or "as written"


def _options(study: Study) -> Setting:
    traffic = study.traffic_of(study.cases[0]).as_dict()
    options = {key: traffic[key] for key in _TRAFFIC}
    for algorithm in study.algorithms:
        options.update(algorithm.parameters)
    return options

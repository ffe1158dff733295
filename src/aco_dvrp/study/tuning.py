"""A study's `tuning`, checked before anything runs."""

import math
import warnings
from dataclasses import fields
from typing import Any

from aco_dvrp.errors import AcoDvrpError, blame, require_number
from aco_dvrp.solvers.factory import solver_class
from aco_dvrp.study.algorithm import Algorithm, find_algorithm
from aco_dvrp.study.parameters import checked_parameters, held_values, own_defaults
from aco_dvrp.study.study import Case, Study, Tuning

_TRIALS = 80


def checked_tuning(study: Study, given: dict[str, Any]) -> Tuning:
    """With its defaults filled in, and each range marked as `whole` or not."""
    with blame("tuning"):
        if study.seconds:
            raise AcoDvrpError(
                "timed runs do not repeat, so neither would the chosen settings; tune without "
                "`seconds`, and then paste them into the timed study"
            )
        iterations = given.get("iterations", study.iterations)
        require_number("iterations", iterations, 1, study.iterations, whole=True)
        cases = _training_cases(study)
    ranges: dict[str, dict[str, Any]] = {}
    for name, parameters in given["parameters"].items():
        with blame("tuning.parameters"):
            algorithm = find_algorithm(study.algorithms, name)
            if algorithm.name in ranges:
                raise AcoDvrpError(f"{name} is listed twice")
        ranges[algorithm.name] = {}
        for parameter, values in parameters.items():
            with blame(f"tuning.parameters.{name}.{parameter}"):
                ranges[algorithm.name][parameter] = _checked_range(algorithm, parameter, values)
    return Tuning(given.get("trials", _TRIALS), given.get("seeds", 1), iterations, cases, ranges)


def _training_cases(study: Study) -> list[Case]:
    cases = [case for case in study.cases if study.has_other_schedules(case)]
    if not cases:
        raise AcoDvrpError(
            "traffic that is recorded, or has no chance in it, has no other schedule to train on, "
            "so the algorithms would be tuned on what the study reports"
        )
    if left_out := len(study.cases) - len(cases):
        warnings.warn(
            f"tuning: it leaves out {left_out} of the {len(study.cases)} cases, whose traffic is "
            "recorded or has no chance in it, and so has no other schedule to train on",
            stacklevel=1,
        )
    return cases


def _checked_range(algorithm: Algorithm, name: str, values: Any) -> Any:
    if isinstance(values, list):
        _require_allowed(algorithm, name, values)
        return values
    low, high, step = values["low"], values["high"], values.get("step")
    if not -math.inf < low < high < math.inf:
        raise AcoDvrpError(f"low must be below high, and both finite, not {low} and {high}")
    if values.get("log") and (step or low <= 0):
        raise AcoDvrpError("a range with `log` needs a low above 0, and takes no step")
    if step and not math.isclose((high - low) / step, max(1, round((high - low) / step))):
        raise AcoDvrpError(f"steps of {step} do not lead from {low} to {high}")
    _require_allowed(algorithm, name, [low, low + (step or 0), high])
    present = held_values(algorithm.solver, algorithm.parameters).get(name)
    numbers = [low, high, step or 1, 0 if present is None else present]
    return {**values, "whole": all(isinstance(number, int) for number in numbers)}


def _require_allowed(algorithm: Algorithm, name: str, values: list[Any]) -> None:
    """Each value by itself. One that clashes with another parameter only costs a trial."""
    declared = getattr(solver_class(algorithm.solver), "parameter_class", None)
    known = {item.name: item for item in fields(declared)} if declared else {}
    if name in own_defaults(algorithm.solver):
        return
    if name not in known:  # this raises if there is no such parameter
        checked_parameters(algorithm.solver, {**algorithm.parameters, name: values[0]})
        return
    item = known[name]
    for value in values:
        if "bounds" in item.metadata:
            require_number(name, value, *item.metadata["bounds"], whole=type(item.default) is int)
        elif value not in item.metadata["choices"]:
            choices = ", ".join(str(choice).lower() for choice in item.metadata["choices"])
            raise AcoDvrpError(f"{value!r} is not among its choices: {choices}")

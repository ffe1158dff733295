"""The keys of a study that ask for more than Tables 1 and 2."""

from dataclasses import replace
from typing import Any

from aco_dvrp.day.hindsight import HINDSIGHT_ITERATIONS
from aco_dvrp.errors import AcoDvrpError, blame
from aco_dvrp.files import slug
from aco_dvrp.problem.traffic.parameters import MAX_ITERATIONS
from aco_dvrp.solvers.algorithms.pyvrp import require_pyvrp
from aco_dvrp.solvers.registry import BUILT_IN
from aco_dvrp.study.algorithm import Algorithm, find_algorithm, label_of
from aco_dvrp.study.compatibility import require_compatible
from aco_dvrp.study.parameters import checked_parameters
from aco_dvrp.study.schema import check_names
from aco_dvrp.study.study import Study, Sweep
from aco_dvrp.study.tuning import checked_tuning

MAX_PANELS = 200
_RATES = [0, 0.2, 0.4, 0.6, 0.8, 1]
_AXES = {"instance": "instances", "frequency": "frequencies", "cycle": "cycles"}


def with_analyses(study: Study) -> Study:
    """Fill in a study's reference, figures, sweeps, yardstick and tuning."""
    content = study.content
    if "reference" in content:
        study = replace(study, reference=_reference(study, content["reference"]))
    sweeps = _figure2(study, content["figure2"]) if "figure2" in content else {}
    for index, given in enumerate(content.get("sweeps", [])):
        name, sweep = _sweep(study, given, f"sweeps[{index}]")
        if name in sweeps:
            raise AcoDvrpError(f"sweeps: two would be stored as {name}; join their values")
        sweeps[name] = sweep
    require_compatible(replace(study, sweeps=sweeps))
    yardstick = _yardstick(study, content["yardstick"]) if "yardstick" in content else None
    figure1 = _figure1(study, content.get("figure1", {}))
    tuning = checked_tuning(study, content["tuning"]) if "tuning" in content else None
    return replace(study, figure1=figure1, yardstick=yardstick, sweeps=sweeps, tuning=tuning)


def _reference(study: Study, name: str) -> str:
    with blame("reference"):
        if len(study.compared) < 2:
            raise AcoDvrpError("there is no other algorithm to compare with it")
        return find_algorithm(study.compared, name, may_be_a_rival=True).name


def _figure1(study: Study, given: dict[str, Any]) -> dict[str, Any]:
    usual = {"instances": list(study.sources)[-1:], "cycles": study.cycles[:1]}
    usual |= {"frequencies": _ends(study.frequencies), "magnitudes": _ends(study.magnitudes)}
    cases = study.select(**usual | _chosen(study, given, "figure1"))
    with blame("figure1.algorithms"):
        shown = [find_algorithm(study.compared, name) for name in given.get("algorithms", [])]
    return {
        "cases": cases,
        "algorithms": [
            algorithm for algorithm in study.algorithms if algorithm in shown or not shown
        ],
        "iterations": given.get("iterations", MAX_ITERATIONS),
    }


def _figure2(study: Study, given: dict[str, Any]) -> dict[str, Sweep]:
    """Plan the sweep of the replacement rate, on one instance and then on the others."""
    beside = tuple(
        algorithm.name
        for algorithm in study.algorithms
        if "replacement_rate" not in algorithm.parameters
    )
    if len(beside) == len(study.algorithms):
        raise AcoDvrpError("figure2: no algorithm has a replacement_rate to vary")
    chosen: dict[str, Any] = {
        "instances": list(study.sources)[-1:],
        "frequencies": [max(study.frequencies)],
    }
    chosen |= {"magnitudes": _ends(study.magnitudes), "cycles": study.cycles[:1]}
    chosen |= _chosen(study, given, "figure2")
    others = [name for name in study.sources if name not in chosen["instances"]]
    parts = {"figure2": chosen, "figure2_supplement": chosen | {"instances": others}}
    rate = "replacement_rate"
    rates = sorted(map(float, given.get("rates", _RATES)))
    return {
        name: Sweep(rate, rates, study.select(**part), study.algorithms, beside, column=rate)
        for name, part in parts.items()
        if part["instances"]
    }


def _sweep(study: Study, given: dict[str, Any], where: str) -> tuple[str, Sweep]:
    chosen = _chosen(study, given, where)
    with blame(where):
        name, sweep = (_of_traffic if "traffic" in given else _of_parameter)(study, given, chosen)
        if len(sweep.cases) > MAX_PANELS:
            count = len(sweep.cases)
            raise AcoDvrpError(f"{count} cases are too many to draw; choose {MAX_PANELS}")
        for *_, changes in sweep.points():  # building each checks its value
            study.traffic_of(sweep.cases[0], **changes)
    return f"sweep-{slug(name)}-{slug(sweep.parameter)}", sweep


def _of_traffic(study: Study, given: dict[str, Any], chosen: dict[str, Any]) -> tuple[str, Sweep]:
    if given.keys() & {"algorithm", "parameter"}:
        raise AcoDvrpError("a sweep varies the `traffic` or an algorithm's `parameter`, not both")
    if "traffic" not in study.changes:
        raise AcoDvrpError(f"{given['traffic']} has no meaning unless `changes` has traffic")
    cases = study.select(**chosen)
    drawn = [case for case in cases if case.magnitude is not None]
    if not drawn or ("instances" in chosen and drawn != cases):
        raise AcoDvrpError(f"recorded traffic has no {given['traffic']} to vary")
    sweep = Sweep(given["traffic"], given["values"], drawn, study.algorithms, is_of_traffic=True)
    return "traffic", sweep


def _of_parameter(study: Study, given: dict[str, Any], chosen: dict[str, Any]) -> tuple[str, Sweep]:
    name = given["algorithm"].lower()
    values = given["values"]
    if name in BUILT_IN and name not in (algorithm.name for algorithm in study.compared):
        swept = Algorithm(name, label_of(name), name, {}, kind=study.kind).given({})
    else:
        swept = find_algorithm(study.compared, name)
    if swept.solver == "pyvrp":
        require_pyvrp()
    check_names([value for value in values if isinstance(value, str)])
    beside = [
        algorithm
        for algorithm in study.algorithms
        if algorithm.name == study.reference != swept.name
    ]
    names = tuple(algorithm.name for algorithm in beside)
    cases = study.select(**chosen)
    return swept.name, Sweep(given["parameter"], values, cases, [*beside, swept], names)


def _yardstick(study: Study, given: dict[str, Any]) -> dict[str, Any]:
    chosen = _chosen(study, given, "yardstick").get("frequencies", study.frequencies)
    frequencies = [f for f in study.frequencies if f in chosen]
    own = {key: value for key, value in given.items() if key != "frequencies"}
    with blame("yardstick"):
        algorithm = (_hindsight if study.kind.has_hindsight else _pyvrp)(study, own)
    while any(algorithm.name == other.name for other in study.compared):  # a user's name stays
        algorithm = replace(algorithm, name=f"the {algorithm.name}")
    cases = study.select(frequencies=frequencies, cycles=study.cycles[:1])
    return {"cases": cases, "algorithm": algorithm}


def _pyvrp(study: Study, given: dict[str, Any]) -> Algorithm:
    require_pyvrp()
    return Algorithm("yardstick", "yardstick", "pyvrp", checked_parameters("pyvrp", given))


def _hindsight(study: Study, given: dict[str, Any]) -> Algorithm:
    if "history" in given:
        raise AcoDvrpError(
            "history is PyVRP's, and hindsight is ruin-recreate's; give only `steps`"
        )
    if any(case.magnitude != 0 for case in study.cases):
        raise AcoDvrpError(
            "hindsight plans on one matrix of costs, so the days can have no traffic"
        )
    solver = "ruin-recreate"
    options = {"in_hindsight": given.get("steps", HINDSIGHT_ITERATIONS)}
    return Algorithm(
        "yardstick", "yardstick", solver, checked_parameters(solver, {}), options=options
    )


def _ends(values: list[Any]) -> list[Any]:
    return sorted({min(values), max(values)})


def _chosen(study: Study, given: dict[str, Any], where: str) -> dict[str, Any]:
    """Pick out the keys that choose cases, each as a list."""
    listed = {key: vars(study)[key] for key in ("frequencies", "magnitudes", "cycles")}
    listed["instances"] = list(study.sources)
    chosen = {}
    for key, values in given.items():
        if (axis := _AXES.get(key, key)) in listed:
            chosen[axis] = values if isinstance(values, list) else [values]
            for value in chosen[axis]:
                if value not in listed[axis]:
                    raise AcoDvrpError(f"{where}.{key}: {value!r} is not among the {axis}")
    return chosen

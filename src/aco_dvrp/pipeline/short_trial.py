"""The short run by which a study sees whether a user's algorithm repeats."""

from dataclasses import replace
from typing import Any

from aco_dvrp.pipeline.paths import home_of
from aco_dvrp.problem.traffic import Traffic
from aco_dvrp.study.algorithm import Algorithm
from aco_dvrp.study.study import Study

_FREQUENCY, _ITERATIONS = 10, 30


def short_schedule(study: Study) -> Traffic:
    """The study's own kind of change, on as many nodes as its smallest instance has."""
    case = min(
        study.cases, key=lambda one: (study.sources[one.instance].nodes, -(one.magnitude or 0))
    )
    traffic = study.traffic_of(case)
    timing: Any = {"frequency": _FREQUENCY, "iterations": min(_ITERATIONS, traffic.iterations)}
    if isinstance(traffic, Traffic):
        return replace(traffic, **timing)
    return Traffic(nodes=traffic.nodes, magnitude=0.5, **timing)


def short_trial(study: Study, algorithm: Algorithm) -> dict[str, Any]:
    """As `check_repeats` takes it."""
    return {
        "parameters": algorithm.parameters,
        "home": home_of(study, algorithm),
        "traffic": short_schedule(study).as_dict(),
        "is_counted": "evaluations" in study.budget,
    }

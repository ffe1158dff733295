"""The jobs of the target `tuning`: one for each algorithm."""

from dataclasses import replace
from importlib.util import find_spec
from typing import Any, NamedTuple

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import slug
from aco_dvrp.problem.traffic import Timing
from aco_dvrp.runs.digests import json_digest
from aco_dvrp.runs.tuner import trials_made_from
from aco_dvrp.study.algorithm import Algorithm
from aco_dvrp.study.parameters import held_values
from aco_dvrp.study.study import Study


class TuningJob(NamedTuple):
    """The tuning of one algorithm. `arguments` are all that it depends on, but for the code."""

    algorithm: Algorithm
    arguments: dict[str, Any]

    def path(self, study: str) -> str:
        """Where the trials are stored."""
        key = json_digest(trials_made_from(**self.arguments))
        return f"results/{study}/trials/{slug(self.algorithm.solver)}-{key}.json"


def tuning_jobs(study: Study) -> dict[str, TuningJob]:
    """Plan a job for each tuned algorithm, by the algorithm's name."""
    if not (tuning := study.tuning):
        raise AcoDvrpError(f"the study {study.name} has no tuning")
    pairs = zip(tuning.cases, traffics_of_tuning(study), strict=True)
    cases = [(study.sources[case.instance].sha256, traffic.as_dict()) for case, traffic in pairs]
    jobs = {}
    for name, ranges in tuning.ranges.items():
        algorithm = tuning.starts[name]
        held = held_values(algorithm.solver, algorithm.parameters)
        arguments = {
            "algorithm": algorithm.solver,
            "parameters": algorithm.parameters,
            "data": algorithm.data,
            "present": {key: held[key] for key in ranges if key in held and _is_plain(held[key])},
            "ranges": list(ranges.items()),  # their order counts
            "cases": cases,
            "budget": study.budget,
            "trials": tuning.trials,
            "seeds": tuning.seeds,
        }
        jobs[name] = TuningJob(algorithm, arguments)
    return jobs


def traffics_of_tuning(study: Study) -> list[Timing]:
    """List the traffic of each case that the tuning trains on."""
    assert study.tuning
    traffics = map(study.traffic_of, study.tuning.cases)
    return [replace(traffic, iterations=study.tuning.iterations) for traffic in traffics]


def study_entries(study: Study) -> dict[str, dict[str, Any]]:
    """Each tuned algorithm's key in the study file, and what stood under it before its tuning."""
    assert study.tuning
    entries = {}
    for name, start in study.tuning.starts.items():
        before = {
            key: start.written[key] for key in study.tuning.ranges[name] if key in start.written
        }
        written = {"class": start.solver, **start.written}
        entries[name] = {"key": start.key, "written": written, "before": before}
    return entries


def require_optuna() -> None:
    """Raise unless Optuna is installed. Only the target `tuning` needs it."""
    if not find_spec("optuna"):
        raise AcoDvrpError("tuning needs Optuna: pip install 'optuna>=5.1,<6'")


def _is_plain(value: Any) -> bool:
    return value is None or type(value) in (bool, int, float, str)

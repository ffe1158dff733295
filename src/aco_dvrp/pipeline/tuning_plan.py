"""The jobs of the target `tuning`: one for each algorithm."""

from importlib.util import find_spec
from typing import Any, NamedTuple

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import slug
from aco_dvrp.keys.code import json_digest
from aco_dvrp.keys.runs import made_from
from aco_dvrp.runs.kinds import executed_in
from aco_dvrp.runs.seeds import seeding_of
from aco_dvrp.runs.tuning import search
from aco_dvrp.study.algorithm import Algorithm, find_algorithm
from aco_dvrp.study.study import Study


class TuningJob(NamedTuple):
    """The tuning of one algorithm. `arguments` are all that it depends on, but for the code."""

    algorithm: Algorithm
    arguments: dict[str, Any]

    def path(self, study: str) -> str:
        """Name the file in which the trials are stored."""
        executes = executed_in(search.__name__, self.arguments["days"][0])
        key = json_digest(made_from(executes, **self.arguments))
        return f"results/{study}/trials/{slug(self.algorithm.solver)}-{key}.json"


def tuning_jobs(study: Study) -> dict[str, TuningJob]:
    """Plan a job for each tuned algorithm, by the algorithm's name."""
    if not (tuning := study.tuning):
        raise AcoDvrpError(f"the study {study.name} has no tuning")
    cases = [
        (tuning.sources[case.instance].values, traffic.as_dict())
        for case, traffic in tuning.cases.items()
    ]
    first_seeds = [
        seeding_of(case, traffic, study.kind.may_share_seeds).first_training_seed
        for case, traffic in tuning.cases.items()
    ]
    jobs = {}
    for name, ranges in tuning.ranges.items():
        algorithm = tuning.starts[name]
        held = algorithm.held_values
        arguments = {
            "algorithm": algorithm.solver,
            "parameters": algorithm.parameters,
            "data": algorithm.data,
            "present": {key: held[key] for key in ranges if key in held and _is_plain(held[key])},
            "ranges": list(ranges.items()),  # their order counts
            "cases": cases,
            "first_seeds": first_seeds,
            "days": [study.options_on(tuning.sources[case.instance]) for case in tuning.cases],
            "budget": study.budget,
            "trials": tuning.trials,
            "seeds": tuning.seeds,
        }
        jobs[name] = TuningJob(algorithm, arguments)
    return jobs


def claimed_settings(study: Study) -> list[dict[str, Any]]:
    """List the algorithms that `before_tuning` says were tuned, with their values and trials."""
    if not study.tuning:
        return []
    claims = []
    jobs = tuning_jobs(study)
    for name in study.content.get("before_tuning", {}):
        one = find_algorithm(study.algorithms, name)
        if one.name in jobs:
            held = one.held_values
            tuned = study.tuning.ranges[one.name]
            values = {key: held[key] for key in tuned if key in held and _is_plain(held[key])}
            trials = jobs[one.name].path(study.name)
            claims.append({"label": one.label, "values": values, "trials": trials})
    return claims


def study_entries(study: Study) -> dict[str, dict[str, Any]]:
    """Give each tuned algorithm's key in the study file, and what stood there before its tuning."""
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

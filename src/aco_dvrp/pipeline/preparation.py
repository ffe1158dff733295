"""What runs wait for: our algorithms are compiled, and a user's is checked to repeat."""

from typing import Any, NamedTuple

from aco_dvrp.files import slug
from aco_dvrp.jobs.repeats import check_made_from
from aco_dvrp.jobs.runs import solver_digest
from aco_dvrp.keys.code import json_digest
from aco_dvrp.problem.traffic.parameters import Timing, Traffic
from aco_dvrp.runs.budget import Budget
from aco_dvrp.study.algorithm import Algorithm
from aco_dvrp.study.study import Study

_FREQUENCY, _ITERATIONS, _MAGNITUDE = 10, 30, 0.5


class RepeatCheck(NamedTuple):
    """A short run of a user's algorithm, which is done twice."""

    algorithm: Algorithm
    traffic: Traffic
    budget: Budget

    @property
    def trial(self) -> dict[str, Any]:
        """What `check_repeats` is to run."""
        return {
            "parameters": self.algorithm.solver_parameters,
            "traffic": self.traffic.as_dict(),
            "budget": self.budget,
        }

    def path(self, study: str) -> str:
        """Where the verdict is stored."""
        key = json_digest(check_made_from(self.algorithm.solver, self.algorithm.data, self.trial))
        return f"results/{study}/repeats/{slug(self.algorithm.solver)}-{key}.json"


def repeat_check(study: Study, algorithm: Algorithm, traffic: Timing) -> RepeatCheck:
    """Plan the check for runs under some traffic: it has their size and their kind of change.

    It depends on nothing that those runs do not, so a new check never makes an old run stale.
    """
    short: Any = {"frequency": _FREQUENCY, "magnitude": _MAGNITUDE, "seed": 0, "cycle": 0}
    short["iterations"] = min(_ITERATIONS, traffic.iterations)
    drawn = traffic.as_dict() if isinstance(traffic, Traffic) else {"nodes": traffic.nodes}
    return RepeatCheck(algorithm, Traffic(**drawn | short), study.budget)


def compiled_path(study: str, algorithm: Algorithm) -> str:
    """Name the mark that one of our algorithms is compiled."""
    solver = algorithm.canonical_solver
    return f"results/{study}/compiled/{solver}-{solver_digest(solver)}.done"


def preparation(study: Study, algorithm: Algorithm, traffic: Timing) -> str:
    """Name the file that an algorithm's runs under some traffic wait for."""
    if algorithm.is_built_in:
        return compiled_path(study.name, algorithm)
    return repeat_check(study, algorithm, traffic).path(study.name)

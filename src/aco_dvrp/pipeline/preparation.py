"""What runs wait for: our algorithms are compiled, and a user's is checked to repeat."""

from typing import Any, NamedTuple

from aco_dvrp.files import slug
from aco_dvrp.keys.code import json_digest
from aco_dvrp.keys.runs import made_from
from aco_dvrp.problem.traffic.parameters import Timing, Traffic
from aco_dvrp.runs import repeats
from aco_dvrp.runs.kinds import executed_in
from aco_dvrp.solvers.factory import innermost
from aco_dvrp.study.algorithm import Algorithm
from aco_dvrp.study.sources import Source
from aco_dvrp.study.study import Study

_FREQUENCY = 10
_ENVIRONMENTS = 3
_MAGNITUDE = 0.5


class RepeatCheck(NamedTuple):
    """A short run of a user's algorithm, which is done twice."""

    algorithm: Algorithm
    traffic: Traffic
    trial: dict[str, Any]  # what `bits_of_run` takes

    def path(self, study: str) -> str:
        """Name the file in which the verdict is stored."""
        solver = self.algorithm.solver
        executes = executed_in(repeats.__name__, self.trial["day"])
        key = json_digest(made_from(executes, solver, data=self.algorithm.data, **self.trial))
        return f"results/{study}/repeats/{slug(solver)}-{key}.json"


def repeat_check(
    study: Study, algorithm: Algorithm, source: Source, traffic: Timing
) -> RepeatCheck:
    """Plan the check for some runs: it is of their kind, with their size and their changes.

    It depends on nothing that those runs do not, so a new check never makes an old run stale.
    """
    frequency = 1 if "seconds" in study.budget else _FREQUENCY  # so that a time limit can hold
    short: Any = {"frequency": frequency, "magnitude": _MAGNITUDE, "seed": 0, "cycle": 0}
    short["iterations"] = min(_ENVIRONMENTS * frequency, traffic.iterations)
    drawn = traffic.as_dict() if isinstance(traffic, Traffic) else {"nodes": traffic.nodes}
    brief = Traffic(**drawn | short)
    trial: Any = {
        "parameters": algorithm.parameters,
        "traffic": brief.as_dict(),
        "budget": study.budget,
    }
    options = study.options_on(source) | study.kind.short_options
    trial |= {"is_drawn": True} if source.is_drawn else {}
    return RepeatCheck(algorithm, brief, trial | {"day": options})


def compiled_path(study: str, algorithm: Algorithm, limits: str = "load") -> str:
    """Name the mark that one of our algorithms is compiled, for the limits that routes have."""
    solver = innermost(algorithm.canonical_solver, algorithm.parameters)
    return f"results/{study}/compiled/{limits}/{solver}-{json_digest(made_from([], solver))}.done"


def preparation(study: Study, algorithm: Algorithm, source: Source, traffic: Timing) -> str:
    """Name the file that an algorithm's runs wait for, on an instance under some traffic."""
    if algorithm.is_built_in:
        return compiled_path(study.name, algorithm, source.limits)
    return repeat_check(study, algorithm, source, traffic).path(study.name)

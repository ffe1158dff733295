"""What a run asks of a solver beyond `advance`, whether the solver is ours or a user's."""

import inspect
import math
from collections.abc import Callable
from itertools import combinations, pairwise
from numbers import Integral
from typing import Any

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.problem.solution import as_tour
from aco_dvrp.solvers.protocol import Handover


class UncountedError(AcoDvrpError, AttributeError):
    """A solver cannot run at equal evaluations. `hasattr` must still work."""


def is_colony(solver: Any) -> bool:
    """Tell whether a solver has our ants. Its class will do in its place."""
    return hasattr(solver, "_tours_costed")


def require_no_local_search(solver: Any) -> None:
    """Raise if the solver uses local search. Its class will do in its place."""
    if getattr(solver, "_searches_locally", False):
        raise UncountedError(
            "it uses local search, whose moves are no whole tours and so cannot be counted as "
            "evaluations; compare it at equal `seconds`"
        )


def evaluations_of(solver: Any) -> int:
    """Return how many whole tours a solver has costed.

    A colony is asked for our own count, since it may use the name `evaluations` for itself.
    """
    require_no_local_search(solver)
    count = solver._tours_costed if is_colony(solver) else getattr(solver, "evaluations", None)
    if not isinstance(count, Integral) or isinstance(count, bool):
        raise UncountedError(
            "it has no count of evaluations; write `self.evaluations = 0` in __init__, and add 1 "
            "for each whole tour that it costs"
        )
    return int(count)


def takes_instance(solver: Any) -> bool:
    """Tell whether the `advance` of a solver, or of its class, takes the current customers."""
    return any(
        parameter.name == "instance" or parameter.kind is parameter.VAR_KEYWORD
        for parameter in inspect.signature(solver.advance).parameters.values()
    )


def require_to_take_instance(solver: Any) -> None:
    """Raise unless a solver's `advance` can be told the current customers."""
    if not takes_instance(solver):
        raise AcoDvrpError(
            "customers change, and it cannot be told who they are; write "
            "`def advance(self, costs, iterations, instance=None):`, and take the demands from "
            "that instance"
        )


def diversity_of(solver: Any) -> float:
    """Return the mean share of arcs that two ants of a solver's `population` do not share."""
    if is_colony(solver):  # the same in a kernel
        return solver._diversity()
    ants = [set(pairwise(as_tour(ant).tolist())) for ant in getattr(solver, "population", ())]
    shares = [len(a ^ b) / (len(a) + len(b)) for a, b in combinations(ants, 2)]
    return math.fsum(shares) / len(shares) if shares else math.nan


def watch_iterations(solver: Any, action: Callable[[], object]) -> None:
    """Have a colony call a function after each iteration. No other solver can be asked to."""
    if is_colony(solver):
        solver._after_iteration = action


def shared_parameters_of(colony: Any) -> Any:
    """Return the shared parameters that a built colony runs with."""
    return colony._parameters


def hand_over(old: Any, new: Any, handover: Handover) -> None:
    """Let a solver of ours, or a colony, go on from what another learnt on other customers."""
    if hasattr(new, "_take_over"):
        new._take_over(old, handover)


def end_run(solver: Any) -> None:
    """Let a colony warn of what only a whole run shows."""
    if is_colony(solver):
        solver._end_run()


def state_of_colony(colony: Any) -> bytes:
    """Return a colony's pheromone and the costs of its last ants, as bytes."""
    return colony._trails.pheromone.tobytes() + colony._ants.tours.costs.tobytes()


def is_dispatcher(kind: Any) -> bool:
    """Tell whether a class is a dispatcher. One that also has `advance` is a solver."""
    return callable(getattr(kind, "decide", None)) and not hasattr(kind, "advance")

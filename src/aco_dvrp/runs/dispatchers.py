"""From an algorithm and its parameters to the dispatcher that lives through a working day."""

import warnings
from statistics import fmean
from typing import Any

from aco_dvrp.day.now import Now
from aco_dvrp.dispatchers.waiting import Waiting
from aco_dvrp.errors import require_number
from aco_dvrp.harness.copies import copy_of_parameters
from aco_dvrp.harness.supervisor import time_limit
from aco_dvrp.problem.instance import Instance
from aco_dvrp.runs.budget import Budget
from aco_dvrp.runs.clocks import CpuClock
from aco_dvrp.runs.replanner import Replanner
from aco_dvrp.solvers.abilities import is_dispatcher
from aco_dvrp.solvers.factory import SolverClass, complete_parameters, solver_class

_TOLERATED_OVERRUN = 1.1


def split_waiting(
    algorithm: str | SolverClass, parameters: Any
) -> tuple[dict[str, Any], dict[str, Any]]:
    """Split an algorithm's parameters into its class's own, and a solver's `waiting`."""
    own = dict(parameters)
    if is_dispatcher(solver_class(algorithm)):
        return own, {}
    waiting = own.pop("waiting", 0)
    require_number("waiting", waiting, 0, 1)
    return own, {"waiting": float(waiting)}


class SolverAsDispatcher(Waiting):
    """A solver plans each slice, and its vehicles wait while there is time."""

    plan: Replanner

    def __init__(
        self, algorithm: str | SolverClass, seed: int, parameters: Any, budget: Budget
    ) -> None:
        own, of_day = split_waiting(algorithm, parameters)
        on_class = getattr(solver_class(algorithm), "waiting", None)
        if isinstance(on_class, int | float) and on_class != of_day["waiting"]:
            warnings.warn(
                f"`waiting = {on_class}` on a class has no effect, since the drivers wait and not "
                "the solver; give `waiting` to drive, or as the algorithm's parameter in a study",
                stacklevel=1,
            )
        super().__init__(seed, Replanner(algorithm, seed, own, budget), **of_day)

    def end_day(self, name: str, day: Instance) -> None:
        """Give the warnings that only a whole day shows."""
        self.plan.end_day(name, day)


class TimedDispatcher:
    """A dispatcher, ours or a user's, whose decisions are timed if it has a budget of seconds."""

    def __init__(
        self, algorithm: str | SolverClass, seed: int, parameters: Any, budget: Budget
    ) -> None:
        self._seconds = budget.get("seconds")
        self._spent: list[float] = []  # on each decision
        with time_limit(self._seconds):
            own = copy_of_parameters(complete_parameters(algorithm, parameters))
            self._dispatcher = solver_class(algorithm)(seed, **own)

    def decide(self, now: Now) -> Any:
        """Return the dispatcher's decision."""
        clock = CpuClock() if self._seconds else None
        with time_limit(self._seconds):
            decision = self._dispatcher.decide(now)
        if clock:
            self._spent.append(clock.spent(None))
        return decision

    def end_day(self, name: str, day: Instance) -> None:
        """Warn if the decisions took more than their budget."""
        if self._seconds and fmean(self._spent or [0]) > _TOLERATED_OVERRUN * self._seconds:
            warnings.warn(
                f"algorithm {name} on {day.name}: its decisions take more than the budget of "
                f"{self._seconds:g} s, and are driven all the same; keep to now.seconds",
                stacklevel=1,
            )

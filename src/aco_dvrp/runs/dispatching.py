"""What stands between the day's loop and a dispatcher, ours or a user's."""

import warnings
from collections.abc import Callable
from functools import partial
from statistics import fmean
from typing import Any

from aco_dvrp.dispatchers.now import Now
from aco_dvrp.dispatchers.waiting import Waiting
from aco_dvrp.errors import AcoDvrpError, require_number
from aco_dvrp.harness.answers import WrongAnswerError
from aco_dvrp.harness.copies import copy_of_instance, copy_of_parameters
from aco_dvrp.harness.decisions import checked_decision
from aco_dvrp.harness.supervisor import time_limit
from aco_dvrp.problem.day.drawn import forecast
from aco_dvrp.problem.day.loop import Decision
from aco_dvrp.problem.day.parts import Slice
from aco_dvrp.problem.day.rules import DayRules
from aco_dvrp.problem.instance import Instance
from aco_dvrp.runs.budget import Budget
from aco_dvrp.runs.clocks import CpuClock
from aco_dvrp.runs.replanning import Replanner
from aco_dvrp.solvers.abilities import is_dispatcher
from aco_dvrp.solvers.factory import SolverClass, complete_parameters, solver_class

_TOLERATED_OVERRUN = 1.1


def split_waiting(
    algorithm: str | SolverClass, parameters: Any
) -> tuple[dict[str, Any], dict[str, Any]]:
    """Part an algorithm's parameters into its class's, and the `waiting` that a solver gets."""
    own = dict(parameters)
    if is_dispatcher(solver_class(algorithm)):
        return own, {}
    waiting = own.pop("waiting", 0)
    require_number("waiting", waiting, 0, 1)
    return own, {"waiting": float(waiting)}


class Dispatching:
    """One dispatcher, which lives through a day. A solver stands for our `Waiting` around it."""

    def __init__(
        self,
        instance: Instance,
        rules: DayRules,
        algorithm: str | SolverClass,
        seed: int,
        parameters: dict[str, Any],
        iterations: int,
        budget: Budget,
    ) -> None:
        self.name = getattr(algorithm, "__name__", str(algorithm))
        self._instance, self._rules, self._seed = instance, rules, seed
        self._iterations, self._seconds = iterations, budget.get("seconds")
        self._spent: list[float] = []  # by a dispatcher, on each decision
        self._replanner = None
        own, of_waiting = split_waiting(algorithm, parameters)
        if of_waiting:
            _warn_of_waiting_on_class(solver_class(algorithm), of_waiting["waiting"])
            self._replanner = Replanner(algorithm, seed, own, budget)
            self._dispatcher = Waiting(seed, self._replanner, **of_waiting)
            return
        with time_limit(self._seconds):
            own = copy_of_parameters(complete_parameters(algorithm, own))
            self._dispatcher = solver_class(algorithm)(seed, **own)

    def decide(self, now: Slice) -> Decision:
        """Have a slice decided, and say when and by whom anything went wrong."""
        name = self._instance.name
        try:
            if self._replanner:  # which checks its solver's answer, and gives it copies
                self._replanner.number = now.number
                return self._dispatcher.decide(self._seen(now, now.instance))
            return self._checked_decision(now)
        except WrongAnswerError as error:
            where = f"{name}, seed {self._seed}, slice {now.number}, at {now.time:g}"
            raise AcoDvrpError(
                f"algorithm {self.name} gave a wrong answer ({where}): {error}"
            ) from None
        except AcoDvrpError as error:
            raise AcoDvrpError(f"{name}, slice {now.number}: {error}") from error

    def _checked_decision(self, now: Slice) -> Decision:
        seen = self._seen(now, copy_of_instance(now.instance))
        clock = CpuClock() if self._seconds else None
        with time_limit(self._seconds):
            decision = self._dispatcher.decide(seen)
        if clock:
            self._spent.append(clock.spent(None))
        try:
            return checked_decision(now, decision, self._rules.deliveries)
        except AcoDvrpError as error:
            raise WrongAnswerError(str(error)) from None

    def _seen(self, now: Slice, instance: Instance) -> Now:
        return Now(
            time=now.time,
            slice_length=now.length,
            instance=instance,
            nodes=now.nodes.copy(),
            vehicles=list(now.vehicles),
            deliveries=self._rules.deliveries,
            iterations=self._iterations,
            seconds=self._seconds,
            forecast=self._forecaster(now),
        )

    def _forecaster(self, now: Slice) -> Callable[[Any], Instance | None]:
        """It holds neither the day's seed nor the places of later orders."""
        if not self._instance.drawn_from:
            return _no_forecast
        town, waves, _, places = self._instance.drawn_from
        coming = {
            time: count
            for time, count in waves.items()
            if self._rules.first_slice_of(time) == now.number + 1
        }
        return partial(forecast, town, coming, places[now.nodes], now)

    def end_day(self) -> None:
        """Give the warnings that only a whole day shows."""
        if self._replanner:
            self._replanner.end_day(self.name, self._instance)
        elif self._seconds and fmean(self._spent or [0]) > _TOLERATED_OVERRUN * self._seconds:
            warnings.warn(
                f"algorithm {self.name} on {self._instance.name}: its decisions take more than the "
                f"budget of {self._seconds:g} s, and are driven all the same; keep to now.seconds",
                stacklevel=1,
            )


def _no_forecast(rng: object) -> None:
    return None


def _warn_of_waiting_on_class(solver: Any, waiting: float) -> None:
    on_class = getattr(solver, "waiting", None)
    if isinstance(on_class, int | float) and on_class != waiting:
        warnings.warn(
            f"`waiting = {on_class}` on a class has no effect, since the drivers wait and not the "
            "solver; give `waiting` to drive, or as the algorithm's parameter in a study",
            stacklevel=1,
        )

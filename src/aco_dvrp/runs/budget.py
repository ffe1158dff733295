"""An equal budget for each environment, of CPU time or evaluations, in place of iterations."""

import warnings
from typing import Any

import numpy as np

from aco_dvrp.harness.answers import check_answer
from aco_dvrp.harness.supervisor import time_limit
from aco_dvrp.problem.closures import NoOpenRoutesError
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.solution import tour_cost
from aco_dvrp.runs.clocks import CLOCKS
from aco_dvrp.runs.environments import Environment
from aco_dvrp.runs.gauge import Gauge
from aco_dvrp.solvers.kernels.fit import problem_of
from aco_dvrp.solvers.kernels.repair import nearest_neighbour, repaired
from aco_dvrp.solvers.kernels.tours import nodes_of

Budget = dict[str, float]  # {"seconds": 0.5} or {"evaluations": 500}; empty for iterations

_AIM = 0.95  # of the time to the next sample; a call that ends just after it is of no use to it


class SmallBudgetWarning(UserWarning):
    """An algorithm had too little budget to answer."""


class OnBudget:
    """Calls a solver again and again. Its set-up counts, from when this object is made."""

    def __init__(self, budget: Budget, takes_the_last: bool = False) -> None:
        self._takes_the_last = takes_the_last  # answer in time, where otherwise the cheapest counts
        ((self._unit, self._amount),) = budget.items()
        self._clock, self._seconds = CLOCKS[self._unit](), budget.get("seconds")
        self._was_answered: list[bool] = []  # whether each environment had an answer in time
        self._debt = 0.0  # what is used up before an environment begins
        self._driven: Any = None  # the tour that is in force
        self._late: Any = None  # one from a call that has not returned yet

    def charge_set_up(self, solver: Any) -> None:
        """Charge the budget for building the solver."""
        self._debt += self._clock.spent(solver)

    def begin_anew(self, routes_in_force: np.ndarray | None) -> None:
        """Go on with a new solver, from now on. What the last one overran is still owed."""
        self._clock, self._driven, self._late = CLOCKS[self._unit](), routes_in_force, None

    def environment(
        self, solver: Any, now: Environment, samples: int, frequency: int, gauge: Gauge | None
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Return P* at equal steps of the budget, the last tour, and the gauge's readings."""
        clock, costs = self._clock, now.costs
        times = self._amount * np.arange(1, samples + 1) / frequency
        self._wait_on_old_routes(now)
        trace = np.full(samples, tour_cost(self._driven, costs))
        readings = np.full((samples, gauge.width if gauge else 0), np.nan)
        used, count, best, refusal = self._debt, 1, None, None
        self._was_answered.append(False)
        if self._late is not None and used <= times[-1]:
            self._take(
                trace, int(np.searchsorted(times, used)), self._late, tour_cost(self._late, costs)
            )
        while used < times[-1]:
            answer = None
            with time_limit(self._seconds):
                clock.start()
                try:
                    answer = now.advance(solver, count)
                except NoOpenRoutesError as error:
                    refusal = error
                spent = max(clock.spent(solver), clock.least_charge)
            used += spent
            due = int(np.searchsorted(times, used))  # the first sample that has this answer
            self._was_answered[-1] |= due < samples
            if answer is not None or refusal is None:
                found, tour = check_answer(now.instance, costs, count, answer)
                if best is None or found[-1] < best or (self._takes_the_last and due < samples):
                    best = found[-1]
                    self._take(trace, due, tour, best)
            if gauge:
                readings[due:] = gauge.read(solver)
            count = _next_count(count, clock.at_most(spent), times[due:] - used)
            count = min(count, clock.most_iterations)
        if best is None and refusal:
            raise refusal
        if used > self._debt:
            clock.require_to_have_run()
        self._debt = used - times[-1]
        return trace, self._driven, readings

    def warn_if_too_small(self, algorithm: object, instance: Instance) -> None:
        """Warn after a run in which most environments ended before their first answer."""
        if 2 * sum(self._was_answered) < len(self._was_answered):
            warnings.warn(
                f"algorithm {algorithm} on {instance.name}: a budget of {self._amount:g} "
                f"{self._unit} is too small for its first iteration in most environments, so its "
                "costs are largely those of older routes; raise the budget",
                SmallBudgetWarning,
                stacklevel=1,
            )

    def _wait_on_old_routes(self, now: Environment) -> None:
        """Keep the old routes in force. At a run's start, take the nearest-neighbour routes."""
        if self._driven is None:
            self._driven = nodes_of(nearest_neighbour(problem_of(now.instance, now.costs)), 0)
        elif now.do_customers_move or now.instance.has_time_limit:
            problem = problem_of(now.instance, now.costs)
            self._driven = repaired(self._driven, problem)
            self._late = None if self._late is None else repaired(self._late, problem)

    def _take(self, trace: np.ndarray, due: int, tour: np.ndarray, cost: float) -> None:
        """New routes hold from sample `due` on. Where they are worse, being late does not pay."""
        if due < len(trace) or cost > trace[-1]:
            self._driven, self._late = tour, None
        else:
            self._late = tour
        trace[:due], trace[due:] = np.maximum(trace[:due], cost), cost


def _next_count(count: int, spent: float, ahead: np.ndarray) -> int:
    """As many iterations as should end just before the first sample that one of them can reach."""
    each = spent / count
    reachable = ahead[np.searchsorted(ahead, each / _AIM) :]
    wanted = int(_AIM * reachable[0] / each) if len(reachable) else 1
    return max(1, wanted)

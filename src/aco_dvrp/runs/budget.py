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
    """Calls a solver again and again until its budget is spent.

    The solver's set-up counts too, from when this object is made.
    """

    def __init__(self, budget: Budget, takes_the_last: bool = False) -> None:
        # Whether the last answer in time counts, and not the cheapest one.
        self._takes_the_last = takes_the_last
        ((self._unit, self._amount),) = budget.items()
        self._clock = CLOCKS[self._unit]()
        self._seconds = budget.get("seconds")
        self._was_answered: list[bool] = []  # whether each environment had an answer in time
        self._debt = 0.0  # what is used up before an environment begins
        self._driven: Any = None  # the tour that is in force
        self._late: Any = None  # one from a call that has not returned yet

    def charge_set_up(self, solver: Any) -> None:
        """Charge the budget for building the solver."""
        self._debt += self._clock.spent(solver)

    def begin_anew(self, routes_in_force: np.ndarray | None) -> None:
        """Go on with a new solver, from now on. What the last one overran is still owed."""
        self._clock = CLOCKS[self._unit]()
        self._driven = routes_in_force
        self._late = None

    def environment(
        self,
        solver: Any,
        environment: Environment,
        samples: int,
        frequency: int,
        gauge: Gauge | None,
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Return P* at equal steps of the budget, the last tour, and the gauge's readings."""
        clock = self._clock
        costs = environment.costs
        times = self._amount * np.arange(1, samples + 1) / frequency
        self._wait_on_old_routes(environment)
        trace = np.full(samples, tour_cost(self._driven, costs))
        readings = np.full((samples, gauge.width if gauge else 0), np.nan)
        used = self._debt
        count = 1
        best = None
        refusal = None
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
                    answer = environment.advance(solver, count)
                except NoOpenRoutesError as error:
                    refusal = error
                spent = max(clock.spent(solver), clock.least_charge)
            used += spent
            due = int(np.searchsorted(times, used))  # the first sample that has this answer
            self._was_answered[-1] |= due < samples
            if answer is not None or refusal is None:
                found, tour = check_answer(environment.instance, costs, count, answer)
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

    def _wait_on_old_routes(self, environment: Environment) -> None:
        """Keep the old routes in force. At a run's start, take the nearest-neighbour routes."""
        if self._driven is None:
            self._driven = nodes_of(
                nearest_neighbour(problem_of(environment.instance, environment.costs)), 0
            )
        elif environment.do_customers_move or environment.instance.has_time_limit:
            problem = problem_of(environment.instance, environment.costs)
            self._driven = repaired(self._driven, problem)
            self._late = None if self._late is None else repaired(self._late, problem)

    def _take(self, trace: np.ndarray, due: int, tour: np.ndarray, cost: float) -> None:
        """Put new routes in force from the sample `due` on.

        If they cost more than the old ones, they count for the earlier samples too, so that being
        late never pays.
        """
        if due < len(trace) or cost > trace[-1]:
            self._driven = tour
            self._late = None
        else:
            self._late = tour
        trace[:due] = np.maximum(trace[:due], cost)
        trace[due:] = cost


def _next_count(count: int, spent: float, ahead: np.ndarray) -> int:
    """Choose the iterations of the next call, so that it ends just before a sample."""
    each = spent / count
    reachable = ahead[np.searchsorted(ahead, each / _AIM) :]
    wanted = int(_AIM * reachable[0] / each) if len(reachable) else 1
    return max(1, wanted)

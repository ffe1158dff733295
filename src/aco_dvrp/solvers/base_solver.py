"""What our compiled solvers share: the current costs, the best tour, and `advance`."""

from abc import ABC, abstractmethod
from typing import Any

import numpy as np

from aco_dvrp.errors import require_number
from aco_dvrp.problem.closures import penalise_closed, require_open
from aco_dvrp.problem.instance import Instance, cost_matrix, has_other_customers, require_instance
from aco_dvrp.problem.labels import PlaceOrder
from aco_dvrp.problem.solution import split_at_depot
from aco_dvrp.problem.traffic.parameters import MAX_ITERATIONS
from aco_dvrp.solvers.kernels.fit import Problem, problem_of
from aco_dvrp.solvers.kernels.repair import carry, repair
from aco_dvrp.solvers.kernels.tours import new_tours, nodes_of
from aco_dvrp.solvers.protocol import Answer, Handover

_UNINTERRUPTED = 100  # iterations; Python sees Ctrl-C only between kernel calls


class BaseSolver(ABC):
    """A solver whose subclasses supply the iterations, and what they do at a change."""

    parameter_class: type[Any]
    _have_customers_moved = False  # ever, so that a tour from any earlier time may not fit

    def __init__(self, instance: Instance, seed: int, **parameters: Any) -> None:
        require_instance(instance)
        require_number("the seed", seed, 0, whole=True)
        self._parameters = self.parameter_class.given_to(type(self).__name__, parameters)
        size = instance.customers + 1
        self._problem = problem_of(instance, np.zeros((size, size)))
        self._instance = instance
        self._place_order = PlaceOrder(instance.place_labels)
        self._best = new_tours(1, instance.customers)
        self._given: Any = None  # the costs, with inf where the problem has the penalty
        self._penalty = np.inf

    def advance(
        self, costs: np.ndarray, iterations: int, instance: Instance | None = None
    ) -> Answer:
        """Do more iterations. Costs or customers that differ from the last ones are a change."""
        require_number("iterations", iterations, 1, MAX_ITERATIONS, whole=True)
        is_other = instance is not None and has_other_customers(self._instance, instance)
        moved = instance if is_other else None
        if moved or not (type(costs) is np.ndarray and np.array_equal(costs, self._given)):
            order = PlaceOrder(moved.place_labels) if moved else self._place_order
            given = cost_matrix("costs", costs, len(self._problem.demands), order)
            if moved or not np.array_equal(given, self._given):
                self._change(given, *penalise_closed(moved or self._instance, given), moved)
            self._place_order = order
        trace = np.empty(iterations)
        for start in range(0, iterations, _UNINTERRUPTED):
            self._work(trace[start : start + _UNINTERRUPTED])
        if self._penalty < np.inf:
            require_open(self._instance, nodes_of(self._best, 0), self._given)
            trace[trace >= self._penalty] = np.inf
        return Answer(trace, split_at_depot(nodes_of(self._best, 0)))

    def _change(
        self, given: np.ndarray, costs: np.ndarray, penalty: float, moved: Instance | None
    ) -> None:
        """Take in new costs, and new customers if they have `moved`.

        The best routes stay, but P* starts anew.
        """
        if self._has_routes:
            self._end_environment()
        if moved:
            self._take_customers(moved)
        self._given = given
        self._problem.costs[:] = costs
        self._penalty = penalty
        if self._problem.times.size:
            self._take_times(problem_of(self._instance, given))
        if moved or self._problem.times.size:
            self._repair()
        self._best.costs[0] = np.inf
        self._adapt()

    def _take_over(self, old: Any, handover: Handover) -> None:
        """Go on from a solver of the same kind. The first costs will then be a change."""
        carry(handover, old._best, self._best)

    def _end_environment(self) -> None:  # noqa: B027
        """Prepare for a change, while the best routes are still as they were found."""

    def _take_customers(self, instance: Instance) -> None:
        """Take in the customers who are now in the slots."""
        self._instance = instance
        self._have_customers_moved = True
        self._problem.demands[:] = instance.demands

    def _take_times(self, changed: Problem) -> None:
        self._problem.times[:] = changed.times
        self._problem.stops[:] = changed.stops

    def _repair(self) -> None:
        """Make the routes that are kept fit again, after a change that may have spoilt them."""
        repair(self._problem, self._best)

    @property
    def _may_old_tours_not_fit(self) -> bool:
        return self._have_customers_moved or bool(self._problem.times.size)

    @property
    def _has_routes(self) -> bool:
        """False until the first iteration."""
        return bool(self._best.arcs[0])

    def _work(self, trace: np.ndarray) -> None:
        self._iterate(trace)

    @abstractmethod
    def _adapt(self) -> None:
        """Take in new costs, those of the first environment too."""

    @abstractmethod
    def _iterate(self, trace: np.ndarray) -> None:
        """Do an iteration for each entry of `trace`, and write P* there."""

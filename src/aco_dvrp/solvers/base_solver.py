"""What our compiled solvers share: the current costs, the best tour, and `advance`."""

from abc import ABC, abstractmethod
from typing import Any

import numpy as np

from aco_dvrp.errors import require_number
from aco_dvrp.problem.closures import penalise_closed, require_open
from aco_dvrp.problem.instance import Instance, cost_matrix, require_instance
from aco_dvrp.problem.labels import PlaceOrder
from aco_dvrp.problem.schedule import MAX_ITERATIONS
from aco_dvrp.problem.solution import split_at_depot
from aco_dvrp.solvers.kernels.tours import Problem, new_tours, nodes_of
from aco_dvrp.solvers.protocol import Answer

_UNINTERRUPTED = 100  # iterations; Python sees Ctrl-C only between kernel calls


class BaseSolver(ABC):
    """A solver whose subclasses supply the iterations, and what they do at a change."""

    parameter_class: type[Any]

    def __init__(self, instance: Instance, seed: int, **parameters: Any) -> None:
        require_instance(instance)
        require_number("the seed", seed, 0, whole=True)
        self._parameters = self.parameter_class.given_to(type(self).__name__, parameters)
        size = instance.customers + 1
        self._problem = Problem(
            np.zeros((size, size)), instance.demands.copy(), instance._most_load
        )
        self._place_order = PlaceOrder(instance._labels)
        self._best = new_tours(1, instance.customers)
        self._given: Any = None  # the costs, with inf where the problem has the penalty
        self._penalty = np.inf

    def advance(self, costs: np.ndarray, iterations: int) -> Answer:
        """Do more iterations. Costs that differ from the last ones are a change."""
        require_number("iterations", iterations, 1, MAX_ITERATIONS, whole=True)
        if not (type(costs) is np.ndarray and np.array_equal(costs, self._given)):
            given = cost_matrix("costs", costs, len(self._problem.demands), self._place_order)
            if not np.array_equal(given, self._given):
                self._change(given, *penalise_closed(given))
        trace = np.empty(iterations)
        for start in range(0, iterations, _UNINTERRUPTED):
            self._work(trace[start : start + _UNINTERRUPTED])
        if self._penalty < np.inf:
            require_open(nodes_of(self._best, 0), self._given)
            trace[trace >= self._penalty] = np.inf
        return Answer(trace, split_at_depot(nodes_of(self._best, 0)))

    def _change(self, given: np.ndarray, costs: np.ndarray, penalty: float) -> None:
        """The best routes stay, but P* starts anew."""
        self._given, self._problem.costs[:], self._penalty = given, costs, penalty
        self._best.costs[0] = np.inf
        self._adapt()

    @property
    def _has_routes(self) -> bool:
        """False until the first iteration."""
        return bool(self._best.arcs[0])

    def _work(self, trace: np.ndarray) -> None:
        self._iterate(trace)

    def _end_run(self) -> None:  # noqa: B027
        """Called after a run's last environment."""

    @abstractmethod
    def _adapt(self) -> None:
        """Take in new costs, those of the first environment too."""

    @abstractmethod
    def _iterate(self, trace: np.ndarray) -> None:
        """Do an iteration for each entry of `trace`, and write P* there."""

"""The search of `eiaco-ls` with no ants: the control for what they add."""

from typing import Any

import numpy as np

from aco_dvrp.problem.instance import Instance
from aco_dvrp.solvers.base_solver import BaseSolver
from aco_dvrp.solvers.kernels.repair import nearest_neighbour
from aco_dvrp.solvers.kernels.rng import new_rng
from aco_dvrp.solvers.kernels.tours import keep_best
from aco_dvrp.solvers.kernels.trails import sorted_arcs
from aco_dvrp.solvers.search.walk import SearchParameters, Walk


class RuinRecreate(BaseSolver):
    """A search that starts from nearest-neighbour routes, and after a change from its last."""

    parameter_class: type[Any] = SearchParameters
    _searches_locally = True

    def __init__(self, instance: Instance, seed: int, **parameters: Any) -> None:
        super().__init__(instance, seed, **parameters)
        self._rng = new_rng(seed)
        self._ranking = np.zeros(self._problem.costs.shape, np.uint16)
        self._walk = Walk(self._problem, self._ranking, self._best, self._parameters)

    def _adapt(self) -> None:
        offered = self._problem.costs < self._penalty
        offered[:, 0] = False
        np.fill_diagonal(offered, False)
        self._ranking[:] = sorted_arcs(self._problem.costs, offered)
        if not self._has_routes:
            keep_best(nearest_neighbour(self._problem), self._best)
        self._walk.adapt()

    def _iterate(self, trace: np.ndarray) -> None:
        for iteration in range(len(trace)):
            self._walk.step(self._rng)
            trace[iteration] = self._best.costs[0]

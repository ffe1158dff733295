"""Routes and matrices, carried from one instance to the next when customers come and go."""

import numpy as np

from aco_dvrp.problem.instance import Instance
from aco_dvrp.solvers.kernels.fit import problem_of
from aco_dvrp.solvers.kernels.repair import repaired


class SliceHandover:
    """Two instances whose nodes have some places in common. The new one's distances hold."""

    def __init__(self, old_places: np.ndarray, places: np.ndarray, instance: Instance) -> None:
        _, self._old, self._new = np.intersect1d(old_places, places, return_indices=True)
        self._node_of = np.full(len(old_places), -1)
        self._node_of[self._old] = self._new
        self._added = np.setdiff1d(np.arange(len(places)), self._new).astype(np.uint16)
        self._problem = problem_of(instance, instance.distances)
        self.costs = self._problem.costs

    def matrix(self, old: np.ndarray, for_new_arcs: float) -> np.ndarray:
        """Keep the entries of the arcs that remain."""
        new = np.full(self.costs.shape, for_new_arcs)
        new[np.ix_(self._new, self._new)] = old[np.ix_(self._old, self._old)]
        return new

    def tour(self, old: np.ndarray) -> np.ndarray:
        """Drop who has gone, repair the rest, and put each new customer where it is cheapest."""
        kept = self._node_of[old]
        return repaired(kept[kept >= 0], self._problem, self._added)

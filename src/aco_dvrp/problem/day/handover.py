"""Routes and matrices, carried from one instance to the next when customers come and go."""

import numpy as np

from aco_dvrp.problem.closures import penalise_closed
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.limits import limits_of, repaired


class SliceHandover:
    """Two instances whose nodes have some places in common. The new one's distances hold."""

    def __init__(self, old_places: np.ndarray, places: np.ndarray, instance: Instance) -> None:
        _, self._old, self._new = np.intersect1d(old_places, places, return_indices=True)
        self._node_of = np.full(len(old_places), -1)
        self._node_of[self._old] = self._new
        self._added = np.setdiff1d(np.arange(len(places)), self._new)
        self.costs = penalise_closed(instance, instance.distances)[0]
        self._limits = limits_of(instance, instance.distances)

    def matrix(self, old: np.ndarray, for_new_arcs: float) -> np.ndarray:
        """Keep the entries of the arcs that remain."""
        new = np.full(self.costs.shape, for_new_arcs)
        new[np.ix_(self._new, self._new)] = old[np.ix_(self._old, self._old)]
        return new

    def tour(self, old: np.ndarray) -> np.ndarray:
        """Drop who has gone, repair the rest, and put each new customer where it is cheapest."""
        kept = self._node_of[old]
        tour = repaired(kept[kept >= 0], self._limits).astype(np.intp)
        for customer in self._added:
            tour = self._with(tour, customer)
        return tour.astype(np.uint16)

    def _with(self, tour: np.ndarray, customer: int) -> np.ndarray:
        demands, most_load, times, most_time = self._limits
        starts, ends = tour, np.append(tour[1:], 0)  # the last arc, from 0 to 0, is a new route
        route, costs = np.cumsum(starts == 0), self.costs
        detours = costs[starts, customer] + costs[customer, ends] - costs[starts, ends]
        fits = np.bincount(route, demands[starts])[route] + demands[customer] <= most_load
        delays = times[starts, customer] + times[customer, ends] - times[starts, ends]
        fits &= np.bincount(route, times[starts, ends])[route] + delays <= most_time
        fits[-1] = True
        after = np.where(fits, detours, np.inf).argmin() + 1
        return np.concatenate(
            [tour[:after], [customer], tour[after:] if after < len(tour) else [0]]
        )

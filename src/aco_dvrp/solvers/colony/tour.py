"""A solution as a user's colony sees it."""

import numpy as np

from aco_dvrp.problem.solution import split_at_depot
from aco_dvrp.solvers.kernels.tours import Tours


class Tour:
    """One solution, as a `Colony` is given it. It never changes, so it may be kept.

    Attributes
    ----------
    cost : float
        The tour's cost under the traffic at the time when it was made. `Colony.tour` costs it
        again.
    """

    __slots__ = ("_nodes", "cost")

    def __init__(self, nodes: np.ndarray, cost: float) -> None:
        self._nodes = nodes
        self.cost = cost

    @property
    def routes(self) -> list[list[int]]:
        """The tour's routes, as a list of lists of customers."""
        return split_at_depot(self._nodes)

    @property
    def arcs(self) -> tuple[np.ndarray, np.ndarray]:
        """The starts and the ends of the arcs, as two arrays, for ``pheromone[tour.arcs]``."""
        return self._nodes[:-1].astype(np.intp), self._nodes[1:].astype(np.intp)

    def __repr__(self) -> str:
        return f"<Tour of cost {self.cost:.6g}, in {len(self.routes)} route(s)>"


def by_cost(tours: Tours) -> list[Tour]:
    """Copy the kernels' tours for a user's colony, cheapest first."""
    nodes = tours.nodes.copy()
    ends = tours.arcs.tolist()
    costs = tours.costs.tolist()
    order = sorted(range(len(costs)), key=costs.__getitem__)
    return [Tour(nodes[k, : ends[k] + 1], costs[k]) for k in order]

"""What a dispatcher sees."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from aco_dvrp.day import planning
from aco_dvrp.day.departure import latest_departures, latest_lone_departures
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.solution import visiting_tour


@dataclass(frozen=True, eq=False)
class Now:
    """The start of a slice, as a dispatcher's `decide` and `Simulation.step` give it.

    Attributes
    ----------
    time : float
        The time of day.
    slice_length : float
        The time until the next decision.
    instance : Instance
        The depot, the vehicles under way and the open orders. Its distances are the travel times
        of this moment, and its windows count from now.
    nodes : numpy.ndarray
        For each node of `instance`, its number in the day.
    vehicles : list of int
        The nodes that are vehicles under way.
    deliveries : bool
        Whether a route is final once it leaves the depot.
    iterations : int
        The iterations that the decision may spend.
    seconds : float or None
        The CPU time that the decision may spend, if a study gives such a budget.
    forecast : callable
        ``forecast(rng)`` takes a `numpy.random.Generator`. On a drawn day it returns `instance`
        with one fresh draw of the next slice's orders after its own, which cannot leave before
        then. On any other day it returns None.
    more_may_come : bool
        False once a drawn day's last wave, or the cutoff, is in. It never depends on which orders
        really follow.
    depot_opens : float
        The time of day at which the day started.
    slice_number : int
        How many slices have gone before this one.
    """

    time: float
    slice_length: float
    instance: Instance
    nodes: np.ndarray
    vehicles: list[int]
    deliveries: bool
    iterations: int
    seconds: float | None
    forecast: Callable[[np.random.Generator], Instance | None]
    more_may_come: bool = True
    depot_opens: float = 0.0
    slice_number: int = 0

    @cached_property
    def must_go(self) -> list[int]:
        """The orders that may not be left out, as nodes of `instance`.

        A vehicle of its own would serve each of them late, if it left at the next slice. An order
        whose road from or to the depot is closed is not among them.
        """
        distances = self.instance.distances
        is_urgent = latest_lone_departures(self.instance) < self.slice_length
        is_urgent &= distances[0] + distances[:, 0] < math.inf
        is_urgent[[0, *self.vehicles]] = False
        return np.flatnonzero(is_urgent).tolist()

    def can_wait(self, route: Sequence[int]) -> bool:
        """Tell whether a route could set out at the next slice instead.

        Parameters
        ----------
        route : sequence of int
            Nodes of `instance`. The first may be a vehicle under way.

        Returns
        -------
        bool
            True if the route would then keep its windows, and has none of `must_go`. Such a route
            may always be left out, or held with None.

        Raises
        ------
        AcoDvrpError
            If the route has a node twice, or one that `instance` lacks.
        """
        stops = [node for node in route if node is not None]
        visiting_tour(self.instance, [stops], may_omit=True)
        if not set(stops).isdisjoint(self.must_go):
            return False
        if not stops or stops[0] not in self.vehicles:
            return bool(latest_departures(self.instance, stops)[0] >= self.slice_length)
        # A vehicle that is left out gets no further stops, and must still get home by itself.
        free_at = max(self.slice_length, self.instance.service_times[stops[0]])
        return all(
            latest_departures(self.instance, way)[1] >= free_at for way in (stops, stops[:1])
        )

    def plan(self, prizes: ArrayLike, *, seed: int = 0, waiting_cost: float = 1) -> list[list[int]]:
        """Find routes for the deliveries that are worth serving.

        The routes have the least sum of their costs and of the prizes of the orders that they
        leave out, as far as ruin and recreate can find in the slice's `iterations` or `seconds`.

        Parameters
        ----------
        prizes : array
            A number for each node of `instance`, in the unit of the travel times. The depot's is
            ignored. An order with inf must be served, and one with 0 is left out. Any other is
            served if it adds less than its prize, unless closed roads cut it off from the depot.
        seed : int, default 0
            The seed of the search.
        waiting_cost : float, default 1
            A route that `can_wait` counts this share of its cost, from 0 to 1.

        Returns
        -------
        list of lists of int
            Routes over the nodes of `instance`, those that can wait included.

        Raises
        ------
        AcoDvrpError
            On a day of pick-ups, and if the prizes have another shape, or one is negative or NaN.

        Examples
        --------
        >>> import aco_dvrp as dvrp
        >>> roads = [[0, 10, 12], [10, 0, 5], [12, 5, 0]]
        >>> day = dvrp.Instance([0, 1, 1], 2, distances=roads, max_duration=100)
        >>> now, info = dvrp.Simulation(day, deliveries=True).reset()
        >>> [sorted(now.plan([0, float("inf"), prize])[0]) for prize in (6, 8)]  # 2 adds 7
        [[1], [1, 2]]
        """
        return planning.plan(self, prizes, seed, waiting_cost)

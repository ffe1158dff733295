"""What a dispatcher sees."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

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

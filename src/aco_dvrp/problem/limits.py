"""Making routes fit a vehicle's capacity and shift. The check of an answer uses none of this."""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.solution import split_at_depot

_TIME_TOLERANCE = 1e-12  # relative; lets legs of 0.1 and 0.2 fill a shift of 0.3


class Limits(NamedTuple):
    """What a route must keep to in one environment."""

    demands: np.ndarray
    most_load: float
    times: np.ndarray  # [i, j] the drive from i to j and the service of j; empty without a limit
    most_time: float

    def fits(self, route: list[int]) -> bool:
        """Tell whether a route is allowed. One with a single stop always is."""
        load = duration = 0.0
        for here, node in pairwise([0, *route, 0]):
            load, duration = load + self.demands[node], self.time_after(duration, here, node)
        return len(route) == 1 or (load <= self.most_load and duration <= self.most_time)

    def time_after(self, elapsed: float, here: int, node: int) -> float:
        """Add the drive to a node, and its service."""
        return elapsed + self.times[here, node] if self.times.size else 0.0

    def may_serve(self, here: int, node: int, load: float, elapsed: float) -> bool:
        """Tell whether a route could end with a node, at this load and time."""
        is_in_time = self.time_after(elapsed, node, 0) <= self.most_time
        return not here or (load <= self.most_load and is_in_time)


def limits_of(instance: Instance, costs: np.ndarray) -> Limits:
    """Work out an instance's limits under some costs, in which a closed arc is inf.

    No route fits with a closed arc between customers. One at the depot takes no time, so that a
    route can still grow or shrink away from it, while its cost rules it out.
    """
    if instance.max_duration == math.inf:
        return Limits(instance.demands, instance.most_load, np.zeros(0), math.inf)
    most_time = instance.max_duration * (1 + _TIME_TOLERANCE)
    times = np.minimum(costs, 2 * most_time)
    times[0, costs[0] == math.inf] = times[costs[:, 0] == math.inf, 0] = 0
    return Limits(instance.demands, instance.most_load, times + instance.service_times, most_time)


def repaired(tour: np.ndarray, limits: Limits) -> np.ndarray:
    """Keep the visits in order, and go back to the depot where a route would not fit."""
    nodes = [0]
    for route in split_at_depot(tour):
        load, elapsed, is_too_long = 0.0, 0.0, not limits.fits(route)
        for node in route:
            load += limits.demands[node]
            elapsed = limits.time_after(elapsed, nodes[-1], node)
            if is_too_long and not limits.may_serve(nodes[-1], node, load, elapsed):
                load, elapsed = limits.demands[node], limits.time_after(0.0, 0, node)
                nodes.append(0)
            nodes.append(node)
        nodes.append(0)
    return np.array(nodes, np.uint16)


def nearest_neighbour_tour(costs: np.ndarray, limits: Limits) -> np.ndarray:
    """Always go to the nearest customer, or to the depot if that one does not fit."""
    unvisited, nodes, load, elapsed = np.arange(1, len(costs)), [0], 0.0, 0.0
    while len(unvisited):
        here = nodes[-1]
        node = unvisited[costs[here, unvisited].argmin()]
        load, elapsed = load + limits.demands[node], limits.time_after(elapsed, here, node)
        if not limits.may_serve(here, node, load, elapsed):
            node, load, elapsed = 0, 0.0, 0.0
        nodes.append(node)
        unvisited = unvisited[unvisited != node]
    return np.array([*nodes, 0], np.uint16)

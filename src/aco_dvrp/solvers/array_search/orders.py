"""What the search knows of each customer: costs, limits, prizes and neighbours."""

import math
from typing import NamedTuple

import numpy as np

from aco_dvrp.solvers.kernels.fit import Problem, Segment
from aco_dvrp.solvers.search.rebuild import cheapest_columns

_NEIGHBOURS = 100  # that a ruin may reach from its centre
_WAIT_WEIGHT = 0.2
_NEARLY_NOTHING = 1e-300


class Orders(NamedTuple):
    """The customers and the depot. A time includes the service that it ends with."""

    costs_from: np.ndarray  # [i, j] from i to j
    costs_to: np.ndarray  # [j, i] the same arc, so that both arcs of an insertion lie in rows
    times_from: np.ndarray  # [i, j] the drive from i to j, and the service of j
    times_to: np.ndarray  # [j, i] the same
    demands: np.ndarray
    capacity: float
    earliest_end: np.ndarray  # of each node's service
    latest_end: np.ndarray
    release: np.ndarray  # a node's route leaves the depot between these two times
    last_dispatch: np.ndarray
    prizes: np.ndarray  # what is lost by leaving each out; inf for one that must be served
    neighbours: np.ndarray  # [i, :] customer i itself, and then others by their nearness
    next_departure: float  # a route that may still leave then can wait
    waiting_cost: float  # the share of its cost that such a route counts


def orders_of(problem: Problem) -> Orders:
    """Describe a problem with a limit on time, in which everybody must be served and none waits."""
    size = len(problem.demands)
    if problem.stops.size:
        alone = Segment(*np.ascontiguousarray(problem.stops.T))
    else:  # the shift is the only window
        zeros = np.zeros(size)
        alone = Segment(zeros, zeros, zeros + problem.most_time, zeros, zeros + math.inf)  # type: ignore[arg-type]
    return Orders(
        costs_from=problem.costs,
        costs_to=np.ascontiguousarray(problem.costs.T),
        times_from=problem.times,
        times_to=np.ascontiguousarray(problem.times.T),
        demands=problem.demands,
        capacity=problem.capacity,
        earliest_end=np.asarray(alone.earliest_end),
        latest_end=np.asarray(alone.latest_start),
        release=np.asarray(alone.release),
        last_dispatch=np.asarray(alone.last_dispatch),
        prizes=np.full(size, math.inf),
        neighbours=_neighbours(
            problem, np.asarray(alone.earliest_end), np.asarray(alone.latest_start)
        ),
        next_departure=math.inf,
        waiting_cost=1.0,
    )


def _neighbours(problem: Problem, earliest_end: np.ndarray, latest_end: np.ndarray) -> np.ndarray:
    """Rank customers by how well they could follow one another, in the better of both directions.

    A wait that their windows force counts a little, and lateness in full (Vidal and others, 2013).
    """
    wait = np.maximum(earliest_end - latest_end[:, np.newaxis] - problem.times, 0)
    apart = problem.costs + _WAIT_WEIGHT * wait
    del wait  # these matrices are large
    apart += np.maximum(earliest_end[:, np.newaxis] + problem.times - latest_end, 0)
    apart = np.minimum(apart, apart.T)
    apart += _NEARLY_NOTHING  # so that each customer comes before others at its own address
    apart[:, 0] = math.inf
    np.fill_diagonal(apart, 0)
    return cheapest_columns(apart, min(_NEIGHBOURS, len(apart) - 1))


def longest_route(orders: Orders) -> int:
    """Bound the customers of one route, by the load and by the time that each takes at least."""
    by_load = np.sort(orders.demands[1:]).cumsum() <= orders.capacity * (1 + 1e-9)
    is_arc = ~np.eye(len(orders.demands), dtype=bool)
    quickest = orders.times_from.min(axis=0, where=is_arc, initial=math.inf)
    by_time = np.sort(quickest[1:]).cumsum() <= orders.latest_end[0] * (1 + 1e-9)
    return max(1, int(np.count_nonzero(by_load & by_time)))

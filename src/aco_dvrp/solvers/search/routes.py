"""Routes as doubly linked rings, which a move changes in a few steps.

Stops 1 to n are the customers. Each ring has a depot stop of its own, numbered from n + 1 on,
which is also the ring's name. One ring is always empty, so that a move can open a route.
A *trial* is some changes that can be undone, at a cost that does not depend on n.
"""

from typing import NamedTuple

import numpy as np

from aco_dvrp.solvers.kernels.fit import Problem, fits, has_time_limit, time_after
from aco_dvrp.solvers.kernels.jit import inlined, kernel
from aco_dvrp.solvers.kernels.tours import Tours, as_node, recost


class Rings(NamedTuple):
    """Each array down to `was_after` has an entry for each stop."""

    after: np.ndarray
    before: np.ndarray
    ring: np.ndarray  # 0 while a customer is taken out
    rank: np.ndarray  # the position in the ring, from its depot
    load: np.ndarray  # the demand from the depot up to and with this stop
    total: np.ndarray  # of a depot stop: the ring's whole load
    leg: np.ndarray  # the cost of the arc to the next stop
    elapsed: np.ndarray  # when it is served; of a depot stop, the ring's whole duration
    was_after: np.ndarray  # its successor when the trial began, or 0 if that is untouched
    relinked: np.ndarray  # the stops that have one; [0] is their count
    stale: np.ndarray  # scratch: some rings
    is_stale: np.ndarray  # scratch: a flag for each ring
    stops: np.ndarray  # [0] how many stops are in use, and [1] the ring that was last found empty


def new_rings(customers: int) -> Rings:
    """Room for a route for each customer, and the empty one."""
    size = 2 * customers + 2
    links, loads = np.zeros((7, size), np.uint16), np.zeros((4, size))
    links[0] = np.arange(size)  # so that every stop has had a successor
    return Rings._make([*links[:4], *loads, *links[4:], np.zeros(size, bool), np.zeros(2, int)])


@inlined
def node_of(problem: Problem, stop: int) -> int:
    """The customer, or 0 for a depot stop."""
    return as_node(stop if stop < len(problem.demands) else 0)


@inlined
def arc_cost(problem: Problem, start: int, end: int) -> float:
    """The cost from one stop to another."""
    return problem.costs[node_of(problem, start), node_of(problem, end)]


@inlined
def arc_time(problem: Problem, start: int, end: int) -> float:
    """The time from serving one stop to serving another."""
    return time_after(problem, 0.0, node_of(problem, start), node_of(problem, end))


@inlined
def time_between(problem: Problem, rings: Rings, start: int, end: int) -> float:
    """The time from serving one stop to serving a later one of its ring."""
    return rings.elapsed[end] - (rings.elapsed[start] if node_of(problem, start) else 0.0)


@inlined
def link(problem: Problem, rings: Rings, start: int, end: int) -> None:
    """Make `end` follow `start`. Ranks and loads wait for `refresh`."""
    if not rings.was_after[start]:
        rings.was_after[start] = rings.after[start]
        rings.relinked[0] += 1
        rings.relinked[rings.relinked[0]] = start
    rings.after[start], rings.before[end] = end, start
    rings.leg[start] = arc_cost(problem, start, end)


@inlined
def refresh(problem: Problem, rings: Rings, depot: int) -> None:
    """Number and weigh the stops of a ring."""
    stop, rank, load = rings.after[depot], 0, 0.0
    while stop != depot:
        rank, load = rank + 1, load + problem.demands[stop]
        rings.ring[stop], rings.rank[stop], rings.load[stop] = depot, rank, load
        stop = rings.after[stop]
    rings.total[depot] = load
    if has_time_limit(problem):
        stop, elapsed = depot, 0.0
        for _ in range(rank + 1):
            elapsed += arc_time(problem, stop, rings.after[stop])
            stop = rings.after[stop]
            rings.elapsed[stop] = elapsed


@kernel
def empty_ring(problem: Problem, rings: Rings) -> int:
    """The depot stop of an empty ring, which is added if there is none."""
    if rings.after[rings.stops[1]] == rings.stops[1] and rings.stops[1] < rings.stops[0]:
        return rings.stops[1]
    for depot in range(rings.stops[0] - 1, len(problem.demands) - 1, -1):
        if rings.after[depot] == depot:
            rings.stops[1] = depot
            return depot
    rings.stops[1] = depot = rings.stops[0]
    rings.stops[0] += 1
    rings.ring[depot] = rings.after[depot] = rings.before[depot] = depot
    rings.total[depot] = rings.leg[depot] = rings.elapsed[depot] = 0
    return depot


@kernel
def read_tour(problem: Problem, tours: Tours, k: int, rings: Rings) -> None:
    """Make the rings hold tour k."""
    rings.stops[0] = rings.stops[1] = len(problem.demands)
    depot = last = empty_ring(problem, rings)
    for node in tours.nodes[k, 1 : tours.arcs[k] + 1]:
        link(problem, rings, last, node if node else depot)
        last = node
        if not node:
            refresh(problem, rings, depot)
            depot = last = empty_ring(problem, rings)
    begin_trial(rings)


@kernel
def write_tour(problem: Problem, rings: Rings, tours: Tours, k: int) -> None:
    """Make tour k hold the rings."""
    arcs = 0
    for depot in range(len(problem.demands), rings.stops[0]):
        stop = rings.after[depot]
        while stop != depot:
            arcs += 1
            tours.nodes[k, arcs], stop = stop, rings.after[stop]
        if rings.after[depot] != depot:
            arcs += 1
            tours.nodes[k, arcs] = 0
    tours.arcs[k] = arcs
    recost(problem, tours, k)


@inlined
def begin_trial(rings: Rings) -> None:
    """Let what was linked so far stand."""
    for stop in rings.relinked[1 : rings.relinked[0] + 1]:
        rings.was_after[stop] = 0
    rings.relinked[0] = 0


@inlined
def trial_change(problem: Problem, rings: Rings) -> float:
    """The trial's change in cost. A running sum would lose it beside the mark of a closed road."""
    change = 0.0
    for stop in rings.relinked[1 : rings.relinked[0] + 1]:
        change += rings.leg[stop] - arc_cost(problem, stop, rings.was_after[stop])
    return change


@inlined
def trial_fits(problem: Problem, rings: Rings) -> bool:
    """Without the triangle inequality, a ring can get too long by losing customers."""
    if has_time_limit(problem):
        for stop in rings.relinked[1 : rings.relinked[0] + 1]:
            depot = rings.ring[stop]
            has_one_stop = rings.after[depot] == rings.before[depot]
            if not (has_one_stop or fits(problem, 0.0, rings.elapsed[depot])):
                return False
    return True


@kernel
def flip_trial(problem: Problem, rings: Rings) -> None:
    """Undo the trial, or do it again if it was undone."""
    for stop in rings.relinked[1 : rings.relinked[0] + 1]:
        other, rings.was_after[stop] = rings.was_after[stop], rings.after[stop]
        link(problem, rings, stop, other)
    refresh_relinked(problem, rings)


@kernel
def refresh_relinked(problem: Problem, rings: Rings) -> None:
    """Refresh each ring that the trial has changed. It has a relinked stop that stayed in it."""
    count = 0
    for stop in rings.relinked[1 : rings.relinked[0] + 1]:
        rings.stale[count] = depot = rings.ring[stop]
        count += not rings.is_stale[depot]
        rings.is_stale[depot] = True
    for depot in rings.stale[:count]:
        rings.is_stale[depot] = False
        refresh(problem, rings, depot)

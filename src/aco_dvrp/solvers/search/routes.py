"""Routes as circular, doubly linked lists, which a move changes in a few steps.

Stops 1 to n are the customers. Each route has a depot stop of its own, numbered from n + 1 on,
which is also the route's name. One route is always empty, so that a move can open a route.
A *trial* is some changes that can be undone, at a cost that does not depend on n.
"""

from typing import NamedTuple

import numpy as np

from aco_dvrp.solvers.kernels.fit import (
    SEGMENT_FIELDS,
    Problem,
    Segment,
    alone,
    extended,
    has_time_limit,
    is_in_time,
    joined,
    read_segment,
    write_segment,
)
from aco_dvrp.solvers.kernels.jit import inlined, kernel
from aco_dvrp.solvers.kernels.lists import List, append, clear, length_of, new_list
from aco_dvrp.solvers.kernels.tours import Tours, as_node, recost


class LinkedRoutes(NamedTuple):
    """The routes of one solution. Each array down to `was_after` has an entry for each stop."""

    after: np.ndarray
    before: np.ndarray
    route: np.ndarray  # 0 while a customer is taken out
    rank: np.ndarray  # the position in the route, from its depot
    load: np.ndarray  # the demand from the depot up to and with this stop
    total: np.ndarray  # of a depot stop: the route's whole load
    leg: np.ndarray  # the cost of the arc to the next stop
    prefixes: np.ndarray  # the segment from the depot to this stop
    suffixes: np.ndarray  # the segment from this stop to the depot
    is_timed: np.ndarray  # of a depot stop: whether the route's segments are up to date
    was_after: np.ndarray  # its successor when the trial began, or 0 if that is untouched
    relinked: List  # the stops whose successor the trial has changed
    stale: np.ndarray  # scratch: some routes
    is_stale: np.ndarray  # scratch: a flag for each route
    # Single numbers, each in an array so that a kernel can change it:
    stop_count: np.ndarray  # the customers and the depot stops that are in use, and the unused 0
    last_empty: np.ndarray  # the route that was last found empty


def new_linked_routes(customers: int) -> LinkedRoutes:
    """Make room for a route for each customer, and for the empty route."""
    size = 2 * customers + 2
    return LinkedRoutes(
        after=np.arange(size, dtype=np.uint16),  # so that every stop has had a successor
        before=np.zeros(size, np.uint16),
        route=np.zeros(size, np.uint16),
        rank=np.zeros(size, np.uint16),
        load=np.zeros(size),
        total=np.zeros(size),
        leg=np.zeros(size),
        prefixes=np.zeros((size, SEGMENT_FIELDS)),
        suffixes=np.zeros((size, SEGMENT_FIELDS)),
        is_timed=np.zeros(size, bool),
        was_after=np.zeros(size, np.uint16),
        relinked=new_list(size),
        stale=np.zeros(size, np.uint16),
        is_stale=np.zeros(size, bool),
        stop_count=np.zeros(1, int),
        last_empty=np.zeros(1, int),
    )


@inlined
def stops_in_use(routes: LinkedRoutes) -> int:
    """Return the number after that of the last route's depot stop."""
    return routes.stop_count[0]


@inlined
def node_of(problem: Problem, stop: int) -> int:
    """Return a stop's customer, or 0 for a depot stop."""
    return as_node(stop if stop < len(problem.demands) else 0)


@inlined
def arc_cost(problem: Problem, start: int, end: int) -> float:
    """Return the cost from one stop to another."""
    return problem.costs[node_of(problem, start), node_of(problem, end)]


@inlined
def prefix(problem: Problem, routes: LinkedRoutes, stop: int) -> Segment:
    """Return the segment from the depot to a stop. It must be asked for before any suffix."""
    if has_time_limit(problem) and not routes.is_timed[routes.route[stop]]:
        _time_route(problem, routes, routes.route[stop])
    return read_segment(problem, routes.prefixes, stop)


@inlined
def ends_in_time(
    problem: Problem, routes: LinkedRoutes, so_far: Segment, here: int, stop: int
) -> bool:
    """Tell whether a route keeps its windows if it goes on from a node with a stop's suffix."""
    suffix = read_segment(problem, routes.suffixes, stop)
    return is_in_time(problem, joined(problem, so_far, here, node_of(problem, stop), suffix))


@kernel
def _time_route(problem: Problem, routes: LinkedRoutes, depot: int) -> None:
    """Work out the segments of a route, from both of its ends at once."""
    head = tail = alone(problem, 0)
    write_segment(problem, routes.prefixes, depot, head)
    write_segment(problem, routes.suffixes, depot, tail)
    ahead = routes.after[depot]
    behind = routes.before[depot]
    head_end = tail_start = as_node(0)
    while ahead != depot:
        head = extended(problem, head, head_end, ahead)
        tail = joined(problem, alone(problem, behind), behind, tail_start, tail)
        write_segment(problem, routes.prefixes, ahead, head)
        write_segment(problem, routes.suffixes, behind, tail)
        head_end = ahead
        ahead = routes.after[ahead]
        tail_start = behind
        behind = routes.before[behind]
    routes.is_timed[depot] = True


@inlined
def link(problem: Problem, routes: LinkedRoutes, start: int, end: int) -> None:
    """Make `end` follow `start`. Ranks and loads wait for `refresh`."""
    if not routes.was_after[start]:
        routes.was_after[start] = routes.after[start]
        append(routes.relinked, start)
    routes.after[start] = end
    routes.before[end] = start
    routes.leg[start] = arc_cost(problem, start, end)


@inlined
def refresh(problem: Problem, routes: LinkedRoutes, depot: int) -> None:
    """Work out the ranks and the loads of a route's stops."""
    stop = routes.after[depot]
    rank = 0
    load = 0.0
    while stop != depot:
        rank = rank + 1
        load = load + problem.demands[stop]
        routes.route[stop] = depot
        routes.rank[stop] = rank
        routes.load[stop] = load
        stop = routes.after[stop]
    routes.total[depot] = load
    if has_time_limit(problem):
        routes.is_timed[depot] = False


@kernel
def empty_route(problem: Problem, routes: LinkedRoutes) -> int:
    """Return the depot stop of an empty route, and add such a route if there is none."""
    last_empty = routes.last_empty[0]
    if routes.after[last_empty] == last_empty and last_empty < stops_in_use(routes):
        return last_empty
    for depot in range(stops_in_use(routes) - 1, len(problem.demands) - 1, -1):
        if routes.after[depot] == depot:
            routes.last_empty[0] = depot
            return depot
    routes.last_empty[0] = depot = stops_in_use(routes)
    routes.stop_count[0] += 1
    routes.route[depot] = routes.after[depot] = routes.before[depot] = depot
    routes.total[depot] = routes.leg[depot] = 0
    routes.is_timed[depot] = False
    return depot


@kernel
def read_tour(problem: Problem, tours: Tours, k: int, routes: LinkedRoutes) -> None:
    """Make the routes hold tour k."""
    routes.stop_count[0] = routes.last_empty[0] = len(problem.demands)
    depot = last = empty_route(problem, routes)
    for node in tours.nodes[k, 1 : tours.arcs[k] + 1]:
        link(problem, routes, last, node if node else depot)
        last = node
        if not node:
            refresh(problem, routes, depot)
            depot = last = empty_route(problem, routes)
    begin_trial(routes)


@kernel
def write_tour(problem: Problem, routes: LinkedRoutes, tours: Tours, k: int) -> None:
    """Make tour k hold the routes."""
    arcs = 0
    for depot in range(len(problem.demands), stops_in_use(routes)):
        stop = routes.after[depot]
        while stop != depot:
            arcs += 1
            tours.nodes[k, arcs] = stop
            stop = routes.after[stop]
        if routes.after[depot] != depot:
            arcs += 1
            tours.nodes[k, arcs] = 0
    tours.arcs[k] = arcs
    recost(problem, tours, k)


@inlined
def begin_trial(routes: LinkedRoutes) -> None:
    """Start a trial, so that the changes before it can no longer be undone."""
    for stop in routes.relinked.items[: length_of(routes.relinked)]:
        routes.was_after[stop] = 0
    clear(routes.relinked)


@inlined
def trial_change(problem: Problem, routes: LinkedRoutes) -> float:
    """Return the trial's change in cost.

    It is added up afresh, since a running sum would lose it beside the penalty of a closed road.
    """
    change = 0.0
    for stop in routes.relinked.items[: length_of(routes.relinked)]:
        change += routes.leg[stop] - arc_cost(problem, stop, routes.was_after[stop])
    return change


@inlined
def trial_fits(problem: Problem, routes: LinkedRoutes) -> bool:
    """Tell whether the routes that the trial has changed are in time.

    Without the triangle inequality, a route can become late by losing customers.
    """
    if has_time_limit(problem):
        for stop in routes.relinked.items[: length_of(routes.relinked)]:
            depot = routes.route[stop]
            has_one_stop = routes.after[depot] == routes.before[depot]
            start = prefix(problem, routes, depot)
            first = routes.after[depot]
            if not (has_one_stop or ends_in_time(problem, routes, start, 0, first)):
                return False
    return True


@kernel
def flip_trial(problem: Problem, routes: LinkedRoutes) -> None:
    """Undo the trial, or do it again if it was undone."""
    for stop in routes.relinked.items[: length_of(routes.relinked)]:
        other = routes.was_after[stop]
        routes.was_after[stop] = routes.after[stop]
        link(problem, routes, stop, other)
    refresh_relinked(problem, routes)


@kernel
def refresh_relinked(problem: Problem, routes: LinkedRoutes) -> None:
    """Refresh each route that the trial has changed.

    Every such route has a relinked stop that stayed in it, so those stops lead to them all.
    """
    count = 0
    for stop in routes.relinked.items[: length_of(routes.relinked)]:
        routes.stale[count] = depot = routes.route[stop]
        count += not routes.is_stale[depot]
        routes.is_stale[depot] = True
    for depot in routes.stale[:count]:
        routes.is_stale[depot] = False
        refresh(problem, routes, depot)

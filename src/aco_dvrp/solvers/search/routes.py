"""Routes as circular, doubly linked lists, which a move changes in a few steps.

Stops 1 to n are the customers. Each route has a depot stop of its own, numbered from n + 1 on,
which is also the route's name. One route is always empty, so that a move can open a route.
A *trial* is some changes that can be undone, at a cost that does not depend on n.
"""

from typing import NamedTuple

import numpy as np

from aco_dvrp.solvers.kernels.fit import Problem, fits, has_time_limit, time_after
from aco_dvrp.solvers.kernels.jit import inlined, kernel
from aco_dvrp.solvers.kernels.tours import Tours, as_node, recost


class LinkedRoutes(NamedTuple):
    """Each array down to `was_after` has an entry for each stop."""

    after: np.ndarray
    before: np.ndarray
    route: np.ndarray  # 0 while a customer is taken out
    rank: np.ndarray  # the position in the route, from its depot
    load: np.ndarray  # the demand from the depot up to and with this stop
    total: np.ndarray  # of a depot stop: the route's whole load
    leg: np.ndarray  # the cost of the arc to the next stop
    elapsed: np.ndarray  # when it is served; of a depot stop, the route's whole duration
    was_after: np.ndarray  # its successor when the trial began, or 0 if that is untouched
    relinked: np.ndarray  # the stops that have one; [0] is their count
    stale: np.ndarray  # scratch: some routes
    is_stale: np.ndarray  # scratch: a flag for each route
    stops: np.ndarray  # [0] how many stops are in use, and [1] the route that was last found empty


def new_linked_routes(customers: int) -> LinkedRoutes:
    """Room for a route for each customer, and the empty one."""
    size = 2 * customers + 2
    links, loads = np.zeros((7, size), np.uint16), np.zeros((4, size))
    links[0] = np.arange(size)  # so that every stop has had a successor
    return LinkedRoutes._make(
        [*links[:4], *loads, *links[4:], np.zeros(size, bool), np.zeros(2, int)]
    )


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
def time_between(problem: Problem, routes: LinkedRoutes, start: int, end: int) -> float:
    """The time from serving one stop to serving a later one of its route."""
    return routes.elapsed[end] - (routes.elapsed[start] if node_of(problem, start) else 0.0)


@inlined
def link(problem: Problem, routes: LinkedRoutes, start: int, end: int) -> None:
    """Make `end` follow `start`. Ranks and loads wait for `refresh`."""
    if not routes.was_after[start]:
        routes.was_after[start] = routes.after[start]
        routes.relinked[0] += 1
        routes.relinked[routes.relinked[0]] = start
    routes.after[start], routes.before[end] = end, start
    routes.leg[start] = arc_cost(problem, start, end)


@inlined
def refresh(problem: Problem, routes: LinkedRoutes, depot: int) -> None:
    """Number and weigh the stops of a route."""
    stop, rank, load = routes.after[depot], 0, 0.0
    while stop != depot:
        rank, load = rank + 1, load + problem.demands[stop]
        routes.route[stop], routes.rank[stop], routes.load[stop] = depot, rank, load
        stop = routes.after[stop]
    routes.total[depot] = load
    if has_time_limit(problem):
        stop, elapsed = depot, 0.0
        for _ in range(rank + 1):
            elapsed += arc_time(problem, stop, routes.after[stop])
            stop = routes.after[stop]
            routes.elapsed[stop] = elapsed


@kernel
def empty_route(problem: Problem, routes: LinkedRoutes) -> int:
    """The depot stop of an empty route, which is added if there is none."""
    if routes.after[routes.stops[1]] == routes.stops[1] and routes.stops[1] < routes.stops[0]:
        return routes.stops[1]
    for depot in range(routes.stops[0] - 1, len(problem.demands) - 1, -1):
        if routes.after[depot] == depot:
            routes.stops[1] = depot
            return depot
    routes.stops[1] = depot = routes.stops[0]
    routes.stops[0] += 1
    routes.route[depot] = routes.after[depot] = routes.before[depot] = depot
    routes.total[depot] = routes.leg[depot] = routes.elapsed[depot] = 0
    return depot


@kernel
def read_tour(problem: Problem, tours: Tours, k: int, routes: LinkedRoutes) -> None:
    """Make the routes hold tour k."""
    routes.stops[0] = routes.stops[1] = len(problem.demands)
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
    for depot in range(len(problem.demands), routes.stops[0]):
        stop = routes.after[depot]
        while stop != depot:
            arcs += 1
            tours.nodes[k, arcs], stop = stop, routes.after[stop]
        if routes.after[depot] != depot:
            arcs += 1
            tours.nodes[k, arcs] = 0
    tours.arcs[k] = arcs
    recost(problem, tours, k)


@inlined
def begin_trial(routes: LinkedRoutes) -> None:
    """Let what was linked so far stand."""
    for stop in routes.relinked[1 : routes.relinked[0] + 1]:
        routes.was_after[stop] = 0
    routes.relinked[0] = 0


@inlined
def trial_change(problem: Problem, routes: LinkedRoutes) -> float:
    """The trial's change in cost. A running sum would lose it beside the mark of a closed road."""
    change = 0.0
    for stop in routes.relinked[1 : routes.relinked[0] + 1]:
        change += routes.leg[stop] - arc_cost(problem, stop, routes.was_after[stop])
    return change


@inlined
def trial_fits(problem: Problem, routes: LinkedRoutes) -> bool:
    """Without the triangle inequality, a route can get too long by losing customers."""
    if has_time_limit(problem):
        for stop in routes.relinked[1 : routes.relinked[0] + 1]:
            depot = routes.route[stop]
            has_one_stop = routes.after[depot] == routes.before[depot]
            if not (has_one_stop or fits(problem, 0.0, routes.elapsed[depot])):
                return False
    return True


@kernel
def flip_trial(problem: Problem, routes: LinkedRoutes) -> None:
    """Undo the trial, or do it again if it was undone."""
    for stop in routes.relinked[1 : routes.relinked[0] + 1]:
        other, routes.was_after[stop] = routes.was_after[stop], routes.after[stop]
        link(problem, routes, stop, other)
    refresh_relinked(problem, routes)


@kernel
def refresh_relinked(problem: Problem, routes: LinkedRoutes) -> None:
    """Refresh each route that the trial has changed. It has a relinked stop that stayed in it."""
    count = 0
    for stop in routes.relinked[1 : routes.relinked[0] + 1]:
        routes.stale[count] = depot = routes.route[stop]
        count += not routes.is_stale[depot]
        routes.is_stale[depot] = True
    for depot in routes.stale[:count]:
        routes.is_stale[depot] = False
        refresh(problem, routes, depot)

"""The local search's moves, which all exchange two segments of customers.

A segment (a, a_end] runs from the stop after a to a_end, and is empty if the two are the same.

    relocate   one customer for an empty segment
    or-opt     several customers for an empty segment
    swap       one or two customers for one or two
    2-opt*     the ends of two routes

A segment keeps its direction, so its inner arcs keep their cost even if costs are asymmetric.
"""

from typing import NamedTuple

from aco_dvrp.solvers.kernels.fit import Problem, Segment, extended, has_time_limit, has_windows
from aco_dvrp.solvers.kernels.jit import inlined, kernel
from aco_dvrp.solvers.kernels.tours import as_node
from aco_dvrp.solvers.search.routes import (
    LinkedRoutes,
    arc_cost,
    empty_route,
    ends_in_time,
    link,
    node_of,
    prefix,
    refresh,
)


class Move(NamedTuple):
    """The exchange of (a, a_end] and (b, b_end]."""

    a: int
    a_end: int
    b: int
    b_end: int


@inlined
def is_allowed(problem: Problem, routes: LinkedRoutes, move: Move) -> bool:
    """Tell whether the loads fit or, within one route, a stop lies between the segments."""
    a, a_end, b, b_end = move
    if routes.route[a] == routes.route[b]:
        return (routes.rank[a_end] < routes.rank[b]) | (routes.rank[b_end] < routes.rank[a])
    shift = (routes.load[a_end] - routes.load[a]) - (routes.load[b_end] - routes.load[b])
    most = max(routes.total[routes.route[a]] - shift, routes.total[routes.route[b]] + shift)
    return most <= problem.capacity


@inlined
def keeps_windows(problem: Problem, routes: LinkedRoutes, move: Move) -> bool:
    """Tell whether the routes of an allowed move are in time."""
    return _keeps_windows(problem, routes, move) if has_time_limit(problem) else True


@kernel
def _keeps_windows(problem: Problem, routes: LinkedRoutes, move: Move) -> bool:
    a, a_end, b, b_end = move
    if routes.route[a] != routes.route[b]:
        return _takes_in(problem, routes, move) and _takes_in(
            problem, routes, Move(b, b_end, a, a_end)
        )
    if routes.rank[b] < routes.rank[a]:
        a, a_end, b, b_end = b, b_end, a, a_end
    so_far = prefix(problem, routes, a)
    here = node_of(problem, a)
    so_far, here = _through(problem, routes, so_far, here, b, b_end)
    so_far, here = _through(problem, routes, so_far, here, a_end, b)
    so_far, here = _through(problem, routes, so_far, here, a, a_end)
    return ends_in_time(problem, routes, so_far, here, routes.after[b_end])


@inlined
def _takes_in(problem: Problem, routes: LinkedRoutes, move: Move) -> bool:
    """Tell whether a route is in time with the second segment in the place of the first."""
    a, a_end, b, b_end = move
    so_far = prefix(problem, routes, a)
    here = node_of(problem, a)
    if not (node_of(problem, routes.after[a_end]) or node_of(problem, routes.after[b_end])):
        prefix(problem, routes, b)  # it takes the end of the other route, which has a suffix
        return ends_in_time(problem, routes, so_far, here, routes.after[b])
    so_far, here = _through(problem, routes, so_far, here, b, b_end)
    return ends_in_time(problem, routes, so_far, here, routes.after[a_end])


@inlined
def _through(
    problem: Problem, routes: LinkedRoutes, so_far: Segment, here: int, stop: int, end: int
) -> tuple[Segment, int]:
    """Extend a route by the customers in (stop, end], or until it has missed a window."""
    while stop != end and not (has_windows(problem) and so_far.latest_start < 0):
        stop = routes.after[stop]
        so_far = extended(problem, so_far, here, stop)
        here = as_node(stop)
    return so_far, here


@inlined
def removed_and_added(problem: Problem, routes: LinkedRoutes, move: Move) -> tuple[float, float]:
    """Return the cost of the arcs that a move removes, and of the arcs that it adds."""
    a, a_end, b, b_end = move
    removed = routes.leg[a] + routes.leg[a_end] * (a != a_end)
    removed += routes.leg[b] + routes.leg[b_end] * (b != b_end)
    return removed, _bridge(problem, routes, move) + _bridge(
        problem, routes, Move(b, b_end, a, a_end)
    )


@inlined
def _bridge(problem: Problem, routes: LinkedRoutes, move: Move) -> float:
    """Return the cost of the arcs that put the second segment in the place of the first."""
    a, a_end, b, b_end = move
    if b == b_end:
        return arc_cost(problem, a, routes.after[a_end])
    return arc_cost(problem, a, routes.after[b]) + arc_cost(problem, b_end, routes.after[a_end])


@kernel
def apply_move(problem: Problem, routes: LinkedRoutes, move: Move) -> None:
    """Make an allowed move."""
    a, a_end, b, b_end = move
    a_first = routes.after[a]
    a_next = routes.after[a_end]
    b_first = routes.after[b]
    b_next = routes.after[b_end]
    link(problem, routes, a, a_next if b == b_end else b_first)
    link(problem, routes, b, b_next if a == a_end else a_first)
    if b != b_end:
        link(problem, routes, b_end, a_next)
    if a != a_end:
        link(problem, routes, a_end, b_next)
    refresh(problem, routes, routes.route[a])
    if routes.route[b] != routes.route[a]:
        refresh(problem, routes, routes.route[b])
        empty_route(problem, routes)

"""The local search's moves, which all exchange two segments of customers.

A segment (a, a_end] runs from the stop after a to a_end, and is empty if the two are the same.

    relocate   one customer for an empty segment
    or-opt     several customers for an empty segment
    swap       one or two customers for one or two
    2-opt*     the ends of two routes

A segment keeps its direction, so its inner arcs keep their cost even if costs are asymmetric.
"""

from typing import NamedTuple

from aco_dvrp.solvers.kernels.fit import Problem, fits, has_time_limit
from aco_dvrp.solvers.kernels.jit import inlined, kernel
from aco_dvrp.solvers.search.routes import (
    LinkedRoutes,
    arc_cost,
    arc_time,
    empty_route,
    link,
    refresh,
    time_between,
)


class Move(NamedTuple):
    """The exchange of (a, a_end] and (b, b_end]."""

    a: int
    a_end: int
    b: int
    b_end: int


@inlined
def is_allowed(problem: Problem, routes: LinkedRoutes, move: Move) -> bool:
    """Whether the loads fit or, within one route, a stop lies between the segments."""
    a, a_end, b, b_end = move
    if routes.route[a] == routes.route[b]:
        return (routes.rank[a_end] < routes.rank[b]) | (routes.rank[b_end] < routes.rank[a])
    shift = (routes.load[a_end] - routes.load[a]) - (routes.load[b_end] - routes.load[b])
    most = max(routes.total[routes.route[a]] - shift, routes.total[routes.route[b]] + shift)
    return fits(problem, most, 0.0)


@inlined
def is_in_time(problem: Problem, routes: LinkedRoutes, move: Move) -> bool:
    """Whether the routes of an allowed move keep to the limit on their duration."""
    if not has_time_limit(problem):
        return True
    a, a_end, b, b_end = move
    a_delay = _delay(problem, routes, move)
    b_delay = _delay(problem, routes, Move(b, b_end, a, a_end))
    a_duration, b_duration = routes.elapsed[routes.route[a]], routes.elapsed[routes.route[b]]
    if routes.route[a] == routes.route[b]:
        return fits(problem, 0.0, a_duration + a_delay + b_delay)
    return fits(problem, 0.0, max(a_duration + a_delay, b_duration + b_delay))


@inlined
def _delay(problem: Problem, routes: LinkedRoutes, move: Move) -> float:
    """How much longer a route takes with the second segment in the place of the first."""
    a, a_end, b, b_end = move
    first, following = routes.after[b], routes.after[a_end]
    before = time_between(problem, routes, a, following)
    if b == b_end:
        return arc_time(problem, a, following) - before
    within = time_between(problem, routes, first, b_end)
    return arc_time(problem, a, first) + within + arc_time(problem, b_end, following) - before


@inlined
def removed_and_added(problem: Problem, routes: LinkedRoutes, move: Move) -> tuple[float, float]:
    """The costs of the arcs that a move removes, and of those that it adds."""
    a, a_end, b, b_end = move
    removed = routes.leg[a] + routes.leg[a_end] * (a != a_end)
    removed += routes.leg[b] + routes.leg[b_end] * (b != b_end)
    return removed, _bridge(problem, routes, move) + _bridge(
        problem, routes, Move(b, b_end, a, a_end)
    )


@inlined
def _bridge(problem: Problem, routes: LinkedRoutes, move: Move) -> float:
    """The cost of the arcs that put the second segment in the place of the first."""
    a, a_end, b, b_end = move
    if b == b_end:
        return arc_cost(problem, a, routes.after[a_end])
    return arc_cost(problem, a, routes.after[b]) + arc_cost(problem, b_end, routes.after[a_end])


@kernel
def apply_move(problem: Problem, routes: LinkedRoutes, move: Move) -> None:
    """Make an allowed move."""
    a, a_end, b, b_end = move
    a_first, a_next = routes.after[a], routes.after[a_end]
    b_first, b_next = routes.after[b], routes.after[b_end]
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

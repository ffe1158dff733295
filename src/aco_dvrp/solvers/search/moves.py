"""The local search's moves, which all exchange two stretches of customers.

A stretch (a, a_end] runs from the stop after a to a_end, and is empty if the two are the same.

    relocate   one customer for an empty stretch
    or-opt     several customers for an empty stretch
    swap       one or two customers for one or two
    2-opt*     the ends of two routes

A stretch keeps its direction, so its inner arcs keep their cost even if costs are asymmetric.
"""

from typing import NamedTuple

from aco_dvrp.solvers.kernels.fit import Problem, fits, has_time_limit
from aco_dvrp.solvers.kernels.jit import inlined, kernel
from aco_dvrp.solvers.search.routes import (
    Rings,
    arc_cost,
    arc_time,
    empty_ring,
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
def is_allowed(problem: Problem, rings: Rings, move: Move) -> bool:
    """Whether the loads fit or, within one route, a stop lies between the stretches."""
    a, a_end, b, b_end = move
    if rings.ring[a] == rings.ring[b]:
        return (rings.rank[a_end] < rings.rank[b]) | (rings.rank[b_end] < rings.rank[a])
    shift = (rings.load[a_end] - rings.load[a]) - (rings.load[b_end] - rings.load[b])
    most = max(rings.total[rings.ring[a]] - shift, rings.total[rings.ring[b]] + shift)
    return fits(problem, most, 0.0)


@inlined
def is_in_time(problem: Problem, rings: Rings, move: Move) -> bool:
    """Whether the routes of an allowed move keep to the limit on their duration."""
    if not has_time_limit(problem):
        return True
    a, a_end, b, b_end = move
    a_delay = _delay(problem, rings, move)
    b_delay = _delay(problem, rings, Move(b, b_end, a, a_end))
    a_duration, b_duration = rings.elapsed[rings.ring[a]], rings.elapsed[rings.ring[b]]
    if rings.ring[a] == rings.ring[b]:
        return fits(problem, 0.0, a_duration + a_delay + b_delay)
    return fits(problem, 0.0, max(a_duration + a_delay, b_duration + b_delay))


@inlined
def _delay(problem: Problem, rings: Rings, move: Move) -> float:
    """How much longer a route takes with the second stretch in the place of the first."""
    a, a_end, b, b_end = move
    first, following = rings.after[b], rings.after[a_end]
    before = time_between(problem, rings, a, following)
    if b == b_end:
        return arc_time(problem, a, following) - before
    within = time_between(problem, rings, first, b_end)
    return arc_time(problem, a, first) + within + arc_time(problem, b_end, following) - before


@inlined
def removed_and_added(problem: Problem, rings: Rings, move: Move) -> tuple[float, float]:
    """The costs of the arcs that a move removes, and of those that it adds."""
    a, a_end, b, b_end = move
    removed = rings.leg[a] + rings.leg[a_end] * (a != a_end)
    removed += rings.leg[b] + rings.leg[b_end] * (b != b_end)
    return removed, _bridge(problem, rings, move) + _bridge(
        problem, rings, Move(b, b_end, a, a_end)
    )


@inlined
def _bridge(problem: Problem, rings: Rings, move: Move) -> float:
    """The cost of the arcs that put the second stretch in the place of the first."""
    a, a_end, b, b_end = move
    if b == b_end:
        return arc_cost(problem, a, rings.after[a_end])
    return arc_cost(problem, a, rings.after[b]) + arc_cost(problem, b_end, rings.after[a_end])


@kernel
def apply_move(problem: Problem, rings: Rings, move: Move) -> None:
    """Make an allowed move."""
    a, a_end, b, b_end = move
    a_first, a_next = rings.after[a], rings.after[a_end]
    b_first, b_next = rings.after[b], rings.after[b_end]
    link(problem, rings, a, a_next if b == b_end else b_first)
    link(problem, rings, b, b_next if a == a_end else a_first)
    if b != b_end:
        link(problem, rings, b_end, a_next)
    if a != a_end:
        link(problem, rings, a_end, b_next)
    refresh(problem, rings, rings.ring[a])
    if rings.ring[b] != rings.ring[a]:
        refresh(problem, rings, rings.ring[b])
        empty_ring(problem, rings)

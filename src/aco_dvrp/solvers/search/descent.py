"""Local search: improving moves, until no waiting stop has one.

A move that lowers the cost gives some stop a cheaper successor. So each stop tries only the
neighbours that are cheaper than its present one, which are few.
"""

from typing import NamedTuple

import numpy as np

from aco_dvrp.solvers.kernels.fit import Problem
from aco_dvrp.solvers.kernels.jit import inlined, kernel
from aco_dvrp.solvers.kernels.lists import List, append, length_of, new_list, pop
from aco_dvrp.solvers.kernels.tours import as_node
from aco_dvrp.solvers.search.moves import (
    Move,
    apply_move,
    is_allowed,
    keeps_windows,
    removed_and_added,
)
from aco_dvrp.solvers.search.routes import LinkedRoutes, node_of, stops_in_use

_LONGEST_MOVED = 30
_LONGEST_SWAPPED = 2
ROUNDING = 1 - 1e-9  # a gain within rounding could make the search go in circles


class Descent(NamedTuple):
    """The neighbour lists, and a stack of the stops to look at."""

    ranking: np.ndarray  # [i, :] the nodes by rising cost from i
    neighbours: int  # how many of them to try
    waiting: List
    is_waiting: np.ndarray


def new_descent(ranking: np.ndarray, neighbours: int) -> Descent:
    """Make a descent in which no stop is waiting yet."""
    size = len(ranking)
    return Descent(
        ranking=ranking,
        neighbours=min(neighbours, size),
        waiting=new_list(2 * size),
        is_waiting=np.zeros(2 * size, np.bool_),
    )


@inlined
def wake(descent: Descent, stop: int) -> None:
    """Have `descend` look at a stop."""
    if not descent.is_waiting[stop]:
        descent.is_waiting[stop] = True
        append(descent.waiting, stop)


@inlined
def wake_relinked(descent: Descent, routes: LinkedRoutes) -> None:
    """Wake the stops whose successor is not what it was before the trial."""
    for stop in routes.relinked.items[: length_of(routes.relinked)]:
        if routes.after[stop] != routes.was_after[stop]:
            wake(descent, stop)


@kernel
def descend(problem: Problem, routes: LinkedRoutes, descent: Descent) -> None:
    """Make improving moves around the waiting stops, until none is left."""
    while length_of(descent.waiting):
        stop = pop(descent.waiting)
        descent.is_waiting[stop] = False
        _improve_stop(problem, routes, descent, stop)


@inlined
def _improve_stop(problem: Problem, routes: LinkedRoutes, descent: Descent, u: int) -> None:
    """Try to give the stop u a cheaper successor."""
    node = node_of(problem, u)
    for v in descent.ranking[node, : descent.neighbours]:
        if problem.costs[node, v] >= routes.leg[u]:
            break
        if v and v != u and _join(problem, routes, descent, u, v):
            return
    if node and problem.costs[node, 0] < routes.leg[u]:
        for depot in range(len(problem.demands), stops_in_use(routes)):
            if _join(problem, routes, descent, u, as_node(depot)):
                return


@inlined
def _join(problem: Problem, routes: LinkedRoutes, descent: Descent, u: int, v: int) -> bool:
    """Make the first improving move that lets v follow u, if there is one."""
    p = routes.before[v]
    first_depot = len(problem.demands)
    if routes.route[u] != routes.route[p]:
        ends = Move(u, routes.before[routes.route[u]], p, routes.before[routes.route[p]])
        if _improves(problem, routes, ends):
            return _make(problem, routes, descent, ends)

    # A segment from v on comes after u, for none, one or two of the customers there.
    a_end = u
    for swapped in range(_LONGEST_SWAPPED + 1):
        b_end = v
        for _ in range(_LONGEST_SWAPPED if swapped else _LONGEST_MOVED):
            move = Move(u, a_end, p, b_end)
            if b_end >= first_depot or not (swapped or is_allowed(problem, routes, move)):
                break
            if _improves(problem, routes, move):
                return _make(problem, routes, descent, move)
            b_end = routes.after[b_end]
        a_end = routes.after[a_end]
        if a_end >= first_depot:
            break

    # The mirror image: a segment up to u comes before v.
    a = p
    for swapped in range(_LONGEST_SWAPPED + 1):
        b_first = u
        for _ in range(_LONGEST_SWAPPED if swapped else _LONGEST_MOVED):
            move = Move(a, p, routes.before[b_first], u)
            if b_first >= first_depot or not (swapped or is_allowed(problem, routes, move)):
                break
            if _improves(problem, routes, move):
                return _make(problem, routes, descent, move)
            b_first = routes.before[b_first]
        if a >= first_depot:
            break
        a = routes.before[a]
    return False


@inlined
def _improves(problem: Problem, routes: LinkedRoutes, move: Move) -> bool:
    if not is_allowed(problem, routes, move):  # first, as the costs may be far off in memory
        return False
    removed, added = removed_and_added(problem, routes, move)
    return added < removed * ROUNDING and keeps_windows(problem, routes, move)


@inlined
def _make(problem: Problem, routes: LinkedRoutes, descent: Descent, move: Move) -> bool:
    apply_move(problem, routes, move)
    for stop in move:
        wake(descent, stop)
    return True

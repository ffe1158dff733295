"""Ruin and recreate, after Christiaens and Vanden Berghe's string removal (2020)."""

from typing import NamedTuple

import numpy as np

from aco_dvrp.solvers.kernels.fit import (
    EARLIEST_END,
    LATEST_START,
    Problem,
    alone,
    extended,
    has_time_limit,
    has_windows,
    read_segment,
)
from aco_dvrp.solvers.kernels.jit import inlined, kernel
from aco_dvrp.solvers.kernels.lists import length_of
from aco_dvrp.solvers.kernels.rng import below, shuffle, uniform
from aco_dvrp.solvers.kernels.tours import as_index, as_node
from aco_dvrp.solvers.search.routes import (
    LinkedRoutes,
    arc_cost,
    empty_route,
    ends_in_time,
    link,
    node_of,
    prefix,
    refresh_relinked,
    stops_in_use,
)
from aco_dvrp.solvers.search.unserved import take_out_unserved

_MEAN_REMOVED = 10
_LONGEST_STRING = 10
_REACH = 100  # how many neighbours of its centre a ruin may start from
_PLACES = 16  # how many neighbours a customer may be put before, and as many after
_BLINK = 0.01  # the chance to overlook a place, which varies the greedy insertion
_SERVING_ALL = 0.3  # the share of the trials that leave nobody unserved, and so may open a route


class Rebuilder(NamedTuple):
    """The neighbour lists, and scratch."""

    ranking: np.ndarray  # [i, :] the nodes by rising cost from i
    sources: np.ndarray  # [j, :] a few nodes by rising cost to j
    removed: np.ndarray  # the customers that a trial has taken out
    ruined: np.ndarray  # the routes that they came from
    places: np.ndarray  # the stops that a customer might follow
    prices: np.ndarray  # for which each customer may stay unserved


def new_rebuilder(ranking: np.ndarray) -> Rebuilder:
    """Make the scratch of `rebuild`. Call `rank_sources` at each change of the costs."""
    size = len(ranking)
    room = 10 * (size + _PLACES)
    return Rebuilder(
        ranking=ranking,
        sources=np.zeros((size, min(_PLACES + 1, size)), np.uint16),
        removed=np.zeros(room, np.uint16),
        ruined=np.zeros(room, np.uint16),
        places=np.zeros(room, np.uint16),
        prices=np.full(size, np.inf),
    )


def rank_sources(rebuilder: Rebuilder, costs: np.ndarray) -> None:
    """List each node's cheapest predecessors."""
    rebuilder.sources[:] = cheapest_columns(costs.T, rebuilder.sources.shape[1])


def cheapest_columns(costs: np.ndarray, count: int) -> np.ndarray:
    """List the columns of each row's lowest costs, in their order.

    A column's number replaces the last bits of its cost. So no two keys tie, and every CPU sorts
    them alike.
    """
    keys = np.bitwise_and(costs.view(np.int64), 0x7FFF_FFFF_FFFF_0000, order="C")
    keys |= np.arange(len(costs))
    keys.partition(count - 1)
    return np.sort(keys[:, :count]).astype(np.uint16)


@kernel
def rebuild(problem: Problem, routes: LinkedRoutes, rebuilder: Rebuilder, rng: np.ndarray) -> None:
    """Take out strings of customers near a random one, and put each back where it costs least."""
    count, strings = _ruin(problem, routes, rebuilder, rng)
    serves_all = True
    if has_windows(problem):
        serves_all = uniform(rng) < _SERVING_ALL
        count = take_out_unserved(problem, routes, rebuilder.prices, rebuilder.removed, count)
    removed = rebuilder.removed[:count]
    shuffle(rng, removed)
    if uniform(rng) < 0.5:
        _sort_falling(removed, problem.demands if uniform(rng) < 0.6 else problem.costs[0], 0)
    if has_windows(problem) and uniform(rng) < 0.5:
        _sort_falling(removed, problem.stops, LATEST_START if below(rng, 2) else EARLIEST_END)
    for customer in removed:
        if has_windows(problem):
            places = _list_timely_places(problem, routes, rebuilder, customer)
        else:
            places = _list_places(problem, routes, rebuilder, customer, strings)
        price = np.inf if serves_all else rebuilder.prices[customer]
        _insert(problem, routes, customer, rebuilder.places[:places], price, rng)
    refresh_relinked(problem, routes)


@inlined
def _ruin(
    problem: Problem, routes: LinkedRoutes, rebuilder: Rebuilder, rng: np.ndarray
) -> tuple[int, int]:
    """Take strings out, and return how many customers they had, and from how many routes."""
    size = len(problem.demands)
    longest = min(_LONGEST_STRING, (size - 1) / (stops_in_use(routes) - size - 1))
    wanted = 1 + int(uniform(rng) * (4 * _MEAN_REMOVED / (1 + longest) - 1))
    centre = 1 + below(rng, size - 1)
    count = 0
    strings = 0
    for rank in range(-1, min(size, _REACH)):
        customer = rebuilder.ranking[centre, rank] if rank >= 0 else centre
        depot = routes.route[customer]
        if not depot or routes.is_stale[depot]:
            continue
        routes.is_stale[depot] = True
        rebuilder.ruined[strings] = depot
        in_route = int(routes.rank[routes.before[depot]])
        at = int(routes.rank[customer])
        length = 1 + int(uniform(rng) * min(longest, in_route))
        earliest = max(1, at - length + 1)
        latest = min(at, in_route - length + 1)
        stop = as_node(customer)
        for _ in range(at - earliest - below(rng, latest - earliest + 1)):
            stop = routes.before[stop]
        start = routes.before[stop]
        for _ in range(length):
            routes.total[depot] -= problem.demands[stop]
            routes.route[stop] = 0
            rebuilder.removed[count] = stop
            count = count + 1
            stop = routes.after[stop]
        if has_time_limit(problem):
            routes.is_timed[depot] = False
        link(problem, routes, start, stop)
        strings += 1
        if strings == wanted:
            break
    for depot in rebuilder.ruined[:strings]:
        routes.is_stale[depot] = False
    return count, strings


@inlined
def _list_places(
    problem: Problem, routes: LinkedRoutes, rebuilder: Rebuilder, customer: int, strings: int
) -> int:
    """List the places with room for a customer, and return their number.

    They are those by its neighbours, in the ruin's gaps, and at the ends of the ruined routes.
    """
    places = rebuilder.places
    room = problem.capacity - problem.demands[customer]
    count = 0
    for rank in range(rebuilder.sources.shape[1]):
        source = rebuilder.sources[customer, rank]
        target = rebuilder.ranking[customer, rank]
        count = _offer(routes, places, count, source, routes.route[source], room)
        count = _offer(routes, places, count, routes.before[target], routes.route[target], room)
        if not source:  # any route can pass a neighbour of the depot
            for depot in range(len(problem.demands), stops_in_use(routes)):
                count = _offer(routes, places, count, depot, depot, room)
                count = _offer(routes, places, count, routes.before[depot], depot, room)
    for stop in routes.relinked.items[: length_of(routes.relinked)]:
        count = _offer(routes, places, count, stop, routes.route[stop], room)
    for depot in rebuilder.ruined[:strings]:
        count = _offer(routes, places, count, depot, depot, room)
        count = _offer(routes, places, count, routes.before[depot], depot, room)
    return count


@inlined
def _list_timely_places(
    problem: Problem, routes: LinkedRoutes, rebuilder: Rebuilder, customer: int
) -> int:
    """List all the places that suit a customer's window, and return their number.

    Under windows the places by its neighbours seldom fit.
    """
    own = alone(problem, customer)
    room = problem.capacity - problem.demands[customer]
    count = 0
    for depot in range(len(problem.demands), stops_in_use(routes)):
        if routes.total[depot] > room:
            continue
        stop = as_node(depot)
        while prefix(problem, routes, stop).earliest_end <= own.latest_start:
            following = routes.after[stop]
            rebuilder.places[as_index(count)] = stop
            count += (
                read_segment(problem, routes.suffixes, following).latest_start >= own.earliest_end
            )
            if following == depot:
                break
            stop = following
    return count


@inlined
def _offer(
    routes: LinkedRoutes, places: np.ndarray, count: int, stop: int, route: int, room: float
) -> int:
    """Add a stop to the places if its route has room, and return their new number."""
    places[as_index(count)] = stop
    return count + ((route != 0) & (routes.total[route] <= room))


@inlined
def _insert(
    problem: Problem,
    routes: LinkedRoutes,
    customer: int,
    places: np.ndarray,
    price: float,
    rng: np.ndarray,
) -> None:
    """Put a customer at the cheapest of some places, or else on a route of its own."""
    place = new_route = as_node(empty_route(problem, routes))
    round_trip = problem.costs[0, customer] + problem.costs[customer, 0]
    least = min(price, round_trip) if has_windows(problem) else round_trip
    for stop in places:
        detour = arc_cost(problem, stop, customer) + arc_cost(problem, customer, routes.after[stop])
        detour -= routes.leg[stop]
        if (
            detour < least
            and _may_follow(problem, routes, stop, customer)
            and uniform(rng) >= _BLINK
        ):
            place = stop
            least = detour
    if has_time_limit(problem):
        routes.is_timed[routes.route[place]] = False
    link(problem, routes, customer, routes.after[place])
    link(problem, routes, place, customer)
    routes.route[customer] = depot = routes.route[place]
    routes.total[depot] += problem.demands[customer]
    if has_windows(problem) and place == new_route and price < round_trip:
        routes.total[depot] = np.inf  # it is unserved, so nobody may join it
    empty_route(problem, routes)


@inlined
def _may_follow(problem: Problem, routes: LinkedRoutes, stop: int, customer: int) -> bool:
    """Tell whether a route is in time with a customer after one of its stops."""
    so_far = extended(problem, prefix(problem, routes, stop), node_of(problem, stop), customer)
    return ends_in_time(problem, routes, so_far, customer, routes.after[stop])


@inlined
def _sort_falling(items: np.ndarray, rows: np.ndarray, column: int) -> None:
    """Sort by a column of each item's row, which may be a single number."""
    keys = rows.flat
    width = rows.size // len(rows)
    for end in range(1, len(items)):
        while end and keys[items[end - 1] * width + column] < keys[items[end] * width + column]:
            items[end - 1], items[end] = items[end], items[end - 1]
            end -= 1

"""The second half of a trial: each customer goes to its cheapest place, if it is worth that."""

import numpy as np

from aco_dvrp.solvers.array_search.orders import Orders
from aco_dvrp.solvers.array_search.routes import (
    UNSERVED,
    Routes,
    can_wait,
    empty_route,
    position_of,
    refresh,
    touch,
)
from aco_dvrp.solvers.kernels.jit import inlined
from aco_dvrp.solvers.kernels.lists import length_of
from aco_dvrp.solvers.kernels.rng import shuffle, uniform
from aco_dvrp.solvers.kernels.tours import as_node

_BLINK = 0.01  # the chance to overlook a place, which varies the greedy insertion
_URGENT_FIRST = 0.75  # the share of the trials that start with those who must be served


@inlined
def put_in_order(orders: Orders, customers: np.ndarray, keys: np.ndarray, rng: np.ndarray) -> None:
    """Sort the customers that are to be inserted, by a rule that is drawn at random."""
    shuffle(rng, customers)
    rule = 13 * uniform(rng)
    are_urgent_first = uniform(rng) < _URGENT_FIRST
    for customer in customers:
        if rule < 4:
            keys[customer] = 0  # they stay shuffled
        elif rule < 7:
            keys[customer] = -orders.demands[customer]
        elif rule < 9:
            keys[customer] = -orders.costs_from[0, customer]
        elif rule < 10:
            keys[customer] = orders.costs_from[0, customer]
        elif rule < 12:
            keys[customer] = orders.latest_end[customer] - orders.earliest_end[customer]
        else:
            keys[customer] = orders.latest_end[customer]
    _sort(customers, keys)
    if are_urgent_first:
        for customer in customers:
            keys[customer] = orders.prizes[customer] < np.inf
        _sort(customers, keys)


@inlined
def _sort(customers: np.ndarray, keys: np.ndarray) -> None:
    """Sort a few customers by rising keys, and keep the order of those with equal keys."""
    for end in range(1, len(customers)):
        customer = customers[end]
        position = end
        while position > 0 and keys[customers[position - 1]] > keys[customer]:
            customers[position] = customers[position - 1]
            position -= 1
        customers[position] = customer


@inlined
def insert(orders: Orders, routes: Routes, customer: int, price: float, rng: np.ndarray) -> None:
    """Serve a customer where that adds least to the objective, if it adds less than a price."""
    costs_to = orders.costs_to[customer]
    costs_from = orders.costs_from[customer]
    times_to = orders.times_to[customer]
    times_from = orders.times_from[customer]
    latest_end = orders.latest_end[customer]
    alone = worth_alone(orders, customer)
    least = min(alone, price)
    best_route = UNSERVED
    best_position = 0
    for route in routes.opened.items[: length_of(routes.opened)]:
        size = routes.size[route]
        if not size or routes.load[route] + orders.demands[customer] > orders.capacity:
            continue
        departure = max(routes.release[route], orders.release[customer])
        if departure > min(routes.last_dispatch[route], orders.last_dispatch[customer]):
            continue
        if departure > max(routes.release[route], routes.latest[route, 0]):
            continue
        waits = can_wait(orders, routes, route)
        weight = orders.waiting_cost if waits else 1.0
        nodes = routes.nodes[route]
        leg = routes.leg[route]
        for position in range(size + 1):
            before = nodes[position]
            after = nodes[position + 1]
            detour = costs_to[before] + costs_from[after] - leg[position]
            added = weight * detour
            if added >= least:  # which rules out most places, and is quicker than their times
                continue
            way_there = routes.busy[route, position] + times_to[before]
            done = max(routes.done[route, position] + times_to[before], departure + way_there)
            latest = min(routes.latest[route, position + 1] - times_from[after], latest_end)
            if max(done, orders.earliest_end[customer]) > latest:
                continue
            if (
                waits
                and min(latest - way_there, orders.last_dispatch[customer]) < orders.next_departure
            ):
                added = detour + (1 - weight) * routes.cost[route]  # it can wait no longer
            if added < least and uniform(rng) >= _BLINK:
                least = added
                best_route = route
                best_position = position
    if best_route == UNSERVED:
        if alone >= price:
            return
        best_route = empty_route(orders, routes)
    _put(orders, routes, customer, as_node(best_route), best_position)


@inlined
def worth_alone(orders: Orders, customer: int) -> float:
    """Return what a route for one customer counts in the objective."""
    latest = min(orders.latest_end[0] - orders.times_from[customer, 0], orders.latest_end[customer])
    departure = min(latest - orders.times_from[0, customer], orders.last_dispatch[customer])
    round_trip = orders.costs_to[customer, 0] + orders.costs_from[customer, 0]
    return round_trip * (orders.waiting_cost if departure >= orders.next_departure else 1.0)


@inlined
def _put(orders: Orders, routes: Routes, customer: int, route: int, after: int) -> None:
    touch(orders, routes, route)
    nodes = routes.nodes[route]
    for position in range(routes.size[route], after, -1):
        nodes[position + 1] = nodes[position]
    nodes[after + 1] = customer
    routes.size[route] += 1
    refresh(orders, routes, route)


@inlined
def drop_if_dear(orders: Orders, routes: Routes, customer: int) -> None:
    """Leave a served customer out again if its detour costs more than its prize."""
    route = routes.route_of[customer]
    position = position_of(routes, customer)
    nodes = routes.nodes[route]
    shortcut = orders.costs_from[nodes[position - 1], nodes[position + 1]]
    detour = routes.leg[route, position - 1] + routes.leg[route, position] - shortcut
    weight = orders.waiting_cost if can_wait(orders, routes, route) else 1.0
    if weight * detour <= orders.prizes[customer]:
        return
    for later in range(position, routes.size[route]):
        nodes[later] = nodes[later + 1]
    routes.size[route] -= 1
    routes.route_of[customer] = UNSERVED
    refresh(orders, routes, route)

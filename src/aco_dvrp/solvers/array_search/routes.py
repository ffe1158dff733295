"""Routes as the rows of arrays, which can be changed for a trial and then put back.

Position 0 of a row is the depot, its customers follow, and then comes the depot again. Each
position holds the times before and after it, so that an insertion is tested in a few steps.
"""

from typing import NamedTuple

import numpy as np

from aco_dvrp.solvers.array_search.orders import Orders, longest_route
from aco_dvrp.solvers.kernels.jit import inlined, kernel
from aco_dvrp.solvers.kernels.lists import List, append, clear, length_of, new_list
from aco_dvrp.solvers.kernels.tours import as_node

UNSERVED = 2**16 - 1  # in the place of a route's number


class Routes(NamedTuple):
    """The routes, of which some may be empty, and what a trial needs to undo its changes."""

    # For each route and position:
    nodes: np.ndarray
    leg: np.ndarray  # the cost of the arc to the next position
    busy: np.ndarray  # the driving and the service up to the end of this position's service
    done: np.ndarray  # the earliest end of that service; inf if a window is missed by then
    latest: np.ndarray  # its latest end that keeps all windows from here on; -inf if none does
    # For each route:
    size: np.ndarray  # its customers
    load: np.ndarray
    cost: np.ndarray
    release: np.ndarray  # it leaves the depot between these two times
    last_dispatch: np.ndarray
    is_touched: np.ndarray  # in this trial
    # For each customer:
    route_of: np.ndarray
    # The routes that have ever been used, and those that this trial has touched:
    opened: List
    touched: List
    # For each of `touched`, how it was before the trial:
    saved_nodes: np.ndarray
    saved_size: np.ndarray
    saved_worth: np.ndarray


def new_routes(orders: Orders) -> Routes:
    """Make room for a route for each customer. Rows that are never used take up no memory."""
    rows = len(orders.demands)
    shape = rows, longest_route(orders) + 2
    return Routes(
        nodes=np.zeros(shape, np.uint16),
        leg=np.zeros(shape),
        busy=np.zeros(shape),
        done=np.zeros(shape),
        latest=np.zeros(shape),
        size=np.zeros(rows, np.uint32),
        load=np.zeros(rows),
        cost=np.zeros(rows),
        release=np.zeros(rows),
        last_dispatch=np.zeros(rows),
        is_touched=np.zeros(rows, np.bool_),
        route_of=np.full(rows, UNSERVED, np.uint16),
        opened=new_list(rows),
        touched=new_list(rows),
        saved_nodes=np.zeros(shape, np.uint16),
        saved_size=np.zeros(rows, np.uint32),
        saved_worth=np.zeros(rows),
    )


@inlined
def refresh(orders: Orders, routes: Routes, route: int) -> None:
    """Work out a route's cost, load and times from its nodes."""
    size = routes.size[route]
    nodes = routes.nodes[route]
    nodes[size + 1] = 0
    load = 0.0
    release = orders.release[0]
    last_dispatch = orders.last_dispatch[0]
    for position in range(1, size + 1):
        node = nodes[position]
        routes.route_of[node] = route
        load += orders.demands[node]
        release = max(release, orders.release[node])
        last_dispatch = min(last_dispatch, orders.last_dispatch[node])
    routes.load[route] = load
    routes.release[route] = release
    routes.last_dispatch[route] = last_dispatch

    cost = busy = 0.0
    done = release
    for position in range(size + 1):
        here = nodes[position]
        there = nodes[position + 1]
        routes.leg[route, position] = orders.costs_from[here, there]
        routes.busy[route, position] = busy
        routes.done[route, position] = done
        cost += orders.costs_from[here, there]
        busy += orders.times_from[here, there]
        done = max(done + orders.times_from[here, there], orders.earliest_end[there])
        if done > orders.latest_end[there]:
            done = np.inf
    routes.cost[route] = cost
    routes.done[route, size + 1] = done

    latest = routes.latest[route, size + 1] = orders.latest_end[0]
    for behind in range(size + 1):
        position = as_node(size - behind)
        here = nodes[position]
        latest = min(latest - orders.times_from[here, nodes[position + 1]], orders.latest_end[here])
        if latest < orders.earliest_end[here]:
            latest = -np.inf
        routes.latest[route, position] = latest


@inlined
def can_wait(orders: Orders, routes: Routes, route: int) -> bool:
    """Tell whether a route could still leave at the next departure."""
    return min(routes.latest[route, 0], routes.last_dispatch[route]) >= orders.next_departure


@inlined
def worth(orders: Orders, routes: Routes, route: int) -> float:
    """Return what a route counts in the objective. A late one of several stops counts inf."""
    is_late = routes.done[route, routes.size[route] + 1] == np.inf
    if routes.size[route] > 1 and (is_late or routes.release[route] > routes.last_dispatch[route]):
        return np.inf
    return routes.cost[route] * (orders.waiting_cost if can_wait(orders, routes, route) else 1.0)


@inlined
def touch(orders: Orders, routes: Routes, route: int) -> None:
    """Save a route before this trial's first change to it."""
    if routes.is_touched[route]:
        return
    routes.is_touched[route] = True
    slot = length_of(routes.touched)
    append(routes.touched, route)
    for position in range(1, routes.size[route] + 1):
        routes.saved_nodes[slot, position] = routes.nodes[route, position]
    routes.saved_size[slot] = routes.size[route]
    routes.saved_worth[slot] = worth(orders, routes, route)


@inlined
def change_of_trial(orders: Orders, routes: Routes) -> float:
    """Return how much more the touched routes count than they did."""
    change = 0.0
    for slot, route in enumerate(routes.touched.items[: length_of(routes.touched)]):
        change += worth(orders, routes, route) - routes.saved_worth[slot]
    return change


@inlined
def keep_trial(routes: Routes) -> None:
    """Let the changes stand."""
    for route in routes.touched.items[: length_of(routes.touched)]:
        routes.is_touched[route] = False
    clear(routes.touched)


@inlined
def undo_trial(orders: Orders, routes: Routes) -> None:
    """Put the touched routes back as they were. Whom the trial added must be unserved by now."""
    for slot, route in enumerate(routes.touched.items[: length_of(routes.touched)]):
        routes.size[route] = routes.saved_size[slot]
        for position in range(1, routes.size[route] + 1):
            routes.nodes[route, position] = routes.saved_nodes[slot, position]
        refresh(orders, routes, route)
    keep_trial(routes)


@inlined
def empty_route(orders: Orders, routes: Routes) -> int:
    """Return a route with no customers, and open one if there is none."""
    for route in routes.opened.items[: length_of(routes.opened)]:
        if not routes.size[route]:
            return route
    route = as_node(length_of(routes.opened))
    append(routes.opened, route)
    routes.size[route] = 0
    routes.cost[route] = 0
    return route


@inlined
def position_of(routes: Routes, customer: int) -> int:
    """Find a customer in its route."""
    nodes = routes.nodes[routes.route_of[customer]]
    position = 1
    while nodes[position] != customer:
        position += 1
    return position


@kernel
def read_tour(orders: Orders, routes: Routes, tour: np.ndarray) -> None:
    """Make the routes those of a tour that fits. Whoever it lacks is unserved."""
    clear(routes.opened)
    for customer in range(len(routes.route_of)):
        routes.route_of[customer] = UNSERVED
    route = empty_route(orders, routes)
    for node in tour[1:]:
        if node:
            routes.size[route] += 1
            routes.nodes[route, routes.size[route]] = node
        else:
            refresh(orders, routes, route)
            route = empty_route(orders, routes)

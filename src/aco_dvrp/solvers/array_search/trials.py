"""The annealed walk: ruin, recreate, and keep what is not much worse.

The objective is the worth of the routes, plus the prizes of the customers that are left out. A
customer who must be served may be *absent* for a while too, at a price that rises while it is.
Without that, a route would go only if one trial found a place for all of its customers. In the best
routes an absent customer has a vehicle of its own, so those can always be driven.
"""

from typing import NamedTuple

import numpy as np

from aco_dvrp.solvers.array_search.orders import Orders
from aco_dvrp.solvers.array_search.recreate import drop_if_dear, insert, put_in_order, worth_alone
from aco_dvrp.solvers.array_search.routes import (
    UNSERVED,
    Routes,
    change_of_trial,
    keep_trial,
    undo_trial,
    worth,
)
from aco_dvrp.solvers.array_search.ruin import ruin
from aco_dvrp.solvers.kernels.jit import inlined, kernel
from aco_dvrp.solvers.kernels.lists import List, append, clear, length_of, new_list
from aco_dvrp.solvers.kernels.rng import below, uniform
from aco_dvrp.solvers.kernels.tours import Tours, as_node

_MOST_OFFERED = 30  # of the centre's neighbours, those that are left out get a chance to come in
_BOLD = 0.45  # the share of the trials in which prizes count several times over
_MOST_BOOST = 8
_PRICE_RISE = 0.002  # in each trial, as a share of an absent customer's round trip
_MANY = 600  # customers
_STAYING = 0.95  # among so many, the share of the trials that stay near the last centre
_NEARBY = 10  # of its neighbours
_BETTER = 1 - 1e-9  # a gain within rounding is none


class Scratch(NamedTuple):
    """What the trials keep beside the routes."""

    prices: np.ndarray  # of leaving each customer out: its prize, or else its rising price
    absent: List
    offered: List  # the unserved customers that this trial may serve
    pending: List  # those, and the customers that its ruin has removed
    keys: np.ndarray  # by which they are sorted


def new_scratch(orders: Orders) -> Scratch:
    """Make the scratch. Its prices are yet to be set."""
    size = len(orders.demands)
    return Scratch(
        prices=np.zeros(size),
        absent=new_list(size),
        offered=new_list(size),
        pending=new_list(size),
        keys=np.zeros(size),
    )


@kernel
def run_trials(
    orders: Orders,
    routes: Routes,
    scratch: Scratch,
    best: Tours,
    trials: int,
    heat: float,
    rng: np.ndarray,
) -> None:
    """Do some trials, and keep in `best` the tour with the lowest objective.

    A trial stands if it loses less than a random share of `heat`.
    """
    clear(scratch.absent)
    for customer in range(1, len(orders.demands)):
        if routes.route_of[customer] == UNSERVED and orders.prizes[customer] == np.inf:
            append(scratch.absent, customer)
    objective = _record_if_best(orders, routes, best)
    centre = as_node(1)
    for _ in range(trials):
        centre = _next_centre(orders, scratch, centre, rng)
        _ruin_and_recreate(orders, routes, scratch, centre, rng)
        change = change_of_trial(orders, routes)
        loss = change + _prices(routes, scratch.prices, scratch.pending)
        for customer in scratch.offered.items[: length_of(scratch.offered)]:
            loss -= scratch.prices[customer]
        if loss < heat * uniform(rng):
            keep_trial(routes)
            objective += change + _settle_unserved(orders, routes, scratch)
            if objective < best.costs[0] * _BETTER:
                objective = _record_if_best(orders, routes, best)
        else:
            for customer in scratch.offered.items[: length_of(scratch.offered)]:
                routes.route_of[customer] = UNSERVED
            undo_trial(orders, routes)
        for customer in scratch.absent.items[: length_of(scratch.absent)]:
            round_trip = orders.costs_to[customer, 0] + orders.costs_from[customer, 0]
            scratch.prices[customer] += _PRICE_RISE * round_trip


@inlined
def _next_centre(orders: Orders, scratch: Scratch, last: int, rng: np.ndarray) -> int:
    """Draw the customer around which a trial works. An absent one is drawn half of the time.

    The costs of many customers do not fit into the processor's cache. A trial then mostly stays
    near the last one, whose costs are still there.
    """
    customers = len(orders.demands) - 1
    if customers > _MANY and uniform(rng) < _STAYING:
        centre = orders.neighbours[last, below(rng, _NEARBY)]
    else:
        centre = 1 + below(rng, customers)
    if length_of(scratch.absent) and uniform(rng) < 0.5:
        centre = scratch.absent.items[below(rng, length_of(scratch.absent))]
    return as_node(centre)


@inlined
def _ruin_and_recreate(
    orders: Orders, routes: Routes, scratch: Scratch, centre: int, rng: np.ndarray
) -> None:
    """Remove customers near a centre, and offer places to them and to some unserved ones."""
    absent = scratch.absent.items[: length_of(scratch.absent)]
    clear(scratch.offered)
    clear(scratch.pending)
    for customer in absent:
        append(scratch.offered, customer)
    for customer in orders.neighbours[centre, : 1 + below(rng, _MOST_OFFERED)]:
        if routes.route_of[customer] == UNSERVED and orders.prizes[customer] < np.inf:
            append(scratch.offered, customer)
    for customer in scratch.offered.items[: length_of(scratch.offered)]:
        append(scratch.pending, customer)
    ruin(orders, routes, centre, scratch.pending, rng)

    pending = scratch.pending.items[: length_of(scratch.pending)]
    put_in_order(orders, pending, scratch.keys, rng)
    # A cluster may be worth a detour that none of its customers could pay for alone.
    boost = 1 + (_MOST_BOOST - 1) * uniform(rng) if uniform(rng) < _BOLD else 1.0
    for customer in pending:
        is_optional = orders.prizes[customer] < np.inf
        insert(
            orders,
            routes,
            customer,
            scratch.prices[customer] * (boost if is_optional else 1.0),
            rng,
        )
    if boost > 1:
        for customer in pending:
            if routes.route_of[customer] != UNSERVED and orders.prizes[customer] < np.inf:
                drop_if_dear(orders, routes, customer)


@inlined
def _prices(routes: Routes, prices: np.ndarray, customers: List) -> float:
    """Sum the prices of those among some customers that are unserved."""
    total = 0.0
    for customer in customers.items[: length_of(customers)]:
        if routes.route_of[customer] == UNSERVED:
            total += prices[customer]
    return total


@inlined
def _settle_unserved(orders: Orders, routes: Routes, scratch: Scratch) -> float:
    """List who is absent after a trial, and return how much more the unserved customers count."""
    change = 0.0
    clear(scratch.absent)
    for customer in scratch.pending.items[: length_of(scratch.pending)]:
        if routes.route_of[customer] == UNSERVED:
            change += _worth_unserved(orders, customer)
            if orders.prizes[customer] == np.inf:
                append(scratch.absent, customer)
    for customer in scratch.offered.items[: length_of(scratch.offered)]:
        change -= _worth_unserved(orders, customer)
    return change


@inlined
def _worth_unserved(orders: Orders, customer: int) -> float:
    prize = orders.prizes[customer]
    return prize if prize < np.inf else worth_alone(orders, customer)


@inlined
def _record_if_best(orders: Orders, routes: Routes, best: Tours) -> float:
    """Add the objective up afresh, since a running sum drifts, and write the tour if it is best."""
    objective = 0.0
    for route in routes.opened.items[: length_of(routes.opened)]:
        objective += worth(orders, routes, route)
    for customer in range(1, len(orders.demands)):
        if routes.route_of[customer] == UNSERVED:
            objective += _worth_unserved(orders, customer)
    if objective < best.costs[0] * _BETTER:
        best.costs[0] = objective
        _write_tour(orders, routes, best)
    return objective


@inlined
def _write_tour(orders: Orders, routes: Routes, best: Tours) -> None:
    tour = best.nodes[0]
    arcs = 0
    for route in routes.opened.items[: length_of(routes.opened)]:
        if routes.size[route]:
            for node in routes.nodes[route, 1 : routes.size[route] + 2]:
                arcs += 1
                tour[arcs] = node
    for customer in range(1, len(orders.demands)):
        if routes.route_of[customer] == UNSERVED and orders.prizes[customer] == np.inf:
            tour[arcs + 1] = customer
            tour[arcs + 2] = 0
            arcs += 2
    best.arcs[0] = arcs

"""The ruin of a trial: strings of customers near a centre (Christiaens and Vanden Berghe, 2020)."""

from collections.abc import Callable
from typing import cast

import numpy as np

from aco_dvrp.solvers.array_search.orders import Orders
from aco_dvrp.solvers.array_search.routes import UNSERVED, Routes, position_of, refresh, touch
from aco_dvrp.solvers.kernels.jit import inlined
from aco_dvrp.solvers.kernels.lists import List, append, length_of
from aco_dvrp.solvers.kernels.rng import below, uniform

_as_signed = cast(Callable[[int], int], np.int64)
_MEAN_REMOVED = 10
_LONGEST_STRING = 10
_SPARING = 0.5  # the share of the strings that spare a piece in their middle
_GOING_ON = 0.9  # the chance that such a piece has one more customer


@inlined
def ruin(orders: Orders, routes: Routes, centre: int, removed: List, rng: np.ndarray) -> None:
    """Remove one string from each of a few routes that pass near a customer, and list them."""
    served = driven = 0
    for route in routes.opened.items[: length_of(routes.opened)]:
        served += routes.size[route]
        driven += routes.size[route] > 0
    longest = min(max(served / max(driven, 1), 1.0), _LONGEST_STRING)
    strings = 1 + int(uniform(rng) * (4 * _MEAN_REMOVED / (1 + longest) - 1))
    for customer in orders.neighbours[centre]:
        route = routes.route_of[customer]
        if route != UNSERVED and not routes.is_touched[route]:
            _remove_string(orders, routes, customer, longest, removed, rng)
            strings -= 1
            if not strings:
                break


@inlined
def _remove_string(
    orders: Orders, routes: Routes, customer: int, longest: float, removed: List, rng: np.ndarray
) -> None:
    """Remove some customers in a row, around one of them, but perhaps for a piece in the middle."""
    route = routes.route_of[customer]
    size = _as_signed(routes.size[route])
    length = 1 + int(uniform(rng) * min(size, longest))
    spared = 0
    if 1 < length < size and uniform(rng) < _SPARING:
        spared = 1
        while length + spared < size and uniform(rng) < _GOING_ON:
            spared += 1
    span = length + spared
    first = min(max(position_of(routes, customer) - below(rng, span), 1), size - span + 1)
    first_spared = first + 1 + below(rng, length - 1)
    touch(orders, routes, route)
    nodes = routes.nodes[route]
    kept = 0
    for position in range(1, size + 1):
        if first <= position < first + span and not 0 <= position - first_spared < spared:
            append(removed, nodes[position])
            routes.route_of[nodes[position]] = UNSERVED
        else:
            kept += 1
            nodes[kept] = nodes[position]
    routes.size[route] = kept
    refresh(orders, routes, route)

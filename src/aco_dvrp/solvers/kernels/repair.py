"""Tours that fit: the nearest-neighbour one, and kept ones after a change."""

import numpy as np

from aco_dvrp.solvers.kernels.fit import (
    SEGMENT_FIELDS,
    Problem,
    alone,
    extended,
    fits,
    has_windows,
    joined,
    may_serve,
    read_segment,
    write_segment,
)
from aco_dvrp.solvers.kernels.jit import inlined, kernel
from aco_dvrp.solvers.kernels.tours import Tours, as_node, new_tours, nodes_of, recost, set_nodes
from aco_dvrp.solvers.protocol import Handover

_NOBODY = np.zeros(0, np.uint16)


def nearest_neighbour(problem: Problem) -> Tours:
    """Build a tour that always goes to the nearest customer, or home if that one does not fit.

    With windows most customers do not fit, so it then goes to the nearest one that does.
    """
    tours = new_tours(1, len(problem.demands) - 1)
    _go_to_nearest(problem, tours, np.zeros(len(problem.demands), np.bool_))
    return tours


def repaired(tour: np.ndarray, problem: Problem, added: np.ndarray = _NOBODY) -> np.ndarray:
    """Return a tour with the same order of visits, which goes home wherever a route would not fit.

    Each of the `added` customers is then put where it is cheapest.
    """
    nodes = np.zeros(2 * len(problem.demands) + 1, np.uint16)
    suffixes = np.empty((len(nodes), SEGMENT_FIELDS))
    return nodes[: _repair(problem, tour.astype(np.uint16), added, nodes, suffixes) + 1]


def repair(problem: Problem, tours: Tours) -> None:
    """Make kept tours fit the customers and the costs as they are now."""
    for k in np.flatnonzero(tours.arcs).tolist():
        set_nodes(tours, k, repaired(nodes_of(tours, k), problem))


def carry(handover: Handover, old: Tours, new: Tours) -> None:
    """Fill some tours with those of another instance. Their costs are yet to be worked out."""
    for k in np.flatnonzero(old.arcs).tolist():
        set_nodes(new, k, handover.tour(nodes_of(old, k)))


@kernel
def _go_to_nearest(problem: Problem, tours: Tours, is_served: np.ndarray) -> None:
    nodes = tours.nodes[0]
    arcs = 0
    unserved = len(is_served) - 1
    load = 0.0
    so_far = alone(problem, 0)
    while unserved:
        here = nodes[arcs]
        nearest = 0
        may_go = False
        for j in range(1, len(is_served)):
            if is_served[j] or (nearest and problem.costs[here, j] >= problem.costs[here, nearest]):
                continue
            with_it = extended(problem, so_far, here, j)
            is_fit = may_serve(problem, here, j, load + problem.demands[j], with_it)
            if is_fit or not has_windows(problem):
                nearest = j
                may_go = is_fit
        arcs += 1
        if may_go:
            nodes[arcs] = nearest
            is_served[nearest] = True
            unserved = unserved - 1
            load = load + problem.demands[nearest]
            so_far = extended(problem, so_far, here, nearest)
        else:
            load = 0.0
            so_far = alone(problem, 0)
    tours.arcs[0] = arcs + 1
    recost(problem, tours, 0)


@kernel
def _repair(
    problem: Problem, tour: np.ndarray, added: np.ndarray, nodes: np.ndarray, suffixes: np.ndarray
) -> int:
    """Write the new tour to `nodes`, which holds zeros, and return the number of its arcs."""
    arcs = start = 0
    for end in range(1, len(tour)):
        if not tour[end]:
            arcs = _append_route(problem, tour[start + 1 : end], nodes, arcs)
            start = end
    for customer in added:
        place = _cheapest_place(problem, nodes[: arcs + 1], customer, suffixes)
        for position in range(arcs, place, -1):
            nodes[position + 1] = nodes[position]
        nodes[place + 1] = customer
        arcs += 2 if place == arcs else 1
    return arcs


@inlined
def _append_route(problem: Problem, route: np.ndarray, nodes: np.ndarray, arcs: int) -> int:
    here = as_node(0)
    load = 0.0
    so_far = alone(problem, 0)
    for node in route:
        so_far = extended(problem, so_far, here, node)
        load = load + problem.demands[node]
        here = node
    is_whole = fits(problem, load, extended(problem, so_far, here, 0))
    load = 0.0
    so_far = alone(problem, 0)
    for node in route:
        load = load + problem.demands[node]
        so_far = extended(problem, so_far, nodes[arcs], node)
        if not (is_whole or may_serve(problem, nodes[arcs], node, load, so_far)):
            load = problem.demands[node]
            so_far = extended(problem, alone(problem, 0), 0, node)
            arcs += 1
        arcs += 1
        nodes[arcs] = node
    return arcs + (len(route) > 0)


@inlined
def _cheapest_place(problem: Problem, tour: np.ndarray, customer: int, suffixes: np.ndarray) -> int:
    """Return the position that a customer is to follow. The last one opens a route."""
    last = len(tour) - 1
    costs = problem.costs
    for position in range(last, 0, -1):
        node = tour[position]
        rest = alone(problem, tour[position])
        if node:
            behind = read_segment(problem, suffixes, position + 1)
            rest = joined(problem, rest, node, tour[position + 1], behind)
        write_segment(problem, suffixes, position, rest)
    place = last
    least = np.inf
    load = 0.0
    so_far = alone(problem, 0)
    for position in range(last):
        i, j = tour[position], tour[position + 1]
        if not i:
            load = 0.0
            so_far = alone(problem, 0)
            ahead = position + 1
            while tour[ahead]:
                load = load + problem.demands[tour[ahead]]
                ahead = ahead + 1
        detour = costs[i, customer] + costs[customer, j] - costs[i, j]
        if detour < least:
            rest = read_segment(problem, suffixes, position + 1)
            route = joined(problem, extended(problem, so_far, i, customer), customer, j, rest)
            if fits(problem, load + problem.demands[customer], route):
                place = position
                least = detour
        so_far = extended(problem, so_far, i, j)
    return place if least <= costs[0, customer] + costs[customer, 0] else last

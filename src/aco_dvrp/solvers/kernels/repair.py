"""Tours that fit: the nearest-neighbour one, and kept ones after a change."""

import numpy as np

from aco_dvrp.solvers.kernels.fit import (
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
    """Always go to the nearest customer, or to the depot if that one does not fit.

    With windows most do not, so it is then the nearest one that does.
    """
    tours = new_tours(1, len(problem.demands) - 1)
    _go_to_nearest(problem, tours, np.zeros(len(problem.demands), np.bool_))
    return tours


def repaired(tour: np.ndarray, problem: Problem, added: np.ndarray = _NOBODY) -> np.ndarray:
    """Keep the visits in order, and go back to the depot where a route would not fit.

    Then put each of the `added` customers where it is cheapest.
    """
    nodes = np.zeros(2 * len(problem.demands) + 1, np.uint16)
    suffixes = np.empty((len(nodes), 5))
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
    nodes, arcs, unserved = tours.nodes[0], 0, len(is_served) - 1
    load, so_far = 0.0, alone(problem, 0)
    while unserved:
        here, nearest, may_go = nodes[arcs], 0, False
        for j in range(1, len(is_served)):
            if is_served[j] or (nearest and problem.costs[here, j] >= problem.costs[here, nearest]):
                continue
            with_it = extended(problem, so_far, here, j)
            is_fit = may_serve(problem, here, j, load + problem.demands[j], with_it)
            if is_fit or not has_windows(problem):
                nearest, may_go = j, is_fit
        arcs += 1
        if may_go:
            nodes[arcs], is_served[nearest], unserved = nearest, True, unserved - 1
            load, so_far = load + problem.demands[nearest], extended(problem, so_far, here, nearest)
        else:
            load, so_far = 0.0, alone(problem, 0)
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
    here, load, so_far = as_node(0), 0.0, alone(problem, 0)
    for node in route:
        so_far = extended(problem, so_far, here, node)
        load = load + problem.demands[node]
        here = node
    is_whole = fits(problem, load, extended(problem, so_far, here, 0))
    load, so_far = 0.0, alone(problem, 0)
    for node in route:
        load, so_far = load + problem.demands[node], extended(problem, so_far, nodes[arcs], node)
        if not (is_whole or may_serve(problem, nodes[arcs], node, load, so_far)):
            load, so_far = problem.demands[node], extended(problem, alone(problem, 0), 0, node)
            arcs += 1
        arcs += 1
        nodes[arcs] = node
    return arcs + (len(route) > 0)


@inlined
def _cheapest_place(problem: Problem, tour: np.ndarray, customer: int, suffixes: np.ndarray) -> int:
    """Return the position that a customer is to follow. The last one opens a route."""
    last, costs = len(tour) - 1, problem.costs
    for position in range(last, 0, -1):
        node, rest = tour[position], alone(problem, tour[position])
        if node:
            behind = read_segment(problem, suffixes, position + 1)
            rest = joined(problem, rest, node, tour[position + 1], behind)
        write_segment(problem, suffixes, position, rest)
    place, least, load, so_far = last, np.inf, 0.0, alone(problem, 0)
    for position in range(last):
        i, j = tour[position], tour[position + 1]
        if not i:
            load, so_far, ahead = 0.0, alone(problem, 0), position + 1
            while tour[ahead]:
                load, ahead = load + problem.demands[tour[ahead]], ahead + 1
        detour = costs[i, customer] + costs[customer, j] - costs[i, j]
        if detour < least:
            rest = read_segment(problem, suffixes, position + 1)
            route = joined(problem, extended(problem, so_far, i, customer), customer, j, rest)
            if fits(problem, load + problem.demands[customer], route):
                place, least = position, detour
        so_far = extended(problem, so_far, i, j)
    return place if least <= costs[0, customer] + costs[customer, 0] else last

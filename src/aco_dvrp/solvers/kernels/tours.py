"""Solutions as the kernels hold them: the rows of an array, each 0, a route, 0, ..., 0."""

from collections.abc import Callable
from typing import NamedTuple, cast

import numpy as np

from aco_dvrp.solvers.kernels.fit import Problem, alone, extended, may_serve
from aco_dvrp.solvers.kernels.jit import inlined, kernel

# Unsigned, so that numba adds no test for a negative index.
as_node = cast(Callable[[int], int], np.uint16)
as_index = cast(Callable[[int], int], np.uint64)

LEAST_COST = 1e-12  # keeps 1/C finite when a whole tour is free


class Tours(NamedTuple):
    """Tour k is ``nodes[k, : arcs[k] + 1]`` and costs ``costs[k]``."""

    nodes: np.ndarray
    arcs: np.ndarray
    costs: np.ndarray


def new_tours(count: int, customers: int) -> Tours:
    """Make room for `count` tours, each empty and of infinite cost."""
    nodes = np.zeros((count, 2 * customers + 1), np.uint16)
    return Tours(nodes, np.zeros(count, np.uint32), np.full(count, np.inf))


def nodes_of(tours: Tours, k: int) -> np.ndarray:
    """Return the nodes of tour k, as a view."""
    return tours.nodes[k, : tours.arcs[k] + 1]


def set_nodes(tours: Tours, k: int, nodes: np.ndarray) -> None:
    """Give tour k these nodes. Its cost stays as it was."""
    tours.nodes[k, : len(nodes)] = nodes
    tours.arcs[k] = len(nodes) - 1


def copied(tours: Tours) -> Tours:
    """Copy tours into arrays of their own."""
    return Tours(nodes=tours.nodes.copy(), arcs=tours.arcs.copy(), costs=tours.costs.copy())


def last_of(tours: Tours) -> Tours:
    """Return the last of some tours, as a view."""
    return Tours(nodes=tours.nodes[-1:], arcs=tours.arcs[-1:], costs=tours.costs[-1:])


@inlined
def copy_tour(source: Tours, k: int, target: Tours, slot: int) -> None:
    """Overwrite a slot of `target` with tour k of `source`."""
    for position in range(source.arcs[k] + 1):
        target.nodes[slot, position] = source.nodes[k, position]
    target.arcs[slot] = source.arcs[k]
    target.costs[slot] = source.costs[k]


@inlined
def cheapest(costs: np.ndarray) -> int:
    """Return the index of the first lowest cost."""
    best = 0
    for k in range(1, len(costs)):
        if costs[k] < costs[best]:
            best = k
    return best


@kernel
def keep_best(tours: Tours, best: Tours) -> None:
    """Let the cheapest of `tours` replace the one tour in `best`, if it is cheaper."""
    k = cheapest(tours.costs)
    if tours.costs[k] < best.costs[0]:
        copy_tour(tours, k, best, 0)


@inlined
def remove_depots(tours: Tours, k: int, order: np.ndarray) -> None:
    """Write the customers of tour k to `order`."""
    count = 0
    for node in tours.nodes[k, : tours.arcs[k]]:
        if node:
            order[count] = node
            count += 1


@kernel
def add_depots(problem: Problem, order: np.ndarray, tours: Tours, k: int) -> None:
    """Make tour k serve `order`, with a new route whenever a customer does not fit."""
    nodes = tours.nodes[k]
    arcs = 0
    load = 0.0
    so_far = alone(problem, 0)
    for customer in order:
        here = nodes[arcs]
        load += problem.demands[customer]
        so_far = extended(problem, so_far, here, customer)
        if not may_serve(problem, here, customer, load, so_far):
            load = problem.demands[customer]
            so_far = extended(problem, alone(problem, 0), 0, customer)
            arcs += 1
            nodes[arcs] = 0
        arcs += 1
        nodes[arcs] = customer
    nodes[arcs + 1] = 0
    tours.arcs[k] = arcs + 1
    recost(problem, tours, k)


@inlined
def recost(problem: Problem, tours: Tours, k: int) -> None:
    """Cost tour k in the current environment."""
    cost = 0.0
    for arc in range(tours.arcs[k]):
        cost += problem.costs[tours.nodes[k, arc], tours.nodes[k, arc + 1]]
    tours.costs[k] = cost

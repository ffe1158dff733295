"""The optimal split of an order of customers into routes (Beasley, 1983)."""

from typing import NamedTuple

import numpy as np

from aco_dvrp.solvers.kernels.fit import Problem, alone, extended, fits, may_serve
from aco_dvrp.solvers.kernels.jit import kernel
from aco_dvrp.solvers.kernels.tours import Tours, as_node, recost, remove_depots


class Splitter(NamedTuple):
    """Scratch for a shortest path over the positions of an order."""

    order: np.ndarray
    least: np.ndarray  # [p] the least cost of serving the first p customers
    cut: np.ndarray  # [p] where the last route of that solution starts


def new_splitter(customers: int) -> Splitter:
    """Make the scratch for one split."""
    return Splitter(
        np.zeros(customers, np.uint16), np.zeros(customers + 1), np.zeros(customers + 1, np.int64)
    )


@kernel
def split(problem: Problem, splitter: Splitter, tours: Tours, k: int) -> None:
    """Move the depots of tour k to where they cost least."""
    order, least, cut = splitter
    remove_depots(tours, k, order)
    for end in range(1, len(least)):
        least[end] = np.inf
    for start in range(len(order)):
        here = as_node(0)
        load = 0.0
        so_far = alone(problem, 0)
        cost = least[start]
        for last in range(start, len(order)):
            node = order[last]
            load = load + problem.demands[node]
            so_far = extended(problem, so_far, here, node)
            if here and not fits(problem, load, so_far):
                break
            may_end = may_serve(problem, here, node, load, so_far)
            cost += problem.costs[here, node]
            here = node
            if may_end and cost + problem.costs[here, 0] < least[last + 1]:
                least[last + 1] = cost + problem.costs[here, 0]
                cut[last + 1] = start

    arcs = end = len(order)
    while end:
        arcs = arcs + 1
        end = cut[end]
    tours.arcs[k] = arcs
    end = len(order)
    while end:
        tours.nodes[k, arcs] = 0
        for position in range(cut[end], end):
            tours.nodes[k, arcs - end + position] = order[position]
        arcs = arcs - (end - cut[end]) - 1
        end = cut[end]
    recost(problem, tours, k)

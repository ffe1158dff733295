"""How much the ants of a colony differ. `abilities.diversity_of` has the definition."""

import numpy as np

from aco_dvrp.solvers.kernels.jit import kernel
from aco_dvrp.solvers.kernels.lanes import padded_rows
from aco_dvrp.solvers.kernels.tours import Tours


def diversity(tours: Tours, nodes: int) -> float:
    """Return the mean share of arcs that two tours do not have in common, or NaN for one tour."""
    return _mean_distance(tours, padded_rows(len(tours.costs), nodes, np.uint16, block=32))


@kernel
def _mean_distance(tours: Tours, successors: np.ndarray) -> float:
    """Compare all pairs of tours by their customers' successors.

    Each customer has one arc out, so two tours share that arc where its successors are equal.
    """
    count, width = successors.shape
    from_depot = np.uint16(0x8000)
    node_bits = np.uint16(0x7FFF)
    for k in range(count):
        for at in range(1, tours.arcs[k]):
            before = tours.nodes[k, at - 1]
            node = tours.nodes[k, at]
            after = tours.nodes[k, at + 1]
            successors[k, node] = after if before else after | from_depot
        successors[k, 0] = 0
    total = 0.0
    for k in range(count):
        first = successors[k]
        for other in range(k):
            second = successors[other]
            unlike = np.uint16(0)
            shared_starts = np.uint16(0)
            for node in range(width):
                a, b = first[node], second[node]
                unlike = np.uint16(unlike + np.uint16(np.uint16((a ^ b) & node_bits) != 0))
                shared_starts = np.uint16(shared_starts + np.uint16(np.uint16(a & b) >> 15))
            shared = (len(tours.nodes[k]) - 1) // 2 - int(unlike) + int(shared_starts)
            total += 1 - 2 * shared / (int(tours.arcs[k]) + int(tours.arcs[other]))
    return total / (count * (count - 1) / 2) if count > 1 else np.nan

"""How much the ants of a colony differ. `runs.diversity` has the definition."""

import numpy as np

from aco_dvrp.solvers.kernels.jit import kernel
from aco_dvrp.solvers.kernels.lanes import padded_rows
from aco_dvrp.solvers.kernels.tours import Tours


def diversity(tours: Tours, nodes: int) -> float:
    """The mean over pairs of tours. NaN for one tour."""
    return _mean_distance(tours, padded_rows(len(tours.costs), nodes, np.uint16, block=32))


@kernel
def _mean_distance(tours: Tours, successors: np.ndarray) -> float:
    """Each customer has one arc out, so two tours share it where their successors are equal."""
    count, width = successors.shape
    from_depot, node_bits = np.uint16(0x8000), np.uint16(0x7FFF)
    for k in range(count):
        for at in range(1, tours.arcs[k]):
            before, node, after = tours.nodes[k, at - 1], tours.nodes[k, at], tours.nodes[k, at + 1]
            successors[k, node] = after if before else after | from_depot
        successors[k, 0] = 0
    total = 0.0
    for k in range(count):
        first = successors[k]
        for other in range(k):
            second, unlike, shared_starts = successors[other], np.uint16(0), np.uint16(0)
            for node in range(width):
                a, b = first[node], second[node]
                unlike = np.uint16(unlike + np.uint16(np.uint16((a ^ b) & node_bits) != 0))
                shared_starts = np.uint16(shared_starts + np.uint16(np.uint16(a & b) >> 15))
            shared = (len(tours.nodes[k]) - 1) // 2 - int(unlike) + int(shared_starts)
            total += 1 - 2 * shared / (int(tours.arcs[k]) + int(tours.arcs[other]))
    return total / (count * (count - 1) / 2) if count > 1 else np.nan

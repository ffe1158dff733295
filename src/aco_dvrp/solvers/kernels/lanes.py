"""Roulette wheels of 16 lanes, in plain numpy. Compiled kernels get their twins in `vectors`.

Weights are float32, nodes uint16, and `is_open` is a set of nodes, as bits in uint32 words. All
come from `padded_rows`. The order of every addition is fixed, so CPUs with narrower vectors give
the same results.
"""

import numpy as np

LANES = 16
UNDECIDED = 0xFFFF  # in place of a node
# Weights that underflowed float32 are under one part in 10**9 of a total above this.
LIGHTEST = 2.0**-100


def padded_rows(rows: int, columns: int, dtype: type, block: int = LANES) -> np.ndarray:
    """Make an array of zeros whose rows are whole blocks, and which starts on a cache line."""
    size = rows * -(-columns // block) * block * np.dtype(dtype).itemsize
    raw = np.zeros(size + 64, np.uint8)
    return raw[-raw.ctypes.data % 64 :][:size].view(dtype).reshape(rows, -1)


def spin_short(
    weights: np.ndarray,
    nodes: np.ndarray,
    row: int,
    is_open: np.ndarray,
    blank: float,
    share: float,
) -> tuple[int, float]:
    """Spin a wheel of the open ones in a row of 16 `nodes`, followed by a blank slot.

    The pointer stands at `share` of the whole. Returns the node under it, and the total of the
    open weights. The node is UNDECIDED on the blank, and if that total is too light to trust.
    """
    weights = weights.reshape(-1, LANES)[row]
    nodes = nodes.reshape(-1, LANES)[row]
    lane, total = _point(_widths(weights, nodes, is_open), blank, share)
    return (nodes[lane] if lane is not None and total > LIGHTEST else UNDECIDED), total


def spin_long(
    weights: np.ndarray, is_open: np.ndarray, share: float, second: float
) -> tuple[int, float]:
    """Spin a wheel of all open nodes, with `weights` by node. Returns as `spin_short` does.

    Node j lies in lane j % 16. One pointer picks a lane, and the other a node within the lane.
    """
    running = _widths(weights, np.arange(len(weights)), is_open).reshape(-1, LANES).cumsum(axis=0)
    lane, total = _point(running[-1], 0, share)
    if lane is None:
        return UNDECIDED, total
    block = int((running[:, lane] <= running[-1, lane] * np.float32(second)).sum())
    return (block * LANES + lane if block < len(running) else UNDECIDED), total


def _widths(weights: np.ndarray, nodes: np.ndarray, is_open: np.ndarray) -> np.ndarray:
    return np.where(is_open[nodes >> 5] >> (nodes & 31) & 1, weights, np.float32(0))


def _point(widths: np.ndarray, blank: float, share: float) -> tuple[int | None, float]:
    """Return the lane under the pointer, if there is one, and the total of the widths."""
    ends = widths.copy()
    for shift in (1, 2, 4, 8):
        ends[shift:] = ends[shift:] + ends[:-shift]
    pointer = np.float32(share) * (ends[-1] + np.float32(blank))
    # Rounding can lift the end of an empty lane above its neighbour's.
    hits = np.flatnonzero((ends > pointer) & (widths > 0))
    return (int(hits[0]) if len(hits) else None), ends[-1]

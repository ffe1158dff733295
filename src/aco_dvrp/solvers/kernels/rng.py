"""SplitMix64 (Steele, Lea and Flood, 2014), inside the kernels.

A call to numpy's generators would cost a good part of an ant's step.
"""

from typing import Any

import numpy as np

from aco_dvrp.solvers.kernels.jit import inlined

_STEP = np.uint64(0x9E3779B97F4A7C15)


def new_rng(seed: int) -> np.ndarray:
    """Make the state of a generator."""
    return np.random.SeedSequence(seed).generate_state(1, np.uint64)


@inlined
def random_bits(rng: np.ndarray) -> np.uint64:
    """Draw 64 random bits."""
    rng[0] += _STEP
    return _mix(rng[0])


@inlined
def _mix(z: np.uint64) -> np.uint64:
    z = (z ^ (z >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ (z >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return z ^ (z >> np.uint64(31))


@inlined
def reserve(rng: np.ndarray, count: int) -> np.uint64:
    """Set the next numbers aside for `share_at`, which makes only those that are needed."""
    start = rng[0]
    rng[0] = start + np.uint64(count) * _STEP
    return start


@inlined
def share_at(start: np.uint64, k: int) -> Any:
    """Return the k-th number of a stream, as a float32 in [0, 1)."""
    bits = _mix(start + np.uint64(k + 1) * _STEP) >> np.uint64(40)
    return np.float32(np.int32(bits)) * np.float32(2.0**-24)


@inlined
def uniform(rng: np.ndarray) -> float:
    """Draw a number in [0, 1)."""
    return float(np.int64(random_bits(rng) >> np.uint64(11))) * 2.0**-53


@inlined
def below(rng: np.ndarray, limit: int) -> int:
    """Draw a whole number in [0, limit)."""
    return int(uniform(rng) * limit)


@inlined
def shuffle(rng: np.ndarray, items: np.ndarray) -> None:
    """Put the items in a uniformly random order."""
    for last in range(len(items) - 1, 0, -1):
        other = below(rng, last + 1)
        items[last], items[other] = items[other], items[last]

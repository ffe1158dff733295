"""The seeded draws of a schedule: each environment's jams (section 2), and its customers."""

import struct
from collections.abc import Iterator
from typing import Any

import numpy as np

from aco_dvrp.problem.traffic.parameters import Traffic

_OF_CUSTOMERS = 1  # sets their streams apart from those of the jams


def draw_factors(traffic: Traffic) -> Iterator[np.ndarray]:
    """Yield each environment's factors t: 1 + R on an arc with probability m, and otherwise 1."""
    if not traffic.magnitude:  # nothing can jam, so the draws would only take time
        for _ in range(traffic.environments):
            yield np.ones((traffic.nodes, traffic.nodes), np.float32)
        return
    first = 0
    if traffic.persistence and 0 < traffic.cycle < traffic.environments:
        first = -traffic.cycle  # a lap ahead, so that the cycle's end leads to its start
    factors = None
    for environment in range(first, traffic.environments):
        random = _stream(traffic, environment % traffic.cycle if traffic.cycle else environment)
        jam, level = random((2, traffic.nodes, traffic.nodes))
        delay = (jam < traffic.magnitude) * (traffic.low + (traffic.high - traffic.low) * level)
        np.fill_diagonal(delay, 0)
        previous = factors
        factors = (1 + delay).astype(np.float32)
        del jam, level, delay  # or they would be held for as long as the environment lasts
        if traffic.persistence and previous is not None:
            factors = np.where(random(factors.shape) < traffic.persistence, previous, factors)
        if traffic.symmetric:
            factors = np.triu(factors) + np.triu(factors, 1).T
        if environment >= 0:
            yield factors.copy()


def draw_customers(traffic: Traffic) -> Iterator[np.ndarray]:
    """Yield each environment's node in each slot.

    A cycle starts again from the instance's order.
    """
    for environment in range(traffic.environments):
        step = environment % traffic.cycle if traffic.cycle else environment
        if step == 0:
            nodes = np.arange(traffic.nodes)  # the absent ones come after the slots
        elif traffic.moved:
            random = _stream(traffic, step, _OF_CUSTOMERS)
            chosen = _sample(random, np.arange(1, traffic.slots + 1), traffic.moved)
            if "swaps" in traffic.changes:
                nodes[chosen] = nodes[np.roll(chosen, 1)]  # in a circle, so that none stays
            else:
                absent = _sample(random, np.arange(traffic.slots + 1, traffic.nodes), len(chosen))
                nodes[chosen], nodes[absent] = nodes[absent], nodes[chosen]
        yield nodes[: traffic.slots + 1].copy()


def _sample(random: Any, values: np.ndarray, count: int) -> np.ndarray:
    """Sample by uniform numbers alone, whose stream numpy keeps from version to version."""
    return values[np.argsort(random(len(values)), kind="stable")[:count]]


def _stream(traffic: Traffic, environment: int, *purpose: int) -> Any:
    """Seed a stream by the size, f and m, so that instances of one size get the same jams."""
    magnitude_bits = struct.unpack("<2I", struct.pack("<d", traffic.magnitude))
    key = (traffic.nodes, traffic.frequency, *magnitude_bits, environment, *purpose)
    bits = np.random.PCG64(np.random.SeedSequence(traffic.seed, spawn_key=key))
    return np.random.Generator(bits).random

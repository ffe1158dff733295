"""The two ways to make immigrants (sections 4.2 and 4.3). Each fills slots of the memory."""

import numpy as np

from aco_dvrp.solvers.kernels.fit import Problem
from aco_dvrp.solvers.kernels.jit import kernel
from aco_dvrp.solvers.kernels.memory import Memory
from aco_dvrp.solvers.kernels.rng import below, shuffle, uniform
from aco_dvrp.solvers.kernels.tours import Tours, add_depots, remove_depots

_RANDOM_INVERSION = 0.02  # Guo and Michalewicz's p


@kernel
def random_immigrants(problem: Problem, memory: Memory, first: int, rng: np.ndarray) -> None:
    """Fill the slots from `first` on with tours of the customers in random order."""
    for slot in range(first, len(memory.tours.costs)):
        for position in range(len(memory.order)):
            memory.order[position] = position + 1
        shuffle(rng, memory.order)
        add_depots(problem, memory.order, memory.tours, slot)


@kernel
def elitist_immigrants(
    problem: Problem, memory: Memory, elite: Tours, end: int, rng: np.ndarray
) -> None:
    """Fill the immigrants' slots before `end` with the elite, changed by inver-over."""
    if elite.arcs[0] == 0:  # a run's first iteration has no elite yet
        return
    order = memory.order
    for slot in range(len(memory.tours.costs)):
        remove_depots(memory.tours, slot, order)
        for position in range(len(order)):
            memory.successors[slot, order[position - 1]] = order[position]
    for slot in range(memory.first_immigrant, end):
        remove_depots(elite, 0, order)
        inver_over(order, memory.successors, rng)
        add_depots(problem, order, memory.tours, slot)


@kernel
def inver_over(order: np.ndarray, successors: np.ndarray, rng: np.ndarray) -> None:
    """Invert segments of a cyclic order, each so that a customer gets a new successor.

    The successor is mostly that of a random row of `successors`. It stops when the two are
    already adjacent, or after n inversions.
    """
    n = len(order)
    here = below(rng, n)
    for _ in range(n):
        if uniform(rng) < _RANDOM_INVERSION:
            distance = 1 + below(rng, n - 1)
        else:
            wanted = successors[below(rng, len(successors)), order[here]]
            there = 0
            while order[there] != wanted:
                there += 1
            distance = there - here if there >= here else there - here + n
        if distance <= 1 or distance == n - 1:
            return
        for step in range(distance // 2):
            left = here + 1 + step
            right = here + distance - step
            # Negative indices wrap, which closes the cycle.
            order[left - n], order[right - n] = order[right - n], order[left - n]
        here = (here + 1) % n

"""The short-term-memory framework (section 4.1).

An iteration is `renew_memory`, immigrants into the memory's last slots, and `end_iteration`.
"""

from typing import NamedTuple

import numpy as np

from aco_dvrp.solvers.kernels.ants import Ants, construct_solutions
from aco_dvrp.solvers.kernels.fit import Problem
from aco_dvrp.solvers.kernels.jit import kernel
from aco_dvrp.solvers.kernels.tours import Tours, cheapest, copy_tour, keep_best, new_tours
from aco_dvrp.solvers.kernels.trails import Trails, fade_pheromone, set_pheromone, tighten_bounds


class Memory(NamedTuple):
    """k_short: the Ks best ants of an iteration, best first."""

    tours: Tours
    first_immigrant: int  # the slots from here on go to immigrants
    tau_max: float
    unranked: np.ndarray  # scratch: the costs of the ants not yet in the memory
    order: np.ndarray  # scratch: an immigrant without its depots
    successors: np.ndarray  # scratch: [slot, customer], for inver-over


def new_memory(size: int, immigrants: int, tau_max: float, ants: int, customers: int) -> Memory:
    """Make a memory whose slots are all empty."""
    return Memory(
        tours=new_tours(size, customers),
        first_immigrant=size - immigrants,
        tau_max=tau_max,
        unranked=np.zeros(ants),
        order=np.zeros(customers, np.uint16),
        successors=np.zeros((size, customers + 1), np.uint16),
    )


@kernel
def renew_memory(problem: Problem, trails: Trails, ants: Ants, memory: Memory) -> None:
    """Let the ants construct solutions, and put the Ks best in the memory."""
    construct_solutions(problem, trails, ants)
    withdraw(trails, memory)
    for k in range(len(memory.unranked)):
        memory.unranked[k] = ants.tours.costs[k]
    for slot in range(len(memory.tours.costs)):
        k = cheapest(memory.unranked)
        copy_tour(ants.tours, k, memory.tours, slot)
        memory.unranked[k] = np.inf


@kernel
def end_iteration(trails: Trails, ants: Ants, memory: Memory, best: Tours) -> float:
    """Lay the memory's pheromone, and return P*, which counts ants and immigrants."""
    deposit(trails, memory)
    keep_best(ants.tours, best)
    keep_best(memory.tours, best)
    return best.costs[0]


@kernel
def deposit(trails: Trails, memory: Memory) -> None:
    """Eq. 4: each ant in the memory adds (τmax − τ0)/Ks to its arcs."""
    tours = memory.tours
    amount = (memory.tau_max - trails.tau0) / len(tours.costs)
    for slot in range(len(tours.costs)):
        for arc in range(tours.arcs[slot]):
            i, j = tours.nodes[slot, arc], tours.nodes[slot, arc + 1]
            set_pheromone(trails, i, j, min(trails.pheromone[i, j] + amount, memory.tau_max))


@kernel
def withdraw(trails: Trails, memory: Memory) -> None:
    """Eq. 5: each ant takes its deposit back. All leave at once, which leaves exactly τ0."""
    tours = memory.tours
    for slot in range(len(tours.costs)):
        for arc in range(tours.arcs[slot]):
            fade_pheromone(trails, tours.nodes[slot, arc], tours.nodes[slot, arc + 1], trails.tau0)
    tighten_bounds(trails)

"""The short-term-memory framework (section 4.1).

An iteration is `renew_memory`, immigrants into the memory's last slots, and `end_iteration`.
"""

from collections.abc import Callable
from typing import Any, ClassVar, NamedTuple

import numpy as np

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.problem.instance import Instance
from aco_dvrp.solvers.ants import Ants, construct_solutions
from aco_dvrp.solvers.colony import Colony
from aco_dvrp.solvers.jit import kernel
from aco_dvrp.solvers.parameters import ImmigrantParameters
from aco_dvrp.solvers.tours import Problem, Tours, cheapest, copy_tour, keep_best, new_tours
from aco_dvrp.solvers.trails import Trails, fade_pheromone, set_pheromone, tighten_bounds


class Memory(NamedTuple):
    """k_short: the Ks best ants of an iteration, best first."""

    tours: Tours
    first_immigrant: int  # the slots from here on go to immigrants
    tau_max: float
    unranked: np.ndarray  # scratch: the costs of the ants not yet in the memory
    order: np.ndarray  # scratch: an immigrant without its depots
    successors: np.ndarray  # scratch: [slot, customer], for inver-over


class ImmigrantColony(Colony):
    """A colony whose pheromone comes from the short-term memory alone."""

    _parameter_class: ClassVar[Callable[..., Any]] = ImmigrantParameters

    def __init__(self, instance: Instance, seed: int, **parameters: Any) -> None:
        self._parameters = chosen = type(self)._parameter_class(**parameters)
        super().__init__(instance, seed, chosen)
        if chosen.tau_max < self._trails.tau0:
            raise AcoDvrpError(f"tau_max {chosen.tau_max} is below τ0 = 1/{instance.customers}")
        self._memory = Memory(
            tours=new_tours(chosen.memory_size, instance.customers),
            first_immigrant=chosen.memory_size - chosen.immigrants,
            tau_max=chosen.tau_max,
            unranked=np.zeros(chosen.ants),
            order=np.zeros(instance.customers, np.uint16),
            successors=np.zeros((chosen.memory_size, instance.customers + 1), np.uint16),
        )


@kernel
def renew_memory(problem: Problem, trails: Trails, ants: Ants, memory: Memory) -> None:
    """The ants construct solutions, and the Ks best replace those in the memory."""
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

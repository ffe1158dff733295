"""Population-based ACO (Guntsch and Middendorf, 2002)."""

from dataclasses import dataclass

import numpy as np

from aco_dvrp.solvers.kernels.ants import Ants, construct_solutions
from aco_dvrp.solvers.kernels.fit import Problem
from aco_dvrp.solvers.kernels.jit import kernel
from aco_dvrp.solvers.kernels.memory import Memory, deposit, withdraw
from aco_dvrp.solvers.kernels.tours import Tours, cheapest, copy_tour, keep_best
from aco_dvrp.solvers.kernels.trails import Trails
from aco_dvrp.solvers.memory_colony import MemoryColony, MemoryParameters
from aco_dvrp.solvers.parameters import number


@dataclass(frozen=True, kw_only=True)
class PacoParameters(MemoryParameters):
    """Population-based ACO."""

    q0: float = number(0.9, 0, 1, "probability of the greedy choice")
    memory_size: int = number(3, 1, 10_000, "tours in the list, K")


class PACO(MemoryColony):
    """The pheromone is that of the last few iterations' best tours, and does not evaporate."""

    parameter_class = PacoParameters

    def _iterate(self, trace: np.ndarray) -> None:
        state = self._problem, self._trails, self._ants, self._memory, self._best
        _iterate(*state, self._iterations, trace)


@kernel
def _iterate(
    problem: Problem,
    trails: Trails,
    ants: Ants,
    memory: Memory,
    best: Tours,
    done: int,
    trace: np.ndarray,
) -> None:
    for iteration in range(len(trace)):
        construct_solutions(problem, trails, ants)
        withdraw(trails, memory)
        oldest = (done + iteration) % len(memory.tours.costs)
        copy_tour(ants.tours, cheapest(ants.tours.costs), memory.tours, oldest)
        deposit(trails, memory)
        keep_best(ants.tours, best)
        trace[iteration] = best.costs[0]

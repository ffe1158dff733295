"""Hybrid immigrants ACO, the first open idea of section 6."""

import numpy as np

from aco_dvrp.solvers.kernels.ants import Ants
from aco_dvrp.solvers.kernels.fit import Problem
from aco_dvrp.solvers.kernels.immigrants import elitist_immigrants, random_immigrants
from aco_dvrp.solvers.kernels.jit import kernel
from aco_dvrp.solvers.kernels.memory import Memory, end_iteration, renew_memory
from aco_dvrp.solvers.kernels.tours import Tours
from aco_dvrp.solvers.kernels.trails import Trails
from aco_dvrp.solvers.memory_colony import MemoryColony


class HIACO(MemoryColony):
    """Half of the immigrants are random. The others, and an odd one, come from the elite."""

    def _iterate(self, trace: np.ndarray) -> None:
        _iterate(self._problem, self._trails, self._ants, self._memory, self._best, trace)

    def _tours_per_iteration(self) -> int:
        immigrants = self._parameters.immigrants
        return self._parameters.ants + (immigrants if self._has_routes else immigrants // 2)


@kernel
def _iterate(
    problem: Problem, trails: Trails, ants: Ants, memory: Memory, best: Tours, trace: np.ndarray
) -> None:
    for iteration in range(len(trace)):
        renew_memory(problem, trails, ants, memory)
        first_random = (memory.first_immigrant + len(memory.tours.costs) + 1) // 2
        elitist_immigrants(problem, memory, best, first_random, ants.rng)
        random_immigrants(problem, memory, first_random, ants.rng)
        trace[iteration] = end_iteration(trails, ants, memory, best)

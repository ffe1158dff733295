"""Elitism-based immigrants ACO (section 4.3)."""

import numpy as np

from aco_dvrp.solvers.kernels.ants import Ants
from aco_dvrp.solvers.kernels.fit import Problem
from aco_dvrp.solvers.kernels.immigrants import elitist_immigrants
from aco_dvrp.solvers.kernels.jit import kernel
from aco_dvrp.solvers.kernels.memory import Memory, end_iteration, renew_memory
from aco_dvrp.solvers.kernels.tours import Tours
from aco_dvrp.solvers.kernels.trails import Trails
from aco_dvrp.solvers.memory_colony import MemoryColony


class EIACO(MemoryColony):
    """Variations of the best tour replace the worst ants of the short-term memory."""

    def _iterate(self, trace: np.ndarray) -> None:
        _iterate(self._problem, self._trails, self._ants, self._memory, self._best, trace)

    def _tours_per_iteration(self) -> int:
        return self._parameters.ants + (self._parameters.immigrants if self._has_routes else 0)


@kernel
def _iterate(
    problem: Problem, trails: Trails, ants: Ants, memory: Memory, best: Tours, trace: np.ndarray
) -> None:
    for iteration in range(len(trace)):
        renew_memory(problem, trails, ants, memory)
        elitist_immigrants(problem, memory, best, len(memory.tours.costs), ants.rng)
        trace[iteration] = end_iteration(trails, ants, memory, best)

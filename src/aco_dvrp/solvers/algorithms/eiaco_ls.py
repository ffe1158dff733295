"""EIACO with local search. docs/findings/extensions.md explains it."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from aco_dvrp.problem.instance import Instance
from aco_dvrp.solvers.kernels.immigrants import elitist_immigrants
from aco_dvrp.solvers.kernels.memory import end_iteration, renew_memory
from aco_dvrp.solvers.memory_colony import ImmigrantParameters, MemoryColony
from aco_dvrp.solvers.parameters import number
from aco_dvrp.solvers.search.walk import SearchParameters, Walk


@dataclass(frozen=True, kw_only=True)
class LocalSearchParameters(SearchParameters, ImmigrantParameters):
    """EIACO with local search."""

    ants: int = number(10, 1, 10_000, "ants in the colony, μ")


class EIACOLS(MemoryColony):
    """The best ant and an immigrant are polished, and the elite is annealed."""

    parameter_class = LocalSearchParameters
    _searches_locally = True

    def __init__(self, instance: Instance, seed: int, **parameters: Any) -> None:
        super().__init__(instance, seed, **parameters)
        self._walk = Walk(self._problem, self._trails.ranking, self._best, self._parameters)

    def _adapt(self) -> None:
        super()._adapt()
        self._walk.adapt()

    def _iterate(self, trace: np.ndarray) -> None:
        walk = self._walk
        best = self._best
        for iteration in range(len(trace)):
            record = best.costs[0]
            # On a large instance an ant costs far more than a trial.
            if walk.cooled % math.ceil(walk.scale**2) == 0 or not walk.trials:
                self._send_ants()
            walk.step(self._ants.rng, from_best=best.costs[0] < record)
            trace[iteration] = best.costs[0]

    def _send_ants(self) -> None:
        problem = self._problem
        ants = self._ants
        memory = self._memory
        best = self._best
        slots = len(memory.tours.costs)
        renew_memory(problem, self._trails, ants, memory)
        elitist_immigrants(problem, memory, best, slots, ants.rng)
        self._walk.polish(memory.tours, 0)
        self._walk.polish(memory.tours, slots - 1)
        end_iteration(self._trails, ants, memory, best)

"""Memory-based immigrants ACO: our own design of the second open idea of section 6."""

from dataclasses import dataclass
from typing import Any

from aco_dvrp.problem.instance import Instance
from aco_dvrp.solvers.algorithms.eiaco import EIACO
from aco_dvrp.solvers.kernels.repair import carry, repair
from aco_dvrp.solvers.kernels.tours import cheapest, copied, copy_tour, new_tours, recost
from aco_dvrp.solvers.memory_colony import ImmigrantParameters
from aco_dvrp.solvers.parameters import number
from aco_dvrp.solvers.protocol import Handover


@dataclass(frozen=True, kw_only=True)
class MiacoParameters(ImmigrantParameters):
    """Memory-based immigrants."""

    long_memory_size: int = number(8, 1, 1000, "solutions in the long-term memory")


class MIACO(EIACO):
    """EIACO whose elite, at a change, is the remembered tour that suits the new traffic best.

    An environment's best tour goes to a free slot of the long-term memory. When none is free, it
    replaces the tour that was recalled for that environment, which it has matched or beaten.
    """

    parameter_class = MiacoParameters

    def __init__(self, instance: Instance, seed: int, **parameters: Any) -> None:
        super().__init__(instance, seed, **parameters)
        self._long_memory = new_tours(self._parameters.long_memory_size, instance.customers)
        self._filled = self._recalled = 0

    def _take_memory(self, old: Any, handover: Handover) -> None:
        super()._take_memory(old, handover)
        carry(handover, old._long_memory, self._long_memory)
        self._filled = old._filled
        self._recalled = old._recalled

    def _end_environment(self) -> None:
        slot = self._recalled
        if self._filled < len(self._long_memory.costs):
            slot = self._filled
            self._filled = self._filled + 1
        copy_tour(self._best, 0, self._long_memory, slot)

    def _adapt(self) -> None:
        super()._adapt()
        if not self._has_routes:
            return
        memory = self._long_memory
        if self._may_old_tours_not_fit:  # copies, since an environment may come back as it was
            memory = copied(memory)
            repair(self._problem, memory)
        for slot in range(self._filled):
            recost(self._problem, memory, slot)
        self._tours_costed += self._filled
        self._recalled = cheapest(memory.costs)
        copy_tour(memory, self._recalled, self._best, 0)

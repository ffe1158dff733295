"""The base of the colonies whose pheromone comes from a short-term memory (section 4.1)."""

from dataclasses import dataclass
from typing import Any

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.problem.instance import Instance
from aco_dvrp.solvers.base_colony import BaseColony
from aco_dvrp.solvers.kernels.memory import deposit, new_memory, withdraw
from aco_dvrp.solvers.kernels.repair import carry, repair
from aco_dvrp.solvers.parameters import ColonyParameters, number
from aco_dvrp.solvers.protocol import Handover


@dataclass(frozen=True, kw_only=True)
class MemoryParameters(ColonyParameters):
    """Pheromone that comes from a few tours."""

    memory_size: int = number(10, 1, 10_000, "tours in the short-term memory, Ks")
    tau_max: float = number(1.0, 0, 10**6, "the most pheromone on an arc, τmax")

    @property
    def immigrants(self) -> int:
        """How many of the memory's tours are immigrants."""
        return 0


@dataclass(frozen=True, kw_only=True)
class ImmigrantParameters(MemoryParameters):
    """The short-term-memory framework."""

    replacement_rate: float = number(0.4, 0, 1, "share of the memory that immigrants replace, r")

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.memory_size > self.ants:
            raise AcoDvrpError(f"memory_size {self.memory_size} is more than the {self.ants} ants")

    @property
    def immigrants(self) -> int:
        """r × Ks, rounded half up."""
        return int(self.replacement_rate * self.memory_size + 0.5)


class MemoryColony(BaseColony):
    """A colony whose pheromone comes from the short-term memory alone."""

    parameter_class: type[Any] = ImmigrantParameters

    def __init__(self, instance: Instance, seed: int, **parameters: Any) -> None:
        super().__init__(instance, seed, **parameters)
        chosen = self._parameters
        if chosen.tau_max < self._trails.tau0:
            raise AcoDvrpError(f"tau_max {chosen.tau_max} is below τ0 = 1/{instance.customers}")
        self._memory = new_memory(
            chosen.memory_size, chosen.immigrants, chosen.tau_max, chosen.ants, instance.customers
        )

    def _take_memory(self, old: Any, handover: Handover) -> None:
        """Carry the memory's tours over. The repair at the first change lays their pheromone."""
        carry(handover, old._memory.tours, self._memory.tours)

    def _repair(self) -> None:
        """Repair the memory's tours too, and move their pheromone with them."""
        super()._repair()
        withdraw(self._trails, self._memory)
        repair(self._problem, self._memory.tours)
        deposit(self._trails, self._memory)

"""The algorithms' parameters. They check themselves, and become flags and study keys."""

from dataclasses import dataclass, field, fields
from typing import Any

from aco_dvrp.errors import AcoDvrpError, require_number


def _number(default: float, low: float, high: float, meaning: str) -> Any:
    return field(default=default, metadata={"bounds": (low, high), "help": meaning})


def _choice(*choices: object, meaning: str) -> Any:
    return field(default=choices[0], metadata={"choices": choices, "help": meaning})


@dataclass(frozen=True, kw_only=True)
class Parameters:
    """Checks each field against its bounds or choices."""

    def __post_init__(self) -> None:
        for item in fields(self):
            value = getattr(self, item.name)
            kind: type = type(item.default)
            if "bounds" in item.metadata:
                require_number(item.name, value, *item.metadata["bounds"], whole=kind is int)
            elif value not in item.metadata["choices"]:
                choices = " or ".join(str(choice).lower() for choice in item.metadata["choices"])
                raise AcoDvrpError(f"{item.name} must be {choices}, not {value!r}")
            object.__setattr__(self, item.name, kind(value))


@dataclass(frozen=True, kw_only=True)
class ColonyParameters(Parameters):
    """What all colonies share. The defaults are the paper's (section 5.1)."""

    ants: int = _number(50, 1, 10_000, "ants in the colony, μ")
    alpha: float = _number(1.0, 0, 10, "weight of the pheromone, α")
    beta: float = _number(5.0, 0, 100, "weight of the heuristic, β")
    q0: float = _number(0.0, 0, 1, "probability of the greedy choice")
    candidates: int = _number(0, 0, 10_000, "length of a static candidate list; 0 is no list")
    list_used_up: str = _choice(
        "sample", "heaviest", meaning="how to choose among the rest when the list is used up"
    )
    depot_candidate: bool = _choice(False, True, meaning="let ants choose the depot")


@dataclass(frozen=True, kw_only=True)
class AcsParameters(ColonyParameters):
    """The ant colony system."""

    q0: float = _number(0.9, 0, 1, "probability of the greedy choice")
    rho: float = _number(0.7, 0, 1, "evaporation rate, ρ")
    tau0: str = _choice(
        "paper", "conventional", meaning="τ0 = 1/n, or 1/(n·C) with C a nearest-neighbour cost"
    )
    lockstep: bool = _choice(False, True, meaning="move the ants together, not one after another")


@dataclass(frozen=True, kw_only=True)
class ImmigrantParameters(ColonyParameters):
    """The short-term-memory framework."""

    memory_size: int = _number(10, 1, 10_000, "ants in the short-term memory, Ks")
    tau_max: float = _number(1.0, 0, 10**6, "the most pheromone on an arc, τmax")
    replacement_rate: float = _number(0.4, 0, 1, "share of the memory that immigrants replace, r")

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.memory_size > self.ants:
            raise AcoDvrpError(f"memory_size {self.memory_size} is more than the {self.ants} ants")

    @property
    def immigrants(self) -> int:
        """r × Ks, rounded half up."""
        return int(self.replacement_rate * self.memory_size + 0.5)


@dataclass(frozen=True, kw_only=True)
class MiacoParameters(ImmigrantParameters):
    """Memory-based immigrants."""

    long_memory_size: int = _number(8, 1, 1000, "solutions in the long-term memory")


@dataclass(frozen=True, kw_only=True)
class LocalSearchParameters(ImmigrantParameters):
    """EIACO with local search."""

    ants: int = _number(10, 1, 10_000, "ants in the colony, μ")
    neighbours: int = _number(12, 1, 10_000, "length of the local search's neighbour lists")
    rebuilds: int = _number(50, 0, 10**6, "ruin-and-recreate trials in an iteration")
    temperature: float = _number(0.6, 0, 1000, "largest loss a trial may keep, in mean arc costs")


@dataclass(frozen=True, kw_only=True)
class PyvrpParameters(Parameters):
    """The yardstick."""

    steps: int = _number(10, 1, 10**6, "PyVRP iterations to one of ours")
    # PyVRP's own default, 300, suits long runs. In a second, 10 gets much further.
    history: int = _number(10, 1, 10**6, "length of PyVRP's late-acceptance history")

"""The base of all parameters, which check themselves and become flags and study keys."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any, Self

from aco_dvrp.errors import AcoDvrpError, require_number


class ParameterError(AcoDvrpError):
    """A parameter is wrong, whatever the instance."""


def number(default: float, low: float, high: float, meaning: str) -> Any:
    """Declare a parameter with bounds. It must be whole if its default is."""
    return field(default=default, metadata={"bounds": (low, high), "help": meaning})


def choice(*choices: object, meaning: str) -> Any:
    """Declare a parameter with a few values, of which the first is the default."""
    return field(default=choices[0], metadata={"choices": choices, "help": meaning})


@dataclass(frozen=True, kw_only=True)
class Parameters:
    """Checks each field against its bounds or choices, if it has any."""

    @classmethod
    def given_to(cls, algorithm: str, given: Mapping[str, Any]) -> Self:
        """Check a user's names and values, and make parameters of them."""
        known = [item.name for item in fields(cls)]
        if unknown := given.keys() - known:
            raise ParameterError(
                f"{algorithm} has no parameter {min(unknown)!r}, only {', '.join(known)}"
            )
        try:
            return cls(**given)
        except AcoDvrpError as error:
            raise ParameterError(str(error)) from None

    def __post_init__(self) -> None:
        for item in fields(self):
            value = getattr(self, item.name)
            kind: type = type(item.default)
            if "bounds" in item.metadata:
                require_number(item.name, value, *item.metadata["bounds"], whole=kind is int)
            elif "choices" not in item.metadata:
                continue
            elif value not in item.metadata["choices"]:
                choices = " or ".join(str(choice).lower() for choice in item.metadata["choices"])
                raise AcoDvrpError(f"{item.name} must be {choices}, not {value!r}")
            object.__setattr__(self, item.name, kind(value))


@dataclass(frozen=True, kw_only=True)
class ColonyParameters(Parameters):
    """What all colonies share. The defaults are the paper's (section 5.1)."""

    ants: int = number(50, 1, 10_000, "ants in the colony, μ")
    alpha: float = number(1.0, 0, 10, "weight of the pheromone, α")
    beta: float = number(5.0, 0, 100, "weight of the heuristic, β")
    q0: float = number(0.0, 0, 1, "chance that an ant takes the heaviest arc, and draws none")
    candidates: int = number(
        0, 0, 10_000, "offer only this many nearest nodes, without traffic; 0 is all"
    )
    list_used_up: str = choice(
        "sample", "heaviest", meaning="how to choose among the rest when the candidates are used up"
    )
    depot_candidate: bool = choice(False, True, meaning="let ants choose the depot")
    restart: bool = choice(False, True, meaning="forget everything at each change")

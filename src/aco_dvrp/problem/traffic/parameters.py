"""The parameters that determine a schedule, checked."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, fields
from numbers import Real
from typing import Any, cast

import numpy as np

from aco_dvrp.errors import AcoDvrpError, require_kind, require_number
from aco_dvrp.problem.instance import MAX_NODES

MAX_ITERATIONS = 10_000_000
MAX_ENVIRONMENTS = 100_000
MAX_FACTORS = 10**10
CHANGES = ("traffic", "swaps", "arrivals")


@dataclass(frozen=True, kw_only=True)
class Timing:
    """How large a schedule is, whether drawn or recorded."""

    nodes: int
    frequency: int
    iterations: int

    def __post_init__(self) -> None:
        require_number("nodes", self.nodes, 2, MAX_NODES, whole=True)
        require_number("frequency", self.frequency, 1, MAX_ITERATIONS, whole=True)
        require_number("iterations", self.iterations, 1, MAX_ITERATIONS, whole=True)
        # Equal parameters must be written alike, whether they came as 5, 5.0 or from numpy.
        for item in fields(self):
            object.__setattr__(self, item.name, cast(type, item.type)(getattr(self, item.name)))
        if self.environments > (limit := most_environments(self.nodes)):
            raise AcoDvrpError(
                f"the schedule has {self.environments:,} environments, above the limit of "
                f"{limit:,} for {self.nodes} nodes; raise the frequency or lower the iterations"
            )

    def as_dict(self) -> dict[str, Any]:
        """Return the parameters as files store them."""
        return asdict(self)

    @property
    def moves_customers(self) -> bool:
        """Whether a slot may get another customer."""
        return False

    @property
    def environments(self) -> int:
        """The number of environments. The last one may be cut short."""
        return -(-self.iterations // self.frequency)


def most_environments(nodes: int) -> int:
    """Return the most environments that a schedule of this size may have."""
    return min(MAX_ENVIRONMENTS, MAX_FACTORS // nodes**2)


@dataclass(frozen=True, kw_only=True)
class Recording(Timing):
    """What determines a recorded schedule."""

    sha256: str  # of its matrices, one after another, as little-endian float64


@dataclass(frozen=True, kw_only=True)
class Traffic(Timing):
    """The parameters that determine a drawn schedule. `make_schedule` explains them."""

    magnitude: float
    seed: int = 0
    low: float = 0.0
    high: float = 5.0
    symmetric: bool = False
    cycle: int = 0
    persistence: float = 0.0
    changes: tuple[str, ...] = ("traffic",)
    present: float = 0.5

    def __post_init__(self) -> None:
        require_number("magnitude", self.magnitude, 0, 1)
        require_number("the schedule's seed", self.seed, 0, whole=True)
        require_number("the traffic's low bound", self.low, 0, 10**6)
        require_number("the traffic's high bound", self.high, self.low, 10**6)
        require_number("cycle", self.cycle, 0, MAX_ENVIRONMENTS, whole=True)
        require_number("persistence", self.persistence, 0, 1)
        require_kind("symmetric", self.symmetric, Real | np.bool_ | None, "True or False")
        require_number("present", self.present, 0, 1)
        object.__setattr__(self, "changes", checked_changes(self.changes))
        super().__post_init__()
        for name, change in _OPTIONS_OF_A_CHANGE.items():
            if change not in self.changes and getattr(self, name) != getattr(Traffic, name):
                raise AcoDvrpError(f"{name} has no meaning unless `changes` has {change}")
        self._require_enough_customers()

    def as_dict(self) -> dict[str, Any]:
        """Return the parameters as files store them.

        An option that is not in use is left out, so that earlier files keep their bytes.
        """
        options = {**asdict(self), "changes": list(self.changes)}
        is_unused = {
            "persistence": not self.persistence,
            "changes": not self.moves_customers,
            "present": "arrivals" not in self.changes,
        }
        return {name: value for name, value in options.items() if not is_unused.get(name)}

    @property
    def moves_customers(self) -> bool:
        return self.changes != ("traffic",)

    @property
    def slots(self) -> int:
        """How many customers are there at a time."""
        customers = self.nodes - 1
        return _rounded(self.present * customers) if "arrivals" in self.changes else customers

    @property
    def moved(self) -> int:
        """How many slots get another customer at a change."""
        if not (self.moves_customers and self.magnitude):
            return 0
        return max(_rounded(self.magnitude * self.slots), 2 if "swaps" in self.changes else 1)

    def _require_enough_customers(self) -> None:
        customers = self.nodes - 1
        absent = self.nodes - 1 - self.slots
        if not self.slots:
            raise AcoDvrpError(f"present = {self.present:g} leaves none of {customers} customers")
        if self.moved > self.slots:
            raise AcoDvrpError("swaps need at least two customers")
        if "arrivals" in self.changes and self.moved > absent:
            raise AcoDvrpError(
                f"m = {self.magnitude:g} replaces {self.moved} of the {self.slots} present "
                f"customers at each change, and only {absent} are absent; lower m or `present`"
            )


_OPTIONS_OF_A_CHANGE = {
    **dict.fromkeys(("low", "high", "symmetric", "persistence"), "traffic"),
    "present": "arrivals",
}


def checked_changes(given: str | Sequence[str]) -> tuple[str, ...]:
    """Check one kind of change or several, and put them in a fixed order."""
    listed = list(given) if isinstance(given, list | tuple) else [given]
    if not listed or not all(isinstance(kind, str) and kind in CHANGES for kind in listed):
        kinds = ", ".join(CHANGES)
        raise AcoDvrpError(f"changes must be one of {kinds} or a list of them, not {given!r}")
    if "swaps" in listed and "arrivals" in listed:
        raise AcoDvrpError(
            "changes: m is the share of the slots that get another customer, and swaps and "
            "arrivals cannot both have it; choose one of them"
        )
    return tuple(change for change in CHANGES if change in listed)


def _rounded(count: float) -> int:
    """Round half up, also where the product of a share fell just short of the half."""
    return int(round(count, 9) + 0.5)

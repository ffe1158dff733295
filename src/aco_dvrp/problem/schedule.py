"""Change schedules: the traffic factors of every environment (section 2)."""

import struct
from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass, fields
from numbers import Real
from typing import Any, cast

import numpy as np

from aco_dvrp.errors import AcoDvrpError, require_kind, require_number
from aco_dvrp.problem.instance import MAX_COST, MAX_NODES, Instance, cost_matrix, require_instance

MAX_ITERATIONS = 10_000_000
MAX_ENVIRONMENTS = 100_000
MAX_FACTORS = 10**10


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
        """As files have it. Without persistence they are as before that existed."""
        return {key: value for key, value in asdict(self).items() if value or key != "persistence"}

    @property
    def environments(self) -> int:
        """How many there are. The last may be cut short."""
        return -(-self.iterations // self.frequency)


def most_environments(nodes: int) -> int:
    """The limit."""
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

    def __post_init__(self) -> None:
        require_number("magnitude", self.magnitude, 0, 1)
        require_number("the schedule's seed", self.seed, 0, whole=True)
        require_number("the traffic's low bound", self.low, 0, 10**6)
        require_number("the traffic's high bound", self.high, self.low, 10**6)
        require_number("cycle", self.cycle, 0, MAX_ENVIRONMENTS, whole=True)
        require_number("persistence", self.persistence, 0, 1)
        require_kind("symmetric", self.symmetric, Real | np.bool_ | None, "True or False")
        super().__post_init__()


class Schedule:
    """A sequence of environments, produced one at a time.

    Get one from `make_schedule`, `record_schedule` or `load_schedule`. `costs` gives each
    environment's costs. Iterating gives its traffic factors t, under which an arc costs
    ``instance.distances * t``; for a recording that holds only up to rounding, and not where the
    distance is 0 or inf.
    """

    def __init__(self, traffic: Any) -> None:
        self.traffic = traffic

    def __len__(self) -> int:
        return self.traffic.environments

    def __iter__(self) -> Iterator[np.ndarray]:
        return draw_factors(self.traffic)

    def __repr__(self) -> str:
        return f"<Schedule of {self.traffic}>"

    def costs(self, instance: Instance) -> Iterator[np.ndarray]:
        """The read-only cost matrix of each environment."""
        require_instance(instance)
        if self.traffic.nodes != (nodes := instance.customers + 1):
            raise AcoDvrpError(
                f"the schedule is for {self.traffic.nodes} nodes, and {instance.name} has {nodes}"
            )
        return self._costs(instance.distances)

    def _costs(self, distances: np.ndarray) -> Iterator[np.ndarray]:
        for factors in self:
            with np.errstate(invalid="ignore"):
                costs = distances * factors
            if not costs.max() <= MAX_COST:  # inf closes an arc, also one of length 0
                costs = cost_matrix("costs", np.nan_to_num(costs, nan=np.inf), len(costs))
            costs.setflags(write=False)
            yield costs


class RecordedSchedule(Schedule):
    """One that holds the costs themselves. `matrices` can be gone through many times."""

    def __init__(
        self, traffic: Recording, distances: np.ndarray, matrices: Iterable[np.ndarray]
    ) -> None:
        super().__init__(traffic)
        self.distances, self.matrices = distances, matrices
        self.names: list[str] = []  # of the files that the environments came from
        self.labels: list[str] = []  # of the places, if the matrices had any

    def __iter__(self) -> Iterator[np.ndarray]:
        has_ratio = (self.distances > 0) & (self.distances < np.inf)
        for costs in self.matrices:
            factors = np.where(costs < np.inf, 1.0, np.inf)
            yield np.divide(costs, self.distances, out=factors, where=has_ratio)

    def _costs(self, distances: np.ndarray) -> Iterator[np.ndarray]:
        for costs in self.matrices:
            costs.setflags(write=False)
            yield costs


def require_schedule(schedule: Schedule) -> None:
    """For the public functions."""
    wanted = (
        "a Schedule, from make_schedule(instance, ...), record_schedule(instance, matrices, ...) "
        "or load_schedule(path)"
    )
    require_kind("schedule", schedule, Schedule, wanted)


def make_schedule(
    instance: Instance,
    frequency: int = 100,
    magnitude: float = 0.25,
    iterations: int = 1000,
    *,
    seed: int = 0,
    low: float = 0.0,
    high: float = 5.0,
    symmetric: bool = False,
    cycle: int = 0,
    persistence: float = 0.0,
) -> Schedule:
    """Seeded random traffic for an instance.

    Parameters
    ----------
    frequency, iterations
        The traffic changes every `frequency` of the `iterations`.
    magnitude
        The probability that an arc is jammed. 0 is the static problem.
    low, high
        A jammed arc's factor is 1 + R, with R uniform between these bounds.
    symmetric
        Whether both directions of a road share their factor.
    cycle
        If not 0, this many environments recur in turn.
    persistence
        The probability that an arc keeps its factor at a change. Otherwise it is drawn afresh.
    """
    require_instance(instance)
    traffic = Traffic(
        nodes=instance.customers + 1,
        frequency=frequency,
        magnitude=magnitude,
        iterations=iterations,
        seed=seed,
        low=low,
        high=high,
        symmetric=symmetric,
        cycle=cycle,
        persistence=persistence,
    )
    return Schedule(traffic)


def draw_factors(traffic: Traffic) -> Iterator[np.ndarray]:
    """Each environment's t: 1 + R on each arc with probability m, and 1 on the others."""
    first = 0
    if traffic.persistence and 0 < traffic.cycle < traffic.environments:
        first = -traffic.cycle  # a lap ahead, so that the cycle's end leads to its start
    factors = None
    for environment in range(first, traffic.environments):
        random = _stream(traffic, environment % traffic.cycle if traffic.cycle else environment)
        jam, level = random((2, traffic.nodes, traffic.nodes))
        delay = (jam < traffic.magnitude) * (traffic.low + (traffic.high - traffic.low) * level)
        np.fill_diagonal(delay, 0)
        previous, factors = factors, (1 + delay).astype(np.float32)
        if traffic.persistence and previous is not None:
            factors = np.where(random(factors.shape) < traffic.persistence, previous, factors)
        if traffic.symmetric:
            factors = np.triu(factors) + np.triu(factors, 1).T
        if environment >= 0:
            yield factors.copy()


def _stream(traffic: Traffic, environment: int) -> Any:
    """It depends on the size, f and m, and not on the instance: equal sizes get the same jams."""
    magnitude_bits = struct.unpack("<2I", struct.pack("<d", traffic.magnitude))
    key = (traffic.nodes, traffic.frequency, *magnitude_bits, environment)
    bits = np.random.PCG64(np.random.SeedSequence(traffic.seed, spawn_key=key))
    return np.random.Generator(bits).random

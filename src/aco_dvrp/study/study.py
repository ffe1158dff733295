"""A study: instances × traffic × algorithms × seeds, and what to draw from them."""

from dataclasses import dataclass, replace
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.problem.schedule import Recording, Traffic
from aco_dvrp.solvers.registry import BUILT_IN
from aco_dvrp.study.parameters import with_value
from aco_dvrp.study.sources import Source

MAX_CASES, MAX_JOBS = 2_000, 10_000


class Case(NamedTuple):
    """An instance under one kind of traffic."""

    instance: str
    frequency: int
    magnitude: float | None  # None for recorded traffic
    cycle: int = 0


@dataclass(frozen=True)
class Algorithm:
    """A solver with all its parameters, under the name that the study gives it."""

    label: str
    solver: str
    parameters: dict[str, Any]

    @property
    def name(self) -> str:
        """As CSV files have it."""
        return self.label.lower()

    def varied(self, parameter: str, value: Any) -> "Algorithm":
        """The same with another value of a parameter, under a name that says so."""
        parameters = with_value(self.solver, self.parameters, parameter, value)
        is_rate = parameter == "replacement_rate" and isinstance(value, int | float)
        words = f"r{value:g}" if is_rate else f"{parameter}={value}"
        return replace(self, label=f"{self.label}-{words}", parameters=parameters)

    @property
    def has_diversity(self) -> bool:
        """Whether it may have a population to measure."""
        return "ants" in self.parameters or not self.is_built_in

    @property
    def canonical_solver(self) -> str:
        """Without immigrants the schemes are one algorithm, whose runs they share."""
        is_scheme = self.solver in ("eiaco", "hiaco")
        return "riaco" if is_scheme and self.parameters["replacement_rate"] == 0 else self.solver

    @property
    def is_built_in(self) -> bool:
        """False for a user's class."""
        return self.solver in BUILT_IN


@dataclass(frozen=True)
class Sweep:
    """Some values of a parameter on some cases. `beside` are shown as they are."""

    parameter: str
    values: list[Any]
    cases: list[Case]
    algorithms: list[Algorithm]
    beside: tuple[str, ...] = ()
    column: str = "value"  # of the CSV file


@dataclass(frozen=True)
class Study:
    """The checked content of a study file, with defaults filled in."""

    name: str
    path: Path
    content: dict[str, Any]  # as it was written
    sources: dict[str, Source]
    algorithms: list[Algorithm]
    frequencies: list[int]
    magnitudes: list[float]
    cycles: list[int]
    traffic: dict[str, Any]
    iterations: int
    seeds: int
    seeds_per_job: int
    significance: float
    note: str
    compare_with_print: bool
    schedules: int
    seconds: float
    ranks: bool
    measures: bool
    figure1: dict[str, Any]
    yardstick: dict[str, Any] | None
    sweeps: dict[str, Sweep]  # by the name of their files

    def __post_init__(self) -> None:
        cells = len(self.cases) * len(self.algorithms)
        for sweep in self.sweeps.values():
            swept = len(sweep.algorithms) - len(sweep.beside)
            cells += len(sweep.cases) * len(sweep.values) * swept
        if (jobs := cells * self.schedules * -(-self.seeds // self.seeds_per_job)) > MAX_JOBS:
            raise AcoDvrpError(
                f"{jobs:,} jobs of runs are above the limit of {MAX_JOBS:,}; "
                "raise seeds_per_job, or split the study"
            )

    @property
    def cases(self) -> list[Case]:
        """Every combination, in the order of the file."""
        return self.select()

    def select(self, **chosen: Any) -> list[Case]:
        """The cases with chosen instances, cycles, frequencies or magnitudes."""
        axes = [chosen.get(key, vars(self)[key]) for key in ("cycles", "frequencies", "magnitudes")]
        cases = []
        for name in chosen.get("instances", self.sources):
            combinations = ([0], axes[1], [None]) if self.sources[name].matrices else axes
            for cycle, f, m in product(*combinations):
                cases.append(Case(name, f, None if m is None else float(m), cycle))
        return cases

    def traffic_of(self, case: Case, schedule: int = 0) -> Traffic | Recording:
        """What determines a case's schedule. Each further one has the next seed."""
        source = self.sources[case.instance]
        size: dict[str, Any] = {"nodes": source.nodes, "frequency": case.frequency}
        if times := source.matrices:
            iterations = case.frequency * times.environments
            return Recording(**size, iterations=iterations, sha256=times.values)
        drawn = {**self.traffic, "seed": self.traffic.get("seed", 0) + schedule}
        drawn |= {"magnitude": case.magnitude, "cycle": case.cycle}
        return Traffic(**size, iterations=self.iterations, **drawn)

"""A study: instances × traffic × algorithms × seeds, and what to draw from them."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.installation import ROOT, STUDIES
from aco_dvrp.problem.traffic.parameters import Recording, Traffic
from aco_dvrp.runs.kinds import Options, RunKind, kind_of
from aco_dvrp.study.algorithm import Algorithm
from aco_dvrp.study.sources import Source

MAX_CASES = 2_000
MAX_JOBS = 10_000


class Case(NamedTuple):
    """An instance under one kind of traffic."""

    instance: str
    frequency: int
    magnitude: float | None  # None for recorded traffic
    cycle: int = 0


OutsideRuns = dict[tuple[Case, int], list[dict[str, float]]]  # by case and schedule


@dataclass(frozen=True)
class Sweep:
    """Some values of a parameter, of the algorithms or of the traffic, on some cases."""

    parameter: str
    values: list[Any]
    cases: list[Case]
    algorithms: list[Algorithm]
    beside: tuple[str, ...] = ()  # the algorithms that are shown as they are
    column: str = "value"  # of the CSV file
    is_of_traffic: bool = False

    def points(self) -> Iterator[tuple[str, Any, Algorithm, dict[str, Any]]]:
        """Yield each line's name and value, with the algorithm and the changes to the traffic."""
        for algorithm in self.algorithms:
            if algorithm.name in self.beside:
                yield algorithm.name, None, algorithm, {}
                continue
            for value in self.values:
                if self.is_of_traffic:
                    renamed = algorithm.named_after(self.parameter, value)
                    yield algorithm.name, value, renamed, {self.parameter: value}
                else:
                    yield algorithm.name, value, algorithm.varied(self.parameter, value), {}


@dataclass(frozen=True)
class Tuning:
    """What the target `tuning` searches, and on which cases."""

    trials: int
    seeds: int  # runs on each case in a trial
    sources: dict[str, Source]
    cases: dict[Case, Traffic]  # with the traffic of a training run
    ranges: dict[str, dict[str, Any]]  # by algorithm and parameter: a range, or a list of choices
    starts: dict[str, Algorithm]  # each as it was before its tuning


@dataclass(frozen=True)
class Study:
    """The checked content of a study file, with defaults filled in."""

    name: str
    path: Path
    content: dict[str, Any]  # as it was written
    sources: dict[str, Source]
    compared: list[Algorithm]  # those that are run here, and the rivals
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
    budget: dict[str, float]  # the seconds or the evaluations of an environment, if either
    correction: str
    figures: dict[str, Any]
    ranks: bool
    measures: bool
    attributes: list[str]  # of the algorithms, which are read whenever diversity is
    run_times: list[str]  # the instances on which runs are timed
    unit: str  # "day" if its tests and intervals are over its instances
    outside_runs: dict[str, OutsideRuns] = field(default_factory=dict)  # by the rival's name
    options: Options = field(default_factory=dict)  # of its kind of run
    reference: str | None = None  # an algorithm's name
    figure1: dict[str, Any] = field(default_factory=dict)
    yardstick: dict[str, Any] | None = None
    sweeps: dict[str, Sweep] = field(default_factory=dict)  # by the name of their files
    tuning: Tuning | None = None

    def __post_init__(self) -> None:
        cells = len(self.cases) * len(self.algorithms)
        for sweep in self.sweeps.values():
            swept = len(sweep.algorithms) - len(sweep.beside)
            cells += len(sweep.cases) * len(sweep.values) * swept
        if (jobs := cells * -(-self.schedules * self.seeds // self.seeds_per_job)) > MAX_JOBS:
            raise AcoDvrpError(
                f"{jobs:,} jobs of runs are above the limit of {MAX_JOBS:,}; "
                "raise seeds_per_job, or split the study"
            )

    @property
    def algorithms(self) -> list[Algorithm]:
        """The algorithms that are run here, without the rivals."""
        return [algorithm for algorithm in self.compared if not algorithm.results]

    @property
    def cases(self) -> list[Case]:
        """Every combination of instance and traffic, in the order of the file."""
        return self.select()

    def select(self, **chosen: Any) -> list[Case]:
        """List the cases with chosen instances, cycles, frequencies or magnitudes."""
        axes = [chosen.get(key, vars(self)[key]) for key in ("cycles", "frequencies", "magnitudes")]
        cases = []
        for name in chosen.get("instances", self.sources):
            combinations = ([0], axes[1], [None]) if self.sources[name].matrices else axes
            for cycle, f, m in product(*combinations):
                cases.append(Case(name, f, None if m is None else float(m), cycle))
        return cases

    def traffic_of(self, case: Case, schedule: int = 0, **changes: Any) -> Traffic | Recording:
        """Return what determines a case's schedule. Each further schedule has the next seed."""
        source = self.sources[case.instance]
        size: dict[str, Any] = {"nodes": source.nodes, "frequency": case.frequency}
        if times := source.matrices:
            iterations = case.frequency * times.environments
            return Recording(**size, iterations=iterations, sha256=times.values)
        drawn = {**self.traffic, **changes, "seed": self.traffic.get("seed", 0) + schedule}
        drawn |= {"magnitude": case.magnitude, "cycle": case.cycle}
        iterations = self.kind.iterations(self.iterations, case.frequency, self.options_on(source))
        if not (case.magnitude or self.kind.has_traffic_by_default):
            iterations = case.frequency  # one environment lasts the whole run
        return Traffic(**size, iterations=iterations, **drawn)

    @property
    def kind(self) -> RunKind:
        """The kind of its runs."""
        return kind_of(self.options)

    def options_on(self, source: Source) -> Options:
        """Return the options of its runs on an instance."""
        return self.kind.options(self.options, source.usual_day, source.length_of_day)

    def attributes_of(self, algorithm: Algorithm) -> list[str]:
        """List the attributes that an algorithm's runs read."""
        return self.attributes if algorithm.has_diversity else []

    def has_other_schedules(self, case: Case) -> bool:
        """Tell whether a case's changes are drawn and have chance in them."""
        traffic = self.traffic_of(case)
        if not isinstance(traffic, Traffic) or not traffic.magnitude:
            return False
        if traffic.moved and traffic.environments > 1 and traffic.cycle != 1:
            return True
        is_all_alike = (traffic.magnitude, traffic.low) == (1, traffic.high)
        return "traffic" in traffic.changes and bool(traffic.high) and not is_all_alike

    @property
    def all_sources(self) -> list[Source]:
        """The study's instances, and those that only its tuning trains on."""
        trained_on = self.tuning.sources.values() if self.tuning else []
        return [*self.sources.values(), *(s for s in trained_on if s not in self.sources.values())]

    @property
    def is_ours(self) -> bool:
        """Whether the package has this study, which then needs no path."""
        return self.name in STUDIES and self.path.parent == ROOT / "config"

    @property
    def changes(self) -> tuple[str, ...]:
        """What changes from one environment to the next."""
        return self.traffic.get("changes", ("traffic",))

    def best_known(self, case: Case) -> str | None:
        """Return the instance's best known cost, if the study's costs can be set against it."""
        if self.kind.has_hindsight and self.yardstick:  # which then takes its place
            return None
        return self.sources[case.instance].best_known if self.has_a_static_best else None

    @property
    def has_a_static_best(self) -> bool:
        """Whether one best known cost holds throughout, as under swaps and in a working day."""
        return self.changes == ("swaps",) or self.kind.has_a_static_best

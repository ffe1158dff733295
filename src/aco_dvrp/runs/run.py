"""One seeded run: a solver taken through a schedule, with every answer checked."""

import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

import numpy as np

from aco_dvrp.errors import AcoDvrpError, require_kind
from aco_dvrp.problem.closures import NoOpenRoutesError
from aco_dvrp.problem.instance import Instance, require_instance
from aco_dvrp.problem.schedule import Schedule, Timing, make_schedule, require_schedule
from aco_dvrp.problem.solution import split_at_depot
from aco_dvrp.runs.answers import WrongAnswerError, check_answer
from aco_dvrp.runs.diversity import diversity_of
from aco_dvrp.runs.equal_time import EqualTime, cpu_seconds
from aco_dvrp.solvers.base_solver import BaseSolver
from aco_dvrp.solvers.factory import SolverClass, make_solver
from aco_dvrp.solvers.registry import BUILT_IN

_KEPT_COSTS_BYTES = 128 * 2**20


class _NoEnvironmentError(AcoDvrpError, IndexError):
    """Programs may catch it as either."""


@dataclass(frozen=True, eq=False)
class Run:
    """The result of `solve`.

    Attributes
    ----------
    trace
        P*, the best cost since the last change, after each iteration. It is inf while no routes
        are known that avoid the closed arcs.
    frequency
        The number of iterations from one change to the next.
    """

    trace: np.ndarray
    frequency: int
    _tours: list[np.ndarray] = field(repr=False)
    _diversity: np.ndarray | None = field(default=None, repr=False)

    @property
    def offline_performance(self) -> float:
        """Eq. 6 for one run: the mean of P*."""
        return _mean(self.trace)

    @property
    def final_costs(self) -> np.ndarray:
        """P* at the end of each environment."""
        starts = np.arange(0, len(self.trace), self.frequency)
        return self.trace[np.minimum(starts + self.frequency, len(self.trace)) - 1]

    @property
    def best_before_change(self) -> float:
        """The mean of `final_costs`, which unlike Eq. 6 ignores how fast they were found."""
        return _mean(self.final_costs)

    @property
    def cost(self) -> float:
        """The cost of `routes` in the last environment."""
        return float(self.trace[-1])

    @property
    def routes(self) -> list[list[int]]:
        """The best routes of the last environment, as lists of customers."""
        return self.routes_in(-1)

    def routes_in(self, environment: int) -> list[list[int]]:
        """The best routes of an environment, counted from 0."""
        try:
            return split_at_depot(self._tours[environment])
        except (IndexError, TypeError, AttributeError):
            wanted = f"a whole number from {-len(self._tours)} to {len(self._tours) - 1}"
            raise _NoEnvironmentError(
                f"environment must be {wanted}, not {environment!r}"
            ) from None


def _mean(costs: np.ndarray) -> float:
    """The sum is exact, so it cannot depend on the CPU."""
    return math.fsum(costs.tolist()) / len(costs)


def solve(
    instance: Instance,
    schedule: Schedule | None = None,
    algorithm: str | SolverClass = "eiaco",
    *,
    seed: int = 0,
    progress: Callable[[int], object] | bool | None = None,
    **parameters: Any,
) -> Run:
    """Run an algorithm through a schedule.

    Parameters
    ----------
    schedule
        The traffic. The default is none, for 1000 iterations.
    algorithm, seed, **parameters
        As for `make_solver`.
    progress
        True shows a progress bar. A function is called after each environment, with the number
        of iterations that it took.
    """
    require_instance(instance)
    if isinstance(schedule, str) and schedule.lower() in BUILT_IN:
        raise AcoDvrpError(
            f"the schedule comes second; write solve(instance, algorithm={schedule!r})"
        )
    if schedule is None:
        schedule = make_schedule(instance, magnitude=0)
    require_schedule(schedule)
    require_kind("progress", progress or None, Callable | int | None, "True, False or a function")
    environments = Environments(instance, schedule, keep=False)
    if callable(progress) or not progress:
        return run_seed(environments, algorithm, seed, parameters, progress or None)
    from tqdm import tqdm  # slow to import

    with tqdm(total=schedule.traffic.iterations) as bar:
        return run_seed(environments, algorithm, seed, parameters, bar.update)


class Environments:
    """The cost matrices of a schedule. With `keep`, small ones serve many runs."""

    def __init__(self, instance: Instance, schedule: Schedule, keep: bool = True) -> None:
        self.instance, self.traffic, self._schedule = instance, schedule.traffic, schedule
        costs = schedule.costs(instance)
        is_small = len(schedule) * instance.distances.nbytes <= _KEPT_COSTS_BYTES
        self._kept = list(costs) if keep and is_small else None

    def __iter__(self) -> Iterator[np.ndarray]:
        return iter(self._kept or self._schedule.costs(self.instance))


def run_seed(
    environments: Environments,
    algorithm: str | SolverClass,
    seed: int,
    parameters: dict[str, Any],
    progress: Callable[[int], object] | None = None,
    seconds: float = 0,
    measure: bool = False,
) -> Run:
    """A run depends on these arguments alone, and with `seconds` also on the machine."""
    instance, traffic, start = environments.instance, environments.traffic, cpu_seconds()
    solver = make_solver(instance, algorithm, seed=seed, **parameters)
    timed = EqualTime(instance, solver, seconds, cpu_seconds() - start) if seconds else None
    parts = []
    for index, (costs, length) in enumerate(zip(environments, _lengths(traffic), strict=True)):
        try:
            if timed:
                parts.append(timed.environment(costs, length, traffic.frequency, measure))
            else:
                parts.append(_fixed_iterations(instance, solver, costs, length, measure))
        except WrongAnswerError as error:
            name = getattr(algorithm, "__name__", algorithm)
            where = f"{instance.name}, seed {seed}, environment {index}"
            raise AcoDvrpError(f"algorithm {name} gave a wrong answer ({where}): {error}") from None
        except AcoDvrpError as error:
            raise AcoDvrpError(f"{instance.name}, environment {index}: {error}") from error
        if progress:
            progress(length)
    if isinstance(solver, BaseSolver):
        solver._end_run()
    traces, tours, diversities = zip(*parts, strict=True)
    diversity = np.concatenate(diversities) if measure else None
    return Run(np.concatenate(traces), traffic.frequency, list(tours), diversity)


def _fixed_iterations(
    instance: Instance, solver: Any, costs: np.ndarray, iterations: int, measure: bool
) -> tuple[np.ndarray, np.ndarray, Any]:
    """One call, as when nothing is measured. Only our colonies can be watched during it."""
    watched: list[float] = []
    if measure and hasattr(solver, "_diversities"):
        solver._diversities = watched
    trace, tour = check_answer(instance, costs, iterations, solver.advance(costs, iterations))
    if measure and len(watched) != iterations:
        watched = [math.nan] * (iterations - 1) + [diversity_of(solver)]
    return trace, tour, watched


def warm_up(
    environments: Environments, algorithm: str | SolverClass, parameters: dict[str, Any]
) -> None:
    """Have a solver's code compiled and loaded, before any clock runs."""
    solver = make_solver(environments.instance, algorithm, **parameters)
    for costs in islice(environments, 2):
        for iterations in (1, 2):
            with suppress(NoOpenRoutesError):
                solver.advance(costs, iterations)


def _lengths(traffic: Timing) -> Iterable[int]:
    for start in range(0, traffic.iterations, traffic.frequency):
        yield min(traffic.frequency, traffic.iterations - start)

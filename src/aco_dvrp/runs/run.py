"""One seeded run: a solver taken through a schedule, with every answer checked."""

import math
import warnings
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from aco_dvrp.errors import AcoDvrpError, blame
from aco_dvrp.harness.answers import WrongAnswerError
from aco_dvrp.harness.failures import keeping_the_folder
from aco_dvrp.harness.supervisor import time_limit
from aco_dvrp.problem.instance import Instance, require_instance
from aco_dvrp.problem.reach import out_of_reach, warn_of_late_customers
from aco_dvrp.problem.solution import split_at_depot
from aco_dvrp.problem.traffic.parameters import Timing
from aco_dvrp.problem.traffic.schedule import Schedule, make_schedule, require_schedule
from aco_dvrp.runs.budget import Budget, OnBudget
from aco_dvrp.runs.environments import Environment, Environments, solver_for
from aco_dvrp.runs.gauge import Gauge
from aco_dvrp.runs.progress import progress_of
from aco_dvrp.solvers.abilities import (
    UncountedError,
    end_run,
    require_to_take_instance,
    watch_iterations,
)
from aco_dvrp.solvers.factory import SolverClass
from aco_dvrp.solvers.registry import BUILT_IN


class _NoEnvironmentError(AcoDvrpError, IndexError):
    """A run has no such environment. Programs may catch this as our error or as an IndexError."""


@dataclass(frozen=True, eq=False)
class Run:
    """The result of `solve`.

    Attributes
    ----------
    trace : numpy.ndarray
        P*, the best cost since the last change, after each iteration. It is inf while no routes
        are known that avoid the closed arcs.
    frequency : int
        The number of iterations from one change to the next.
    """

    trace: np.ndarray
    frequency: int
    _tours: list[np.ndarray] = field(repr=False)
    diversities: np.ndarray | None = field(default=None, repr=False)
    attributes: dict[str, np.ndarray] = field(default_factory=dict, repr=False)

    @property
    def offline_performance(self) -> float:
        """The mean of P*, which is Eq. 6 for one run."""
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
        """The best routes of the last environment, as lists of the instance's own numbers."""
        return self.routes_in(-1)

    def routes_in(self, environment: int) -> list[list[int]]:
        """Return the best routes of one environment.

        Parameters
        ----------
        environment : int
            Its number, from 0. A negative one counts from the end.

        Returns
        -------
        list of lists of int
            The customers of each route, by their numbers in the instance.

        Raises
        ------
        AcoDvrpError
            If the run has no such environment. The error is an IndexError too.
        """
        try:
            return split_at_depot(self._tours[environment])
        except (IndexError, TypeError, AttributeError):
            wanted = f"a whole number from {-len(self._tours)} to {len(self._tours) - 1}"
            raise _NoEnvironmentError(
                f"environment must be {wanted}, not {environment!r}"
            ) from None


def arrays_of_run(run: Run) -> dict[str, np.ndarray]:
    """Give the members that a run has in its file."""
    tours = np.zeros((len(run._tours), max(map(len, run._tours))), np.uint16)
    for row, tour in zip(tours, run._tours, strict=True):
        row[: len(tour)] = tour
    arrays = {"trace": run.trace, "routes": tours}
    if run.diversities is not None:
        arrays["diversity"] = run.diversities.astype(np.float32)
    return arrays | {f"attribute-{name}": values for name, values in run.attributes.items()}


def scores_of_run(run: Run) -> dict[str, float]:
    """Give a run's columns in runs.csv."""
    return {
        "offline_performance": run.offline_performance,
        "best_before_change": run.best_before_change,
    }


def _mean(costs: np.ndarray) -> float:
    """Average by an exact sum, so that the result cannot depend on the CPU."""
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
    """Run an algorithm through a schedule of changes, and check each of its answers.

    Parameters
    ----------
    instance : Instance
        The problem to solve.
    schedule : Schedule, optional
        The changes. The default is no change, for 1000 iterations.
    algorithm : str or class, default "eiaco"
        The name of one of ours, ``"module:Class"``, or such a class itself.
    seed : int, default 0
        The algorithm's seed. The same seed and the same schedule give the same run.
    progress : bool or callable, optional
        True shows a progress bar. A function is called after each environment, with the number
        of iterations that it took.
    **parameters
        The algorithm's own, such as ``beta=3``.

    Returns
    -------
    Run
        P* after each iteration, and the best routes of each environment.

    Raises
    ------
    AcoDvrpError
        If the schedule is for another instance, if a parameter is wrong, or if the algorithm gives
        infeasible routes or a false cost.

    Examples
    --------
    >>> import aco_dvrp as dvrp
    >>> square = dvrp.Instance([0, 1, 1, 1], 3, coordinates=[[0, 0], [0, 1], [1, 1], [1, 0]])
    >>> doubled = dvrp.make_schedule(square, 10, magnitude=1, iterations=20, low=1, high=1)
    >>> run = dvrp.solve(square, doubled, "riaco")
    >>> run.final_costs.tolist(), len(run.trace)
    ([8.0, 8.0], 20)
    """
    require_instance(instance)
    if isinstance(schedule, str) and schedule.lower() in BUILT_IN:
        raise AcoDvrpError(
            f"the schedule comes second; write solve(instance, algorithm={schedule!r})"
        )
    if schedule is None:
        schedule = make_schedule(instance, magnitude=0)
    require_schedule(schedule)
    warn_of_order_times(instance, "`drive`")
    environments = Environments(instance, schedule, keep=False)
    with progress_of(progress, schedule.traffic.iterations) as tell:
        return run_seed(environments, algorithm, seed, parameters, tell)


def warn_of_order_times(instance: Instance, remedy: str) -> None:
    """Say that an instance is a working day, which is now solved as if all orders were known."""
    if instance.order_times.any():
        notice = (
            f"{instance.name} has order times, which are ignored here; to use them, see {remedy}"
        )
        warnings.warn(notice, stacklevel=1)


@keeping_the_folder()
def run_seed(
    environments: Environments,
    algorithm: str | SolverClass,
    seed: int,
    parameters: dict[str, Any],
    progress: Callable[[int], object] | None = None,
    budget: Budget | None = None,
    measure: bool = False,
    attributes: Sequence[str] = (),
) -> Run:
    """Take a solver through some environments, and check every answer.

    The run depends on these arguments alone, and with a budget of seconds also on the machine.
    With `measure`, the solver's diversity and its named `attributes` are read after each iteration.
    """
    gauge = Gauge(attributes) if measure else None
    instance = environments.first_instance
    traffic = environments.traffic
    name = getattr(algorithm, "__name__", algorithm)
    on_budget = OnBudget(budget) if budget else None
    with time_limit((budget or {}).get("seconds")):
        solver = solver_for(environments.first_instance, algorithm, seed, parameters)
    with blame(f"algorithm {name} cannot run here"):
        if on_budget:
            on_budget.charge_set_up(solver)
        if traffic.moves_customers:
            require_to_take_instance(solver)
    traces = []
    tours = []
    readings = []
    too_far = set()
    has_time_limit = instance.has_time_limit
    met = zip(environments.met_by(algorithm), _lengths(traffic), strict=True)
    for index, (environment, length) in enumerate(met):
        try:
            if on_budget:
                done = on_budget.environment(solver, environment, length, traffic.frequency, gauge)
            else:
                done = _fixed_iterations(solver, environment, length, gauge)
        except WrongAnswerError as error:
            where = f"{instance.name}, seed {seed}, environment {index}"
            raise AcoDvrpError(f"algorithm {name} gave a wrong answer ({where}): {error}") from None
        except UncountedError as error:
            raise UncountedError(f"algorithm {name} cannot run here: {error}") from None
        except AcoDvrpError as error:
            raise AcoDvrpError(f"{instance.name}, environment {index}: {error}") from error
        trace, tour, read = done
        traces.append(trace)
        tours.append(environment.customers[tour].astype(np.uint16))
        readings.append(read)
        if has_time_limit:
            too_far.update(
                environment.customers[
                    out_of_reach(environment.instance, environment.costs)
                ].tolist()
            )
        if progress:
            progress(length)
    end_run(solver)
    warn_of_late_customers(environments.instance, too_far)
    if on_budget:
        on_budget.warn_if_too_small(name, instance)
    if not gauge:
        return Run(np.concatenate(traces), traffic.frequency, tours)
    diversities, *columns = np.concatenate(readings).T
    named = dict(zip(attributes, columns, strict=True))
    return Run(np.concatenate(traces), traffic.frequency, tours, diversities, named)


def _fixed_iterations(
    solver: Any, environment: Environment, iterations: int, gauge: Gauge | None
) -> tuple[np.ndarray, np.ndarray, Any]:
    """Take an environment in one call, and return its trace, its tour and the gauge's readings.

    Only a colony can be watched during the call. Any other solver is read at its end.
    """
    readings: list[list[float]] = []
    if gauge:
        watch_iterations(solver, lambda: readings.append(gauge.read(solver)))
    trace, tour = environment.checked_answer(solver, iterations)
    if gauge and len(readings) != iterations:
        readings = [[math.nan] * gauge.width] * (iterations - 1) + [gauge.read(solver)]
    return trace, tour, readings


def _lengths(traffic: Timing) -> Iterable[int]:
    for start in range(0, traffic.iterations, traffic.frequency):
        yield min(traffic.frequency, traffic.iterations - start)

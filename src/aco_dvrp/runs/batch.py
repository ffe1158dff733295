"""The runs of one job."""

import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import partial
from itertools import islice
from typing import Any

import numpy as np

from aco_dvrp.harness.cpu_time import watching_for_loading
from aco_dvrp.harness.failures import keeping_the_folder
from aco_dvrp.harness.supervisor import time_limit
from aco_dvrp.problem.closures import NoOpenRoutesError
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.traffic.parameters import Traffic
from aco_dvrp.problem.traffic.schedule import Schedule
from aco_dvrp.runs.budget import SmallBudgetWarning
from aco_dvrp.runs.environments import Environments, solver_for
from aco_dvrp.runs.run import run_seed
from aco_dvrp.solvers.abilities import is_dispatcher
from aco_dvrp.solvers.factory import solver_class
from aco_dvrp.solvers.kernels.fit import problem_of
from aco_dvrp.solvers.kernels.repair import nearest_neighbour, repaired
from aco_dvrp.solvers.kernels.tours import nodes_of


def seeded_runs(
    run: Callable[[int], Any], seeds: Iterable[int], is_timed: bool
) -> Iterator[tuple[int, Any]]:
    """Yield each seed with its run."""
    for seed in seeds:
        yield seed, without_loading(partial(run, seed)) if is_timed else run(seed)


def sample_means(
    instance: Instance, traffic: dict[str, Any], algorithm: str, seeds: range, parameters: Any
) -> np.ndarray:
    """Do some runs, and return each one's offline performance and its mean best before a change."""
    environments = Environments(instance, Schedule(Traffic(**traffic)))
    runs = (run_seed(environments, algorithm, seed, parameters) for seed in seeds)
    return np.array([(run.offline_performance, run.best_before_change) for run in runs])


@keeping_the_folder()
def warm_up(
    environments: Environments, algorithm: str, parameters: dict[str, Any], seconds: float
) -> None:
    """Have a solver's code compiled and loaded, which is quicker than doing a run twice."""
    if is_dispatcher(solver_class(algorithm)):
        return
    with time_limit(seconds):
        solver = solver_for(environments.first_instance, algorithm, 0, parameters)
    for environment in islice(environments.met_by(algorithm), 2):
        problem = problem_of(
            environment.instance, environment.costs
        )  # a budget has kernels of its own
        repaired(nodes_of(nearest_neighbour(problem), 0), problem)
        for iterations in (1, 2):
            with time_limit(iterations * seconds), suppress(NoOpenRoutesError):
                environment.advance(solver, iterations)


def without_loading(timed_run: Callable[[], Any]) -> Any:
    """Do a timed run again, once, if it was charged for importing a module or for compiling."""
    with watching_for_loading() as has_loaded, warnings.catch_warnings(record=True) as said:
        run = timed_run()
        is_spoilt = has_loaded()
    for warning in said:
        if not (is_spoilt and warning.category is SmallBudgetWarning):
            warnings.showwarning(
                warning.message, warning.category, warning.filename, warning.lineno
            )
    return timed_run() if is_spoilt else run

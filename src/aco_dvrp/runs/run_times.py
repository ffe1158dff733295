"""The CPU time of an algorithm's runs, which are done once more to be timed."""

import time
from collections.abc import Callable, Iterator
from functools import partial

from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.traffic.schedule import Schedule
from aco_dvrp.runs.batch import without_loading
from aco_dvrp.runs.clocks import CpuClock
from aco_dvrp.runs.environments import Environment, Environments

FORMAT = "aco-dvrp times"
VERSION = 1
MOST_TIMED_RUNS = 5


class _Watched(Environments):
    """Environments that note the time spent on making them, which is no algorithm's work."""

    seconds = 0.0

    def __iter__(self) -> Iterator[Environment]:
        started = time.process_time()
        for environment in super().__iter__():
            self.seconds += time.process_time() - started
            yield environment
            started = time.process_time()


def cpu_seconds(
    instance: Instance, schedule: Schedule, run: Callable[..., object], seeds: list[int]
) -> list[float]:
    """Time a kind's `run` for each seed, after one run that loads its code."""
    environments = _Watched(instance, schedule)

    def timed_run(seed: int) -> float:
        environments.seconds = 0.0
        clock = CpuClock()
        run(environments, seed=seed)
        return clock.spent(None) - environments.seconds

    timed_run(seeds[0])
    return [without_loading(partial(timed_run, seed)) for seed in seeds]

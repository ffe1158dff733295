"""The CPU time of an algorithm's runs. They are done once more for it, so stored runs have none."""

import json
import time
import warnings
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

from aco_dvrp.files import sha256, write_text
from aco_dvrp.formats.instances.cvrplib import read_instance
from aco_dvrp.formats.schedule_file import load_schedule, schedule_in
from aco_dvrp.jobs.command_line import run_as_job
from aco_dvrp.jobs.runs import Home, imported, made_from, require_planned, running
from aco_dvrp.keys.code import code_digest
from aco_dvrp.runs.budget import Budget
from aco_dvrp.runs.clocks import CpuClock, cpu_name
from aco_dvrp.runs.environments import Environment, Environments
from aco_dvrp.runs.run import Run, without_loading
from aco_dvrp.runs.study_run import Day, study_run

FORMAT, VERSION = "aco-dvrp times", 1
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


def times_made_from(
    algorithm: str, parameters: dict[str, Any], data: str, **problem: Any
) -> dict[str, Any]:
    """List all that some times depend on, but for the machine."""
    timing = code_digest("aco_dvrp.jobs.times")
    return made_from(algorithm, parameters, data, timing=timing, **problem)


def time_runs(
    output: str,
    key: str,
    instance: str,
    folder: str,
    seeds: Any,
    algorithm: str,
    parameters: dict[str, Any],
    home: Home,
    budget: Budget,
    day: Day,
) -> None:
    """Store the CPU seconds of each seed's run on a case's first schedule."""
    target, schedule = Path(output).absolute(), load_schedule(schedule_in(folder, 0))
    environments = _Watched(read_instance(instance), schedule)
    seconds: dict[int, float] = {}
    problem: Any = {"instance": sha256(instance), "traffic": schedule.traffic.as_dict()}
    problem |= {"seeds": seeds, "budget": budget, "day": day}

    def timed_run(seed: int) -> Run:
        environments.seconds, clock = 0.0, CpuClock()
        run = study_run(environments, algorithm, seed, parameters, budget, day)
        seconds[seed] = clock.spent(None) - environments.seconds
        return run

    # The study's own runs give the warnings.
    with warnings.catch_warnings(action="ignore"), imported(algorithm, home) as data:
        header = times_made_from(algorithm, parameters, data, **problem)
        require_planned(header, key, [instance, folder])
        with running(algorithm, home, data):
            study_run(environments, algorithm, seeds[0], parameters, budget, day)  # loads its code
            for seed in seeds:
                without_loading(partial(timed_run, seed))
        record = {"format": FORMAT, "version": VERSION, "key": key, **header, "cpu": cpu_name()}
        write_text(target, json.dumps(record | {"cpu_seconds": list(seconds.values())}))


if __name__ == "__main__":
    run_as_job(time_runs)

"""The job that stores a batch of an algorithm's runs."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from aco_dvrp.files import sha256
from aco_dvrp.formats.instances.reader import read_instance
from aco_dvrp.formats.npz_file import write_npz
from aco_dvrp.formats.schedule_file import load_schedule, schedule_in
from aco_dvrp.jobs.command_line import run_as_job
from aco_dvrp.jobs.guards import imported, require_planned, running
from aco_dvrp.keys.runs import Home, made_from
from aco_dvrp.problem.digest import values_digest
from aco_dvrp.problem.traffic.schedule import Schedule
from aco_dvrp.runs import batch
from aco_dvrp.runs.budget import Budget
from aco_dvrp.runs.clocks import cpu_name
from aco_dvrp.runs.environments import Environments
from aco_dvrp.runs.kinds import Options, executed_in, kind_of
from aco_dvrp.runs.run_file import save_runs
from aco_dvrp.runs.seeds import Seeding
from aco_dvrp.solvers.factory import innermost, location


def run_batch(
    output: str,
    key: str,
    instance: str,
    folders: list[str],
    schedules: tuple[int, int],
    seeds: tuple[int, int],
    seeding: tuple[int, bool],
    algorithm: str,
    parameters: dict[str, Any],
    home: Home,
    budget: Budget,
    options: Options,
    measure: bool,
    attributes: Any,
) -> None:
    """Run some seeds of an algorithm on some of a case's schedules.

    `schedules` and `seeds` each give the first and the last.
    """
    target = Path(output).absolute()  # a user's code may change folder
    read = read_instance(instance)
    numbers = range(schedules[0], schedules[1] + 1)
    opened = {number: load_schedule(_schedule_among(folders, number)) for number in numbers}
    starts = {number: Seeding(*seeding).first_seed(number) for number in numbers}
    seeds_on = {k: range(starts[k] + seeds[0], starts[k] + seeds[1] + 1) for k in numbers}
    inputs: Any = {"instance": sha256(instance), "values": values_digest(read), "seeding": seeding}
    inputs |= {"parameters": parameters, "day": options, "attributes": attributes, **budget}
    kind = kind_of(options)
    executes = executed_in(batch.__name__, options)
    solver = innermost(algorithm, parameters)
    given = {"parameters": parameters, "budget": budget, **options}
    given |= {"measure": True, "attributes": attributes} if measure else {}

    def runs() -> Iterator[tuple[int, Any]]:
        # The guard ends before the file is kept.
        with running([*executes, location(algorithm)], solver, home, data):
            for number in numbers:
                environments = Environments(read, opened[number])
                if "seconds" in budget and number == numbers[0]:
                    of_solver = kind.split_parameters(algorithm, parameters)[0]
                    batch.warm_up(environments, algorithm, of_solver, budget["seconds"])
                run = partial(kind.run, environments, algorithm, **given)
                yield from batch.seeded_runs(run, seeds_on[number], "seconds" in budget)

    with imported(solver, home) as data:
        for number in numbers:
            traffic = _traffic_of_first(opened[number], number)
            header = made_from(executes, algorithm, data=data, traffic=traffic, **inputs)
            require_planned(header, key, [instance, _schedule_among(folders, number)])
        header["seeds"] = [seed for number in numbers for seed in seeds_on[number]]
        header["schedules"] = [number for number in numbers for _ in seeds_on[number]]
        machine = {"cpu": cpu_name()} if "seconds" in budget else {}
        save_runs(target, {"key": key, **header, **machine}, runs())


def _schedule_among(folders: list[str], number: int) -> str:
    files = [schedule_in(folder, number) for folder in folders]
    return next((file for file in files if Path(file).exists()), files[0])


def _traffic_of_first(schedule: Schedule, number: int) -> dict[str, Any]:
    """Tell from one of a case's schedules what the traffic of its first one is."""
    traffic = schedule.traffic.as_dict()
    return traffic | {"seed": traffic["seed"] - number} if number else traffic


def run_sample(
    output: str,
    key: str,
    instances: list[str],
    cases: list[tuple[str, dict[str, Any], int]],
    algorithm: str,
    parameters: dict[str, Any],
    seeds: int,
) -> None:
    """Store just two means of each run, on many `cases`: a digest, traffic and first seed."""
    read = {values_digest(instance): instance for instance in map(read_instance, instances)}
    found = [case for case in cases if case[0] in read]
    executes = [batch.__name__]
    header = made_from(executes, algorithm, parameters=parameters, cases=found, seeds=seeds)
    require_planned(header, key, instances)
    with running(executes, algorithm):
        means = np.array(
            [
                batch.sample_means(
                    read[digest], traffic, algorithm, range(k, k + seeds), parameters
                )
                for digest, traffic, k in cases
            ]
        )
    write_npz(output, "sample", {"key": key, **header, "version": 2}, [("means", means)])


if __name__ == "__main__":
    run_as_job(run_batch)

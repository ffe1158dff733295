"""The solver jobs of the workflow."""

from dataclasses import asdict
from typing import Any

import numpy as np

from aco_dvrp.archive import write_archive
from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.experiment.run import Environments, run_seed, solve
from aco_dvrp.experiment.run_file import save_runs
from aco_dvrp.files import sha256, write_text
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.instance_file import read_instance
from aco_dvrp.problem.schedule import Schedule, Traffic, make_schedule
from aco_dvrp.problem.schedule_file import load_schedule


def compile_solver(output: str, solver: str) -> None:
    """Fill numba's cache with a tiny run, so that the jobs that follow do not all compile."""
    instance = Instance([0, 1, 1], 2, coordinates=[[0, 0], [0, 1], [1, 0]])
    solve(instance, make_schedule(instance, frequency=1, magnitude=1, iterations=2), solver)
    write_text(output, "")


def run_batch(
    output: str, instance: str, schedule: str, seeds: list[int], key: str, made_from: dict[str, Any]
) -> None:
    """Run some seeds of one algorithm on one case, and store them."""
    stored = load_schedule(schedule)
    if asdict(stored.traffic) != made_from["traffic"]:
        raise AcoDvrpError(f"{schedule}: holds another case's traffic; delete it and run again")
    environments = Environments(_read_copy(instance, made_from["instance"]), stored)
    solver, parameters = made_from["algorithm"], made_from["parameters"]
    runs = ((seed, run_seed(environments, solver, seed, parameters)) for seed in seeds)
    save_runs(output, {"key": key, "seeds": seeds, **made_from}, runs)


def run_sample(output: str, instances: dict[str, str], key: str, made_from: dict[str, Any]) -> None:
    """Run one algorithm on many schedules, and store only two means of each run.

    `instances` gives the path for each digest.
    """
    read = {digest: _read_copy(path, digest) for digest, path in instances.items()}
    solver, parameters = made_from["algorithm"], made_from["parameters"]
    means = np.zeros((len(made_from["cases"]), made_from["seeds"], 2))
    for row, (digest, traffic) in zip(means, made_from["cases"], strict=True):
        environments = Environments(read[digest], Schedule(Traffic(**traffic)))
        for seed in range(len(row)):
            run = run_seed(environments, solver, seed, parameters)
            row[seed] = run.offline_performance, run.best_before_change
    write_archive(output, "sample", {"key": key, **made_from}, [("means", means)])


def _read_copy(path: str, digest: str) -> Instance:
    if sha256(path) != digest:
        raise AcoDvrpError(f"{path}: not the study's instance any more; delete it and run again")
    return read_instance(path)

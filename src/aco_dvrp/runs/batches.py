"""The solver jobs of the workflow, and what their results are made from."""

import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from typing import Any

import numpy as np

from aco_dvrp.files import sha256, write_text
from aco_dvrp.formats.archive import write_archive
from aco_dvrp.formats.instance_file import read_instance
from aco_dvrp.formats.schedule_file import load_schedule
from aco_dvrp.imports import hidden
from aco_dvrp.job import run_as_job
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.schedule import Schedule, Traffic, make_schedule
from aco_dvrp.runs.digests import (
    CodeChangedError,
    code_digest,
    json_digest,
    unedited,
    watching_imports,
)
from aco_dvrp.runs.equal_time import cpu_name
from aco_dvrp.runs.run import Environments, Run, run_seed, warm_up
from aco_dvrp.runs.run_file import save_runs
from aco_dvrp.solvers.factory import location, solver_class
from aco_dvrp.solvers.registry import BUILT_IN

_THIS_JOB = "aco_dvrp.runs.batches"


def solver_digest(algorithm: str) -> str:
    """A digest of the code that an algorithm's runs depend on."""
    return code_digest(_THIS_JOB, location(algorithm))


def made_from(
    algorithm: str, parameters: dict[str, Any], seconds: float = 0, **problem: Any
) -> dict[str, Any]:
    """All that some results depend on. Its digest is their `key`, which stands in their path."""
    code, budget = solver_digest(algorithm), {"seconds": float(seconds)} if seconds else {}
    return {"algorithm": algorithm, "parameters": parameters, "code": code, **problem, **budget}


def compile_solver(output: str, algorithm: str) -> None:
    """Fill numba's cache with a tiny run, so that the jobs that follow do not all compile."""
    instance = Instance([0, 1, 1], 2, coordinates=[[0, 0], [0, 1], [1, 0]])
    schedule = make_schedule(instance, frequency=1, magnitude=1, iterations=2)
    run_seed(Environments(instance, schedule), algorithm, 0, {})
    write_text(output, "")


def run_batch(
    output: str,
    key: str,
    instance: str,
    schedule: str,
    algorithm: str,
    parameters: dict[str, Any],
    first: int,
    last: int,
    folder: str = "",
    cache: str = "",
    seconds: float = 0,
    measure: bool = False,
) -> None:
    """Run some seeds of an algorithm on a case. A user's class is looked for in `folder`."""
    stored, seeds = load_schedule(schedule), list(range(first, last + 1))
    problem = {"instance": sha256(instance), "traffic": stored.traffic.as_dict()}
    environments = Environments(read_instance(instance), stored)

    def runs() -> Iterator[tuple[int, Run]]:
        with running(algorithm):  # it ends before the file is kept
            if seconds:
                warm_up(environments, algorithm, parameters)
            for seed in seeds:
                yield (
                    seed,
                    run_seed(environments, algorithm, seed, parameters, None, seconds, measure),
                )

    with imported(algorithm, folder, cache):
        header = made_from(algorithm, parameters, seconds, **problem)
        require_planned(header, key, [instance, schedule])
        machine = {"cpu": cpu_name()} if seconds else {}
        save_runs(output, {"key": key, "seeds": seeds, **header, **machine}, runs())


def run_sample(
    output: str,
    key: str,
    instances: list[str],
    cases: list[tuple[str, dict[str, Any]]],
    algorithm: str,
    parameters: dict[str, Any],
    seeds: int,
) -> None:
    """Store just two means of each run, on many `cases`: an instance's digest, and traffic."""
    read = {sha256(path): read_instance(path) for path in instances}
    found = [case for case in cases if case[0] in read]
    header = made_from(algorithm, parameters, cases=found, seeds=seeds)
    require_planned(header, key, instances)
    means = np.zeros((len(cases), seeds, 2))
    with running(algorithm):
        for row, (digest, traffic) in zip(means, cases, strict=True):
            environments = Environments(read[digest], Schedule(Traffic(**traffic)))
            for seed in range(seeds):
                run = run_seed(environments, algorithm, seed, parameters)
                row[seed] = run.offline_performance, run.best_before_change
    write_archive(output, "sample", {"key": key, **header}, [("means", means)])


def require_planned(header: dict[str, Any], key: str, inputs: list[str]) -> None:
    """Raise unless a job is about to compute what its output's name says."""
    if json_digest(header) != key:
        raise CodeChangedError(
            "the code changed while the workflow ran, so start it again. If it did not, one of "
            f"these is not what its name says, so delete them: {', '.join(inputs)}"
        )


@contextmanager
def imported(algorithm: str, folder: str, cache: str) -> Iterator[None]:
    """Import a user's algorithm, which is looked for in `folder` first.

    numba would miss an edit to a function in another of the user's files, so each version of
    them has a `cache` of its own.
    """
    if algorithm in BUILT_IN:
        yield
        return
    os.environ["NUMBA_CACHE_DIR"] = cache
    sys.path.insert(0, folder)
    try:
        with watching_imports(algorithm):
            solver_class(algorithm)
            yield
    except CodeChangedError:
        shutil.rmtree(cache, ignore_errors=True)  # it may hold the edited code
        raise


@contextmanager
def running(algorithm: str) -> Iterator[None]:
    """The block runs an algorithm, and fails at its end if the code was edited meanwhile."""
    # numba loads scipy's BLAS in case a kernel multiplies matrices, and none of ours does.
    without_blas = hidden("scipy.linalg") if algorithm in BUILT_IN else nullcontext()
    with unedited(_THIS_JOB, location(algorithm)), without_blas:
        yield


if __name__ == "__main__":
    run_as_job(compile_solver, run_batch)

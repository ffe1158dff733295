"""The solver jobs of the workflow, and what their results are made from."""

import os
import re
import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, TypedDict

import numpy as np

from aco_dvrp.files import sha256, write_text
from aco_dvrp.formats.instances.cvrplib import read_instance
from aco_dvrp.formats.npz_file import write_archive
from aco_dvrp.formats.schedule_file import load_schedule, schedule_in
from aco_dvrp.harness.failures import blaming, naming_if_interrupted
from aco_dvrp.harness.imports import hidden, is_users, users_modules_from_source
from aco_dvrp.harness.supervisor import supervised
from aco_dvrp.jobs.command_line import run_as_job
from aco_dvrp.keys.code import (
    CodeChangedError,
    code_digest,
    json_digest,
    modules_of,
    unedited,
    watching_imports,
)
from aco_dvrp.keys.data_files import data_digest, data_files
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.traffic.parameters import Traffic
from aco_dvrp.problem.traffic.schedule import Schedule, make_schedule
from aco_dvrp.runs.budget import Budget
from aco_dvrp.runs.clocks import cpu_name
from aco_dvrp.runs.environments import Environments
from aco_dvrp.runs.run import Run, run_seed, warm_up, without_loading
from aco_dvrp.runs.run_file import save_runs
from aco_dvrp.runs.seeds import Seeding
from aco_dvrp.runs.study_run import Day, solver_parameters, study_run
from aco_dvrp.solvers.factory import location, solver_class
from aco_dvrp.solvers.registry import BUILT_IN

_THIS_JOB = "aco_dvrp.jobs.runs"


class Home(TypedDict):
    """Where a user's algorithm lives on this machine. Ours need none of it."""

    folder: str  # the study's, where its module is looked for first
    depends_on: list[str]  # from that folder
    cache: str  # numba's, one for each version, since numba would miss an edit to another file


def solver_digest(algorithm: str) -> str:
    """A digest of the code that an algorithm's runs depend on."""
    return code_digest(_THIS_JOB, location(algorithm))


def made_from(
    algorithm: str, parameters: dict[str, Any], data: str = "", **problem: Any
) -> dict[str, Any]:
    """All that some results depend on. Its digest is their `key`, which stands in their path."""
    code = {"code": solver_digest(algorithm)} | ({"data": data} if data else {})
    return {"algorithm": algorithm, "parameters": parameters, **code, **problem}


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
    folders: list[str],
    schedules: tuple[int, int],
    seeds: tuple[int, int],
    seeding: tuple[int, bool],
    algorithm: str,
    parameters: dict[str, Any],
    home: Home,
    budget: Budget,
    day: Day,
    measure: bool,
) -> None:
    """Run some seeds of an algorithm on some of a case's schedules. Each pair is first and last."""
    read, numbers = read_instance(instance), range(schedules[0], schedules[1] + 1)
    target, digest = Path(output).absolute(), sha256(instance)  # a user's code may change folder
    files = {number: _schedule_among(folders, number) for number in numbers}
    starts = {number: Seeding(*seeding).first_seed(number) for number in numbers}
    seeds_on = {k: range(starts[k] + seeds[0], starts[k] + seeds[1] + 1) for k in numbers}

    def runs_on(number: int) -> Iterator[tuple[int, Run]]:
        environments = Environments(read, load_schedule(files[number]))
        if "seconds" in budget and number == numbers[0]:
            for ours in algorithms_called_by(algorithm, parameters):
                warm_up(environments, ours, {}, budget["seconds"])
            warm_up(environments, algorithm, solver_parameters(parameters, day), budget["seconds"])
        for seed in seeds_on[number]:
            run = partial(
                study_run, environments, algorithm, seed, parameters, budget, day, measure
            )
            yield seed, without_loading(run) if "seconds" in budget else run()

    def runs() -> Iterator[tuple[int, Run]]:
        with running(algorithm, home, data):  # it ends before the file is kept
            for number in numbers:
                yield from runs_on(number)

    with imported(algorithm, home) as data:
        problem: Any = {"instance": digest, "seeding": seeding, **budget}
        problem |= {"day": day} if day else {}
        for number, file in files.items():
            header = made_from(algorithm, parameters, data, **problem)
            header["traffic"] = _traffic_of_first(file, number)
            require_planned(header, key, [instance, file])
        header["seeds"] = [seed for number in numbers for seed in seeds_on[number]]
        header["schedules"] = [number for number in numbers for _ in seeds_on[number]]
        machine = {"cpu": cpu_name()} if "seconds" in budget else {}
        save_runs(target, {"key": key, **header, **machine}, runs())


def algorithms_called_by(algorithm: str, parameters: dict[str, Any]) -> list[str]:
    """List ours that a user's algorithm names. A worker that it forks then finds them loaded."""
    code = modules_of(location(algorithm))
    if algorithm in BUILT_IN or "aco_dvrp.solvers.factory" not in code.digests:
        return []
    texts = [Path(file).read_text("utf-8", "replace") for file in code.files if is_users(file)]
    quoted = re.findall(r"""["']([\w-]+)["']""", " ".join([*texts, repr(parameters)]))
    return [name for name in BUILT_IN if name in quoted and name != "pyvrp"]


def _schedule_among(folders: list[str], number: int) -> str:
    files = [schedule_in(str(Path(folder).absolute()), number) for folder in folders]
    return next((file for file in files if Path(file).exists()), files[0])


def _traffic_of_first(file: str, number: int) -> dict[str, Any]:
    """Tell from one of a case's schedules what the traffic of its first one is."""
    traffic = load_schedule(file).traffic.as_dict()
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
    read = {sha256(path): read_instance(path) for path in instances}
    found = [case for case in cases if case[0] in read]
    header = made_from(algorithm, parameters, cases=found, seeds=seeds)
    require_planned(header, key, instances)
    means = np.zeros((len(cases), seeds, 2))
    with running(algorithm):
        for row, (digest, traffic, first_seed) in zip(means, cases, strict=True):
            environments = Environments(read[digest], Schedule(Traffic(**traffic)))
            for seed in range(seeds):
                run = run_seed(environments, algorithm, first_seed + seed, parameters)
                row[seed] = run.offline_performance, run.best_before_change
    write_archive(output, "sample", {"key": key, **header, "version": 2}, [("means", means)])


def require_planned(header: dict[str, Any], key: str, inputs: list[str]) -> None:
    """Raise unless a job is about to compute what its output's name says."""
    if json_digest(header) != key:
        raise CodeChangedError(
            "the code changed while the workflow ran, or its data did, so start it again. If not, "
            f"one of these is not what its name says, so delete them: {', '.join(inputs)}"
        )


@contextmanager
def imported(
    algorithm: str, home: Home, recover: Callable[[str], bool] = lambda _: False
) -> Iterator[str]:
    """Import an algorithm, and yield the digest of its data. `supervised` explains `recover`."""
    if algorithm in BUILT_IN:
        yield ""
        return
    os.environ["NUMBA_CACHE_DIR"] = cache = str(Path(home["cache"]).absolute())
    sys.path.insert(0, home["folder"])
    data, named = _data_of(home), data_files(Path(home["folder"]), home["depends_on"])
    try:
        with (
            supervised(algorithm, recover),
            users_modules_from_source(),
            watching_imports(algorithm, named.values()),
        ):
            with blaming(algorithm):
                solver_class(algorithm)
            yield data
    except CodeChangedError:
        shutil.rmtree(cache, ignore_errors=True)  # it may hold the edited code
        raise


@contextmanager
def running(algorithm: str, home: Home | None = None, data: str = "") -> Iterator[None]:
    """The block runs an algorithm, and fails at its end if code or data were edited meanwhile."""
    # numba loads scipy's BLAS in case a kernel multiplies matrices, and none of ours does.
    around = hidden("scipy.linalg") if algorithm in BUILT_IN else blaming(algorithm)
    with unedited(_THIS_JOB, location(algorithm)), naming_if_interrupted(algorithm), around:
        yield
    if home and _data_of(home) != data:
        raise CodeChangedError(
            f"what {algorithm} depends on changed while the workflow ran, so start it again: "
            + ", ".join(home["depends_on"])
        )


def _data_of(home: Home) -> str:
    return data_digest(Path(home["folder"]), home["depends_on"])


if __name__ == "__main__":
    run_as_job(compile_solver, run_batch)

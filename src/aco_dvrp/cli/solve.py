"""aco-dvrp solve: one run, from flags to a summary and files."""

import json
import logging
import math
import os
import sys
import textwrap
from argparse import Namespace
from collections import deque
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any

from tqdm import tqdm

import aco_dvrp as api
from aco_dvrp.errors import AcoDvrpError, digits
from aco_dvrp.files import require_picture_name
from aco_dvrp.formats.lyon_instance import is_json
from aco_dvrp.harness.failures import blaming, keeping_the_folder, naming_if_interrupted
from aco_dvrp.harness.imports import search_users_folder, users_modules_from_source
from aco_dvrp.harness.supervisor import supervised
from aco_dvrp.runs.environments import Environments
from aco_dvrp.runs.plan_file import plan_rows, write_plan
from aco_dvrp.runs.run import run_seed
from aco_dvrp.solvers.factory import complete_parameters
from aco_dvrp.solvers.registry import BUILT_IN
from aco_dvrp.study.sources import local_file

_TRAFFIC = (
    "frequency",
    "magnitude",
    "iterations",
    "low",
    "high",
    "symmetric",
    "cycle",
    "persistence",
    "present",
)


def solve(options: Namespace) -> None:
    """aco-dvrp solve"""
    if options.algorithm.lower() not in BUILT_IN and options.is_program:
        _fix_hash_seed()
    _check_outputs(options)
    options.file = local_file(options.file)
    limits = {"capacity": options.capacity, "max_duration": options.max_duration}
    instance = api.read_instance(options.file, **limits)
    schedule = _schedule(instance, options)
    instance = schedule.completed(instance)
    algorithm = options.algorithm.lower()
    if algorithm not in BUILT_IN:
        algorithm = options.algorithm
        search_users_folder(Path.cwd(), algorithm)
    given, iterations = _parameters(options), schedule.traffic.iterations
    with _watching(algorithm, options.is_program), _telling_of_compilation():
        parameters = complete_parameters(algorithm, given)
        # disable=None shows the bar only on a terminal.
        with tqdm(total=iterations, disable=None, leave=False) as bar:
            environments = Environments(instance, schedule, keep=False)
            run = run_seed(environments, algorithm, options.seed, parameters, bar.update)
    result = {
        "instance": instance.name,
        "algorithm": algorithm,
        "parameters": parameters,
        "seed": options.seed,
        "traffic": schedule.traffic.as_dict(),
        "offline_performance": run.offline_performance,
        "cost": run.cost,
        "routes": run.routes,
    }
    # First, so that a file that cannot be written does not lose the result.
    for_json = {key: None if value == math.inf else value for key, value in result.items()}
    has_details = options.plan or instance.max_duration < math.inf
    plan = plan_rows(instance, schedule, run) if has_details else []
    print(json.dumps(for_json) if options.json else _summary(instance, schedule, result, plan))
    if options.solution:
        api.write_solution(options.solution, run.routes, run.cost)
    if options.plan:
        write_plan(options.plan, plan)
    if options.plot:
        from aco_dvrp.render.run_plots import run_figure
        from aco_dvrp.render.style import save_figure

        magnitude = result["traffic"].get("magnitude")  # a recording has none, and no jams
        has_jams = magnitude and "traffic" in schedule.traffic.changes
        factors = deque(schedule, maxlen=1)[0] if has_jams else None
        save_figure(options.plot, run_figure(instance, run, factors, is_static=magnitude == 0))


def _fix_hash_seed() -> None:
    """Start again under the hash seed of a study's jobs, so that this run repeats one of theirs."""
    if os.name == "posix" and "PYTHONHASHSEED" not in os.environ:
        os.execve(sys.executable, sys.orig_argv, os.environ | {"PYTHONHASHSEED": "0"})


@contextmanager
def _watching(algorithm: str, may_fork: bool) -> Iterator[None]:
    """The block runs an algorithm. A failure of a user's gets its true cause."""
    with ExitStack() as stack:
        if algorithm not in BUILT_IN:
            stack.enter_context(keeping_the_folder())
            if may_fork and hasattr(os, "fork"):
                stack.enter_context(supervised(algorithm))
            stack.enter_context(users_modules_from_source())
            stack.enter_context(naming_if_interrupted(algorithm))
            stack.enter_context(blaming(algorithm))
        yield


@contextmanager
def _telling_of_compilation() -> Iterator[None]:
    """On a terminal, say once that a kernel was not in the cache."""

    def tell(_: logging.LogRecord) -> bool:
        tqdm.write("Compiling the algorithm. This takes some seconds, and only once.", sys.stderr)
        logger.removeFilter(tell)
        return False

    logger = logging.getLogger("aco_dvrp.compiling")
    if sys.stderr.isatty():
        logger.setLevel(logging.INFO)
        logger.addFilter(tell)
    yield
    logger.removeFilter(tell)


def _check_outputs(options: Namespace) -> None:
    if options.plot:
        require_picture_name(options.plot)
    if options.plan and Path(options.plan).suffix.lower() not in (".csv", ".json"):
        raise AcoDvrpError(f"{options.plan}: a plan's name must end in .csv or .json")
    inputs = options.file, options.schedule, *(options.matrices or [])
    seen = {Path(path).resolve() for path in inputs if path}
    if options.plan and Path(options.plan).resolve().parent in seen:
        raise AcoDvrpError(f"{options.plan}: would lie among the matrices; choose another folder")
    for output in filter(None, (options.solution, options.plan, options.plot)):
        if Path(output).resolve() in seen:
            raise AcoDvrpError(f"{output}: would overwrite another file of this command")
        seen.add(Path(output).resolve())


def _schedule(instance: api.Instance, options: Namespace) -> api.Schedule:
    flags = {**{name: getattr(options, name) for name in _TRAFFIC}, "seed": options.schedule_seed}
    given = {name: value for name, value in flags.items() if value is not None}
    if options.changes:
        given["changes"] = [kind for words in options.changes for kind in words.split(",")]
    if options.schedule:
        if given or options.matrices:
            raise AcoDvrpError("--schedule fixes the traffic, so it takes no other traffic flag")
        return api.load_schedule(options.schedule)
    if not (options.matrices or is_json(options.file)):
        return api.make_schedule(instance, **given)
    if given.keys() - {"frequency"}:
        raise AcoDvrpError("recorded traffic takes no traffic flag but --frequency")
    return api.record_schedule(instance, options.matrices or options.file, **given)


def _parameters(options: Namespace) -> dict[str, Any]:
    flags = vars(options).items()
    given = {key.partition(":")[2]: value for key, value in flags if key.startswith("parameter:")}
    for assignment in options.set:
        name, equals, text = assignment.partition("=")
        if not equals:
            raise AcoDvrpError(f"--set takes an algorithm's NAME=VALUE, not {assignment!r}")
        given[name] = text
        with suppress(ValueError):
            given[name] = json.loads(text)
    return given


def _summary(
    instance: api.Instance, schedule: api.Schedule, result: dict[str, Any], plan: list[Any]
) -> str:
    traffic = result["traffic"]
    frequency, magnitude = traffic["frequency"], traffic.get("magnitude")
    changes = f"f = {frequency}, {traffic['iterations'] // frequency} recorded environment(s)"
    if magnitude is not None:
        changes = f"f = {frequency}, m = {magnitude:g}" if magnitude else "no traffic"
    if persistence := traffic.get("persistence"):
        changes += f", p = {persistence:g}"
    if "changes" in traffic:
        changes += f", {' and '.join(traffic['changes'])}"
    if "present" in traffic:
        changes += f", {schedule.traffic.slots} customer(s) at a time"
    has_limit = instance.max_duration < math.inf
    lines = [
        f"{instance.name}: {instance.customers} customer(s), capacity {digits(instance.capacity)}"
        + (f", max_duration {digits(instance.max_duration)}" if has_limit else ""),
        f"{result['algorithm']}, seed {result['seed']}, {traffic['iterations']} iterations, "
        + changes,
        *_how_it_was_read(schedule),
        "",
        f"Offline performance  {result['offline_performance']:.3f}",
        f"Final cost           {result['cost']:.3f}",
        "",
    ]
    for number, route in enumerate(result["routes"], start=1):
        duration = f", duration {plan[-1]['durations'][number - 1]:.6g}" if has_limit else ""
        head = f"Route {number} (load {instance.demands[route].sum():.12g}{duration}): "
        stops = " ".join(map(str, route))
        if instance.names:
            stops = ", ".join(f"{stop} {instance.names[stop]}" for stop in route)
        lines.append(textwrap.fill(head + stops, 100, subsequent_indent="    "))
    return "\n".join(lines)


def _how_it_was_read(schedule: api.Schedule) -> Iterator[str]:
    names, labels = getattr(schedule, "names", []), getattr(schedule, "labels", [])
    if names:
        yield f"Matrices: {names[0]}" + (f" first, {names[-1]} last" if len(names) > 1 else "")
        yield f"Depot: {labels[0]}" if labels else "Depot: the first row, which has no label"

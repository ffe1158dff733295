"""What `solve` and `drive` share: from flags to an instance, its traffic and an algorithm."""

import json
import logging
import os
import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any

import aco_dvrp as api
from aco_dvrp.cli.arguments import reading_options
from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import require_picture_name
from aco_dvrp.formats.instances.reader import read_instance
from aco_dvrp.harness.failures import blaming, keeping_the_folder, naming_if_interrupted
from aco_dvrp.harness.imports import search_users_folder, users_modules_from_source
from aco_dvrp.harness.supervisor import supervised
from aco_dvrp.runs.progress import bar_class
from aco_dvrp.solvers.factory import innermost
from aco_dvrp.solvers.registry import BUILT_IN
from aco_dvrp.study.known import known_unless_file, local_file

_TRAFFIC = ("magnitude", "low", "high", "symmetric", "cycle", "persistence")


def chosen_algorithm(options: Namespace) -> tuple[str, dict[str, Any]]:
    """Return the algorithm and its parameters. A user's is looked for in the current folder."""
    is_ours = options.algorithm.lower() in BUILT_IN
    parameters = _parameters(options)
    algorithm = options.algorithm.lower() if is_ours else options.algorithm
    if (solver := innermost(algorithm, parameters)) not in BUILT_IN:
        if options.is_program:
            _fix_hash_seed()
        search_users_folder(Path.cwd(), solver)
    return algorithm, parameters


def check_outputs(options: Namespace, table: str | None, *others: str | None) -> None:
    """Refuse before the run what would overwrite an input, or be read as one next time."""
    if options.plot:
        require_picture_name(options.plot)
    inputs = options.file, options.schedule, *(options.matrices or [])
    seen = {Path(path).resolve() for path in inputs if path}
    if table and Path(table).resolve().parent in seen:
        raise AcoDvrpError(f"{table}: would lie among the matrices; choose another folder")
    for output in filter(None, (*others, table, options.plot)):
        if Path(output).resolve() in seen:
            raise AcoDvrpError(f"{output}: would overwrite another file of this command")
        seen.add(Path(output).resolve())


def instance_of(options: Namespace) -> api.Instance:
    """Read the instance, which may be a known name."""
    if credit := (known_unless_file(options.file) or {}).get("credit"):
        print(credit, file=sys.stderr)
    options.file = local_file(options.file)
    has_matrices = options.matrices or options.schedule
    return read_instance(options.file, **reading_options(options), needs_a_plane=not has_matrices)


def schedule_of(
    instance: api.Instance, options: Namespace, own_flags: dict[str, Any], usual: dict[str, Any]
) -> api.Schedule:
    """Make the traffic that the flags ask for. `usual` has a command's defaults for drawing it."""
    flags = {**{name: getattr(options, name) for name in _TRAFFIC}, "seed": options.schedule_seed}
    given = {name: value for name, value in (flags | own_flags).items() if value is not None}
    if options.schedule:
        if given or options.matrices:
            raise AcoDvrpError("--schedule fixes the traffic, so it takes no other traffic flag")
        return api.load_schedule(options.schedule)
    if not (options.matrices or instance.own_recording):
        return api.make_schedule(instance, **usual | given)
    if given.keys() - {"frequency"}:
        raise AcoDvrpError("recorded traffic takes no traffic flag but --frequency")
    return api.record_schedule(instance, options.matrices or options.file, **given)


def _fix_hash_seed() -> None:
    """Start again under the hash seed of a study's jobs, so that this run repeats one of theirs."""
    if os.name == "posix" and "PYTHONHASHSEED" not in os.environ:
        os.execve(sys.executable, sys.orig_argv, os.environ | {"PYTHONHASHSEED": "0"})


@contextmanager
def watching(algorithm: str, may_fork: bool) -> Iterator[None]:
    """Run an algorithm in the block, and name the true cause if a user's fails."""
    with ExitStack() as stack:
        stack.enter_context(_telling_of_compilation())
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
        bar_class().write(
            "Compiling the algorithm. This takes some seconds, and only once.", sys.stderr
        )
        logger.removeFilter(tell)
        return False

    logger = logging.getLogger("aco_dvrp.compiling")
    if sys.stderr.isatty():
        logger.setLevel(logging.INFO)
        logger.addFilter(tell)
    yield
    logger.removeFilter(tell)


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

"""What the scripts in workflow/scripts/ share: a log, and the functions that a rule names."""

import inspect
import io
import pkgutil
import re
import sys
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stderr, suppress
from functools import partial
from pathlib import Path
from typing import IO, Any

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.jobs.command_line import little_garbage_collection
from aco_dvrp.keys.code import CodeChangedError, unedited
from aco_dvrp.keys.results import FUNCTIONS, executed_by, result_key, script_text, seal
from aco_dvrp.messages import keep_warnings, plain_messages


@contextmanager
def result_job(script: str, snakemake: Any) -> Iterator[dict[str, Callable[..., Any]]]:
    """Yield the functions that a rule names, each with the inputs and parameters that it takes."""
    inputs = dict(snakemake.input.items())
    parameters = dict(snakemake.params.items())
    with logged(snakemake), unedited(*executed_by(script, parameters)):
        if result_key(script, inputs, parameters) != snakemake.wildcards.key:
            raise CodeChangedError("the code changed while the workflow ran, so start it again")
        roles = parameters.keys() & set(FUNCTIONS)
        functions = {role: _bound(parameters[role], inputs | parameters) for role in roles}
        taken = {"about", *roles, *re.findall(r"params\.(\w+)", script_text(script))}
        taken.update(*(function.keywords for function in functions.values()))
        if unknown := parameters.keys() - taken:
            raise AcoDvrpError(f"no function of this rule has a parameter {min(unknown)!r}")
        yield dict(functions)
        seal(list(snakemake.output))


@contextmanager
def logged(snakemake: Any) -> Iterator[None]:
    """Send a job's messages to the terminal and to its log, as `tee` does."""
    log = Path(snakemake.log[0])
    log.parent.mkdir(parents=True, exist_ok=True)
    with _unbuffered(log) as file, redirect_stderr(_Tee(sys.stderr, file)):
        try:
            with little_garbage_collection(), plain_messages(keep_warnings(snakemake.output[0])):
                yield
        except SystemExit as stop:
            if isinstance(stop.code, str):
                print(stop.code, file=sys.stderr)
            sys.exit(1)
        except Exception:
            traceback.print_exc()
            sys.exit(1)


def _unbuffered(log: Path) -> IO[str]:
    return io.TextIOWrapper(log.open("wb", buffering=0), "utf-8", write_through=True)


def _bound(name: str, given: dict[str, Any]) -> partial[Any]:
    function = pkgutil.resolve_name(name)
    arguments = inspect.signature(function).parameters.values()
    taken = {
        parameter.name for parameter in arguments if parameter.kind != parameter.POSITIONAL_ONLY
    }
    return partial(function, **{key: given[key] for key in given if key in taken})


class _Tee(io.StringIO):
    def __init__(self, *streams: IO[str]) -> None:
        super().__init__()
        self._streams = streams

    def fileno(self) -> int:
        return self._streams[0].fileno()

    def write(self, text: str) -> int:
        for stream in self._streams:
            with suppress(OSError):  # a full disk must not hide the message that says so
                stream.write(text)
                stream.flush()
        return len(text)

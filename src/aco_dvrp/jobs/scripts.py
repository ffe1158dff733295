"""What the scripts in workflow/scripts/ share: a log, and the key of what they are given."""

import inspect
import io
import json
import pkgutil
import re
import sys
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stderr, suppress
from functools import cache, partial
from pathlib import Path
from typing import IO, Any

from aco_dvrp.installation import ROOT
from aco_dvrp.jobs.command_line import keep_warnings, little_garbage_collection, plain_messages
from aco_dvrp.keys.code import CodeChangedError, code_digest, json_digest, unedited

# The parameters by which a rule names its module:function.
_FUNCTIONS = ("compute", "lay_out", "draw", "write")


def result_key(script: str, given: dict[str, Any]) -> str:
    """Digest a job's script, the code that it runs, and the inputs and parameters it is given."""
    code = code_digest(*_code_of(script, given))
    in_order = json.dumps(list(given.items()))  # the order of a mapping counts
    return json_digest([_text_of(script), code, in_order])


@contextmanager
def result_job(script: str, snakemake: Any) -> Iterator[dict[str, Callable[..., Any]]]:
    """Yield the functions that a rule names, each with the inputs and parameters that it takes."""
    given = dict([*snakemake.input.items(), *snakemake.params.items()])
    with logged(snakemake), unedited(*_code_of(script, given)):
        if result_key(script, given) != snakemake.wildcards.key:
            raise CodeChangedError("the code changed while the workflow ran, so start it again")
        yield {role: _bound(given[role], given) for role in _FUNCTIONS if role in given}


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


def _bound(name: str, given: dict[str, Any]) -> Callable[..., Any]:
    function = pkgutil.resolve_name(name)
    arguments = inspect.signature(function).parameters.values()
    taken = {one.name for one in arguments if one.kind != one.POSITIONAL_ONLY}
    return partial(function, **{key: given[key] for key in given if key in taken})


def _code_of(script: str, given: dict[str, Any]) -> list[str]:
    imported = re.findall(r"(?m)^from (aco_dvrp\S+) import", _text_of(script))
    return [*imported, *(given[role] for role in _FUNCTIONS if role in given)]


@cache
def _text_of(script: str) -> str:
    return (ROOT / "workflow" / "scripts" / Path(script).name).read_text("utf-8")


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

"""What the scripts in workflow/scripts/ share: a log, and the code that was planned."""

import io
import pkgutil
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr
from pathlib import Path
from typing import IO, Any

from aco_dvrp.job import little_garbage_collection, plain_messages
from aco_dvrp.runs.digests import CodeChangedError, code_digest, unedited


def planned_code(function: str, *modules: str) -> dict[str, Any]:
    """A module:function, with a digest of all that it and some further modules import."""
    names = [function, *modules]
    return {"names": names, "digest": code_digest(*names)}


@contextmanager
def script_job(log: str, params: Any) -> Iterator[tuple[Any, dict[str, Any]]]:
    """Yield the function that a planned `Job` names, and its arguments."""
    code, arguments = params.job["code"], params.job["arguments"]
    with logged(log), unedited(*code["names"]):
        if code_digest(*code["names"]) != code["digest"]:
            raise CodeChangedError("the code changed while the workflow ran, so start it again")
        yield pkgutil.resolve_name(code["names"][0]), arguments


@contextmanager
def logged(log: str) -> Iterator[None]:
    """Messages go to the terminal and to the log, as through `tee`."""
    Path(log).parent.mkdir(parents=True, exist_ok=True)
    with Path(log).open("w", encoding="utf-8") as file, redirect_stderr(_Tee(sys.stderr, file)):
        try:
            with little_garbage_collection(), plain_messages():
                yield
        except SystemExit as stop:
            print(stop.code, file=sys.stderr)
            sys.exit(1)
        except Exception:
            traceback.print_exc()
            sys.exit(1)


class _Tee(io.StringIO):
    def __init__(self, *streams: IO[str]) -> None:
        super().__init__()
        self._streams = streams

    def fileno(self) -> int:
        return self._streams[0].fileno()

    def write(self, text: str) -> int:
        for stream in self._streams:
            stream.write(text)
            stream.flush()
        return len(text)

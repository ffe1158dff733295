"""The true cause when a user's code fails or is interrupted."""

import ctypes
import os
import re
import sys
import traceback
from collections.abc import Iterable, Iterator
from contextlib import chdir, contextmanager, redirect_stdout, suppress
from pathlib import Path
from typing import Any

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.harness.imports import is_users


def cause_of(error: BaseException) -> str:
    """Say what went wrong, with the last line of the user's code that had a part in it."""
    line = _line_of(error)
    if isinstance(error, SystemExit):
        return f"it called sys.exit({'' if error.code is None else repr(error.code)}){line}"
    kind = "" if isinstance(error, AcoDvrpError) else f"{type(error).__name__}: "
    return " ".join(f"{kind}{error}{line}".split())


def seen_from(folder: str | Path, text: str) -> str:
    """Name the paths in a text from the study's folder, so that a record holds no other."""
    for name in sorted({str(folder), os.path.realpath(folder)} - {"/"}, key=len, reverse=True):
        start = rf"(?<![\w./-]){re.escape(name)}"
        text = re.sub(rf"{start}(?![\w./-])", ".", re.sub(f"{start}/", "", text))
    return text


def _line_of(error: BaseException) -> str:
    frames = traceback.extract_tb(error.__traceback__)
    if error.__cause__:
        frames += traceback.extract_tb(error.__cause__.__traceback__)
    return users_line((frame.filename, frame.lineno) for frame in reversed(frames))


@contextmanager
def blaming(algorithm: str) -> Iterator[None]:
    """Run a user's code in the block.

    Name it if it fails, and send its prints to standard error.
    """
    try:
        with _printing_to_standard_error():
            yield
    except (Exception, SystemExit) as error:
        is_ours = isinstance(error, AcoDvrpError)
        if is_ours and (cause_of(error) == str(error) or f"algorithm {algorithm} " in str(error)):
            raise
        raise AcoDvrpError(f"algorithm {algorithm} failed: {cause_of(error)}") from None


@contextmanager
def naming_if_interrupted(algorithm: str) -> Iterator[None]:
    """Run an algorithm in the block, and name it after Ctrl-C, since it may have been stuck."""
    try:
        yield
    except KeyboardInterrupt as stop:
        print(f"algorithm {algorithm} was interrupted{_line_of(stop)}", file=sys.stderr)
        raise


@contextmanager
def keeping_the_folder() -> Iterator[None]:
    """After the block, go back to the folder that a user's code may have left."""
    with chdir(Path.cwd()):
        yield


def users_line(innermost_first: Iterable[tuple[str, Any]]) -> str:
    """Name the innermost of some frames that is in a user's code, if one is."""
    program = getattr(sys.modules["__main__"], "__file__", "")
    for file, number in innermost_first:
        if file != program and is_users(file):
            return f" ({Path(file).name}, line {number})"
    return ""


@contextmanager
def _printing_to_standard_error() -> Iterator[None]:
    """Send all printing to standard error, that of compiled code and other programs too."""
    flush_output()
    kept = os.dup(1)
    os.dup2(2, 1)
    try:
        with redirect_stdout(sys.stderr):
            yield
    finally:
        flush_output()
        os.dup2(kept, 1)
        os.close(kept)


def flush_output() -> None:
    """Write out what Python and the C library have buffered."""
    sys.stdout.flush()
    sys.stderr.flush()
    with suppress(OSError, TypeError):  # Windows has no such handle to the C library
        ctypes.CDLL(None).fflush(None)

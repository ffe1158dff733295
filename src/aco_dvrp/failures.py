"""The true cause when a user's code fails, be it by an exception, an exit or a signal."""

import ctypes
import faulthandler
import os
import re
import signal
import sys
import tempfile
import traceback
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, redirect_stdout, suppress
from pathlib import Path
from typing import Any

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.imports import is_users

_ENDED = b"the block ended"
_CRASHED_FRAME = re.compile(r'File "(.+)", line (\d+) in ')


def cause_of(error: BaseException) -> str:
    """What went wrong, with the last line of the user's code that had a part in it."""
    frames = traceback.extract_tb(error.__traceback__)
    if error.__cause__:
        frames += traceback.extract_tb(error.__cause__.__traceback__)
    line = _users_line((frame.filename, frame.lineno) for frame in reversed(frames))
    if isinstance(error, SystemExit):
        return f"it called sys.exit({'' if error.code is None else repr(error.code)}){line}"
    kind = "" if isinstance(error, AcoDvrpError) else f"{type(error).__name__}: "
    return " ".join(f"{kind}{error}{line}".split())


@contextmanager
def blaming(algorithm: str) -> Iterator[None]:
    """The block runs a user's code. Its failure names it, and it prints to standard error."""
    try:
        with _printing_to_standard_error():
            yield
    except (Exception, SystemExit) as error:
        is_ours = isinstance(error, AcoDvrpError)
        if is_ours and (cause_of(error) == str(error) or f"algorithm {algorithm} " in str(error)):
            raise
        raise AcoDvrpError(f"algorithm {algorithm} failed: {cause_of(error)}") from None


@contextmanager
def supervised(algorithm: str, recover: Callable[[str], bool] = lambda _: False) -> Iterator[None]:
    """The program goes on in a child process, so that this one can tell of a crash in the block.

    If `recover` returns True for the cause, the block starts again.
    """
    with tempfile.TemporaryFile(buffering=0) as report:
        _flush()
        while child := os.fork():
            status = _wait_for(child)
            report.seek(0)
            if (told := report.read()).endswith(_ENDED):
                os._exit(status if status >= 0 else 128 - status)
            cause = _crash_words(status, told.decode(errors="replace"))
            if status == -signal.SIGTERM or not recover(cause):
                raise AcoDvrpError(f"algorithm {algorithm} failed: {cause}")
            report.truncate(report.seek(0))
        faulthandler.enable(report, all_threads=False)
        signal.signal(signal.SIGINT, _interrupt_once)
        try:
            yield
        finally:
            faulthandler.disable()
            report.write(_ENDED)


def _wait_for(child: int) -> int:
    """Return a child's exit status, or minus its signal. Signals to us are passed on to it."""
    before = {
        number: signal.signal(number, lambda number, _: os.kill(child, number))
        for number in (signal.SIGINT, signal.SIGTERM)
    }
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    for number, handler in before.items():
        signal.signal(number, handler)
    return status


def _interrupt_once(*_: Any) -> None:
    """Ctrl-C arrives twice: from the terminal, and from the parent."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    raise KeyboardInterrupt


def _crash_words(status: int, report: str) -> str:
    if status >= 0:
        return f"it ended the process, with status {status}"
    hint = ", as when memory runs out" if status == -signal.SIGKILL else ""
    line = _users_line(_CRASHED_FRAME.findall(report))
    return f"it was stopped by signal {-status} ({signal.strsignal(-status)}){hint}{line}"


def _users_line(innermost_first: Iterable[tuple[str, Any]]) -> str:
    program = getattr(sys.modules["__main__"], "__file__", "")
    for file, number in innermost_first:
        if file != program and is_users(file):
            return f" ({Path(file).name}, line {number})"
    return ""


@contextmanager
def _printing_to_standard_error() -> Iterator[None]:
    """Send all printing to standard error, that of compiled code and other programs too."""
    _flush()
    kept = os.dup(1)
    os.dup2(2, 1)
    try:
        with redirect_stdout(sys.stderr):
            yield
    finally:
        _flush()
        os.dup2(kept, 1)
        os.close(kept)


def _flush() -> None:
    sys.stdout.flush()
    sys.stderr.flush()
    with suppress(OSError, TypeError):  # Windows has no such handle to the C library
        ctypes.CDLL(None).fflush(None)

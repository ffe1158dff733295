"""A user's algorithm runs in a child process, so that a crash or an endless call can be told."""

import ctypes
import faulthandler
import math
import mmap
import os
import re
import signal
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.harness.failures import flush_output, users_line

OVERRUN_FACTOR = 100
LEAST_LIMIT = 60  # seconds, which leaves room for compiling
_GRACE = 2  # seconds to end in after Ctrl-C, which compiled code does not see
_PR_SET_PDEATHSIG = 1
_ENDED = b"the block ended"
_CRASHED_FRAME = re.compile(r'File "(.+)", line (\d+) in ')


def _shared_number() -> ctypes.c_double:
    """Make a number that forked processes share with this one."""
    return ctypes.c_double.from_buffer(mmap.mmap(-1, 8))


_DEADLINE = _shared_number()  # when the present call must end, or 0 outside a call
_ALLOWED = _shared_number()  # the seconds that this call was given
LOADING = _shared_number()  # the CPU seconds that loading our kernels has taken


class OverrunError(AcoDvrpError):
    """A call took far longer than its budget."""


@contextmanager
def time_limit(seconds: float | None) -> Iterator[None]:
    """Mark the block as a call on a budget, which a supervisor stops if it overruns by far."""
    if seconds is None:
        yield
        return
    _ALLOWED.value = max(OVERRUN_FACTOR * seconds, LEAST_LIMIT)
    _DEADLINE.value = time.monotonic() + _ALLOWED.value
    try:
        yield
    finally:
        _DEADLINE.value = 0


@contextmanager
def our_loading() -> Iterator[None]:
    """Mark the block as loading a kernel of ours, which no budget and no time limit counts."""
    started = time.process_time()
    started_at = time.monotonic()
    deadline = _DEADLINE.value
    _DEADLINE.value = 0
    try:
        yield
    finally:
        LOADING.value += time.process_time() - started
        if deadline:
            _DEADLINE.value = deadline + time.monotonic() - started_at


@contextmanager
def supervised(algorithm: str, recover: Callable[[str], bool] = lambda _: False) -> Iterator[None]:
    """Go on in a child process, so that the parent can tell of a crash in the block.

    If `recover` returns True for the cause of a crash, the block starts again.
    """
    with tempfile.TemporaryFile(buffering=0) as report:
        flush_output()
        parent = os.getpid()
        while child := os.fork():
            status, was_interrupted = _wait_for(child)
            report.seek(0)
            if (told := report.read()).endswith(_ENDED):
                os._exit(status if status >= 0 else 128 - status)
            line = users_line(_CRASHED_FRAME.findall(told.decode(errors="replace")))
            if was_interrupted:
                raise AcoDvrpError(f"algorithm {algorithm} was interrupted{line}")
            if status == -signal.SIGUSR2:
                raise OverrunError(
                    f"algorithm {algorithm} failed: one call took more than {_ALLOWED.value:g} s, "
                    f"which is at least {OVERRUN_FACTOR} times its budget{line}"
                )
            cause = _crash_words(status) + line
            if status == -signal.SIGTERM or not recover(cause):
                raise AcoDvrpError(f"algorithm {algorithm} failed: {cause}")
            report.truncate(report.seek(0))
        _end_with(parent)
        faulthandler.enable(report, all_threads=False)
        faulthandler.register(signal.SIGUSR2, report, all_threads=False, chain=True)
        signal.signal(signal.SIGINT, _interrupt_once)
        try:
            yield
        finally:
            faulthandler.disable()
            faulthandler.unregister(signal.SIGUSR2)
            report.write(_ENDED)


def _end_with(parent: int) -> None:
    """Have Linux end this process with its parent, which cannot pass a SIGKILL on."""
    with suppress(AttributeError):  # no other system has prctl
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
    if os.getppid() != parent:
        os._exit(1)


def _wait_for(child: int) -> tuple[int, bool]:
    """Return a child's exit status, or minus its signal, and whether Ctrl-C was pressed."""
    interrupted_at = math.inf

    def pass_on(number: int, _: Any) -> None:
        nonlocal interrupted_at
        if number == signal.SIGINT:
            interrupted_at = min(interrupted_at, time.monotonic())
        os.kill(child, number)

    def stop_if_late(*_: Any) -> None:
        if time.monotonic() > min(_DEADLINE.value or math.inf, interrupted_at + _GRACE):
            _stop(child)

    handlers = {signal.SIGINT: pass_on, signal.SIGTERM: pass_on, signal.SIGALRM: stop_if_late}
    before = {number: signal.signal(number, handler) for number, handler in handlers.items()}
    signal.setitimer(signal.ITIMER_REAL, 0.5, 0.5)
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    signal.setitimer(signal.ITIMER_REAL, 0)
    for number, handler in before.items():
        signal.signal(number, handler)
    return status, interrupted_at < math.inf


def _stop(child: int) -> None:
    """Have the child say where it is and end, with all that it has started."""
    import psutil  # slow to import

    with suppress(psutil.Error):
        descendants = psutil.Process(child).children(recursive=True)
        os.kill(child, signal.SIGUSR2)
        for process in descendants:
            with suppress(psutil.Error):
                process.kill()


def _interrupt_once(*_: Any) -> None:
    """Raise KeyboardInterrupt once, though Ctrl-C arrives from the terminal and from the parent."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    raise KeyboardInterrupt


def _crash_words(status: int) -> str:
    if status >= 0:
        return f"it ended the process, with status {status}"
    hint = ", as when memory runs out" if status == -signal.SIGKILL else ""
    return f"it was stopped by signal {-status} ({signal.strsignal(-status)}){hint}"

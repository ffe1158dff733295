"""The CPU time of the processes that an algorithm has started, and what is no work of its own."""

import ctypes
import os
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import Any


def seconds_of_children() -> float:
    """Sum the CPU time of all descendants, whether they have ended or are alive."""
    import resource  # Windows has none, and runs no study

    ended = resource.getrusage(resource.RUSAGE_CHILDREN)
    seconds = ended.ru_utime + ended.ru_stime
    if _may_have_children():
        import psutil  # slow to import, and to ask

        for child in psutil.Process().children(recursive=True):
            with suppress(psutil.Error):  # it has just ended
                times = child.cpu_times()
                own = _exact_seconds(child.pid) or times.user + times.system
                seconds += own + times.children_user + times.children_system
    return seconds


def _exact_seconds(pid: int) -> float | None:
    """Read the kernel's clock of a process, if there is one. psutil counts in ticks of 10 ms."""
    clock = ctypes.c_int()
    with suppress(AttributeError, OSError):
        if ctypes.CDLL(None).clock_getcpuclockid(pid, ctypes.byref(clock)) == 0:
            return time.clock_gettime(clock.value)
    return None


def _may_have_children() -> bool:
    if hasattr(os, "waitid"):
        try:
            os.waitid(os.P_ALL, 0, os.WEXITED | os.WNOHANG | os.WNOWAIT)  # it only looks
        except ChildProcessError:
            return False
    return True


@contextmanager
def watching_for_loading() -> Iterator[Callable[[], bool]]:
    """Yield a function that tells whether the block has imported a module or had numba compile."""
    modules = set(sys.modules)
    with ExitStack() as stack:
        compilations: list[Any] = []
        if events := sys.modules.get("numba.core.event"):
            recorder = stack.enter_context(events.install_recorder("numba:compiler_lock"))
            compilations = recorder.buffer
        yield lambda: bool(compilations or sys.modules.keys() - modules)

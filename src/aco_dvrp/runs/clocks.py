"""What a budget is measured in: CPU time, or evaluations."""

import platform
import re
import subprocess
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

from aco_dvrp.harness.cpu_time import seconds_of_children
from aco_dvrp.harness.supervisor import LOADING
from aco_dvrp.solvers.abilities import UncountedError, evaluations_of


class CpuClock:
    """The CPU time of a solver: its own process during its calls, and those it started always."""

    least_charge = 1e-6
    most_iterations = 100_000  # in a call; there are many, since a call itself takes time

    def __init__(self) -> None:
        self._elsewhere = seconds_of_children() - LOADING.value
        self._waited = 0.0
        self.start()

    def start(self) -> None:
        """Start timing a call."""
        self._started_at = time.monotonic()
        self._started = time.process_time()

    def spent(self, solver: Any) -> float:
        """Return the seconds of the call that has just ended."""
        own = time.process_time() - self._started
        self._waited = time.monotonic() - self._started_at
        before = self._elsewhere
        self._elsewhere = seconds_of_children() - LOADING.value
        return max(own + (self._elsewhere - before), 0.0)

    def at_most(self, spent: float) -> float:
        """Bound the last call's cost for sizing the next. A coarse clock makes a call look free."""
        return max(spent, self._waited)

    def require_to_have_run(self) -> None:
        """Do nothing, since time always passes."""


class EvaluationClock:
    """The solver's own count of the whole tours that it has costed."""

    least_charge = 1
    most_iterations = 1  # so that every answer counts from the very evaluation that gave it

    def __init__(self) -> None:
        self._count = 0

    def start(self) -> None:
        """Do nothing, since the count runs by itself."""

    def spent(self, solver: Any) -> float:
        """Return the evaluations since the last call."""
        before = self._count
        self._count = evaluations_of(solver)
        if self._count < before:
            raise UncountedError(
                f"its evaluations fell from {before} to {self._count}; they must be a running "
                "count, which no change resets"
            )
        return self._count - before

    def at_most(self, spent: float) -> float:
        """Return the last call's cost, which is exact."""
        return spent

    def require_to_have_run(self) -> None:
        """Raise if the solver has counted nothing by the end of an environment."""
        if not self._count:
            raise UncountedError("its evaluations stay at 0; add 1 for each whole tour it costs")


Clock = CpuClock | EvaluationClock
CLOCKS: dict[str, type[Clock]] = {"seconds": CpuClock, "evaluations": EvaluationClock}


def cpu_name() -> str:
    """Name this machine's CPU."""
    with suppress(OSError, subprocess.SubprocessError):
        if platform.system() == "Darwin":
            command = ["sysctl", "-n", "machdep.cpu.brand_string"]
            return subprocess.check_output(command, text=True).strip()
        if found := re.search(r"model name\s*: (.+)", Path("/proc/cpuinfo").read_text()):
            return " ".join(found[1].split())
    return platform.processor() or platform.machine()

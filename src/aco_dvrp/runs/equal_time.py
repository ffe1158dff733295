"""Equal CPU time for each environment, in place of a count of iterations."""

import os
import platform
import re
import subprocess
import time
from contextlib import suppress
from pathlib import Path

import numpy as np

from aco_dvrp.problem.closures import NoOpenRoutesError
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.solution import as_tour
from aco_dvrp.runs.answers import check_answer
from aco_dvrp.runs.diversity import diversity_of
from aco_dvrp.solvers.protocol import Solver

_AIM = 0.95  # of the time to the next sample; a call that ends just after it is of no use to it
_MOST_ITERATIONS = 100_000  # in a call


def cpu_seconds() -> float:
    """Of all threads, and of the programs that a solver has run."""
    times = os.times()
    return time.process_time() + times.children_user + times.children_system


def cpu_name() -> str:
    """This machine's."""
    with suppress(OSError, subprocess.SubprocessError):
        if platform.system() == "Darwin":
            command = ["sysctl", "-n", "machdep.cpu.brand_string"]
            return subprocess.check_output(command, text=True).strip()
        if found := re.search(r"model name\s*: (.+)", Path("/proc/cpuinfo").read_text()):
            return " ".join(found[1].split())
    return platform.processor() or platform.machine()


class EqualTime:
    """Calls a solver again and again. Only the time inside its calls counts, and `set_up`."""

    def __init__(self, instance: Instance, solver: Solver, seconds: float, set_up: float) -> None:
        self._instance, self._solver = instance, solver
        self._seconds, self._set_up = seconds, set_up
        self._standing = as_tour([[j] for j in range(1, instance.customers + 1)])

    def environment(
        self, costs: np.ndarray, samples: int, frequency: int, measure: bool
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """P* and the diversity at equal times, and the tour that has the last cost."""
        times = self._seconds * np.arange(1, samples + 1) / frequency
        trace, diversity = np.full(samples, np.inf), np.full(samples, np.nan)
        used, self._set_up = self._set_up, 0.0
        old, count, best, refusal = self._standing, 1, None, None
        tour = old
        while used < times[-1] or not (best is not None or refusal):
            start, answer = cpu_seconds(), None
            try:
                answer = self._solver.advance(costs, count)
            except NoOpenRoutesError as error:
                refusal = error
            spent = max(cpu_seconds() - start, 1e-6)
            used += spent
            due = int(np.searchsorted(times, used))  # the first sample that has this answer
            if answer is not None or refusal is None:
                found, latest = check_answer(self._instance, costs, count, answer)
                if best is None:
                    # Until now the old routes were driven, but being late may not pay.
                    stale = float(costs[old[:-1], old[1:]].sum())
                    trace[:due], tour = max(stale, found[-1]), old if stale > found[-1] else latest
                if best is None or found[-1] < best:
                    trace[due:] = best = found[-1]
                    self._standing, tour = latest, latest if due < samples else tour
            if measure:
                diversity[due:] = diversity_of(self._solver)
            count = _next_count(count, spent, times[due:] - used)
        if best is None and refusal:
            raise refusal
        return trace, tour, diversity


def _next_count(count: int, spent: float, ahead: np.ndarray) -> int:
    """As many iterations as should end just before the first sample that one of them can reach."""
    each = spent / count
    reachable = ahead[np.searchsorted(ahead, each / _AIM) :]
    wanted = int(_AIM * reachable[0] / each) if len(reachable) else 1
    return max(1, min(wanted, _MOST_ITERATIONS))

"""Equal CPU time for each environment, in place of a count of iterations."""

import os
import platform
import re
import subprocess
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np

from aco_dvrp.problem.closures import NoOpenRoutesError, penalise_closed
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.solution import nearest_neighbour_tour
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
        self._instance, self._solver, self._seconds = instance, solver, seconds
        self._debt = set_up  # the time that is used up before an environment begins
        self._driven: Any = None  # the tour that is in force
        self._late: Any = None  # one from a call that has not returned yet

    def environment(
        self, costs: np.ndarray, samples: int, frequency: int, measure: bool
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """P* and the diversity at equal times, and the tour that has the last cost."""
        times = self._seconds * np.arange(1, samples + 1) / frequency
        if self._driven is None:
            demands, most_load = self._instance.demands, self._instance._most_load
            self._driven = nearest_neighbour_tour(penalise_closed(costs)[0], demands, most_load)
        trace, diversity = np.full(samples, _cost(self._driven, costs)), np.full(samples, np.nan)
        used, count, best, refusal = self._debt, 1, None, None
        if self._late is not None and used <= times[-1]:
            self._take(
                trace, int(np.searchsorted(times, used)), self._late, _cost(self._late, costs)
            )
        while used < times[-1]:
            start, answer = cpu_seconds(), None
            try:
                answer = self._solver.advance(costs, count)
            except NoOpenRoutesError as error:
                refusal = error
            spent = max(cpu_seconds() - start, 1e-6)
            used += spent
            due = int(np.searchsorted(times, used))  # the first sample that has this answer
            if answer is not None or refusal is None:
                found, tour = check_answer(self._instance, costs, count, answer)
                if best is None or found[-1] < best:
                    best = found[-1]
                    self._take(trace, due, tour, best)
            if measure:
                diversity[due:] = diversity_of(self._solver)
            count = _next_count(count, spent, times[due:] - used)
        if best is None and refusal:
            raise refusal
        self._debt = used - times[-1]
        return trace, self._driven, diversity

    def _take(self, trace: np.ndarray, due: int, tour: np.ndarray, cost: float) -> None:
        """New routes hold from sample `due` on. Where they are worse, being late does not pay."""
        if due < len(trace) or cost > trace[-1]:
            self._driven, self._late = tour, None
        else:
            self._late = tour
        trace[:due], trace[due:] = np.maximum(trace[:due], cost), cost


def _cost(tour: np.ndarray, costs: np.ndarray) -> float:
    return float(costs[tour[:-1], tour[1:]].sum())


def _next_count(count: int, spent: float, ahead: np.ndarray) -> int:
    """As many iterations as should end just before the first sample that one of them can reach."""
    each = spent / count
    reachable = ahead[np.searchsorted(ahead, each / _AIM) :]
    wanted = int(_AIM * reachable[0] / each) if len(reachable) else 1
    return max(1, min(wanted, _MOST_ITERATIONS))

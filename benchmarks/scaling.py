"""From X-n101-k25 to X-n1001-k43: how an iteration's time grows, changes included, and memory."""

import math
import time

from aco_dvrp import Instance, make_schedule, solve
from benchmarks.common import peak_megabytes, public, row


def seconds(instance: Instance, algorithm: str, frequency: int) -> float:
    start = time.perf_counter()
    solve(instance, make_schedule(instance, frequency, 0.25, 200), algorithm)
    return time.perf_counter() - start


def main() -> None:
    small, large = public("X-n101-k25"), public("X-n1001-k43")
    row("algorithm", "f = 10", "f = 100", "10 environments", "300 environments", header=True)
    for algorithm in ("acs", "riaco", "eiaco"):
        cells = []
        for frequency in (10, 100):
            times = [
                min(seconds(i, algorithm, frequency) for _ in range(3)) for i in (small, large)
            ]
            ratio = times[1] / times[0]
            cells.append(f"{ratio:.0f}× = n^{math.log10(ratio):.2f}")
        for environments in (10, 300):
            megabytes = peak_megabytes("X-n1001-k43", environments, "--algorithm", algorithm)
            cells.append(f"{megabytes:.0f} MB")
        row(algorithm.upper(), *cells)

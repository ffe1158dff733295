"""Whole runs of 1000 iterations: the baseline's time over ours, on one core.

Each ratio is the median of eight pairs of runs, two seeds at each of the paper's magnitudes.
"""

from itertools import product
from statistics import median

from aco_dvrp import make_schedule
from benchmarks.common import public, row, time_pair

ALGORITHMS = ("acs", "riaco", "eiaco")


def main() -> None:
    row("instance", "f", *(name.upper() for name in ALGORITHMS), header=True)
    for name, frequency in product(("F-n45-k4", "F-n135-k7"), (10, 100)):
        instance, cells = public(name), []
        for algorithm in ALGORITHMS:
            time_pair(instance, make_schedule(instance, iterations=2), algorithm, 0)  # compiles
            pairs = [
                time_pair(instance, make_schedule(instance, frequency, magnitude), algorithm, seed)
                for magnitude, seed in product((0.1, 0.25, 0.5, 0.75), range(2))
            ]
            ratio = median(baseline / ours for ours, baseline in pairs)
            cells.append(f"{ratio:.1f}× ({1000 * median(ours for ours, _ in pairs):.0f} ms)")
        row(name, frequency, *cells)

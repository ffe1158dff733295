"""EIACO under swaps and under traffic: its time on F-n135-k7 in pairs, and its peak memory."""

import time
from statistics import median

from aco_dvrp import make_schedule, solve
from benchmarks.common import peak_megabytes, public, row

PAIRS = 15
LARGE = "X-n1001-k43"


def seconds(changes: str, magnitude: float, seed: int) -> float:
    instance = public("F-n135-k7")
    start = time.process_time()
    solve(instance, make_schedule(instance, 10, magnitude, changes=changes), "eiaco", seed=seed)
    return time.process_time() - start


def main() -> None:
    seconds("swaps", 0.1, 0)  # compiles
    row("m", "swaps over traffic", header=True)
    for m in (0.1, 0.75):
        ratios = [seconds("swaps", m, seed) / seconds("traffic", m, seed) for seed in range(PAIRS)]
        row(m, f"{median(ratios):.2f}×")
    print()
    row("changes", "10 environments", "1000 environments", header=True)
    for changes in ("traffic", "swaps"):
        peaks = (peak_megabytes(LARGE, count, f"--changes={changes}") for count in (10, 1000))
        row(changes, *(f"{peak:.0f} MB" for peak in peaks))

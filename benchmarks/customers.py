"""EIACO under swaps and under traffic: its time on F-n135-k7 in pairs, and its peak memory."""

import sys
import time
from pathlib import Path
from statistics import median

from aco_dvrp import make_schedule, solve
from benchmarks.common import measure, public, row

PAIRS = 15
LARGE = "X-n1001-k43"


def seconds(changes: str, magnitude: float, seed: int) -> float:
    instance = public("F-n135-k7")
    start = time.process_time()
    solve(instance, make_schedule(instance, 10, magnitude, changes=changes), "eiaco", seed=seed)
    return time.process_time() - start


def megabytes(changes: str, environments: int) -> float:
    command = [str(Path(sys.executable).with_name("aco-dvrp")), "solve", LARGE]
    command += [f"--changes={changes}", "--frequency=1", f"--iterations={environments}"]
    return measure(command)[1]


def main() -> None:
    seconds("swaps", 0.1, 0)  # compiles
    row("m", "swaps over traffic", header=True)
    for m in (0.1, 0.75):
        ratios = [seconds("swaps", m, seed) / seconds("traffic", m, seed) for seed in range(PAIRS)]
        row(m, f"{median(ratios):.2f}×")
    print()
    row("changes", "10 environments", "1000 environments", header=True)
    for changes in ("traffic", "swaps"):
        row(changes, *(f"{megabytes(changes, count):.0f} MB" for count in (10, 1000)))

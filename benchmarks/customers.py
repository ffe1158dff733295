"""EIACO on F-n135-k7 at f = 10: its time under swaps over its time under traffic, in pairs."""

import time
from statistics import median

from aco_dvrp import make_schedule, solve
from benchmarks.common import public, row

PAIRS = 15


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

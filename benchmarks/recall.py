"""MIACO against EIACO under a cycle of 4, with immigrants and without, at f = 10 and m = 0.5.

Without immigrants nothing is made from the elite, so a recalled tour only counts as an answer.
"""

from statistics import mean

from aco_dvrp import Instance, make_schedule, solve
from benchmarks.common import public, row

INSTANCES, SEEDS = ("F-n45-k4", "F-n72-k4", "F-n135-k7"), 10


def percent_above_eiaco(instance: Instance, rate: float) -> float:
    schedule = make_schedule(instance, 10, 0.5, cycle=4)
    miaco, eiaco = (
        mean(
            solve(instance, schedule, name, seed=seed, replacement_rate=rate).offline_performance
            for seed in range(SEEDS)
        )
        for name in ("miaco", "eiaco")
    )
    return 100 * (miaco / eiaco - 1)


def main() -> None:
    row("instance", "r = 0.4", "r = 0", header=True)
    for name in INSTANCES:
        row(name, *(f"{percent_above_eiaco(public(name), rate):+.1f}%" for rate in (0.4, 0)))

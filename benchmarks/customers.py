"""EIACO under swaps against EIACO under traffic, in alternating pairs."""

import time
from statistics import median

from aco_dvrp import make_schedule, read_instance, solve

PAIRS = 15


def main() -> None:
    instance, ratios = read_instance("F-n135-k7"), {}
    for magnitude in (0.1, 0.75):
        for pair in range(PAIRS + 1):  # the first compiles
            seconds = {}
            for changes in ("swaps", "traffic"):
                schedule = make_schedule(instance, 10, magnitude, changes=changes)
                start = time.process_time()
                solve(instance, schedule, "eiaco", seed=pair)
                seconds[changes] = time.process_time() - start
            ratios[pair] = seconds["swaps"] / seconds["traffic"]
        share = median(list(ratios.values())[1:])
        print(f"m = {magnitude}: swaps take {share:.2f}× the time of traffic")

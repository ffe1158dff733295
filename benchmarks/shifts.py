"""A limit on a route's duration: what it costs EIACO, and how well the searches do under it."""

import copy
import os
import statistics
import time
from pathlib import Path

from aco_dvrp import AcoDvrpError, Instance, make_schedule, read_instance, solve
from aco_dvrp.runs.batch import warm_up
from aco_dvrp.runs.environments import Environments
from aco_dvrp.runs.run import run_seed
from aco_dvrp.study.download import MIRROR
from benchmarks.common import row

BEST_AND_SECONDS = {"CMT6": (555.43, 2), "Golden_1": (5623.47, 10)}
SEEDS, ITERATIONS = 3, 300


def mirrored(name: str) -> Instance:
    if not Path(os.getenv(MIRROR, "."), f"{name}.vrp").is_file():
        raise AcoDvrpError(f"it needs CVRPLIB's {name}.vrp in the folder {MIRROR}")
    return read_instance(Path(os.getenv(MIRROR, "."), f"{name}.vrp"))


def slowdown(instance: Instance) -> float:
    """EIACO's time with the limit over that without, as the median of some pairs."""
    free, ratios = copy.copy(instance), []
    free.max_duration = float("inf")
    for seed in range(2 * SEEDS + 1):
        seconds = []
        for one in (instance, free):
            start = time.process_time()
            solve(one, make_schedule(one, ITERATIONS, 0, ITERATIONS), seed=seed)
            seconds.append(time.process_time() - start)
        ratios.append(seconds[0] / seconds[1])
    return statistics.median(ratios)


def costs_in_time(instance: Instance, algorithm: str, seconds: float) -> str:
    environments = Environments(instance, make_schedule(instance, 20, 0, 20))
    warm_up(environments, algorithm, {}, seconds)
    runs = (
        run_seed(environments, algorithm, k, {}, None, {"seconds": seconds}) for k in range(SEEDS)
    )
    return ", ".join(f"{run.cost:.2f}" for run in runs)


def main() -> None:
    header = "instance", "EIACO's time", "seconds", "best known", "`ruin-recreate`", "`pyvrp`"
    row(*header, header=True)
    for name, (best, seconds) in BEST_AND_SECONDS.items():
        instance = mirrored(name)
        found = [costs_in_time(instance, one, seconds) for one in ("ruin-recreate", "pyvrp")]
        row(name, f"{slowdown(instance):.2f}×", seconds, best, *found)

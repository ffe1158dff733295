"""Time windows: `ruin-recreate` beside PyVRP's own `solve`, in percent above the best known."""

import time
import warnings
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from itertools import product
from statistics import fmean

import numpy as np
import pyvrp

from aco_dvrp import Instance, evaluate, make_solver, read_instance
from benchmarks.common import row

# For each set: the seconds of a run, and the cost of each instance's best known solution.
SETS = {
    "Solomon": (
        2,
        {
            "C104": 822.9,
            "C204": 588.1,
            "R104": 971.5,
            "R112": 948.6,
            "R201": 1143.2,
            "R208": 701.0,
            "RC106": 1372.7,
            "RC204": 783.5,
        },
    ),
    "towns": (
        10,
        {
            "ORTEC-VRPTW-ASYM-51a6250b-d1-n243-k20": 115600.0,
            "ORTEC-VRPTW-ASYM-57977bd6-d1-n281-k17": 99873.0,
            "ORTEC-VRPTW-ASYM-92f528a9-d1-n304-k35": 140988.0,
            "ORTEC-VRPTW-ASYM-e4d359d2-d1-n408-k35": 179574.0,
        },
    ),
    "Homberger": (30, {"C1_10_4": 39434.1, "R1_10_4": 42440.7, "RC2_10_4": 15654.7}),
}
TENTHS = 10  # PyVRP counts in whole numbers


def instance_named(name: str) -> Instance:
    with warnings.catch_warnings(action="ignore"):  # that VEHICLES is no limit
        return read_instance(name, rounding="dimacs")


def ruin_recreate(instance: Instance, seconds: float) -> list[list[int]]:
    make_solver(instance, "ruin-recreate").advance(instance.distances, 1)  # loads the kernels
    end = time.process_time() + seconds
    solver = make_solver(instance, "ruin-recreate")
    while True:
        routes = solver.advance(instance.distances, 8).routes
        if time.process_time() >= end:
            return routes


def pyvrps_solve(instance: Instance, seconds: float) -> list[list[int]]:
    parts = instance.distances, instance.time_windows, instance.service_times
    costs, windows, services = ((TENTHS * part).round().astype(int) for part in parts)
    loads = (TENTHS * instance.demands).round().astype(int)
    clients = [
        pyvrp.Client(
            node,
            [loads[node]],
            service_duration=services[node],
            tw_early=windows[node, 0],
            tw_late=windows[node, 1],
        )
        for node in range(1, len(costs))
    ]
    capacity = [round(TENTHS * instance.capacity)]
    fleet = pyvrp.VehicleType(len(clients), capacity, tw_early=windows[0, 0], tw_late=windows[0, 1])
    places = [pyvrp.Location(0, 0) for _ in costs]
    data = pyvrp.ProblemData(places, clients, [pyvrp.Depot(0)], [fleet], [costs], [costs])
    end = time.process_time() + seconds
    best = pyvrp.solve(data, lambda _: time.process_time() >= end, collect_stats=False).best
    return [[visit.idx + 1 for visit in route if visit.is_client()] for route in best.routes()]


def cost_in_time(solver: Callable[..., list[list[int]]], name: str, seconds: float) -> float:
    instance = instance_named(name)
    return evaluate(instance, solver(instance, seconds))


def main() -> None:
    row("set", "files", "seconds", "`ruin-recreate`", "PyVRP", "ours is ahead on", header=True)
    for title, (seconds, best) in SETS.items():
        with ProcessPoolExecutor(2) as pool:
            runs = product(best, (ruin_recreate, pyvrps_solve))
            costs = [pool.submit(cost_in_time, solver, name, seconds) for name, solver in runs]
        gaps = [
            cost.result() / known - 1
            for cost, known in zip(costs, np.repeat(list(best.values()), 2), strict=True)
        ]
        ours, theirs = gaps[::2], gaps[1::2]
        ahead = sum(np.less(ours, theirs))
        row(title, len(best), seconds, f"{fmean(ours):.2%}", f"{fmean(theirs):.2%}", ahead)

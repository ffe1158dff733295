"""What a day costs beside its solver's iterations, and what a forecast costs beside solving it."""

import statistics
import time
from unittest.mock import patch

import numpy as np

from aco_dvrp import drive, make_solver
from aco_dvrp.dispatchers.now import Now
from aco_dvrp.solvers.base_solver import BaseSolver
from benchmarks.common import public, row

DAYS, ALGORITHMS, ROUNDS = ("c50D", "c100D", "c199D"), ("eiaco", "ruin-recreate"), 9
DRAWN_DAY, ITERATIONS = "euro-train-1", 13  # which `lookahead` gives a forecast in a round


def share_outside_iterations(name: str, algorithm: str) -> float:
    """All but the iterations counts: the rules, the checks, and building each slice's solver."""
    work, inside = BaseSolver._work, []

    def timed(solver: BaseSolver, trace: np.ndarray) -> None:
        start = time.process_time()
        work(solver, trace)
        inside.append(time.process_time() - start)

    with patch.object(BaseSolver, "_work", timed):
        start = time.process_time()
        drive(public(name), algorithm)
    return 1 - sum(inside) / (time.process_time() - start)


class Forecasting:
    """Times a forecast and its solution in each slice that has one, and sends each order alone."""

    def __init__(self, seed: int, note: object) -> None:
        self.rng, self.note = np.random.default_rng(seed), note

    def decide(self, now: Now) -> list[list[int]]:
        for _ in range(ROUNDS):
            start = time.process_time()
            forecast = now.forecast(self.rng)
            drawn = time.process_time()
            make_solver(forecast, "ruin-recreate").advance(forecast.distances, ITERATIONS)
            self.note((drawn - start) / (time.process_time() - drawn))
        return [[node] for node in range(1, len(now.nodes))]


def main() -> None:
    row("algorithm", *DAYS, header=True)
    for algorithm in ALGORITHMS:
        shares = [
            statistics.median(share_outside_iterations(name, algorithm) for _ in range(ROUNDS))
            for name in DAYS
        ]
        row(f"`{algorithm}`", *(f"{share:.0%}" for share in shares))
    ratios: list[float] = []
    drive(public(DRAWN_DAY), Forecasting, note=ratios.append)
    print(f"\nA forecast takes {statistics.median(ratios):.1%} of the time of solving it.")

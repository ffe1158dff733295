"""What handing a solver's routes to the next slice costs, and what a forecast costs."""

import statistics
import time
from collections.abc import Callable
from contextlib import ExitStack
from typing import Any
from unittest.mock import patch

import numpy as np

from aco_dvrp import drive, make_solver
from aco_dvrp.day.now import Now
from aco_dvrp.runs import replanner
from aco_dvrp.solvers.factory import solver_class
from aco_dvrp.solvers.handover import SliceHandover
from benchmarks.common import public, row

DAYS, ALGORITHMS, ROUNDS = ("c50D", "c100D", "c199D"), ("eiaco", "ruin-recreate"), 9
DRAWN_DAY, ITERATIONS = "euro-train-1", 13  # which `lookahead` gives a forecast in a round
HANDING_OVER = [(SliceHandover, "__init__"), (SliceHandover, "tour"), (replanner, "hand_over")]


def share_of_day(name: str, algorithm: str, functions: list[tuple[Any, str]]) -> float:
    """Time a day, and within it the calls of some functions, which may call one another."""
    inside, is_inside = 0.0, False

    def timed(function: Callable[..., Any]) -> Callable[..., Any]:
        def call(*arguments: Any) -> Any:
            nonlocal inside, is_inside
            if is_inside:
                return function(*arguments)
            is_inside, start = True, time.process_time()
            result = function(*arguments)
            inside += time.process_time() - start
            is_inside = False
            return result

        return call

    with ExitStack() as patches:
        for owner, function in functions:
            patches.enter_context(patch.object(owner, function, timed(getattr(owner, function))))
        start = time.process_time()
        drive(public(name), algorithm)
        return inside / (time.process_time() - start)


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
    row("algorithm", "share of a day", *DAYS, header=True)
    for algorithm in ALGORITHMS:
        iterations = [(solver_class(algorithm), "_work")]
        for part, functions in (("handing over", HANDING_OVER), ("iterations", iterations)):
            shares = [
                statistics.median(share_of_day(name, algorithm, functions) for _ in range(ROUNDS))
                for name in DAYS
            ]
            row(f"`{algorithm}`", part, *(f"{share:.0%}" for share in shares))
    ratios: list[float] = []
    drive(public(DRAWN_DAY), Forecasting, note=ratios.append)
    print(f"\nA forecast takes {statistics.median(ratios):.1%} of the time of solving it.")

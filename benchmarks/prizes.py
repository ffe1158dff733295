"""What each part of `prize-collecting` is worth, and how a trial's time grows with the orders.

The days are drawn from the competition's ten training towns, and every variant drives the same.
"""

import statistics
import time
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from typing import Any

import numpy as np

from aco_dvrp import Instance, Simulation, draw_day, drive
from aco_dvrp.analysis.performance import half_width
from aco_dvrp.day.now import Now
from aco_dvrp.day.planning import TRIALS_PER_ORDER
from aco_dvrp.dispatchers.prize_collecting import PrizeCollecting
from aco_dvrp.problem.instance import subinstance
from benchmarks.common import public, row

DAYS = 200
ITERATIONS = 5
SIZES = (200, 600, 2000)
ROUNDS = 5
TRIALS = 90_000
WAVE = 4 * 3600  # so late in the day that some of its orders must go, and others can wait


class WithoutPrizes(PrizeCollecting):
    """Plans every order, and still sends only the routes that cannot wait."""

    def prizes(self, now: Now) -> np.ndarray:
        return np.full(len(now.nodes), np.inf)


VARIANTS: dict[str, tuple[Any, dict[str, Any]]] = {
    "the prizes: every order is planned": (WithoutPrizes, {}),
    "the discount: `waiting_cost: 1`": (PrizeCollecting, {"waiting_cost": 1}),
    "knowing the last wave: `last_wave: ignore`": (PrizeCollecting, {"last_wave": "ignore"}),
}


def cost_of(dispatcher: Any, parameters: dict[str, Any], number: int) -> float:
    day = draw_day(public(f"euro-train-{1 + number % 10}"), seed=50_000 + number)
    return drive(day, dispatcher, iterations=ITERATIONS, **parameters).cost


def day_of_one_wave(orders: int) -> Instance:
    """Draw a wave, and keep just so many of the orders that can still be served."""
    day = draw_day(public("euro-train-1").drawn_from.town, {WAVE: 2 * orders})
    return subinstance(day, np.arange(min(orders, day.customers) + 1))


def seconds_of_a_trial(orders: int) -> float:
    """Time a plan for one wave of so many orders, less one with half of the trials."""
    day = day_of_one_wave(orders)
    iterations = max(1, TRIALS // (TRIALS_PER_ORDER * day.customers))
    seconds = []
    for count in (iterations, 2 * iterations):
        simulation = Simulation(day, deliveries=True, slice_length=3600, iterations=count)
        now, _ = simulation.reset()
        prizes = PrizeCollecting(0).prizes(now)
        start = time.process_time()
        now.plan(prizes, waiting_cost=0.76)
        seconds.append(time.process_time() - start)
    return (seconds[1] - seconds[0]) / (iterations * TRIALS_PER_ORDER * day.customers)


def main() -> None:
    row("without", "the cost rises by (%)", "95% interval", header=True)
    cost_of(PrizeCollecting, {}, 0)  # compiles the search
    with ProcessPoolExecutor() as pool:
        whole = np.array(list(pool.map(partial(cost_of, PrizeCollecting, {}), range(DAYS))))
        for name, variant in VARIANTS.items():
            costs = np.array(list(pool.map(partial(cost_of, *variant), range(DAYS))))
            rises = 100 * (costs / whole - 1)
            row(name, f"{rises.mean():.2f}", f"± {half_width(rises.std(ddof=1), DAYS):.2f}")
    rounds = [[seconds_of_a_trial(orders) for orders in SIZES] for _ in range(ROUNDS)]
    first, *others = map(statistics.median, zip(*rounds, strict=True))
    growth = (f"{t / first:.1f}× that with {n}" for n, t in zip(SIZES[1:], others, strict=True))
    print(f"\nA trial takes {1e6 * first:.1f} µs with {SIZES[0]} orders, {', '.join(growth)}.")

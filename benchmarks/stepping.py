"""What a `Simulation` itself costs, as a share of the time that `ruin-recreate` takes for a day."""

import statistics
import time

from aco_dvrp import Simulation, drive
from benchmarks.common import public, row

DAYS = ("euro-train-1", "euro-train-2", "euro-train-3")
ROUNDS = 5


def share_of(name: str) -> float:
    """Step through a day with a policy that sends each order alone when it must go."""
    day = public(name)
    start = time.process_time()
    simulation = Simulation(day)
    now, _ = simulation.reset()
    while now is not None:
        now, *_ = simulation.step([[order] for order in now.must_go])
    stepped = time.process_time()
    drive(day, "ruin-recreate")
    return (stepped - start) / (time.process_time() - stepped)


def main() -> None:
    row("day", "share", header=True)
    for name in DAYS:
        row(name, f"{statistics.median(share_of(name) for _ in range(ROUNDS)):.1%}")

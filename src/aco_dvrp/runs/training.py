"""The runs that a tuning judges a setting by. No study reports their schedules or their seeds."""

import math
from typing import Any

from aco_dvrp.problem.closures import penalise_closed
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.schedule import Schedule, Traffic
from aco_dvrp.problem.solution import nearest_neighbour_tour, tour_cost
from aco_dvrp.runs.run import Environments, run_seed

_UNREPORTED = 10**9  # a study's seeds stay far below this
_MOST_KEPT_BYTES = 256 * 2**20


class TrainingRuns:
    """For each of `numbers`, one run on every case, with a schedule and a seed of its own."""

    def __init__(self, cases: list[tuple[Instance, dict[str, Any]]], numbers: range) -> None:
        self._runs, kept_bytes = [], 0
        for instance, drawn in cases:
            for number in numbers:
                seed = _UNREPORTED + drawn["seed"] + number
                schedule = Schedule(Traffic(**drawn | {"seed": seed}))
                kept_bytes += len(schedule) * instance.distances.nbytes
                environments = Environments(instance, schedule, keep=kept_bytes < _MOST_KEPT_BYTES)
                self._runs.append((environments, seed, _nearest_neighbour_cost(environments)))

    def score(self, algorithm: str, parameters: dict[str, Any]) -> float:
        """The mean offline performance, in percent of the cost of nearest-neighbour routes."""
        ratios = [
            run_seed(environments, algorithm, seed, parameters).offline_performance / scale
            for environments, seed, scale in self._runs
        ]
        return 100 * math.fsum(ratios) / len(ratios)


def _nearest_neighbour_cost(environments: Environments) -> float:
    """It makes cases comparable, and is the same for every algorithm."""
    instance, found = environments.instance, []
    for given in environments:
        costs = penalise_closed(given)[0]
        tour = nearest_neighbour_tour(costs, instance.demands, instance._most_load)
        found.append(tour_cost(tour, costs))
    return math.fsum(found) / len(found) or 1.0

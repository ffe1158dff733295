"""The runs that a tuning judges a setting by. No study reports their schedules or their seeds."""

import math
import warnings
from typing import Any

from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.solution import tour_cost
from aco_dvrp.problem.traffic.parameters import Traffic
from aco_dvrp.problem.traffic.schedule import Schedule
from aco_dvrp.runs.budget import Budget, SmallBudgetWarning
from aco_dvrp.runs.environments import Environments
from aco_dvrp.runs.seeds import UNREPORTED
from aco_dvrp.solvers.kernels.fit import problem_of
from aco_dvrp.solvers.kernels.repair import nearest_neighbour
from aco_dvrp.solvers.kernels.tours import nodes_of

_MOST_KEPT_BYTES = 256 * 2**20


class TrainingRuns:
    """For each of `numbers`, one run on every case, with a schedule and a seed of its own."""

    def __init__(self, cases: list[tuple[Instance, Any, int, Any, Any]], numbers: range) -> None:
        self.numbers = numbers
        self._runs = []
        kept_bytes = 0
        for instance, drawn, first_seed, kind, options in cases:
            for number in numbers:
                offset = drawn["seed"] + number
                schedule = Schedule(Traffic(**drawn | {"seed": UNREPORTED + offset}))
                environments = Environments(instance, schedule, keep=kept_bytes < _MOST_KEPT_BYTES)
                kept_bytes += environments.bytes
                scale = _nearest_neighbour_cost(environments)
                self._runs.append((environments, first_seed + offset, kind, options, scale))

    def score(self, algorithm: str, parameters: dict[str, Any], budget: Budget) -> float:
        """Return a setting's mean score, in percent of the cost of nearest-neighbour routes."""
        ratios = []
        with warnings.catch_warnings(action="ignore", category=SmallBudgetWarning):
            for environments, seed, kind, options, scale in self._runs:
                run = kind.run(environments, algorithm, seed, parameters, None, budget, **options)
                ratios.append(kind.scores(run)["offline_performance"] / scale)
        return 100 * math.fsum(ratios) / len(ratios)


def _nearest_neighbour_cost(environments: Environments) -> float:
    """Cost the nearest-neighbour routes, which put all cases and algorithms on one scale."""
    found = []
    for environment in environments:
        problem = problem_of(environment.instance, environment.costs)
        found.append(tour_cost(nodes_of(nearest_neighbour(problem), 0), problem.costs))
    return math.fsum(found) / len(found) or 1.0

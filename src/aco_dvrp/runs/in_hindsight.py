"""A study's yardstick on a working day."""

from typing import Any

from aco_dvrp.day.hindsight import solve_in_hindsight
from aco_dvrp.day.rules import as_arguments
from aco_dvrp.day.working_day import WorkingDay
from aco_dvrp.runs.environments import Environments


def hindsight_seed(
    environments: Environments,
    algorithm: str,
    seed: int,
    parameters: Any,
    budget: Any,
    in_hindsight: int,
    **options: Any,
) -> WorkingDay:
    """Solve one of a study's days `in_hindsight`, with so many iterations."""
    rules = as_arguments(options)
    return solve_in_hindsight(environments.instance, iterations=in_hindsight, seed=seed, **rules)

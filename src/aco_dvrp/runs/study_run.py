"""One run of a study, through a schedule or through a working day."""

from typing import Any

import numpy as np

from aco_dvrp.problem.day.parts import DayRules
from aco_dvrp.runs.budget import Budget
from aco_dvrp.runs.drive import drive_seed
from aco_dvrp.runs.environments import Environments
from aco_dvrp.runs.run import Run, run_seed

Day = dict[str, Any]  # `slices` and `cutoff`; empty outside a working day


def study_run(
    environments: Environments,
    algorithm: str,
    seed: int,
    parameters: dict[str, Any],
    budget: Budget,
    day: Day,
    measure: bool = False,
) -> Run:
    """Do one run. That of a working day has a trace of one entry, its score."""
    if not day:
        return run_seed(environments, algorithm, seed, parameters, None, budget, measure)
    rules = DayRules(**day, waiting=parameters.get("waiting", 0))
    own, iterations = solver_parameters(parameters, day), environments.traffic.frequency
    driven = drive_seed(environments, rules, iterations, algorithm, seed, own, None, budget)
    return Run(np.array([driven.cost]), 1, [], day=driven)


def solver_parameters(parameters: dict[str, Any], day: Day) -> dict[str, Any]:
    """In a working day, `waiting` is the drivers' and not the solver's."""
    return {key: value for key, value in parameters.items() if not (day and key == "waiting")}

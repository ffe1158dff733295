"""The short run by which a user's algorithm is checked to repeat."""

import hashlib
from typing import Any

from aco_dvrp.harness.supervisor import time_limit
from aco_dvrp.problem.drawn_days import draw_day
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.traffic.parameters import Traffic
from aco_dvrp.problem.traffic.schedule import Schedule
from aco_dvrp.runs.environments import Environments
from aco_dvrp.solvers.abilities import evaluations_of, is_colony, is_dispatcher, state_of_colony
from aco_dvrp.solvers.factory import solver_class


def bits_of_run(kind: Any, algorithm: str, seed: int, trial: dict[str, Any]) -> str:
    """Digest all that a run of some kind shows, on a generated instance."""
    traffic = Traffic(**trial["traffic"])
    budget = trial["budget"]
    solvers = []
    instance = kind.generate(traffic.nodes - 1, 0)
    if trial.get("is_drawn"):  # so that it has forecasts
        instance = with_forecasts(instance)
    environments = Environments(instance, Schedule(traffic))

    def build(instance: Any, seed: int, /, **parameters: Any) -> Any:
        solvers.append(solver_class(algorithm)(instance, seed, **parameters))
        return solvers[-1]

    watched = algorithm if is_dispatcher(solver_class(algorithm)) else build
    with time_limit(budget.get("seconds")):
        run = kind.run(environments, watched, seed, trial["parameters"], **trial["day"])
    bits = hashlib.sha256(b"".join(array.tobytes() for array in kind.arrays(run).values()))
    for solver in solvers:
        if is_colony(solver):  # its best routes may not show a difference yet
            bits.update(state_of_colony(solver))
        if "evaluations" in budget:
            bits.update(repr(evaluations_of(solver)).encode())
    return bits.hexdigest()


def with_forecasts(day: Instance) -> Instance:
    """Draw as many orders from a generated day: half of them at its start, and half soon after."""
    later = day.customers // 2
    return draw_day(day, {0: day.customers - later, day.max_duration / 10: later})

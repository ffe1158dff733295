"""A solver in a working day: built anew for each slice, and handed what the last one has learnt."""

from typing import Any

import numpy as np

from aco_dvrp.dispatchers.now import Now
from aco_dvrp.harness.copies import copy_of_costs
from aco_dvrp.harness.supervisor import time_limit
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.solution import split_at_depot
from aco_dvrp.runs.budget import Budget, OnBudget
from aco_dvrp.runs.environments import Environment, solver_for
from aco_dvrp.solvers.abilities import end_run, hand_over
from aco_dvrp.solvers.factory import SolverClass, complete_parameters, is_built_in
from aco_dvrp.solvers.handover import SliceHandover


class Replanner:
    """Plans all that is known in a slice. The routes are the solver's own, and never improved."""

    def __init__(
        self, algorithm: str | SolverClass, seed: int, parameters: Any, budget: Budget
    ) -> None:
        self._algorithm, self._seed = algorithm, seed
        self._parameters = complete_parameters(algorithm, parameters)
        self._on_budget = OnBudget(budget, takes_the_last=True) if budget else None
        self._last: tuple[Any, np.ndarray, np.ndarray] | None = None  # solver, nodes and tour
        self.number = 0  # of the present slice, which seeds its solver

    def __call__(self, now: Now) -> list[list[int]]:
        instance, costs = now.instance, now.instance.distances
        handover = kept = None
        if self._last:
            handover = SliceHandover(self._last[1], now.nodes, instance)
            kept = handover.tour(self._last[2])
            instance.kept_routes = split_at_depot(kept)
        given = costs if is_built_in(self._algorithm) else copy_of_costs(costs)
        environment = Environment(instance, costs, now.nodes, False, (instance, given))
        seed = int(np.random.SeedSequence([self._seed, self.number]).generate_state(1)[0]) // 4
        if self._on_budget:
            self._on_budget.begin_anew(kept)
        with time_limit(now.seconds):
            solver = solver_for(instance, self._algorithm, seed, self._parameters_for(instance))
            if self._last and handover:
                hand_over(self._last[0], solver, handover)
        # Free their matrices, unless a closed road at the depot may have this slice planned again.
        if max(costs[0].max(), costs[:, 0].max()) < np.inf:
            self._last = handover = None
        if self._on_budget:
            self._on_budget.charge_set_up(solver)
            samples = now.iterations
            tour = self._on_budget.environment(solver, environment, samples, samples, None)[1]
        else:
            tour = environment.checked_answer(solver, now.iterations)[1]
        self._last = solver, now.nodes, tour
        return split_at_depot(tour)

    def _parameters_for(self, instance: Instance) -> dict[str, Any]:
        """A slice may have so few nodes that τ0 = 1/n would lie above τmax."""
        if not (is_built_in(self._algorithm) and "tau_max" in self._parameters):
            return self._parameters
        return self._parameters | {
            "tau_max": max(self._parameters["tau_max"], 1 / instance.customers)
        }

    def end_day(self, name: str, instance: Instance) -> None:
        """Give the warnings that only a whole day shows."""
        end_run(self._last and self._last[0])
        if self._on_budget:
            self._on_budget.warn_if_too_small(name, instance)

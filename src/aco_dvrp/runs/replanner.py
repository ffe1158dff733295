"""A solver in a working day: built anew for each slice, and handed what the last one has learnt."""

from typing import Any, NamedTuple

import numpy as np

from aco_dvrp.day.now import Now
from aco_dvrp.harness.copies import copy_of_costs
from aco_dvrp.harness.supervisor import time_limit
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.solution import late_routes, split_at_depot, tour_cost
from aco_dvrp.runs.budget import Budget, OnBudget
from aco_dvrp.runs.environments import Environment, solver_for
from aco_dvrp.solvers.abilities import end_run, hand_over
from aco_dvrp.solvers.factory import SolverClass, complete_parameters, is_built_in
from aco_dvrp.solvers.handover import SliceHandover


class _LastPlan(NamedTuple):
    solver: Any
    nodes: np.ndarray
    tour: np.ndarray


class Replanner:
    """Plans all that is known in a slice. Its routes are a solver's own, and are never improved."""

    def __init__(
        self, algorithm: str | SolverClass, seed: int, parameters: Any, budget: Budget
    ) -> None:
        self._algorithm = algorithm
        self._seed = seed
        self._parameters = complete_parameters(algorithm, parameters)
        self._on_budget = OnBudget(budget, takes_the_last=True) if budget else None
        self._last: _LastPlan | None = None

    def __call__(self, now: Now) -> list[list[int]]:
        instance = now.instance
        costs = instance.distances
        handover = kept = None
        if self._last:
            handover = SliceHandover(self._last.nodes, now.nodes, instance)
            kept = handover.tour(self._last.tour)
            instance.kept_routes = split_at_depot(kept)
        given = costs if is_built_in(self._algorithm) else copy_of_costs(costs)
        environment = Environment(instance, costs, now.nodes, False, (instance, given))
        seed = int(np.random.SeedSequence([self._seed, now.slice_number]).generate_state(1)[0]) // 4
        if self._on_budget:
            self._on_budget.begin_anew(kept)
        with time_limit(now.seconds):
            solver = solver_for(instance, self._algorithm, seed, self._parameters_for(instance))
            if self._last and handover:
                hand_over(self._last.solver, solver, handover)
        # Free their matrices, unless a closed road at the depot may have this slice planned again.
        if max(costs[0].max(), costs[:, 0].max()) < np.inf:
            self._last = handover = None
        if self._on_budget:
            self._on_budget.charge_set_up(solver)
            samples = now.iterations
            _, tour, _ = self._on_budget.environment(solver, environment, samples, samples, None)
        else:
            _, tour = environment.checked_answer(solver, now.iterations)
        if kept is not None and _is_more_punctual(instance, kept, tour):
            tour = kept
        self._last = _LastPlan(solver, now.nodes, tour)
        return split_at_depot(tour)

    def _parameters_for(self, instance: Instance) -> dict[str, Any]:
        """Raise τmax to τ0 = 1/n in a slice that has so few nodes that τ0 would lie above it."""
        if not (is_built_in(self._algorithm) and "tau_max" in self._parameters):
            return self._parameters
        return self._parameters | {
            "tau_max": max(self._parameters["tau_max"], 1 / instance.customers)
        }

    def end_day(self, name: str, instance: Instance) -> None:
        """Give the warnings that only a whole day shows."""
        end_run(self._last and self._last.solver)
        if self._on_budget:
            self._on_budget.warn_if_too_small(name, instance)


def _is_more_punctual(instance: Instance, kept: np.ndarray, new: np.ndarray) -> bool:
    """Tell whether the last plan can still be driven, and has fewer late stops than a new one.

    Only a route of one stop can be late, and a solver may take such a route to be as good as any.
    """

    def late_stops(tour: np.ndarray) -> int:
        lone_stops = [route for route in split_at_depot(tour) if len(route) == 1]
        return len(late_routes(instance, lone_stops, instance.distances)) if lone_stops else 0

    late = late_stops(new)
    return late > 0 and late_stops(kept) < late and tour_cost(kept, instance.distances) < np.inf

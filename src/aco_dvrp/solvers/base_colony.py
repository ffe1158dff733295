"""What the ant colonies share: ants and trails, and what a change of environment does to them."""

from collections.abc import Callable
from typing import Any, Self

import numpy as np

from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.solution import split_at_depot
from aco_dvrp.solvers.abilities import evaluations_of
from aco_dvrp.solvers.base_solver import BaseSolver
from aco_dvrp.solvers.kernels.ants import new_ants
from aco_dvrp.solvers.kernels.shared_arcs import diversity
from aco_dvrp.solvers.kernels.tours import nodes_of
from aco_dvrp.solvers.kernels.trails import new_trails, weigh_arcs
from aco_dvrp.solvers.parameters import ColonyParameters
from aco_dvrp.solvers.protocol import Handover


class BaseColony(BaseSolver):
    """A solver with ants. At a change the pheromone stays, unless it is to `restart`."""

    parameter_class: type[Any] = ColonyParameters
    _arguments: tuple[tuple[Any, ...], dict[str, Any]]
    _after_iteration: Callable[[], object] | None = None  # by which a run takes its measures
    _tours_costed = 0
    _outlasting_restart: tuple[str, ...] = ("_after_iteration", "_tours_costed")

    def __new__(cls, *arguments: Any, **parameters: Any) -> Self:
        colony = super().__new__(cls)
        colony._arguments = arguments, parameters
        return colony

    def __init__(self, instance: Instance, seed: int, **parameters: Any) -> None:
        super().__init__(instance, seed, **parameters)
        chosen = self._parameters
        customers = instance.customers
        listed = _candidate_arcs(instance, chosen)
        self._trails = new_trails(listed, 1 / customers, chosen.alpha, chosen.beta)
        greedy_off_list = chosen.list_used_up == "heaviest"
        self._ants = new_ants(chosen.ants, customers, seed, chosen.q0, greedy_off_list)
        self._iterations = 0  # before the current call of `_iterate`

    @property
    def pheromone(self) -> np.ndarray:
        """A copy of τ, by arc."""
        return self._trails.pheromone.copy()

    @property
    def population(self) -> list[list[list[int]]]:
        """The routes of each ant of the last iteration."""
        tours = self._ants.tours
        return [split_at_depot(nodes_of(tours, k)) for k in range(len(tours.costs))]

    @property
    def evaluations(self) -> int:
        """How many whole tours the colony has costed so far."""
        return evaluations_of(self)

    def _change(
        self, given: np.ndarray, costs: np.ndarray, penalty: float, moved: Instance | None
    ) -> None:
        if self._parameters.restart and self._has_routes:
            self._restart(moved)
        super()._change(given, costs, penalty, moved)

    def _restart(self, moved: Instance | None) -> None:
        """Build the colony again, so that a subclass forgets too. Only the random numbers go on."""
        kept = {name: getattr(self, name) for name in self._outlasting_restart}
        (positional, named) = self._arguments
        stream = self._ants.rng
        if moved and positional:
            positional = moved, *positional[1:]
        elif moved:
            named = named | {"instance": moved}
        vars(self).clear()
        type(self).__init__(self, *positional, **named)
        vars(self).update(kept, _arguments=(positional, named))
        self._ants.rng[:] = stream

    def _take_over(self, old: Any, handover: Handover) -> None:
        if not self._parameters.restart:
            super()._take_over(old, handover)
            self._iterations = old._iterations
            self._take_memory(old, handover)

    def _take_memory(self, old: Any, handover: Handover) -> None:
        """Keep the pheromone. A new arc gets the most that any has, so that it is tried."""
        pheromone = old._trails.pheromone
        self._trails.pheromone[:] = handover.matrix(pheromone, pheromone.max())

    def _take_customers(self, instance: Instance) -> None:
        super()._take_customers(instance)
        if self._parameters.candidates:
            self._trails.listed[:] = _candidate_arcs(instance, self._parameters)

    def _adapt(self) -> None:
        self._trails = self._trails._replace(penalty=self._penalty)
        weigh_arcs(self._trails, self._problem.costs)

    def _work(self, trace: np.ndarray) -> None:
        for part in [trace] if self._after_iteration is None else trace.reshape(-1, 1):
            in_first = self._tours_per_iteration()  # which may have no elite yet
            self._iterate(part)
            self._tours_costed += in_first + (len(part) - 1) * self._tours_per_iteration()
            self._iterations += len(part)
            if self._after_iteration is not None:
                self._after_iteration()

    def _tours_per_iteration(self) -> int:
        """Return how many tours the next iteration costs."""
        return self._parameters.ants

    def _end_run(self) -> None:
        """Do what is left to do after a run's last environment."""

    def _diversity(self) -> float:
        return diversity(self._ants.tours, len(self._problem.demands))


def _candidate_arcs(instance: Instance, parameters: ColonyParameters) -> np.ndarray:
    offered = ~np.eye(instance.customers + 1, dtype=bool)
    offered[1:, 0] = parameters.depot_candidate
    if parameters.candidates:
        nearest = np.argsort(np.where(offered, instance.distances, np.inf), kind="stable")
        np.put_along_axis(offered, nearest[:, parameters.candidates :], False, axis=1)
    return offered

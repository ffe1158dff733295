"""What the ant colonies share: ants and trails, and what a change of environment does to them."""

from typing import Any, Self

import numpy as np

from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.solution import split_at_depot
from aco_dvrp.solvers.base_solver import BaseSolver
from aco_dvrp.solvers.kernels.ants import new_ants
from aco_dvrp.solvers.kernels.shared_arcs import diversity
from aco_dvrp.solvers.kernels.tours import nodes_of
from aco_dvrp.solvers.kernels.trails import new_trails, weigh_arcs
from aco_dvrp.solvers.parameters import ColonyParameters


class BaseColony(BaseSolver):
    """A solver with ants. At a change the pheromone stays, unless it is to `restart`."""

    parameter_class: type[Any] = ColonyParameters
    _arguments: tuple[tuple[Any, ...], dict[str, Any]]
    _diversities: list[float] | None = None  # a list gets an entry after each iteration

    def __new__(cls, *arguments: Any, **parameters: Any) -> Self:
        colony = super().__new__(cls)
        colony._arguments = arguments, parameters
        return colony

    def __init__(self, instance: Instance, seed: int, **parameters: Any) -> None:
        super().__init__(instance, seed, **parameters)
        chosen, customers = self._parameters, instance.customers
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

    def _change(self, given: np.ndarray, costs: np.ndarray, penalty: float) -> None:
        if self._parameters.restart and self._has_routes:
            self._restart()
        super()._change(given, costs, penalty)

    def _restart(self) -> None:
        """Build the colony again, so that a subclass forgets too. Only the random numbers go on."""
        arguments, diversities, stream = self._arguments, self._diversities, self._ants.rng
        order = self._place_order
        vars(self).clear()
        type(self).__init__(self, *arguments[0], **arguments[1])
        self._arguments, self._diversities, self._ants.rng[:] = arguments, diversities, stream
        self._place_order = order

    def _adapt(self) -> None:
        self._trails = self._trails._replace(penalty=self._penalty)
        weigh_arcs(self._trails, self._problem.costs)

    def _work(self, trace: np.ndarray) -> None:
        for part in [trace] if self._diversities is None else trace.reshape(-1, 1):
            self._iterate(part)
            self._iterations += len(part)
            if self._diversities is not None:
                self._diversities.append(self._diversity())

    def _diversity(self) -> float:
        return diversity(self._ants.tours, len(self._problem.demands))


def _candidate_arcs(instance: Instance, parameters: ColonyParameters) -> np.ndarray:
    offered = ~np.eye(instance.customers + 1, dtype=bool)
    offered[1:, 0] = parameters.depot_candidate
    if parameters.candidates:
        nearest = np.argsort(np.where(offered, instance.distances, np.inf), kind="stable")
        np.put_along_axis(offered, nearest[:, parameters.candidates :], False, axis=1)
    return offered

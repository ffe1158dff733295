"""The MAX-MIN Ant System (Stützle and Hoos, 2000)."""

from dataclasses import dataclass

import numpy as np

from aco_dvrp.solvers.base_colony import BaseColony
from aco_dvrp.solvers.kernels.ants import Ants, construct_solutions
from aco_dvrp.solvers.kernels.fit import Problem
from aco_dvrp.solvers.kernels.jit import kernel
from aco_dvrp.solvers.kernels.tours import LEAST_COST, Tours, cheapest, keep_best
from aco_dvrp.solvers.kernels.trails import Trails, weigh_pheromone
from aco_dvrp.solvers.parameters import ColonyParameters, number

_CHANCE_OF_BEST = 0.05  # that an ant of a converged colony builds the best tour again
_TURN_OF_BEST = 25  # in every 25th iteration the best since the change deposits


@dataclass(frozen=True, kw_only=True)
class MmasParameters(ColonyParameters):
    """The MAX-MIN Ant System, with the evaporation that suits changing problems."""

    rho: float = number(0.8, 1e-6, 1, "evaporation rate, ρ")


class MMAS(BaseColony):
    """All pheromone evaporates, one tour deposits, and every arc stays between two limits."""

    parameter_class = MmasParameters

    def _iterate(self, trace: np.ndarray) -> None:
        state = self._problem, self._trails, self._ants, self._best
        floor = least_share(len(self._problem.demands) - 1)
        _iterate(*state, self._parameters.rho, floor, self._iterations, trace)


def least_share(customers: int) -> float:
    """Return τmin/τmax, for n choices with a mean of n/2 arcs each."""
    each = _CHANCE_OF_BEST ** (1 / customers)
    return min(1.0, (1 - each) / (each * max(customers / 2 - 1, 1)))


@kernel
def _iterate(
    problem: Problem,
    trails: Trails,
    ants: Ants,
    best: Tours,
    rho: float,
    floor: float,
    done: int,
    trace: np.ndarray,
) -> None:
    for iteration in range(done, done + len(trace)):
        weigh_pheromone(trails, np.bool_(True))
        construct_solutions(problem, trails, ants)
        keep_best(ants.tours, best)
        tau_max = 1 / (rho * max(best.costs[0], LEAST_COST))
        if iteration == 0:
            trails.pheromone[:] = tau_max
        tours = best if (iteration + 1) % _TURN_OF_BEST == 0 else ants.tours
        update(trails.pheromone, tours, rho, floor * tau_max, tau_max)
        trace[iteration - done] = best.costs[0]


@kernel
def update(pheromone: np.ndarray, tours: Tours, rho: float, tau_min: float, tau_max: float) -> None:
    """Evaporate all τ, add 1/C on the arcs of the cheapest tour, and hold τ within the limits."""
    size = len(pheromone)
    k = cheapest(tours.costs)
    amount = 1 / max(tours.costs[k], LEAST_COST)
    for i in range(size):
        for j in range(size):
            pheromone[i, j] *= 1 - rho
    for arc in range(tours.arcs[k]):
        pheromone[tours.nodes[k, arc], tours.nodes[k, arc + 1]] += amount
    for i in range(size):
        for j in range(size):
            pheromone[i, j] = min(max(pheromone[i, j], tau_min), tau_max)

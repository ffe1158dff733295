"""The ant colony system (section 3)."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from aco_dvrp.solvers.base_colony import BaseColony
from aco_dvrp.solvers.kernels.ants import WHOLE_TOUR, Ants, place_on_depot, walk
from aco_dvrp.solvers.kernels.fit import Problem
from aco_dvrp.solvers.kernels.jit import inlined, kernel
from aco_dvrp.solvers.kernels.repair import nearest_neighbour
from aco_dvrp.solvers.kernels.tours import LEAST_COST, Tours, keep_best
from aco_dvrp.solvers.kernels.trails import Trails, fade_pheromone, set_pheromone
from aco_dvrp.solvers.parameters import ColonyParameters, choice, number
from aco_dvrp.solvers.protocol import Handover


@dataclass(frozen=True, kw_only=True)
class AcsParameters(ColonyParameters):
    """The ant colony system."""

    q0: float = number(0.9, 0, 1, "probability of the greedy choice")
    rho: float = number(0.7, 0, 1, "evaporation rate, ρ")
    tau0: str = choice(
        "paper", "conventional", meaning="τ0 = 1/n, or 1/(n·C) with C a nearest-neighbour cost"
    )
    lockstep: bool = choice(False, True, meaning="move the ants together, not one after another")


class ACS(BaseColony):
    """Ants that mostly take the heaviest arc, with local and global pheromone updates."""

    parameter_class = AcsParameters

    def _take_memory(self, old: Any, handover: Handover) -> None:
        """Keep each τ's ratio to τ0, since the paper's τ0 follows the number of customers."""
        if self._parameters.tau0 == "conventional":
            self._trails = self._trails._replace(tau0=old._trails.tau0)
        ratios = handover.matrix(old._trails.pheromone / old._trails.tau0, 1.0)
        self._trails.pheromone[:] = ratios * self._trails.tau0

    def _adapt(self) -> None:
        if not self._has_routes and self._parameters.tau0 == "conventional":
            tau0 = self._trails.tau0 / max(
                nearest_neighbour(self._problem).costs.item(), LEAST_COST
            )
            self._trails = self._trails._replace(tau0=tau0)
            self._trails.pheromone[:] = tau0
            self._tours_costed += 1
        super()._adapt()

    def _iterate(self, trace: np.ndarray) -> None:
        # An ant never meets its own arcs again, so Eq. 3 can wait for the end of its turn.
        turn = 1 if self._parameters.lockstep else WHOLE_TOUR
        rho = self._parameters.rho
        _iterate(self._problem, self._trails, self._ants, self._best, rho, turn, trace)


@kernel
def _iterate(
    problem: Problem,
    trails: Trails,
    ants: Ants,
    best: Tours,
    rho: float,
    turn: int,
    trace: np.ndarray,
) -> None:
    for iteration in range(len(trace)):
        place_on_depot(problem, ants)
        walking = True
        while walking:
            walking = False
            for k in range(len(ants.position)):
                first_arc = ants.tours.arcs[k]
                walk(problem, trails, ants, k, turn)
                local_update(trails, ants.tours, k, first_arc, rho)
                walking |= ants.unserved[k] > 0
        keep_best(ants.tours, best)
        global_update(trails, best, rho)
        trace[iteration] = best.costs[0]


@kernel
def global_update(trails: Trails, best: Tours, rho: float) -> None:
    """Eq. 2: τ ← (1 − ρ)τ + ρ/C on the arcs of the best tour since the last change."""
    deposit = 1 / max(best.costs[0], LEAST_COST)
    for arc in range(best.arcs[0]):
        i, j = best.nodes[0, arc], best.nodes[0, arc + 1]
        set_pheromone(trails, i, j, (1 - rho) * trails.pheromone[i, j] + rho * deposit)


@inlined
def local_update(trails: Trails, tours: Tours, k: int, first_arc: int, rho: float) -> None:
    """Eq. 3: τ ← (1 − ρ)τ + ρτ0 on the arcs that ant k has just taken."""
    for arc in range(first_arc, tours.arcs[k]):
        i, j = tours.nodes[k, arc], tours.nodes[k, arc + 1]
        # Written so that τ0 stays exactly τ0.
        fade_pheromone(
            trails, i, j, trails.tau0 + (1 - rho) * (trails.pheromone[i, j] - trails.tau0)
        )

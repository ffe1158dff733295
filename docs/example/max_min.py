"""The MAX-MIN Ant System, as a user's colony."""

import numpy as np

from aco_dvrp import Colony, Instance, Tour

LEAST_COST = 1e-12  # routes can cost nothing, as when the only order lies at the depot


class MaxMin(Colony):
    def __init__(self, instance: Instance, seed: int, rho: float = 0.8, **shared: object) -> None:
        super().__init__(instance, seed, **shared)
        each = 0.05 ** (1 / instance.customers)  # the best tour is rebuilt with a chance of 0.05
        self.floor = min(1, (1 - each) / (each * max(instance.customers / 2 - 1, 1)))
        self.rho, self.iteration = rho, 0

    def update(self, pheromone: np.ndarray, tours: list[Tour], best: Tour) -> None:
        self.iteration += 1
        most = 1 / (self.rho * max(best.cost, LEAST_COST))
        if self.iteration == 1:
            pheromone[:] = most
        tour = best if self.iteration % 25 == 0 else tours[0]
        pheromone *= 1 - self.rho
        pheromone[tour.arcs] += 1 / max(tour.cost, LEAST_COST)
        np.clip(pheromone, self.floor * most, most, out=pheromone)

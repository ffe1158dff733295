"""The paper's EIACO (sections 4.1 and 4.3), as a user's colony."""

import numpy as np

from aco_dvrp import Colony, Instance, Tour


class EIACO(Colony):  # whose ants choose by Eq. 1
    def __init__(self, instance: Instance, seed: int, r: float = 0.4, **shared: object) -> None:
        super().__init__(instance, seed, **shared)
        self.size, self.tau0, self.tau_max = 10, 1 / instance.customers, 1  # Ks, τ0 and τmax
        self.count, self.elite = int(r * self.size + 0.5), None

    def immigrants(self) -> list[Tour]:
        """Variations of the elite, by inver-over. A new scheme starts here."""
        return [self.immigrant(self.elite) for _ in range(self.count)] if self.elite else []

    def update(self, pheromone: np.ndarray, tours: list[Tour], best: Tour) -> None:
        immigrants = self.immigrants()
        memory = tours[: self.size - len(immigrants)] + immigrants  # they replace the worst
        pheromone[:] = self.tau0  # Eq. 5: the last memory leaves
        for tour in memory:
            pheromone[tour.arcs] += (self.tau_max - self.tau0) / self.size  # Eq. 4
        self.elite = min([best, *immigrants], key=lambda tour: tour.cost)

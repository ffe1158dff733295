"""EIACO with a replacement rate r that follows the success of its immigrants."""

import numpy as np
from eiaco import EIACO

from aco_dvrp import Instance, Tour


class Adaptive(EIACO):
    def __init__(self, instance: Instance, seed: int, step: float = 0.05, **shared: object) -> None:
        super().__init__(instance, seed, **shared)
        self.r = 0.4
        self.step = step

    def update(self, pheromone: np.ndarray, tours: list[Tour], best: Tour) -> None:
        super().update(pheromone, tours, best)
        has_helped = self.elite.cost < best.cost  # an immigrant is the new elite
        self.r = min(max(self.r + (self.step if has_helped else -self.step), 0), 1)
        self.count = int(self.r * self.size + 0.5)

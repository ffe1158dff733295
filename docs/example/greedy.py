"""A user's algorithm: nearest neighbour with noise, restarted at every iteration."""

import numpy as np

from aco_dvrp import Answer, Instance, evaluate


class NoisyGreedy:
    def __init__(self, instance: Instance, seed: int, noise: float = 0.3) -> None:
        self.instance, self.noise = instance, noise
        self.rng = np.random.default_rng(seed)
        self.best = self.construct(instance.distances)

    def advance(self, costs: np.ndarray, iterations: int) -> Answer:
        best_cost, trace = evaluate(self.instance, self.best, costs), []
        for _ in range(iterations):
            routes = self.construct(costs * self.rng.uniform(1, 1 + self.noise, costs.shape))
            if (cost := evaluate(self.instance, routes, costs)) < best_cost:
                self.best, best_cost = routes, cost
            trace.append(best_cost)
        return Answer(trace, self.best)

    def construct(self, costs: np.ndarray) -> list[list[int]]:
        demands, left = self.instance.demands, list(range(1, self.instance.customers + 1))
        routes, here, room = [[]], 0, self.instance.capacity
        while left:
            here = left.pop(costs[here, left].argmin())
            if demands[here] > room:
                routes, room = [*routes, []], self.instance.capacity
            routes[-1].append(here)
            room -= demands[here]
        return routes

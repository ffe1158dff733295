"""A dispatcher: plan all open orders, and send only the routes that cannot wait."""

from aco_dvrp import make_solver


class Patient:
    def __init__(self, seed):
        self.seed = seed

    def decide(self, now):
        solver = make_solver(now.instance, "ruin-recreate", seed=self.seed)
        routes = solver.advance(now.instance.distances, now.iterations).routes
        return [route for route in routes if not now.can_wait(route)]

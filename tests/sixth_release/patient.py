"""A dispatcher: plan all open orders, and send only the routes that cannot wait."""

from aco_dvrp import make_solver


class Patient:
    def __init__(self, seed, spare=0.0):
        self.seed, self.spare = seed, spare  # time that a waiting route must keep in hand

    def decide(self, now):
        solver = make_solver(now.instance, "ruin-recreate", seed=self.seed)
        routes = solver.advance(now.instance.distances, now.iterations).routes
        return [route for route in routes if not self.can_wait(now, route)]

    def can_wait(self, now, route):
        alone = [[node] for node in route]  # which can be slower than a detour
        return all(self.is_in_time(now, stops) for stops in [route, *alone])

    def is_in_time(self, now, route):
        instance, here, time = now.instance, 0, now.slice_length + self.spare
        for node in [*route, 0]:
            opens, closes = instance.time_windows[node]
            time += instance.distances[here, node]
            if time > closes:
                return False
            here, time = node, max(time, opens) + instance.service_times[node]
        return True

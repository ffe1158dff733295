"""A dispatcher that looks ahead, after iterative conditional dispatch (Lan and others, 2024).

It sees no more than a user's dispatcher does: `now`, and solvers from `make_solver`.
"""

import time
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import numpy as np

from aco_dvrp.dispatchers.now import Now
from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.solution import evaluate
from aco_dvrp.solvers.abilities import takes_instance
from aco_dvrp.solvers.factory import make_solver
from aco_dvrp.solvers.parameters import Parameters, number

Routes = list[list[int]]

_ROUTING = 0.25  # the share of a decision's work that goes into the routes that are sent
_TIMED_ITERATIONS = 4  # between two looks at the clock


@dataclass(frozen=True, kw_only=True)
class LookaheadParameters(Parameters):
    """The defaults were tuned on the competition's training towns."""

    solver: Any = field(default="ruin-recreate", metadata={"help": "solves forecasts and routes"})
    forecasts: int = number(24, 1, 10_000, "draws of the next slice's orders")
    rounds: int = number(3, 1, 100, "rounds of votes, which share a forecast's iterations")
    go_share: float = number(0.45, 0, 1, "an order goes if it does in this share of the forecasts")
    stay_share: float = number(0.15, 0, 1, "an order stays if it goes in at most this share")


class Lookahead:
    """Solve each forecast together with the open orders, and send what goes in most of them."""

    parameter_class = LookaheadParameters

    def __init__(self, seed: int, **parameters: Any) -> None:
        self.chosen = LookaheadParameters(**parameters)
        self.rng = np.random.default_rng(seed)
        self.kept: Routes = []  # the last plan's routes that could wait, over the day's nodes

    def decide(self, now: Now) -> Routes:
        """Choose the orders that go, route them, and keep back any route that could wait."""
        forecasts = self.draw_forecasts(now)
        orders = np.arange(1, now.instance.customers + 1)
        if any(forecast.customers > len(orders) for forecast in forecasts):
            routes = self.route(now, self.orders_that_go(now, forecasts), _ROUTING)
        elif sum(map(len, self.kept)) == len(orders) and self.kept_routes_hold(now):
            routes = self.kept_routes(now)
        else:
            routes = self.route(now, orders, share=1)
        kept = [route for route in routes if can_keep_back(route, now)]
        self.kept = [now.nodes[route].tolist() for route in kept]
        return [route for route in routes if route not in kept]

    def draw_forecasts(self, now: Now) -> list[Instance]:
        """Draw them, or say why this day has none."""
        forecasts = [now.forecast(self.rng) for _ in range(self.chosen.forecasts)]
        if forecasts[0] is None or not now.deliveries:
            lack = "forecast" if forecasts[0] is None else "deliveries"
            raise AcoDvrpError(
                f"lookahead needs a drawn day of deliveries, such as euro-1 or one from draw_day, "
                f"and this day has no {lack}; use a solver with `waiting`, such as ruin-recreate"
            )
        return [forecast for forecast in forecasts if forecast]

    def orders_that_go(self, now: Now, forecasts: list[Instance]) -> np.ndarray:
        """In each round the forecasts vote, and clear votes fix an order to go or to stay."""
        chosen, orders = self.chosen, range(1, now.instance.customers + 1)
        go = {order for order in orders if not can_wait(now.instance, [order], now)}
        stay: set[int] = set()
        solvers: list[Any] = [None] * len(forecasts)
        for _ in range(chosen.rounds):
            if len(go | stay) == len(orders):
                break
            votes = np.zeros(len(now.nodes), int)
            for k, forecast in enumerate(forecasts):
                instance = with_fixed_orders(forecast, go, stay, now.slice_length)
                share = (1 - _ROUTING) / (chosen.rounds * chosen.forecasts)
                solvers[k], routes = self.solve(now, instance, share, solvers[k])
                for route in routes:
                    if leaves_now(instance, route, now):
                        votes[route] += 1
            shares = {order: votes[order] / len(forecasts) for order in set(orders) - go - stay}
            go |= {order for order in shares if shares[order] >= chosen.go_share}
            stay |= {order for order in shares if shares[order] <= chosen.stay_share} - go
        return np.array(sorted(go), int)

    def route(self, now: Now, orders: np.ndarray, share: float) -> Routes:
        """Route some orders by themselves."""
        if not len(orders):
            return []
        nodes = np.array([0, *orders])
        routes = self.solve(now, restricted(now.instance, nodes), share)[1]
        return [nodes[route].tolist() for route in routes]

    def kept_routes(self, now: Now) -> Routes:
        """Give the routes that were kept back, over the nodes of this slice."""
        return [np.searchsorted(now.nodes, route).tolist() for route in self.kept]

    def kept_routes_hold(self, now: Now) -> bool:
        """Tell whether they can still be driven, which traffic may have changed."""
        try:
            evaluate(now.instance, self.kept_routes(now))
        except AcoDvrpError:
            return False
        return True

    def solve(
        self, now: Now, instance: Instance, share: float, solver: Any = None
    ) -> tuple[Any, Routes]:
        """Spend a share of the decision's work. A solver goes on from its last routes if it can."""
        end, changed = time.process_time() + share * (now.seconds or 0), {}
        if solver is None or not takes_instance(solver):
            solver = make_solver(instance, self.chosen.solver, seed=int(self.rng.integers(2**30)))
        else:
            changed = {"instance": instance}
        in_all = now.iterations * self.chosen.forecasts / (1 - _ROUTING)
        iterations = _TIMED_ITERATIONS if now.seconds else max(1, round(share * in_all))
        routes = solver.advance(instance.distances, iterations, **changed)[1]
        while time.process_time() < end:
            routes = solver.advance(instance.distances, iterations)[1]
        try:
            evaluate(instance, routes)
        except AcoDvrpError as error:
            raise AcoDvrpError(f"lookahead's solver gave a wrong answer: {error}") from None
        return solver, [list(route) for route in routes if len(route)]


def can_keep_back(route: list[int], now: Now) -> bool:
    """A detour may be quicker than the direct road, so each order must be able to wait alone."""
    return all(can_wait(now.instance, stops, now) for stops in [route, *([k] for k in route)])


def can_wait(instance: Instance, route: list[int], now: Now) -> bool:
    """Tell whether a route would keep its windows if it left a slice later."""
    clock = max(now.slice_length, instance.time_windows[0, 0])
    for here, node in pairwise([0, *route, 0]):
        clock += instance.distances[here, node]
        opens, closes = instance.time_windows[node]
        if clock > closes:
            return False
        clock = max(clock, opens) + instance.service_times[node]
    return True


def leaves_now(instance: Instance, route: list[int], now: Now) -> bool:
    """Tell whether a route of a forecast has to leave in this slice."""
    released, leaves_by = instance.dispatch_windows[route].T
    return not released.any() and (not leaves_by.all() or not can_wait(instance, route, now))


def with_fixed_orders(forecast: Instance, go: set[int], stay: set[int], later: float) -> Instance:
    """Give a dispatch window that ends now to those that go, and a later one to those that stay."""
    windows = np.minimum(forecast.dispatch_windows, max(later, forecast.max_duration))
    windows[list(go), 1], windows[list(stay), 0] = 0, later
    return restricted(forecast, np.arange(len(windows)), windows)


def restricted(instance: Instance, nodes: np.ndarray, dispatch_windows: Any = None) -> Instance:
    """Make an instance of some nodes. A window that has closed by now closes at 0."""
    return Instance(
        instance.demands[nodes],
        instance.capacity,
        coordinates=None if instance.coordinates is None else instance.coordinates[nodes],
        distances=instance.distances[np.ix_(nodes, nodes)],
        service_times=instance.service_times[nodes],
        time_windows=np.maximum(instance.time_windows[nodes], 0),
        dispatch_windows=dispatch_windows,
    )

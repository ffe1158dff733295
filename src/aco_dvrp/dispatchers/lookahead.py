"""A dispatcher that looks ahead, after iterative conditional dispatch (Lan and others, 2024).

It sees no more than a user's dispatcher does: `now`, and solvers from `make_solver`.
"""

import copy
import time
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from aco_dvrp.day.departure import latest_departures
from aco_dvrp.day.now import Now
from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.solution import evaluate
from aco_dvrp.solvers.abilities import takes_instance
from aco_dvrp.solvers.factory import make_solver
from aco_dvrp.solvers.parameters import Parameters, number

Routes = list[list[int]]

_ROUTING = 0.25  # the share of a decision's work that goes into the routes that are sent
_KEPT_BYTES = 48 * 2**20  # of distances, in the solvers that go on in the next round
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
        orders = np.arange(1, now.instance.customers + 1)
        # A forecast is as large as the slice, so only its generator is kept, to draw it again from.
        streams = []
        sizes = []
        for _ in range(self.chosen.forecasts):
            streams.append(copy.deepcopy(self.rng))
            sizes.append(forecast_of(now, self.rng).customers)
        if max(sizes) > len(orders):
            routes = self.route(now, self.orders_that_go(now, streams), _ROUTING)
        elif sum(map(len, self.kept)) == len(orders) and self.kept_routes_hold(now):
            routes = self.kept_routes(now)
        else:
            routes = self.route(now, orders, share=1)
        kept = [route for route in routes if now.can_wait(route)]
        self.kept = [now.nodes[route].tolist() for route in kept]
        return [route for route in routes if route not in kept]

    def orders_that_go(self, now: Now, streams: list[np.random.Generator]) -> np.ndarray:
        """Choose the orders that go.

        In each round the forecasts vote, and a clear vote fixes an order to go or to stay.
        """
        chosen = self.chosen
        orders = range(1, now.instance.customers + 1)
        share = (1 - _ROUTING) / (chosen.rounds * chosen.forecasts)
        go = set(now.must_go)
        stay: set[int] = set()
        solvers: dict[int, Any] = {}  # by their forecast, as many as there is room for
        for _ in range(chosen.rounds):
            if len(go | stay) == len(orders):
                break
            votes = np.zeros(len(now.nodes), int)
            for k, stream in enumerate(streams):
                forecast = forecast_of(now, copy.deepcopy(stream))
                instance = with_fixed_orders(forecast, go, stay, now.slice_length)
                solver, routes = self.solve(now, instance, share, solvers.pop(k, None))
                if (k + 1) * instance.distances.nbytes <= _KEPT_BYTES:
                    solvers[k] = solver
                for route in routes:
                    if leaves_now(instance, route, now):
                        votes[route] += 1
                del solver, instance, forecast  # before the next ones are made
            shares = {order: votes[order] / len(streams) for order in set(orders) - go - stay}
            go |= {order for order in shares if shares[order] >= chosen.go_share}
            stay |= {order for order in shares if shares[order] <= chosen.stay_share} - go
        return np.array(sorted(go), int)

    def route(self, now: Now, orders: np.ndarray, share: float) -> Routes:
        """Route some orders by themselves."""
        if not len(orders):
            return []
        nodes = np.array([0, *orders])
        _, routes = self.solve(now, restricted(now.instance, nodes), share)
        return [nodes[route].tolist() for route in routes]

    def kept_routes(self, now: Now) -> Routes:
        """Give the routes that were kept back, over the nodes of this slice."""
        return [np.searchsorted(now.nodes, route).tolist() for route in self.kept]

    def kept_routes_hold(self, now: Now) -> bool:
        """Tell whether the kept routes can still be driven, which traffic may have changed."""
        try:
            evaluate(now.instance, self.kept_routes(now))
        except AcoDvrpError:
            return False
        return True

    def solve(
        self, now: Now, instance: Instance, share: float, solver: Any = None
    ) -> tuple[Any, Routes]:
        """Spend a share of the decision's work. A solver goes on from its last routes if it can."""
        end = time.process_time() + share * (now.seconds or 0)
        changed = {}
        if solver is None or not takes_instance(solver):
            solver = make_solver(instance, self.chosen.solver, seed=int(self.rng.integers(2**30)))
        else:
            changed = {"instance": instance}
        in_all = now.iterations * self.chosen.forecasts / (1 - _ROUTING)
        iterations = _TIMED_ITERATIONS if now.seconds else max(1, round(share * in_all))
        _, routes = solver.advance(instance.distances, iterations, **changed)
        while time.process_time() < end:
            _, routes = solver.advance(instance.distances, iterations)
        try:
            evaluate(instance, routes)
        except AcoDvrpError as error:
            raise AcoDvrpError(f"lookahead's solver gave a wrong answer: {error}") from None
        return solver, [list(route) for route in routes if len(route)]


def forecast_of(now: Now, rng: np.random.Generator) -> Instance:
    """Draw a forecast, or say why this day has none."""
    forecast = now.forecast(rng)
    if forecast is None or not now.deliveries:
        lack = "forecast" if forecast is None else "deliveries"
        raise AcoDvrpError(
            f"lookahead needs a drawn day of deliveries, such as euro-1 or one from draw_day, "
            f"and this day has no {lack}; use a solver with `waiting`, such as ruin-recreate"
        )
    return forecast


def leaves_now(forecast: Instance, route: list[int], now: Now) -> bool:
    """Tell whether a route of a forecast has only open orders, and cannot leave a slice later."""
    is_released = not forecast.dispatch_windows[route, 0].any()
    return is_released and latest_departures(forecast, route)[0] < now.slice_length


def with_fixed_orders(forecast: Instance, go: set[int], stay: set[int], later: float) -> Instance:
    """Give a dispatch window that ends now to those that go, and a later one to those that stay."""
    windows = np.minimum(forecast.dispatch_windows, max(later, forecast.max_duration))
    windows[list(go), 1] = 0
    windows[list(stay), 0] = later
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

"""A dispatcher that gives each order a prize: what serving it later would cost.

The idea is that of Baty and others (2024), who won EURO Meets NeurIPS 2022 with prizes from a
trained network. Here they come from a formula, which needs no forecast.
"""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from aco_dvrp.day.departure import latest_lone_departures
from aco_dvrp.day.now import Now
from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.solvers.parameters import Parameters, choice, number


@dataclass(frozen=True, kw_only=True)
class PrizeParameters(Parameters):
    """The defaults were fitted on days drawn from the competition's training towns."""

    companions: int = number(4, 1, 100, "how many of the nearest orders make an order's company")
    wait_weight: float = number(0.1, 0, 10, "share of a forced wait that counts as distance")
    company_weight: float = number(2.45, 0, 100, "a prize's weight on the distance to company")
    trip_weight: float = number(0.11, 0, 100, "a prize's weight on the round trip")
    service_weight: float = number(1.55, 0, 100, "more of that, for a slice's length of service")
    demand_weight: float = number(0.55, 0, 100, "more of that, for a whole vehicle's load")
    slack_power: float = number(1.43, 0, 10, "how fast a prize shrinks with the time to spare")
    waiting_cost: float = number(0.76, 0, 1, "share of its cost that a route counts if it can wait")
    last_wave: str = choice("send", "ignore", meaning="what to do once no more orders can come")
    effort: int = number(1, 1, 1000, "factor on a slice's iterations, for a longer search")


class PrizeCollecting:
    """Serve the orders that are worth their prizes, and send the routes that cannot wait."""

    parameter_class = PrizeParameters

    def __init__(self, seed: int, **parameters: Any) -> None:
        self.chosen = PrizeParameters(**parameters)
        self.rng = np.random.default_rng(seed)

    def decide(self, now: Now) -> list[list[int]]:
        """Plan with the prizes, or send everything once no more orders can come."""
        if not now.deliveries:
            raise AcoDvrpError(
                "prize-collecting needs a day of deliveries. If a route is final once it leaves, "
                "give `deliveries`; for pick-ups, use ruin-recreate with `waiting`"
            )
        now = replace(now, iterations=now.iterations * self.chosen.effort)
        seed = int(self.rng.integers(2**30))
        if not now.more_may_come and self.chosen.last_wave == "send":
            return now.plan(np.full(len(now.nodes), np.inf), seed=seed)
        routes = now.plan(self.prizes(now), seed=seed, waiting_cost=self.chosen.waiting_cost)
        return [route for route in routes if not now.can_wait(route)]

    def prizes(self, now: Now) -> np.ndarray:
        """Price each order at a detour and a share of a vehicle, less the longer it can wait."""
        chosen = self.chosen
        instance = now.instance
        round_trips = instance.distances[0] + instance.distances[:, 0]
        is_cut_off = round_trips == np.inf
        round_trips[is_cut_off] = 0
        share_of_vehicle = (
            chosen.trip_weight
            + chosen.service_weight * instance.service_times / now.slice_length
            + chosen.demand_weight * instance.demands / instance.capacity
        )
        detour = chosen.company_weight * self.company(now, round_trips)
        cost_later = detour + share_of_vehicle * round_trips
        prizes = cost_later / np.maximum(slack(now), 1) ** chosen.slack_power
        prizes[now.must_go] = np.inf
        return prizes

    def company(self, now: Now, round_trips: np.ndarray) -> np.ndarray:
        """Return each order's mean distance to the nearest orders that could share its vehicle.

        A distance counts at most as much as the order's round trip, and so does a missing order.
        """
        instance = now.instance
        opens, closes = instance.time_windows.T
        # A vehicle leaves at the next slice, serves the order of a row, and drives to a column's.
        first_start = np.maximum(now.slice_length + instance.distances[0], opens)[:, np.newaxis]
        onward = instance.service_times[:, np.newaxis] + instance.distances
        can_share = (first_start <= closes[:, np.newaxis]) & (first_start + onward <= closes)
        forced_wait = np.maximum(opens - (closes[:, np.newaxis] + onward), 0)
        apart = np.where(
            can_share, instance.distances + self.chosen.wait_weight * forced_wait, np.inf
        )
        np.fill_diagonal(apart, np.inf)
        either_way = np.minimum(apart, apart.T)[:, 1:]
        missing = np.tile(round_trips[:, np.newaxis], self.chosen.companions)
        nearest = np.sort(np.hstack([either_way, missing]))[:, : self.chosen.companions]
        return nearest.mean(axis=1)


def slack(now: Now) -> np.ndarray:
    """Return the time until each order's own vehicle must leave, in slices."""
    return latest_lone_departures(now.instance) / now.slice_length

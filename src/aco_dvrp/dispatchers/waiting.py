"""The dispatcher that a solver stands for: plan all that is known, and wait while there is time.

To start one of your own, copy this file and give it a `plan` of yours, such as
``lambda now: make_solver(now.instance).advance(now.instance.distances, now.iterations).routes``.
"""

from collections.abc import Callable
from typing import Any

from aco_dvrp.day.departure import as_rows, latest_departures
from aco_dvrp.day.now import Now


class Waiting:
    """A vehicle stays where it is while it could still finish by the share `waiting` of the day."""

    def __init__(self, seed: int, plan: Callable[[Now], Any], waiting: float = 0.0) -> None:
        self.plan = plan
        self.waiting = waiting

    def decide(self, now: Now) -> list[list[Any]]:
        """Put a None into each route where its vehicle may first wait."""
        routes = [list(route) for route in self.plan(now)]
        if not self.waiting:
            return routes
        length_of_day = now.time + now.instance.max_duration - now.depot_opens
        home_by = now.instance.max_duration - (1 - self.waiting) * length_of_day
        departures = latest_departures(now.instance, as_rows(routes), home_by).tolist()
        for route, latest in zip(routes, departures, strict=True):
            first_order = 1 if route[0] in now.vehicles else 0
            # A delivery can wait only at the depot, and any other vehicle before each stop.
            for position in range(first_order, 1 if now.deliveries else len(route)):
                if latest[position] >= now.slice_length:
                    route.insert(position, None)
                    break
        return routes

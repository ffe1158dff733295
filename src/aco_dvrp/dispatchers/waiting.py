"""The dispatcher that a solver stands for: plan all that is known, and wait while there is time.

To start one of your own, copy this file and give it a `plan` of yours, such as
``lambda now: make_solver(now.instance).advance(now.instance.distances, now.iterations).routes``.
"""

from collections.abc import Callable
from itertools import pairwise
from typing import Any


class Waiting:
    """A vehicle stays where it is while it could still finish by `waiting` × T (rule 5)."""

    def __init__(self, seed: int, plan: Callable[[Any], Any], waiting: float = 0.0) -> None:
        self.plan, self.waiting = plan, waiting

    def decide(self, now: Any) -> list[list[Any]]:
        """Put a None into each route where its vehicle may first wait."""
        routes = [list(route) for route in self.plan(now)]
        if not self.waiting:
            return routes
        for route in routes:
            first_order = 1 if route[0] in now.vehicles else 0
            # A delivery can wait only at the depot, and any other vehicle before each stop.
            for position in range(first_order, 1 if now.deliveries else len(route)):
                if self.may_wait(now, [0, *route, 0][position:]):
                    route.insert(position, None)
                    break
        return routes

    def may_wait(self, now: Any, way: list[int]) -> bool:
        """Tell whether a vehicle could start on this way a slice later, and keep its windows."""
        instance, time = now.instance, now.slice_length
        if not way[0]:
            time = max(time, instance.time_windows[0, 0])
        for here, node in pairwise(way):
            time += instance.distances[here, node]
            opens, closes = instance.time_windows[node]
            if time > closes:
                return False
            time = max(time, opens) + instance.service_times[node]
        return now.time + time <= self.waiting * (now.time + instance.max_duration)

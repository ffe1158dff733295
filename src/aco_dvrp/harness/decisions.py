"""The check of a dispatcher's decision."""

import math
from itertools import pairwise
from typing import Any

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.problem.closures import closed_arc
from aco_dvrp.problem.day.parts import Slice
from aco_dvrp.problem.reach import out_of_reach
from aco_dvrp.problem.solution import TIME_MARGIN, feasible_tour, require_in_time


def checked_decision(now: Slice, decision: Any, are_deliveries: bool) -> list[list[Any]]:
    """Return a decision as lists, if its routes can be driven and what it keeps back can wait."""
    instance = now.instance
    try:
        routes = [list(route) for route in decision if len(route)]
    except TypeError:
        raise AcoDvrpError("decide() must return a list of routes, which may be empty") from None
    stops = [[node for node in route if node is not None] for route in routes]
    tour = feasible_tour(instance, stops, may_omit=True)
    for route, nodes in zip(routes, stops, strict=True):
        if not nodes or route.count(None) > 1:
            raise AcoDvrpError("a route needs a stop, and has at most one None")
        if set(route[1:]).intersection(now.vehicles):
            raise AcoDvrpError("a vehicle under way can only stand at the start of a route")
        if are_deliveries and None in route[1:]:
            raise AcoDvrpError("a route of deliveries is final, and can only wait at the depot")
    if arc := closed_arc(instance, tour, instance.distances):
        raise AcoDvrpError(f"the routes take {arc}")
    require_in_time(instance, stops, instance.distances)
    left_out = set(range(1, instance.customers + 1)).difference(tour.tolist())
    for node in out_of_reach(instance, instance.distances, now.length).tolist():
        if node in left_out and node not in now.vehicles:
            _refuse_waiting(now, node)
    for route in [*routes, *([node, None] for node in left_out.intersection(now.vehicles))]:
        if None in route:
            _require_time_to_wait(now, route)
    return routes


def _require_time_to_wait(now: Slice, route: list[Any]) -> None:
    """Drive a route whose vehicle waits for the next slice at its None."""
    instance, time, pause = now.instance, 0.0, route.index(None)
    way = [0, *route[:pause], *route[pause + 1 :], 0]
    for position, (here, node) in enumerate(pairwise(way)):
        if position == pause:
            if time >= now.length:  # it is busy until then anyway
                return
            time = now.length
        time += instance.distances[here, node]
        opens, closes = instance.time_windows[node]
        if position >= pause and closes * TIME_MARGIN < time < math.inf:
            _refuse_waiting(now, node or here)
        time = max(time, opens) + instance.service_times[node]


def _refuse_waiting(now: Slice, node: int) -> None:
    kind = "the vehicle at" if node in now.vehicles else "the order of"
    raise AcoDvrpError(
        f"it keeps back {kind} {now.instance.words_for(node)}, node {node} of the slice, which "
        f"cannot wait until {now.time + now.length:g}"
    )

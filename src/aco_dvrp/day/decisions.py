"""The check of a decision: its routes can be driven, and what it keeps back can wait."""

import math
from typing import Any, NamedTuple

from aco_dvrp.day.departure import as_rows, latest_departures
from aco_dvrp.day.now import Now
from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.problem.closures import closed_arc
from aco_dvrp.problem.solution import feasible_tour, require_in_time, timetable

# Routes over the nodes of a slice. A vehicle waits before the stops that follow a None.
Decision = list[list[Any]]


class _Wait(NamedTuple):
    """A vehicle that waits for the next slice, once it has served so many of its stops."""

    stops: list[int]
    served: int


def checked_decision(now: Now, decision: Any) -> Decision:
    """Return a decision as lists, or raise with the rule that it breaks."""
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
        if now.deliveries and None in route[1:]:
            raise AcoDvrpError("a route of deliveries is final, and can only wait at the depot")
    if arc := closed_arc(instance, tour, instance.distances):
        raise AcoDvrpError(f"the routes take {arc}")
    require_in_time(instance, stops, instance.distances)
    left_out = set(range(1, instance.customers + 1)).difference(tour.tolist())
    if left_out and (urgent := left_out.intersection(now.must_go)):
        raise _refusal(now, "the order of", min(urgent))
    waits = [
        _Wait([vehicle], served=1)
        for vehicle in left_out.intersection(now.vehicles)
        if instance.distances[vehicle, 0] < math.inf  # or else it cannot help waiting
    ]
    for route, nodes in zip(routes, stops, strict=True):
        if None in route:
            waits.append(_Wait(nodes, served=route.index(None)))
    if waits:
        _require_time_for(now, waits)
    return routes


def _require_time_for(now: Now, waits: list[_Wait]) -> None:
    """Raise unless each of these vehicles can wait for the next slice."""
    departures = latest_departures(now.instance, as_rows([wait.stops for wait in waits]))
    for wait, latest in zip(waits, departures, strict=True):
        if latest[wait.served] < now.slice_length:
            _require_to_be_busy(now, wait)


def _require_to_be_busy(now: Now, wait: _Wait) -> None:
    """Refuse a wait for which there is no time, unless the vehicle is busy until then anyway."""
    instance = now.instance
    stops, served = wait
    place = timetable(instance, stops, instance.distances)[served]
    if place.start + instance.service_times[place.node] >= now.slice_length:
        return
    if served == len(stops):
        raise _refusal(now, "the vehicle at", stops[-1])
    is_last = served == len(stops) - 1
    raise _refusal(now, "the order of" if is_last else "a route that goes on to", stops[served])


def _refusal(now: Now, what: str, node: int) -> AcoDvrpError:
    return AcoDvrpError(
        f"it keeps back {what} {now.instance.words_for(node)}, node {node} of the slice, which "
        f"cannot wait until {now.time + now.slice_length:.12g}"
    )

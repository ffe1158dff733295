"""The check of a finished working day, from its legs alone. It shares no code with the day."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.problem.instance import Instance

_ROUNDING = 1e-8  # of the day's length, or of the capacity


def check_day(
    instance: Instance, matrices: Iterable[np.ndarray], environments: int, rules: Any, day: Any
) -> None:
    """Raise unless a `WorkingDay` could have been driven, with its cost and its overtime."""
    legs = day.legs
    length = instance.max_duration
    served = sorted(leg.destination for leg in legs if leg.destination)
    _require(served == list(range(1, instance.customers + 1)), "not every order is served once")
    trips = defaultdict(list)
    for leg in legs:
        trips[leg.vehicle].append(leg)
    for trip in trips.values():
        _check_trip(instance, trip)
    for leg in legs:
        known = _first_planned_at(instance.order_times[leg.destination], rules)
        left = trips[leg.vehicle][0].departure if rules.deliveries else leg.departure
        _require(left >= known - _ROUNDING * length, "{} leaves before its order", leg)
    driven = 0.0
    unchecked = sorted(legs, key=lambda leg: -leg.departure)
    for number, costs in enumerate(matrices, start=1):
        ends_at = length * (number - 5e-10) / environments if number < environments else math.inf
        while unchecked and unchecked[-1].departure < ends_at:
            leg = unchecked.pop()
            driven += (time := costs[leg.origin, leg.destination])
            _require(_is_close(leg.arrival, leg.departure + time, length), "{} takes {}", leg, time)
    overtime = sum(max(0, leg.arrival - instance.time_windows[leg.destination, 1]) for leg in legs)
    _require(_is_close(day.cost, driven, length), f"its legs cost {driven}, not {day.cost}")
    _require(_is_close(day.overtime, overtime, length * len(legs)), f"its overtime is {overtime}")


def _first_planned_at(order_time: float, rules: Any) -> float:
    if not 0 < order_time <= rules.cutoff * rules.length:
        return 0
    slice_length = rules.slice_length or rules.length / rules.slices
    next_start = math.ceil(order_time / slice_length - _ROUNDING) * slice_length
    if rules.deliveries:
        return min(next_start, rules.length)
    if next_start >= rules.length:  # the last slice ends with the day, and a whole one follows
        return rules.length + slice_length
    return min(next_start + slice_length, rules.length)


def _check_trip(instance: Instance, legs: Sequence[Any]) -> None:
    place = 0
    free_at = instance.time_windows[0, 0]
    for count, leg in enumerate(legs):
        _require(leg.origin == place and bool(place) == bool(count), "{} starts elsewhere", leg)
        _require(leg.departure >= free_at - _ROUNDING * instance.max_duration, "{} is early", leg)
        place = leg.destination
        free_at = max(leg.arrival, instance.time_windows[place, 0]) + instance.service_times[place]
    load = sum(instance.demands[leg.destination] for leg in legs)
    _require(place == 0, f"vehicle {legs[0].vehicle} never comes home")
    _require(load <= instance.most_load * (1 + _ROUNDING), f"a vehicle carries {load}")


def _is_close(first: float, second: float, scale: float) -> bool:
    return math.isclose(first, second, rel_tol=_ROUNDING, abs_tol=_ROUNDING * scale)


def _require(condition: Any, fault: str, *details: object) -> None:
    if not condition:
        raise AcoDvrpError(f"the day could not have been driven: {fault.format(*details)}")

"""The check of a finished working day, from its legs alone. It shares no code with the day."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.problem.instance import Instance

_ROUNDING = 1e-8  # of the day's length, or of the capacity
_LAST_DIGITS = 1e-13  # of a time of day


def check_day(
    instance: Instance, matrices: Iterable[np.ndarray], environments: int, rules: Any, day: Any
) -> None:
    """Raise unless a `WorkingDay` could have been driven, with its cost and its overtime."""
    legs = day.legs
    opens = instance.time_windows[0, 0]
    length = instance.max_duration - opens
    slack = _ROUNDING * length + _LAST_DIGITS * instance.max_duration
    served = sorted(leg.destination for leg in legs if leg.destination)
    _require(served == list(range(1, instance.customers + 1)), "not every order is served once")
    trips = defaultdict(list)
    for leg in legs:
        trips[leg.vehicle].append(leg)
    for trip in trips.values():
        _check_trip(instance, trip, slack)
    for leg in legs:
        known = opens + _first_planned_at(
            instance.order_times[leg.destination] - opens, length, rules
        )
        left = trips[leg.vehicle][0].departure if rules.deliveries else leg.departure
        _require(left >= known - slack, "{} leaves before its order", leg)
    driven, unchecked = 0.0, sorted(legs, key=lambda leg: -leg.departure)
    for number, costs in enumerate(matrices, start=1):
        ends_at = (
            opens + length * (number - 5e-10) / environments if number < environments else math.inf
        )
        while unchecked and unchecked[-1].departure < ends_at:
            leg = unchecked.pop()
            driven += (time := costs[leg.origin, leg.destination])
            _require(_is_close(leg.arrival, leg.departure + time, slack), "{} takes {}", leg, time)
    overtime = sum(max(0, leg.arrival - instance.time_windows[leg.destination, 1]) for leg in legs)
    _require(
        _is_close(day.cost, driven, slack * len(legs)), f"its legs cost {driven}, not {day.cost}"
    )
    _require(_is_close(day.overtime, overtime, slack * len(legs)), f"its overtime is {overtime}")


def _first_planned_at(order_time: float, length: float, rules: Any) -> float:
    """Both times count from the depot's opening."""
    if not 0 < order_time <= rules.cutoff * length:
        return 0
    slice_length = rules.slice_length or length / rules.slices
    next_start = math.ceil(order_time / slice_length - _ROUNDING) * slice_length
    if rules.deliveries:
        return min(next_start, length)
    if next_start >= length:  # the last slice ends with the day, and a whole one follows
        return length + slice_length
    return min(next_start + slice_length, length)


def _check_trip(instance: Instance, legs: Sequence[Any], slack: float) -> None:
    place, free_at = 0, instance.time_windows[0, 0]
    for count, leg in enumerate(legs):
        _require(leg.origin == place and bool(place) == bool(count), "{} starts elsewhere", leg)
        _require(leg.departure >= free_at - slack, "{} is early", leg)
        place = leg.destination
        free_at = max(leg.arrival, instance.time_windows[place, 0]) + instance.service_times[place]
    load = sum(instance.demands[leg.destination] for leg in legs)
    _require(place == 0, f"vehicle {legs[0].vehicle} never comes home")
    _require(load <= instance.most_load * (1 + _ROUNDING), f"a vehicle carries {load}")


def _is_close(first: float, second: float, slack: float) -> bool:
    return math.isclose(first, second, rel_tol=_LAST_DIGITS, abs_tol=slack)


def _require(condition: Any, fault: str, *details: object) -> None:
    if not condition:
        raise AcoDvrpError(f"the day could not have been driven: {fault.format(*details)}")

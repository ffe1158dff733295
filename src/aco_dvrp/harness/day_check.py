"""The check of a finished working day, from its legs alone. It shares no code with the day."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.problem.instance import Instance

_ROUNDING = 1e-8  # of the day's length, or of the capacity


def check_day(
    instance: Instance, matrices: Iterable[np.ndarray], environments: int, slices: int, day: Any
) -> None:
    """Raise unless a `WorkingDay` could have been driven, with its cost and its overtime."""
    legs, length = day.legs, instance.max_duration
    served = sorted(leg.destination for leg in legs if leg.destination)
    _require(served == list(range(1, instance.customers + 1)), "not every order is served once")
    for vehicle in {leg.vehicle for leg in legs}:
        _check_trip(instance, [leg for leg in legs if leg.vehicle == vehicle])
    for leg in legs:
        ordered = instance.order_times[leg.destination]
        if 0 < ordered <= day.cutoff * length:
            known = (math.ceil(ordered * slices / length - _ROUNDING) + 1) * length / slices
            _require(leg.departure >= known - _ROUNDING * length, f"{leg} leaves before its order")
    driven, unchecked = 0.0, sorted(legs, key=lambda leg: -leg.departure)
    for number, costs in enumerate(matrices, start=1):
        ends_at = length * (number - 5e-10) / environments if number < environments else math.inf
        while unchecked and unchecked[-1].departure < ends_at:
            leg = unchecked.pop()
            driven += (time := costs[leg.origin, leg.destination])
            _require(_is_close(leg.arrival, leg.departure + time, length), f"{leg} takes {time}")
    overtime = sum(max(0, leg.arrival - length) for leg in legs if leg.destination == 0)
    _require(_is_close(day.cost, driven, length), f"its legs cost {driven}, not {day.cost}")
    _require(_is_close(day.overtime, overtime, length * len(legs)), f"its overtime is {overtime}")


def _check_trip(instance: Instance, legs: Sequence[Any]) -> None:
    place, free_at = 0, 0.0
    for count, leg in enumerate(legs):
        _require(leg.origin == place and bool(place) == bool(count), f"{leg} starts elsewhere")
        _require(leg.departure >= free_at - _ROUNDING * instance.max_duration, f"{leg} is early")
        place, free_at = leg.destination, leg.arrival + instance.service_times[leg.destination]
    load = sum(instance.demands[leg.destination] for leg in legs)
    _require(place == 0, f"vehicle {legs[0].vehicle} never comes home")
    _require(load <= instance.most_load * (1 + _ROUNDING), f"a vehicle carries {load}")


def _is_close(first: float, second: float, scale: float) -> bool:
    return math.isclose(first, second, rel_tol=_ROUNDING, abs_tol=_ROUNDING * scale)


def _require(condition: Any, fault: str) -> None:
    if not condition:
        raise AcoDvrpError(f"the day could not have been driven: {fault}")

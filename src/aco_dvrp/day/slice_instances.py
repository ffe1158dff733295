"""A slice as an ordinary instance: as it is, and with a forecast of the next slice's orders."""

import copy
import math
from typing import Any

import numpy as np

from aco_dvrp.day.fleet import Vehicle
from aco_dvrp.day.working_day import NO_TIME
from aco_dvrp.errors import require_kind
from aco_dvrp.problem.drawn_days import draw_orders
from aco_dvrp.problem.instance import Instance, editing, subinstance


def from_its_opening(day: Instance) -> Instance:
    """Count a day's times from when its depot opens."""
    opens = day.time_windows[0, 0]
    shifted = copy.copy(day)
    shifted.time_windows = _counted_from(opens, day.time_windows)
    shifted.order_times = np.maximum(day.order_times - opens, 0)
    return shifted


def instance_of_slice(
    day: Instance,
    costs: np.ndarray,
    time: float,
    fleet: list[Vehicle],
    nodes: np.ndarray,
    has_windows: bool,
) -> Instance:
    """Restrict a day to some nodes: the depot, the vehicles under way, and the open orders.

    A vehicle's node stands where it will next be free. Its demand is its load, its service time
    is the time until then, and its only open arc in comes from the depot at no cost.
    """
    under_traffic = copy.copy(day)
    under_traffic.distances = costs
    instance = subinstance(under_traffic, nodes, has_windows)
    instance.name = "slice"  # the day's own name may hold the seed of its later orders
    vehicles = slice(1, len(fleet) + 1)
    with editing(instance):
        instance.demands[vehicles] = [vehicle.load for vehicle in fleet]
        instance.service_times[vehicles] = [max(vehicle.free_at - time, 0) for vehicle in fleet]
        instance.distances[:, vehicles] = math.inf
        instance.distances[0, vehicles] = 0
        np.fill_diagonal(instance.distances, 0)
        instance.time_windows[:] = _counted_from(time, instance.time_windows)
        instance.time_windows[vehicles] = 0, math.inf
        # After the day's end a moment is left, which no two stops fit into.
        instance.time_windows[0, 1] = max(day.max_duration - time, NO_TIME * day.max_duration)
        instance.order_times[:] = 0  # they are all in
    return instance


def with_forecast(
    town: Instance,
    waves: dict[float, int],
    places: np.ndarray,
    present: Instance,
    vehicles: list[int],
    time: float,
    slice_length: float,
    rng: Any,
) -> Instance:
    """Add a fresh draw of some waves to a slice, whose nodes lie at these `places` of the town."""
    require_kind("rng", rng, np.random.Generator, "a generator, from np.random.default_rng(seed)")
    # A dispatcher may have the day's own seed, and `rng` itself would then draw the true orders.
    stream = np.random.default_rng(rng.integers(2**32, size=4))
    drawn = draw_orders(town, waves, stream)
    known = len(places)
    both = subinstance(town, np.concatenate([places, drawn.places]), has_windows=True)
    with editing(both):
        both.distances[:, vehicles] = math.inf
        both.distances[:known, :known] = present.distances
        both.demands[:known] = present.demands
        both.demands[known:] = town.demands[drawn.demands]
        both.service_times[:known] = present.service_times
        both.service_times[known:] = town.service_times[drawn.services]
        both.time_windows[:known] = present.time_windows
        both.time_windows[known:] = _counted_from(time, town.time_windows[drawn.windows])
        both.dispatch_windows[:known] = 0, math.inf
        both.dispatch_windows[known:] = slice_length, math.inf
        both.order_times[:] = 0
    both.name = present.name
    both.names = both.ids = ()
    return both


def _counted_from(time: float, windows: np.ndarray) -> np.ndarray:
    """Count windows from some time. One that has closed by then ends below 0."""
    opens, closes = (windows - time).T
    return np.column_stack([np.maximum(opens, 0), closes])

"""Days whose orders are drawn from a town, and forecasts of orders that are still to come."""

import copy
import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from aco_dvrp.errors import AcoDvrpError, require_kind, require_number
from aco_dvrp.problem.day.parts import Slice, windows_from
from aco_dvrp.problem.instance import (
    MAX_NODES,
    Instance,
    editing,
    require_distances,
    require_instance,
    subinstance,
)


class DrawnFrom(NamedTuple):
    """How a day was drawn."""

    town: Instance
    orders: dict[float, int]
    seed: int
    places: np.ndarray  # for each of the day's nodes, that of the town


def draw_day(town: Instance, orders: Mapping[float, int], *, seed: int = 0) -> Instance:
    """Draw a working day from any instance.

    An order takes its place, its window, its demand and its service time each from a random
    customer of the town. It is dropped if a vehicle that left at its order time would be late.

    Parameters
    ----------
    orders
        How many are drawn at each order time, as in ``{0: 40, 60: 20}``.
    """
    require_instance(town)
    require_distances(town)
    require_number("the seed", seed, 0, whole=True)
    require_kind("orders", orders, Mapping, "a mapping from an order time to a number of orders")
    for time, count in orders.items():
        require_number("an order time", time, 0, town.max_duration)
        require_number(f"the number of orders at {time:g}", count, 0, whole=True)
    require_number("the number of orders", sum(orders.values()), 1, MAX_NODES - 1, whole=True)
    waves = {float(time): int(orders[time]) for time in sorted(orders)}
    donors, times = _draw_orders(town, waves, np.random.default_rng(seed))
    if not len(times):
        raise AcoDvrpError(f"no order that was drawn from {town.name} can be served in time")
    places, windows, demands, services = np.column_stack([np.zeros(4, int), donors])
    day = Instance(
        town.demands[demands],
        town.capacity,
        coordinates=None if town.coordinates is None else town.coordinates[places],
        distances=town.distances[np.ix_(places, places)],
        service_times=town.service_times[services],
        time_windows=town.time_windows[windows],
        order_times=[0, *times],
        name=f"{town.name}-{seed}",
    )
    town = copy.copy(town)
    town.drawn_from = None  # a day that serves as a town is an instance like any other
    day.drawn_from = DrawnFrom(town, waves, seed, places)
    return day


def _draw_orders(
    town: Instance, waves: dict[float, int], rng: Any
) -> tuple[np.ndarray, np.ndarray]:
    """Return the customers that give the orders their four parts, in four rows, and their times."""
    donors, times = [np.zeros((4, 0), int)], []
    for time, count in waves.items():
        drawn = np.array([rng.integers(town.customers, size=count) + 1 for _ in range(4)])
        places, (opens, closes) = drawn[0], town.time_windows[drawn[1]].T
        arrival = max(time, town.time_windows[0, 0]) + town.distances[0, places]
        served = np.maximum(arrival, opens) + town.service_times[drawn[3]]
        is_in_time = (arrival <= closes) & (served + town.distances[places, 0] <= town.max_duration)
        donors.append(drawn[:, is_in_time])
        times += [time] * is_in_time.sum()
    return np.hstack(donors), np.array(times)


def forecast(
    town: Instance, waves: dict[float, int], places: np.ndarray, now: Slice, rng: Any
) -> Instance:
    """Add a fresh draw of some waves to a slice, whose nodes lie at these `places` of the town."""
    require_kind("rng", rng, np.random.Generator, "a generator, from np.random.default_rng(seed)")
    # A dispatcher may have the day's own seed, and `rng` itself would then draw the true orders.
    stream = np.random.default_rng(rng.integers(2**32, size=4))
    (new_places, windows, demands, services), _ = _draw_orders(town, waves, stream)
    present, known = now.instance, len(places)
    both = subinstance(town, np.concatenate([places, new_places]), has_windows=True)
    with editing(both):
        both.distances[:, now.vehicles] = math.inf
        both.distances[:known, :known] = present.distances
        both.demands[:] = np.concatenate([present.demands, town.demands[demands]])
        both.service_times[:] = np.concatenate(
            [present.service_times, town.service_times[services]]
        )
        both.time_windows[:known] = present.time_windows
        both.time_windows[known:] = windows_from(now.time, town.time_windows[windows])
        both.dispatch_windows[:known] = 0, math.inf
        both.dispatch_windows[known:] = now.length, math.inf
        both.order_times[:] = 0
    both.name, both.names, both.ids = present.name, (), ()
    return both

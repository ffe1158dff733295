"""Working days whose orders are drawn from a town."""

import copy
import warnings
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from aco_dvrp.errors import AcoDvrpError, require_kind, require_number
from aco_dvrp.problem.instance import MAX_NODES, Instance, require_distances, require_instance


class DrawnFrom(NamedTuple):
    """How a day was drawn."""

    town: Instance
    orders: dict[float, int]
    seed: int
    places: np.ndarray  # for each of the day's nodes, that of the town


class DrawnOrders(NamedTuple):
    """For each order, the customers of the town that give it its four parts, and its time."""

    places: np.ndarray
    windows: np.ndarray
    demands: np.ndarray
    services: np.ndarray
    times: np.ndarray


def draw_day(
    town: Instance, orders: Mapping[float, int] | None = None, *, seed: int = 0
) -> Instance:
    """Draw a working day from any instance, or another day of a drawn day's kind.

    An order takes its place, its window, its demand and its service time each from a random
    customer of the town. It is dropped if a vehicle that left at its order time would be late.

    Parameters
    ----------
    town : Instance
        The customers to draw from. Without `orders` it must be a drawn day, such as
        "euro-train-1", whose town, waves and default rules the new day then has.
    orders : mapping, optional
        How many orders are drawn at each order time, as in ``{0: 40, 60: 20}``. Each entry is a
        wave.
    seed : int, default 0
        Chooses the day.

    Returns
    -------
    Instance
        A day for `drive` or `Simulation`, which has forecasts.

    Raises
    ------
    AcoDvrpError
        If an order time lies outside the town's day, or if no order can be served.

    Examples
    --------
    >>> import aco_dvrp as dvrp
    >>> town = dvrp.read_instance("docs/example/deliveries.csv", capacity=60)
    >>> day = dvrp.draw_day(town, {0: 8, 60: 4}, seed=1)
    >>> dvrp.draw_day(day, seed=2).name
    'deliveries-2'
    """
    require_instance(town)
    require_number("the seed", seed, 0, whole=True)
    if orders is not None:
        return _day_from(town, orders, seed)
    if not town.drawn_from:
        raise AcoDvrpError(
            f"{town.name} is no drawn day, so say how many orders to draw at each time, as in "
            "{0: 40, 60: 20}"
        )
    day = _day_from(town.drawn_from.town, town.drawn_from.orders, seed)
    day.usual_day = town.usual_day
    return day


def _day_from(town: Instance, orders: Mapping[float, int], seed: int) -> Instance:
    require_distances(town)
    require_kind("orders", orders, Mapping, "a mapping from an order time to a number of orders")
    for time, count in orders.items():
        require_number("an order time", time, 0, town.max_duration)
        require_number(f"the number of orders at {time:g}", count, 0, whole=True)
    require_number("the number of orders", sum(orders.values()), 1, MAX_NODES - 1, whole=True)
    if town.has_dispatch_windows:
        warnings.warn(
            f"{town.name} has release times or dispatch windows, which a drawn day does not take "
            "over; its orders have order times instead",
            stacklevel=1,
        )
    waves = {float(time): int(orders[time]) for time in sorted(orders)}
    drawn = draw_orders(town, waves, np.random.default_rng(seed))
    if not len(drawn.times):
        raise AcoDvrpError(f"no order that was drawn from {town.name} can be served in time")
    places = np.array([0, *drawn.places])
    day = Instance(
        town.demands[[0, *drawn.demands]],
        town.capacity,
        coordinates=None if town.coordinates is None else town.coordinates[places],
        distances=town.distances[np.ix_(places, places)],
        service_times=town.service_times[[0, *drawn.services]],
        time_windows=town.time_windows[[0, *drawn.windows]],
        order_times=[0, *drawn.times],
        name=f"{town.name}-{seed}",
    )
    day.clock = town.clock
    town = copy.copy(town)
    town.drawn_from = None  # a day that serves as a town is an instance like any other
    day.drawn_from = DrawnFrom(town, waves, seed, places)
    return day


def draw_orders(town: Instance, waves: dict[float, int], rng: np.random.Generator) -> DrawnOrders:
    """Draw so many orders at each time, and keep those that a vehicle of their own can serve."""
    donors = [np.zeros((4, 0), int)]
    times: list[float] = []
    for time, count in waves.items():
        drawn = np.array([rng.integers(town.customers, size=count) + 1 for _ in range(4)])
        places, windows, _, services = drawn
        opens, closes = town.time_windows[windows].T
        arrival = max(time, town.time_windows[0, 0]) + town.distances[0, places]
        served = np.maximum(arrival, opens) + town.service_times[services]
        is_in_time = (arrival <= closes) & (served + town.distances[places, 0] <= town.max_duration)
        donors.append(drawn[:, is_in_time])
        times += [time] * is_in_time.sum()
    places, windows, demands, services = np.hstack(donors)
    return DrawnOrders(places, windows, demands, services, np.array(times))

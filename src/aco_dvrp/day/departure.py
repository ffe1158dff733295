"""The latest departure of a route. All that says what can wait follows from it."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.solution import with_margin


def latest_departures(
    instance: Instance, route: ArrayLike, home_by: float | None = None
) -> np.ndarray:
    """Return the latest time at which a vehicle may leave the depot, and then each stop of a route.

    A vehicle that leaves by then keeps all the windows ahead of it, and is home by `home_by`, whose
    default is the day's end. The time is -inf where no departure would do. An array with a route
    in each row, as from `as_rows`, gives a row for each.
    """
    stops = np.asarray(route, int)
    way = np.zeros((*stops.shape[:-1], stops.shape[-1] + 2), int)
    way[..., 1:-1] = stops
    # Entry k of each of these arrays is about the leg that leaves place k of the way.
    ahead = way[..., 1:]
    service = instance.service_times[ahead]
    closes = instance.time_windows[ahead, 1]
    if home_by is not None:
        closes[..., -1] = home_by
    work = instance.distances[way[..., :-1], ahead] + service
    work_left = _from_the_end(np.add, work)
    work_after = np.zeros_like(work)
    work_after[..., :-1] = work_left[..., 1:]
    # Each window bounds when the way would end if the vehicle never had to wait from there on.
    earliest_ends = instance.time_windows[ahead, 0] + service + work_after
    latest_ends = _from_the_end(np.minimum, with_margin(closes + service) + work_after)
    is_possible = _from_the_end(np.logical_and, earliest_ends <= latest_ends)
    latest = np.where(is_possible, latest_ends - work_left, -np.inf)
    leaves_by = instance.dispatch_windows[way, 1].min(axis=-1)
    latest[..., 0] = np.minimum(latest[..., 0], leaves_by)
    return latest


def as_rows(routes: Sequence[Sequence[int]]) -> np.ndarray:
    """Put each route into a row, and fill the shorter ones up with the depot, which takes no time.

    One call of `latest_departures` for all the routes is several times quicker than one for each.
    """
    rows = np.zeros((len(routes), max(map(len, routes), default=0)), int)
    for row, route in zip(rows, routes, strict=True):
        row[: len(route)] = route
    return rows


def latest_lone_departures(instance: Instance) -> np.ndarray:
    """Return for each node the latest time at which a vehicle of its own may leave the depot."""
    nodes = np.arange(instance.customers + 1)
    return latest_departures(instance, nodes[:, np.newaxis])[:, 0]


def _from_the_end(operation: np.ufunc, values: np.ndarray) -> np.ndarray:
    return operation.accumulate(values[..., ::-1], axis=-1)[..., ::-1]

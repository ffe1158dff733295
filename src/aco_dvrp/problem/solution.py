"""Routes: their check and their cost, independent of every solver.

A *tour* is the same solution as one array: 0, a route, 0, the next route, ..., 0.
"""

import math
import reprlib
from collections.abc import Sequence
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from aco_dvrp.errors import AcoDvrpError, digits
from aco_dvrp.problem.closures import closed_arc
from aco_dvrp.problem.instance import (
    LOAD_TOLERANCE,
    Instance,
    cost_matrix,
    require_distances,
    require_instance,
)
from aco_dvrp.problem.labels import PlaceOrder

Routes = Sequence[Sequence[int]]


def with_margin(limit: Any) -> Any:
    """Widen a limit on time, or an array of them, by what another order of addition could add.

    Beyond the rounding of floats, the margin is never more than 0.0001, however late the limit.
    """
    size = np.abs(limit)
    return limit + np.minimum(1e-9 * size, 1e-4) + 1e-14 * size


def evaluate(instance: Instance, routes: Routes, costs: ArrayLike | None = None) -> float:
    """Check routes, and return their cost.

    Parameters
    ----------
    instance : Instance
        The problem that the routes solve.
    routes : list of lists of int
        The customers of each route in order, without the depot.
    costs : array, optional
        The cost of every arc, such as one environment's. The default is the instance's distances.

    Returns
    -------
    float
        The sum of the costs of all arcs, those from and to the depot included.

    Raises
    ------
    AcoDvrpError
        Unless every customer is visited once, every load fits, no arc is closed, and no route of
        several stops misses a window or the instance's `max_duration`.

    Examples
    --------
    >>> import aco_dvrp as dvrp
    >>> instance = dvrp.Instance([0, 2, 3], 5, coordinates=[[0, 0], [3, 4], [3, 0]])
    >>> dvrp.evaluate(instance, [[1, 2]]), dvrp.evaluate(instance, [[1], [2]])
    (12.0, 16.0)
    """
    require_instance(instance)
    if costs is None:
        require_distances(instance)
        costs = instance.distances
    matrix = cost_matrix("costs", costs, instance.customers + 1, PlaceOrder(instance.place_labels))
    return checked_cost(instance, routes, matrix)[1]


def as_tour(routes: Routes) -> np.ndarray:
    """Join routes into a tour."""
    try:
        nodes = [0]
        for route in routes:
            if len(route):
                nodes.extend(route)
                nodes.append(0)
        tour = np.array(nodes)
    except (TypeError, ValueError):
        tour = np.array([None])
    if tour.dtype.kind != "i":
        raise AcoDvrpError(
            "routes must be lists of whole customer numbers, such as run.routes or "
            f"read_solution(path), not {reprlib.repr(routes)}"
        )
    return tour


def visiting_tour(instance: Instance, routes: Routes, may_omit: bool = False) -> np.ndarray:
    """Join routes into a tour, or raise unless they visit each customer once.

    With `may_omit`, they may also leave customers out.
    """
    tour = as_tour(routes)
    n = instance.customers
    if tour.min() < 0 or tour.max() > n:
        stranger = tour[(tour < 0) | (tour > n)][0]
        raise AcoDvrpError(f"there is no customer {stranger}; customers are 1 to {n}")
    visits = np.bincount(tour, minlength=n + 1)
    if visits[0] != 1 + sum(len(route) > 0 for route in routes):
        raise AcoDvrpError("a route lists the depot, 0; routes hold customers only")
    is_wrong = visits[1:] > 1 if may_omit else visits[1:] != 1
    if is_wrong.any():
        customer = 1 + np.argmax(is_wrong)
        who = instance.words_for(int(customer))
        raise AcoDvrpError(f"{who} is visited {visits[customer]} times, not once")
    return tour


def feasible_tour(
    instance: Instance, routes: Routes, names: Sequence[str] = (), may_omit: bool = False
) -> np.ndarray:
    """Check the three constraints of section 2. `names` are the routes' own, from a file."""
    tour = visiting_tour(instance, routes, may_omit)
    loads = np.add.reduceat(instance.demands[tour], np.flatnonzero(tour == 0))
    # The margin covers a solver that adds the same demands in another order.
    if loads.max() > instance.most_load * (1 + 9 * LOAD_TOLERANCE):
        k = [k for k, route in enumerate(routes) if len(route)][loads.argmax()]
        raise AcoDvrpError(
            f"route {names[k] if names else k + 1} carries {loads.max():.15g}, "
            f"above the capacity {digits(instance.capacity)}"
        )
    return tour.astype(np.uint16)


class Visit(NamedTuple):
    """When a vehicle comes to a node, and when its service starts there."""

    node: int
    arrival: float
    start: float


def timetable(instance: Instance, route: Sequence[int], costs: np.ndarray) -> list[Visit]:
    """Drive a route from the depot and back, leaving as soon as all its customers allow."""
    stops = np.array([0, *route, 0])
    time = float(max(instance.time_windows[0, 0], instance.dispatch_windows[stops, 0].max()))
    visits = [Visit(0, time, time)]
    nodes = stops[1:]
    legs = costs[stops[:-1], nodes], instance.time_windows[nodes, 0], instance.service_times[nodes]
    for node, (drive, opens, service) in zip(
        nodes.tolist(), np.transpose(legs).tolist(), strict=True
    ):
        visits.append(Visit(node, time + drive, max(time + drive, opens)))
        time = visits[-1].start + service
    return visits


def lateness_in_words(instance: Instance, route: Sequence[int], costs: np.ndarray) -> str:
    """Describe the first window that a route misses, if it misses any."""
    (_, departure, _), *visits = timetable(instance, route, costs)
    closes = instance.time_windows[:, 1]
    leaves_by = instance.dispatch_windows[:, 1]
    for node in (0, *route) if departure else ():
        if departure > with_margin(leaves_by[node]):
            return (
                f"cannot leave before {departure:.12g}, and the dispatch window of "
                f"{instance.words_for(node)} ends at {digits(leaves_by[node])}"
            )
    for node, arrival, _ in visits:
        service = instance.service_times[node]
        if arrival + service > with_margin(closes[node] + service):
            if not node:
                return f"takes {arrival:.12g}, above the max_duration {digits(closes[0])}"
            window = " to ".join(f"{time:.12g}" for time in instance.time_windows[node])
            who = instance.words_for(node)
            return f"reaches {who} at {arrival:.12g}, after its window of {window}"
    return ""


def require_in_time(
    instance: Instance, routes: Routes, costs: np.ndarray, names: Sequence[str] = ()
) -> None:
    """Raise if a route misses a window. One with a single stop is always allowed."""
    listed = list(routes)
    for k in late_routes(instance, listed, costs):
        if len(listed[k]) > 1:
            lateness = lateness_in_words(instance, listed[k], costs)
            raise AcoDvrpError(f"route {names[k] if names else k + 1} {lateness}")


def late_routes(instance: Instance, routes: Routes, costs: np.ndarray) -> list[int]:
    """List the positions of the routes that miss a window, those with a single stop included."""
    if not instance.has_time_limit:
        return []
    tour = as_tour(routes)
    services = instance.service_times
    opens, closes = instance.time_windows.T
    drives = iter(costs[tour[:-1], tour[1:]].tolist())
    latest_ends = with_margin(closes + services).tolist()
    opens = opens.tolist()
    services = services.tolist()
    released = instance.dispatch_windows[:, 0].tolist()
    leaves_by = with_margin(instance.dispatch_windows[:, 1]).tolist()
    late = []
    for k, route in enumerate(routes):
        stops = [*route, 0] if len(route) else []
        time = max([opens[0], *(released[node] for node in stops)])
        is_late = False
        for node in stops if time else ():
            is_late |= time > leaves_by[node]
        for node in stops:
            arrival = time + next(drives)
            is_late |= arrival + services[node] > latest_ends[node]
            time = max(arrival, opens[node]) + services[node]
        if is_late:
            late.append(k)
    return late


def tour_cost(tour: np.ndarray, costs: np.ndarray) -> float:
    """Add up the costs of a tour's arcs."""
    return float(costs[tour[:-1], tour[1:]].sum())


def checked_cost(
    instance: Instance, routes: Routes, costs: np.ndarray, names: Sequence[str] = ()
) -> tuple[np.ndarray, float]:
    """Check all that routes must keep to, and return their tour and its cost."""
    tour = feasible_tour(instance, routes, names)
    if (cost := tour_cost(tour, costs)) == math.inf:
        raise AcoDvrpError(f"the routes take {closed_arc(instance, tour, costs)}")
    require_in_time(instance, routes, costs, names)
    return tour, cost


def split_at_depot(tour: np.ndarray) -> list[list[int]]:
    """Split a tour into its routes."""
    return [list(route) for is_route, route in groupby(tour.tolist(), bool) if is_route]

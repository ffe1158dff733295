"""Routes for the orders of a slice that are worth their prizes."""

import math
import time
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np

from aco_dvrp.errors import AcoDvrpError, require_number
from aco_dvrp.problem.closures import require_open
from aco_dvrp.problem.instance import subinstance
from aco_dvrp.problem.solution import split_at_depot
from aco_dvrp.solvers.array_search.orders import Orders, orders_of
from aco_dvrp.solvers.array_search.search import ArraySearch
from aco_dvrp.solvers.kernels.fit import problem_of
from aco_dvrp.solvers.kernels.rng import new_rng
from aco_dvrp.solvers.kernels.tours import new_tours, nodes_of

if TYPE_CHECKING:
    from aco_dvrp.day.now import Now

TRIALS_PER_ORDER = 15  # in each iteration
_FEWEST_TRIALS = 100  # in each iteration
_STEPS = 50  # in which the heat falls
_FIRST_HEAT = 3.0  # in typical arcs
_LAST_HEAT = 0.05
_TIMED_TRIALS = 200  # between two looks at the clock


def plan(now: "Now", prizes: Any, seed: int, waiting_cost: float) -> list[list[int]]:
    """Do what `Now.plan` describes."""
    started = time.process_time()
    if not now.deliveries:
        raise AcoDvrpError(
            "plan() is for a day of deliveries; for pick-ups, use a solver such as ruin-recreate "
            "with `waiting`"
        )
    require_number("the seed", seed, 0, whole=True)
    require_number("waiting_cost", waiting_cost, 0, 1)
    values = _checked_prizes(prizes, len(now.nodes))
    distances = now.instance.distances
    is_cut_off = distances[0] + distances[:, 0] == math.inf
    is_offered = (values == math.inf) | ((values > 0) & ~is_cut_off)
    nodes = np.flatnonzero(is_offered)
    if len(nodes) == 1:
        return []
    instance = subinstance(now.instance, nodes)
    orders = orders_of(problem_of(instance, instance.distances))
    orders = orders._replace(
        prizes=values[nodes],
        last_dispatch=np.where(np.isin(nodes, now.must_go), 0, math.inf),
        next_departure=float(now.slice_length),
        waiting_cost=float(waiting_cost),
    )
    best = new_tours(1, instance.customers)
    search = ArraySearch(orders, best, first_price=1)
    rng = new_rng(seed)
    search.start_afresh(rng)
    arc = _typical_arc(orders)
    for trials, progress in _batches(now, instance.customers, started):
        search.run(trials, arc * _FIRST_HEAT * (_LAST_HEAT / _FIRST_HEAT) ** progress, rng)
    require_open(instance, nodes_of(best, 0), instance.distances)
    return [nodes[route].tolist() for route in split_at_depot(nodes_of(best, 0))]


def _checked_prizes(prizes: Any, nodes: int) -> np.ndarray:
    """Copy the prizes, with inf for the depot, whose own entry has no meaning."""
    try:
        values = np.array(prizes, float)
    except (TypeError, ValueError):
        raise AcoDvrpError("prizes must be numbers, one for each node of now.instance") from None
    if values.shape != (nodes,):
        raise AcoDvrpError(
            f"prizes must have one number for each of the {nodes} nodes of now.instance, the "
            f"depot's first, and not the shape {values.shape}"
        )
    values[0] = math.inf
    if not (values >= 0).all():
        node = np.argmin(values >= 0)
        raise AcoDvrpError(f"prizes[{node}] is {values[node]}; a prize must be 0 or more, or inf")
    return values


def _typical_arc(orders: Orders) -> float:
    """Give the scale of the costs, by medians, so that a few closed roads do not set it."""
    customers = np.arange(1, len(orders.demands))
    near = orders.neighbours[customers, min(4, orders.neighbours.shape[1] - 1)]
    round_trips = orders.costs_from[0, customers] + orders.costs_to[0, customers]
    return float(np.median(round_trips) / 20 + np.median(orders.costs_from[customers, near]))


def _batches(now: "Now", orders: int, started: float) -> Iterator[tuple[int, float]]:
    """Yield the trials of each batch, and how far the cooling has come by then, from 0 to 1."""
    if now.seconds is None:
        trials = now.iterations * max(TRIALS_PER_ORDER * orders, _FEWEST_TRIALS)
        for step in range(_STEPS):
            yield trials // _STEPS, step / (_STEPS - 1)
        return
    yield _TIMED_TRIALS, 0
    while (progress := (time.process_time() - started) / now.seconds) < 1:
        yield _TIMED_TRIALS, progress

"""A working day solved with all its orders known. That is a heuristic, and no bound."""

import copy
import warnings
from itertools import pairwise
from typing import Any

import numpy as np

from aco_dvrp.day.rules import DayRules
from aco_dvrp.day.setting import check_order_times, warn_of_unstated_rules, with_an_end
from aco_dvrp.day.working_day import Leg, WorkingDay
from aco_dvrp.errors import require_number
from aco_dvrp.harness.answers import check_answer
from aco_dvrp.problem.instance import Instance, require_distances, require_instance
from aco_dvrp.problem.reach import require_within_reach
from aco_dvrp.problem.solution import split_at_depot, timetable
from aco_dvrp.solvers.algorithms.ruin_recreate import RuinRecreate

HINDSIGHT_ITERATIONS = 2032  # with which a cooling of the search ends


def solve_in_hindsight(
    day: Instance,
    *,
    iterations: int = HINDSIGHT_ITERATIONS,
    seed: int = 0,
    slices: int | None = None,
    slice_length: float | None = None,
    cutoff: float | None = None,
    deliveries: bool | None = None,
) -> WorkingDay:
    """Solve a working day with all its orders known from the start, by `ruin-recreate`.

    No delivery leaves the depot, and no pick-up is served, before the slice in which a dispatcher
    would first see it. There is no traffic. The cost is a heuristic's, and so no lower bound.

    Parameters
    ----------
    day : Instance
        The working day.
    iterations : int, default 2032
        The iterations of the search, for the whole day.
    seed : int, default 0
        The seed of the search.
    slices, slice_length, cutoff, deliveries
        The day's rules, as for `Simulation`.

    Returns
    -------
    WorkingDay
        The routes as legs, in which each vehicle leaves as soon as its orders allow.

    Raises
    ------
    AcoDvrpError
        If the instance is no working day, or if the rules do not go together.

    Examples
    --------
    >>> import aco_dvrp as dvrp
    >>> roads = [[0, 10, 10], [10, 0, 1], [10, 1, 0]]
    >>> day = dvrp.Instance([0, 1, 1], 2, distances=roads, order_times=[0, 0, 30], max_duration=90)
    >>> dvrp.solve_in_hindsight(day, deliveries=True, iterations=10).cost
    21.0
    """
    require_instance(day)
    require_distances(day)
    require_number("iterations", iterations, 1, whole=True)
    options: dict[str, Any] = {"slices": slices, "slice_length": slice_length, "cutoff": cutoff}
    options["deliveries"] = deliveries
    rules = DayRules.of(day, options)
    warn_of_unstated_rules(day, options)
    day = with_an_end(day)
    check_order_times(day, rules)
    if day.own_recording:
        notice = (
            f"{day.name}: hindsight plans on the distances, and leaves its recorded traffic out"
        )
        warnings.warn(notice, stacklevel=1)
    require_within_reach(day, [day.distances])
    static = _with_orders_held_back(day, rules)
    answer = RuinRecreate(static, seed).advance(day.distances, iterations)
    _, tour = check_answer(static, day.distances, iterations, answer)
    legs = []
    for vehicle, route in enumerate(split_at_depot(tour)):
        for here, there in pairwise(timetable(static, route, day.distances)):
            departure = here.start + day.service_times[here.node]
            legs.append(Leg(vehicle, here.node, there.node, departure, there.arrival))
    return WorkingDay.of(day, legs, rules.cutoff, [])


def _with_orders_held_back(day: Instance, rules: DayRules) -> Instance:
    """Make each order's first slice the start of its dispatch window, or of its time window."""
    static = copy.copy(day)
    first_slices = rules.first_slice_of(day.order_times - rules.opens)
    known_at = [rules.opens + rules.start_of(number) for number in first_slices]
    if rules.deliveries:
        static.dispatch_windows = np.column_stack([known_at, np.full(len(known_at), np.inf)])
    else:
        opens, closes = day.time_windows.T
        static.time_windows = np.column_stack([np.maximum(opens, known_at), closes])
    return static

"""A working day solved with all its orders known. That is a heuristic, and no bound."""

import copy
from itertools import pairwise
from typing import Any

import numpy as np

from aco_dvrp.problem.day.parts import Leg, WorkingDay
from aco_dvrp.problem.day.rules import DayRules
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.solution import split_at_depot, timetable
from aco_dvrp.runs.environments import Environment, solver_for


def hindsight(
    instance: Instance, rules: DayRules, algorithm: Any, seed: int, parameters: Any, iterations: int
) -> WorkingDay:
    """No delivery leaves the depot before its first slice, and no pick-up is served before it."""
    static, costs = copy.copy(instance), instance.distances
    known_at = list(map(rules.start_of, rules.first_slice_of(instance.order_times)))
    not_before = np.column_stack([known_at, np.full(len(known_at), np.inf)])
    if rules.deliveries:
        static.dispatch_windows = not_before
    else:
        static.time_windows = np.maximum(instance.time_windows, not_before * [1, -1])
    whole = Environment(static, costs, np.arange(len(costs)), False, (static, costs))
    tour = whole.checked_answer(solver_for(static, algorithm, seed, parameters), iterations)[1]
    legs = []
    for vehicle, route in enumerate(split_at_depot(tour)):
        for here, there in pairwise(timetable(static, route, costs)):
            departure = here.start + instance.service_times[here.node]
            legs.append(Leg(vehicle, here.node, there.node, departure, there.arrival))
    return WorkingDay.of(instance, legs, rules.cutoff, [])

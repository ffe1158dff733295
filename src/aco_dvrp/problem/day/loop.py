"""The rules of a working day, numbered as in docs/guide/working-day.md."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.problem.day.parts import Leg, Roads, Slice, Vehicle, WorkingDay, instance_of_slice
from aco_dvrp.problem.day.rules import DayRules
from aco_dvrp.problem.instance import Instance

# Routes over the nodes of a slice. A vehicle waits before the stops that follow a None.
Decision = Sequence[Sequence[int | None]]
Decide = Callable[[Slice], Decision]


def work_a_day(instance: Instance, roads: Roads, rules: DayRules, decide: Decide) -> WorkingDay:
    """Take the vehicles through a day, with a new decision at the start of each slice."""
    state, course = _Simulation(instance, roads, rules), list[tuple[float, float]]()
    while len(course) < rules.slices or not state.is_over:  # Rule 8: every order is served
        state.begin_slice(len(course))
        state.take_decision(decide)
        course.append((state.driven, state.driven + state.planned))
        for vehicle in state.fleet:
            state.drive(vehicle)
    return WorkingDay.of(instance, state.legs, rules.cutoff, course[: rules.slices])


class _Simulation:
    def __init__(self, instance: Instance, roads: Roads, rules: DayRules) -> None:
        self.instance, self.roads, self.rules = instance, roads, rules
        self.first_slices = rules.first_slice_of(instance.order_times)
        self.last_slice_with_orders = rules.first_slice_of(rules.cutoff * rules.length)
        self.is_open_order = np.arange(instance.customers + 1) > 0  # until it has its vehicle
        self.fleet: list[Vehicle] = []  # under way, or about to leave
        self.legs: list[Leg] = []
        self.vehicles_used = 0
        self.driven = 0.0  # Rule 9: the score is the time driven

    @property
    def is_over(self) -> bool:
        return not self.is_open_order.any() and not any(map(_is_under_way, self.fleet))

    @property
    def planned(self) -> float:
        """The cost of the open roads that lie ahead."""
        ways = ([vehicle.place, *vehicle.stops, 0] for vehicle in self.fleet)
        costs = (self.costs[arc] for way in ways for arc in pairwise(way))
        return sum(cost for cost in costs if cost < math.inf)

    def begin_slice(self, number: int) -> None:
        """Rule 7: a decision sees the costs of its moment."""
        self.number, self.is_after_the_day = number, number >= self.rules.slices
        self.start, self.end = self.rules.start_of(number), self.rules.start_of(number + 1)
        if self.is_after_the_day and not self.is_open_order.any():
            self.end = math.inf  # only driving is left, however long it takes
        self.roads.forget_before(self.start)
        self.costs = self.roads.at(self.start)
        self.fleet = list(filter(_is_under_way, self.fleet))

    def take_decision(self, decide: Decide) -> None:
        """Rule 3: the known orders go to the vehicles under way, and to any number of new ones."""
        known = np.flatnonzero(self.is_open_order & (self.first_slices <= self.number)).tolist()
        free = [vehicle for vehicle in self.fleet if not vehicle.is_final]
        for vehicle in free:
            vehicle.stops, vehicle.held = [], None
        try:
            self._decide_for(decide, free, known)
        except AcoDvrpError:
            # Rule 7: without those whom a closed road parts from the depot, there is always a plan.
            fleet = [vehicle for vehicle in free if self._is_open(vehicle.place, 0)]
            orders = [j for j in known if self._is_open(0, j) and self._is_open(j, 0)]
            if fleet == free and orders == known:
                raise
            self._decide_for(decide, fleet, orders)

    def _decide_for(self, decide: Decide, fleet: list[Vehicle], orders: list[int]) -> None:
        if not orders:
            return
        places = [0, *(vehicle.place for vehicle in fleet), *orders]
        nodes, vehicles = np.array(places), range(1, len(fleet) + 1)
        instance = instance_of_slice(self.instance, self.costs, self.start, fleet, nodes)
        routes = decide(
            Slice(self.number, self.start, self.end - self.start, instance, nodes, vehicles)
        )
        for vehicle in fleet:
            vehicle.held = 0  # Rule 5: what is left out waits
        for route in routes:
            if route[0] in vehicles:
                vehicle = fleet[(route[0] or 0) - 1]
            else:
                self.fleet.append(vehicle := Vehicle(stops=[]))
            vehicle.stops = [places[node] for node in route if node and node not in vehicles]
            vehicle.held = len(route) - 1 - route.index(None) if None in route else None
            if self.rules.deliveries and vehicle.held is None:
                vehicle.is_final, self.is_open_order[vehicle.stops] = True, False

    def _is_open(self, origin: int, destination: int) -> bool:
        """Tell whether a road that is needed is open. After the day, none opens again."""
        is_open = bool(self.costs[origin, destination] < math.inf)
        if self.is_after_the_day and not is_open:
            start, end = map(self.instance.words_for, (origin, destination))
            raise AcoDvrpError(f"the road from {start} to {end} stays closed")
        return is_open

    def drive(self, vehicle: Vehicle) -> None:
        """Rule 4: a vehicle that is free during the slice leaves for its next stop."""
        while vehicle.free_at < self.end and len(vehicle.stops) > (vehicle.held or 0):
            if not self._leave_for(vehicle, vehicle.stops[0]):
                return
            self.is_open_order[vehicle.stops.pop(0)] = False
        if vehicle.free_at < self.end and vehicle.held is None and self._must_go_home(vehicle):
            self._leave_for(vehicle, 0)

    def _must_go_home(self, vehicle: Vehicle) -> bool:
        """Rule 6: it can get no more orders, or one more slice would make it late."""
        if vehicle.is_final or self.number >= self.last_slice_with_orders:
            return True
        return self.end + self.costs[vehicle.place, 0] > self.rules.length

    def _leave_for(self, vehicle: Vehicle, stop: int) -> bool:
        """Rule 7: a leg takes the time of the environment it starts in, if its road is open."""
        instance, departure = self.instance, max(vehicle.free_at, self.start)
        departure = max(departure, float(instance.time_windows[0, 0]))
        duration = float(self.roads.at(departure)[vehicle.place, stop])
        if self.is_after_the_day:
            self._is_open(vehicle.place, stop)
        elif duration > self.rules.length:  # that is as good as closed, and may pass
            return False
        if departure >= self.end:  # the depot is not open yet
            return False
        if vehicle.number is None:
            vehicle.number, self.vehicles_used = self.vehicles_used, self.vehicles_used + 1
        arrival = departure + duration
        self.legs.append(Leg(vehicle.number, vehicle.place, stop, departure, arrival))
        self.driven += arrival - departure
        service_starts = max(arrival, float(instance.time_windows[stop, 0]))
        vehicle.place, vehicle.free_at = stop, service_starts + float(instance.service_times[stop])
        vehicle.load += float(instance.demands[stop])
        return True


def _is_under_way(vehicle: Vehicle) -> bool:
    return bool(vehicle.place or (vehicle.is_final and vehicle.stops))

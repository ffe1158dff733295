"""The rules of a working day, numbered as in docs/working-day.md. No solver knows of them."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.problem.day.parts import DayRules, Leg, Roads, Slice, Vehicle, WorkingDay, slice_of
from aco_dvrp.problem.instance import Instance

Planner = Callable[[Slice], list[list[int]]]  # gives routes over the nodes of a slice's instance


def work_a_day(instance: Instance, roads: Roads, rules: DayRules, plan: Planner) -> WorkingDay:
    """Take the vehicles through a day, with a new plan at the start of each slice."""
    state = _Simulation(instance, roads, rules, set(range(1, instance.customers + 1)))
    course: list[tuple[float, float]] = []
    while len(course) < rules.slices or not state.is_over:  # Rule 8: every order is served
        state.begin_slice(len(course))
        state.take_plan(plan)
        course.append((state.driven, state.driven + state.planned))
        for vehicle in state.fleet:
            state.drive(vehicle)
    return WorkingDay.of(state.legs, instance.max_duration, rules, course[: rules.slices])


@dataclass
class _Simulation:
    instance: Instance
    roads: Roads
    rules: DayRules
    waiting_orders: set[int]  # that nobody has left for
    fleet: list[Vehicle] = field(default_factory=list)  # under way, or about to leave
    legs: list[Leg] = field(default_factory=list)
    vehicles_used: int = 0

    @property
    def is_over(self) -> bool:
        return not self.waiting_orders and not any(vehicle.place for vehicle in self.fleet)

    @property
    def _is_after_the_day(self) -> bool:
        return self.number >= self.rules.slices

    @property
    def driven(self) -> float:
        """Rule 9: the score is the time driven."""
        return sum(leg.arrival - leg.departure for leg in self.legs)

    @property
    def planned(self) -> float:
        """The cost of the open roads that lie ahead."""
        costs = (self.costs[arc] for vehicle in self.fleet for arc in self._arcs_ahead(vehicle))
        return sum(cost for cost in costs if cost < math.inf)

    def begin_slice(self, number: int) -> None:
        """Rule 1: the day has equal slices. Rule 7: a plan sees the costs of its moment."""
        self.number, self.length = number, self.instance.max_duration / self.rules.slices
        self.start, self.end = number * self.length, (number + 1) * self.length
        if self._is_after_the_day and not self.waiting_orders:
            self.end = math.inf  # only the ways home are left, however long they take
        self.roads.forget_before(self.start)
        self.costs = self.roads.at(self.start)

    def first_slice_of(self, order_time: float) -> int:
        """Rule 2: planning takes a slice. An order after the cutoff is left from the day before."""
        if order_time == 0 or order_time > self.rules.cutoff * self.instance.max_duration:
            return 0
        return math.ceil(round(order_time / self.length, 9)) + 1

    def take_plan(self, plan: Planner) -> None:
        """Rule 3: the known orders go to the vehicles under way, and to any number of new ones."""
        times = self.instance.order_times
        known = [
            j for j in sorted(self.waiting_orders) if self.first_slice_of(times[j]) <= self.number
        ]
        self.fleet = [vehicle for vehicle in self.fleet if vehicle.place]
        try:
            self._plan_for(plan, self.fleet, known)
        except AcoDvrpError:
            # Rule 7: without those whom a closed road parts from the depot, there is always a plan.
            fleet = [vehicle for vehicle in self.fleet if self._is_open(vehicle.place, 0)]
            orders = [j for j in known if self._is_open(0, j) and self._is_open(j, 0)]
            if fleet == self.fleet and orders == known:
                raise
            self._plan_for(plan, fleet, orders)

    def _plan_for(self, plan: Planner, fleet: list[Vehicle], orders: list[int]) -> None:
        for vehicle in self.fleet:
            vehicle.stops = []
        if not orders:
            return
        now = slice_of(self.instance, self.costs, self.number, self.start, fleet, orders)
        under_way = {vehicle.place: vehicle for vehicle in fleet}
        for route in plan(now):
            first, *others = now.places[route].tolist()
            if first in under_way:
                under_way[first].stops = others
            else:
                self.fleet.append(Vehicle(stops=[first, *others]))

    def _is_open(self, origin: int, destination: int) -> bool:
        """Tell whether a road that is needed is open. After the day, none opens again."""
        is_open = bool(self.costs[origin, destination] < math.inf)
        if self._is_after_the_day and not is_open:
            start, end = map(self.instance.words_for, (origin, destination))
            raise AcoDvrpError(f"the road from {start} to {end} stays closed")
        return is_open

    def drive(self, vehicle: Vehicle) -> None:
        """Rule 4: a vehicle that is free during the slice leaves for its next stop."""
        while vehicle.free_at < self.end and vehicle.stops and not self._may_wait(vehicle):
            if not self._leave_for(vehicle, vehicle.stops[0]):
                return
            self.waiting_orders.remove(vehicle.stops.pop(0))
        if vehicle.free_at < self.end and not vehicle.stops and self._must_go_home(vehicle):
            self._leave_for(vehicle, 0)

    def _may_wait(self, vehicle: Vehicle) -> bool:
        """Rule 5: it stays for a slice after which it could still finish by `waiting` × T."""
        driving = sum(self.costs[arc] for arc in self._arcs_ahead(vehicle))
        finish = self.end + driving + self.instance.service_times[vehicle.stops].sum()
        return finish <= self.rules.waiting * self.instance.max_duration

    def _must_go_home(self, vehicle: Vehicle) -> bool:
        """Rule 6: no more orders can come, or one more slice would make it late."""
        length_of_day = self.instance.max_duration
        no_more_orders = self.number >= self.first_slice_of(self.rules.cutoff * length_of_day)
        return no_more_orders or self.end + self.costs[vehicle.place, 0] > length_of_day

    def _leave_for(self, vehicle: Vehicle, stop: int) -> bool:
        """Rule 7: a leg takes the time of the environment it starts in, if its road is open."""
        departure = max(vehicle.free_at, self.start)
        duration = float(self.roads.at(departure)[vehicle.place, stop])
        if self._is_after_the_day:
            self._is_open(vehicle.place, stop)
        elif duration > self.instance.max_duration:  # that is as good as closed, and may pass
            return False
        arrival = departure + duration
        if vehicle.number is None:
            vehicle.number, self.vehicles_used = self.vehicles_used, self.vehicles_used + 1
        self.legs.append(Leg(vehicle.number, vehicle.place, stop, departure, arrival))
        vehicle.place, vehicle.free_at = stop, arrival + float(self.instance.service_times[stop])
        vehicle.load += float(self.instance.demands[stop])
        return True

    def _arcs_ahead(self, vehicle: Vehicle) -> Iterator[tuple[int, int]]:
        return pairwise([vehicle.place, *vehicle.stops, 0])

"""A working day, decision by decision. The rules are numbered as in docs/guide/working-day.md."""

import copy
import math
import warnings
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from aco_dvrp.day.decisions import Decision, checked_decision
from aco_dvrp.day.fleet import Vehicle
from aco_dvrp.day.now import Now
from aco_dvrp.day.roads import Roads
from aco_dvrp.day.rules import DayRules
from aco_dvrp.day.setting import day_with_traffic, warn_of_unstated_rules
from aco_dvrp.day.slice_instances import from_its_opening, instance_of_slice, with_forecast
from aco_dvrp.day.working_day import Leg, WorkingDay
from aco_dvrp.errors import AcoDvrpError, require_number
from aco_dvrp.harness.answers import WrongAnswerError
from aco_dvrp.harness.copies import copy_of_instance
from aco_dvrp.harness.day_check import check_day
from aco_dvrp.problem.drawn_days import draw_day
from aco_dvrp.problem.instance import Instance, require_instance
from aco_dvrp.problem.traffic.parameters import MAX_ITERATIONS, Traffic
from aco_dvrp.problem.traffic.schedule import Schedule


class Decider(NamedTuple):
    """What `drive` tells a simulation of the algorithm that takes its decisions."""

    name: str = ""
    seconds: float | None = None  # its budget for each
    is_ours: bool = False  # and so needs no copy of what it is shown


class Simulation:
    """A working day that you step through yourself, as through an environment of Gymnasium.

    Parameters
    ----------
    day : Instance
        The day lasts from its depot's opening to its `max_duration`, and its `order_times` say
        when each order comes in.
    traffic : Schedule, optional
        Its environments share the day equally. The default is no traffic, except that a file of
        Lyon has its own.
    slices : int, default 25
        The number of equal slices. A decision takes effect at the start of each.
    slice_length : float, optional
        The length of a slice, in the unit of the travel times, in place of `slices`.
    cutoff : float, default 1
        A pick-up that comes after this share of the day counts as left over from the day before,
        and is in the first plan. For Kilby's files the default is 0.5.
    deliveries : bool, default False
        Whether a route is final once it leaves the depot. The competition's days are deliveries
        in slices of 3600 by default.
    iterations : int, default 40
        What `Now.iterations` tells a policy, and what `Now.plan` spends.

    Raises
    ------
    AcoDvrpError
        If the day has no end, or if its options do not go together.

    Examples
    --------
    >>> import aco_dvrp as dvrp
    >>> day = dvrp.Instance([0, 1], 1, distances=[[0, 10], [10, 0]], max_duration=60)
    >>> simulation = dvrp.Simulation(day, deliveries=True, slice_length=15)
    >>> now, info = simulation.reset()
    >>> while now is not None:
    ...     routes = [[order] for order in now.must_go]
    ...     now, reward, terminated, truncated, info = simulation.step(routes)
    >>> reward, simulation.result.legs[0].departure
    (-20.0, 30.0)
    """

    def __init__(
        self,
        day: Instance,
        *,
        traffic: Schedule | None = None,
        slices: int | None = None,
        slice_length: float | None = None,
        cutoff: float | None = None,
        deliveries: bool | None = None,
        iterations: int = 40,
    ) -> None:
        require_instance(day)
        require_number("iterations", iterations, 1, MAX_ITERATIONS, whole=True)
        options = {"slices": slices, "slice_length": slice_length, "cutoff": cutoff}
        options["deliveries"] = deliveries
        self.rules = DayRules.of(day, options)
        warn_of_unstated_rules(day, options)
        self._given = day_with_traffic(day, traffic, self.rules)
        self._iterations = iterations
        self.name = day.name
        self.decider = Decider()
        self._now: Now | None = None  # our own copy, by which a decision is checked
        self._result: WorkingDay | None = None

    @property
    def result(self) -> WorkingDay:
        """The finished day as a `WorkingDay`, checked from its legs. Until then it is an error."""
        if self._result is None:
            raise AcoDvrpError("the day is not over; call step until it says `terminated`")
        return self._result

    def reset(self, *, seed: int | None = None) -> tuple[Now, dict[str, Any]]:
        """Start the day, and go on to the first slice that has an order.

        Parameters
        ----------
        seed : int, optional
            On a drawn day, it draws another day of the same kind, as `draw_day` does. Any other
            day has no chance in it. Without a seed, the day is the one that was given.

        Returns
        -------
        now : Now
            What there is to decide.
        info : dict
            The number of the `slice`, from 0, and the time `driven` so far.

        Raises
        ------
        AcoDvrpError
            If another day is to be drawn under recorded traffic, which only fits the given one.
        """
        self._now = self._result = None
        self._original, self._traffic = self._given
        if seed is not None and self._original.drawn_from:
            self._draw_another_day(seed)
        self._day = day = from_its_opening(self._original)
        self._roads = Roads(self._traffic.costs(day), len(self._traffic), self.rules.length)
        self._first_slices = self.rules.first_slice_of(day.order_times).astype(float)
        self._last_slice_with_orders = self.rules.first_slice_of(
            self.rules.cutoff * self.rules.length
        )
        self._is_open_order = np.arange(day.customers + 1) > 0  # until its vehicle has left for it
        self._fleet: list[Vehicle] = []  # under way, or about to leave
        self._legs: list[Leg] = []
        self._course: list[tuple[float, float]] = []
        self._vehicles_used = 0
        self._driven = 0.0  # rule 9: the score is the time driven
        self._charged = 0.0
        self._go_to_decision(0)
        return self._shown(), self._info()

    def step(self, routes: Any) -> tuple[Now | None, float, bool, bool, dict[str, Any]]:
        """Carry out a decision, and go on to the next slice that has an open order.

        Parameters
        ----------
        routes : list of lists
            Routes over the nodes of `Now.instance`, as a dispatcher returns them. What they leave
            out waits.

        Returns
        -------
        now : Now or None
            What there is to decide next, or None at the end of the day.
        reward : float
            Minus the travel time that was charged meanwhile. A leg of a pick-up is charged when it
            starts. A route of deliveries is charged when it leaves, at the costs of that moment,
            and what traffic changes later is charged then. A day's rewards sum to minus its cost.
        terminated : bool
            Whether the day is over, so that it has a `result`.
        truncated : bool
            Always False, since every day ends by itself.
        info : dict
            As for `reset`.

        Raises
        ------
        AcoDvrpError
            If the decision breaks a rule. Nothing has changed then, and you may try another one.
            It is also raised if a road at the depot stays closed after the day, which ends it.
        """
        if self._now is None:
            raise AcoDvrpError("no day is under way; call reset first")
        try:
            decision = checked_decision(self._now, routes)
        except AcoDvrpError as error:
            raise WrongAnswerError(str(error)) from None
        self._assign(self._now, decision)
        self._now = None
        self._go_to_decision(self._drive_through_slice())
        charged_before = self._charged
        self._charged = self._driven + sum(sum(vehicle.prepaid) for vehicle in self._fleet)
        reward = charged_before - self._charged
        is_over = self._result is not None
        return None if is_over else self._shown(), reward, is_over, False, self._info()

    def without_cut_off_stops(self) -> Now | None:
        """Show the slice again without the stops that closed roads cut off from the depot (rule 7).

        A solver must serve all that it is shown, and then can. If no stop is cut off, return None.
        """
        if self._now is None:
            return None
        fleet = [vehicle for vehicle in self._deciding if self._is_open(vehicle.place, 0)]
        shown_orders = self._now.nodes[1 + len(self._deciding) :].tolist()
        orders = [order for order in shown_orders if self._has_a_round_trip(order)]
        if (fleet, orders) == (self._deciding, shown_orders):
            return None
        self._ask_about(fleet if orders else [], orders)
        return self._shown()

    # From one decision to the next.

    def _draw_another_day(self, seed: int) -> None:
        if not isinstance(self._traffic.traffic, Traffic):
            raise AcoDvrpError("recorded traffic fits only its own day, so reset can take no seed")
        self._original = draw_day(self._original, seed=seed)
        self._traffic = Schedule(replace(self._traffic.traffic, nodes=self._original.customers + 1))

    def _go_to_decision(self, number: int) -> None:
        """Drive through the slices from this one on, until one has an open order or all is done."""
        while number < self.rules.slices or self._is_open_order.any() or self._under_way():
            self._begin_slice(number)
            orders = np.flatnonzero(self._is_open_order & (self._first_slices <= number)).tolist()
            if orders:
                free = [vehicle for vehicle in self._fleet if not vehicle.is_final]
                if self._is_after_the_day:  # rule 7: no road opens any more
                    self._require_open([(vehicle.place, 0) for vehicle in free])
                    self._require_open([arc for j in orders for arc in ((0, j), (j, 0))])
                self._ask_about(free, orders)
                return
            number = self._drive_through_slice()
        self._finish()

    def _begin_slice(self, number: int) -> None:
        """Take in the costs of the moment (rule 7), and drop the plans that are not final."""
        self._number = number
        self._is_after_the_day = number >= self.rules.slices
        self._start = self.rules.start_of(number)
        self._end = self.rules.start_of(number + 1)
        self._roads.forget_before(self._start)
        self._costs = self._roads.at(self._start)
        self._fleet = self._under_way()
        for vehicle in self._fleet:
            if not vehicle.is_final:
                vehicle.stops = []
                vehicle.held = None

    def _ask_about(self, fleet: list[Vehicle], orders: list[int]) -> None:
        """Describe what is to be decided: the known orders, and the vehicles that may take them."""
        nodes = np.array([0, *(vehicle.place for vehicle in fleet), *orders])
        vehicles = list(range(1, len(fleet) + 1))
        instance = instance_of_slice(
            self._day, self._costs, self._start, fleet, nodes, self._knows_of_windows()
        )
        self._deciding = fleet
        self._now = Now(
            time=self.rules.opens + self._start,
            slice_length=self._end - self._start,
            instance=instance,
            nodes=nodes,
            vehicles=vehicles,
            deliveries=self.rules.deliveries,
            iterations=self._iterations,
            seconds=self.decider.seconds,
            forecast=self._forecaster(instance, nodes, vehicles),
            more_may_come=self._may_more_come(),
            depot_opens=self.rules.opens,
            slice_number=self._number,
        )

    def _shown(self) -> Now:
        """Copy what is to be decided, so that nothing done to the copy can reach the day."""
        now = self._now
        assert now is not None
        instance = (copy.copy if self.decider.is_ours else copy_of_instance)(now.instance)
        return replace(now, instance=instance, nodes=now.nodes.copy(), vehicles=list(now.vehicles))

    def _info(self) -> dict[str, Any]:
        return {"slice": self._number, "driven": self._driven}

    def _knows_of_windows(self) -> bool:
        """Tell whether the town, or else an order that has come in, has a window of its own."""
        day = self._original
        if day.drawn_from:
            windows = day.drawn_from.town.time_windows[1:]
        else:
            windows = day.time_windows[1:][self._first_slices[1:] <= self._number]
        opens, closes = windows.T
        return bool((opens > self.rules.opens).any() or (closes < math.inf).any())

    def _may_more_come(self) -> bool:
        if not self._day.drawn_from:
            return bool(self._number < self._last_slice_with_orders)
        waves = self._day.drawn_from.orders
        return any(waves[time] and self._slice_of_wave(time) > self._number for time in waves)

    def _slice_of_wave(self, order_time: float) -> int:
        return int(self.rules.first_slice_of(order_time - self.rules.opens))

    def _forecaster(
        self, instance: Instance, nodes: np.ndarray, vehicles: list[int]
    ) -> Callable[[Any], Instance | None]:
        """Make `Now.forecast`, which holds neither the day's seed nor its later orders."""
        if not (drawn := self._day.drawn_from):
            return _no_forecast
        coming = {
            time: count
            for time, count in drawn.orders.items()
            if self._slice_of_wave(time) == self._number + 1
        }
        time_of_day = self.rules.opens + self._start
        present = drawn.places[nodes], instance, vehicles, time_of_day, self._end - self._start
        return partial(with_forecast, drawn.town, coming, *present)

    def _assign(self, now: Now, decision: Decision) -> None:
        """Give the routes to the vehicles under way, and to any number of new ones (rule 3)."""
        places = now.nodes.tolist()
        for vehicle in self._deciding:
            vehicle.held = 0  # rule 5: what is left out waits
        for route in decision:
            if route[0] in now.vehicles:
                vehicle = self._deciding[route[0] - 1]
            else:
                vehicle = Vehicle()
                self._fleet.append(vehicle)
            vehicle.stops = [places[node] for node in route if node and node not in now.vehicles]
            vehicle.held = len(route) - 1 - route.index(None) if None in route else None

    def _finish(self) -> None:
        day = self._day
        result = WorkingDay.of(day, self._legs, self.rules.cutoff, self._course)
        check_day(day, self._traffic.costs(day), len(self._traffic), self.rules, result)
        opens = self.rules.opens
        legs = [
            leg._replace(departure=opens + leg.departure, arrival=opens + leg.arrival)
            for leg in result.legs
        ]
        self._result = replace(result, legs=legs, instance=self._original)
        where = f"algorithm {self.decider.name} on {day.name}" if self.decider.name else day.name
        if result.overtime:
            warnings.warn(
                f"{where}: there is overtime, which the score does not count", stacklevel=1
            )
        if len(result.routes) > day.fleet_size:
            notice = f"{where}: it uses more than the file's {day.fleet_size:g} vehicles"
            warnings.warn(notice, stacklevel=1)

    # Driving.

    def _under_way(self) -> list[Vehicle]:
        return [vehicle for vehicle in self._fleet if vehicle.place]

    def _drive_through_slice(self) -> int:
        """Move every vehicle until the slice ends, and return the number of the next slice."""
        if not self._is_after_the_day:
            self._course.append((self._driven, self._driven + self._planned()))
        elif self.rules.deliveries or not self._is_open_order.any():
            self._end = math.inf  # only driving is left, however long it takes
        for vehicle in self._fleet:
            self._drive(vehicle)
        if self._end == math.inf and self._is_open_order.any():
            return max(self._number + 1, int(self._first_slices[self._is_open_order].min()))
        return self._number + 1

    def _planned(self) -> float:
        """Sum the costs of the open roads that lie ahead."""
        ways = ([vehicle.place, *vehicle.stops, 0] for vehicle in self._fleet)
        costs = (self._costs[arc] for way in ways for arc in pairwise(way))
        return sum(cost for cost in costs if cost < math.inf)

    def _drive(self, vehicle: Vehicle) -> None:
        """Have a vehicle leave for its next stop whenever it is free during the slice (rule 4)."""
        while vehicle.free_at < self._end and len(vehicle.stops) > (vehicle.held or 0):
            if self._is_after_the_day and not self._is_open(vehicle.place, vehicle.stops[0]):
                self._take_back(vehicle)
                return
            if not self._leave_for(vehicle, vehicle.stops[0]):
                return
            self._is_open_order[vehicle.stops.pop(0)] = False
        if vehicle.free_at < self._end and vehicle.held is None and self._must_go_home(vehicle):
            self._leave_for(vehicle, 0)

    def _take_back(self, vehicle: Vehicle) -> None:
        """Take the deliveries behind a road that stays closed back to the depot (rule 7)."""
        self._leave_for(vehicle, 0)
        self._is_open_order[vehicle.stops] = True
        self._first_slices[vehicle.stops] = self.rules.first_slice_after_the_day(vehicle.free_at)
        vehicle.stops = []
        vehicle.prepaid = []

    def _must_go_home(self, vehicle: Vehicle) -> bool:
        """Tell whether a vehicle can get no more orders, or would be late a slice on (rule 6)."""
        if vehicle.is_final or self._number >= self._last_slice_with_orders:
            return True
        return self._end + self._costs[vehicle.place, 0] > self.rules.length

    def _leave_for(self, vehicle: Vehicle, stop: int) -> bool:
        """Drive a leg at the costs of its departure, unless its road is closed then (rule 7)."""
        departure = max(vehicle.free_at, self._start)
        costs = self._roads.at(departure)
        duration = float(costs[vehicle.place, stop])
        if self._is_after_the_day:
            self._require_open([(vehicle.place, stop)])
        elif duration > self.rules.length:  # that is as good as closed, and may pass
            return False
        if vehicle.number is None:
            self._set_out(vehicle, costs)
        assert vehicle.number is not None
        arrival = departure + duration
        self._legs.append(Leg(vehicle.number, vehicle.place, stop, departure, arrival))
        self._driven += arrival - departure
        del vehicle.prepaid[:1]
        service_starts = max(arrival, float(self._day.time_windows[stop, 0]))
        vehicle.place = stop
        vehicle.free_at = service_starts + float(self._day.service_times[stop])
        vehicle.load += float(self._day.demands[stop])
        return True

    def _set_out(self, vehicle: Vehicle, costs: np.ndarray) -> None:
        """Number a vehicle that leaves the depot. From then on a route of deliveries is final."""
        vehicle.number = self._vehicles_used
        self._vehicles_used += 1
        if self.rules.deliveries:
            vehicle.is_final = True
            vehicle.prepaid = costs[[0, *vehicle.stops], [*vehicle.stops, 0]].tolist()
            self._is_open_order[vehicle.stops] = False

    def _is_open(self, origin: int, destination: int) -> bool:
        return bool(self._costs[origin, destination] < math.inf)

    def _has_a_round_trip(self, order: int) -> bool:
        return self._is_open(0, order) and self._is_open(order, 0)

    def _require_open(self, arcs: list[tuple[int, int]]) -> None:
        for arc in arcs:
            if not self._is_open(*arc):
                origin, destination = map(self._day.words_for, arc)
                raise AcoDvrpError(f"the road from {origin} to {destination} stays closed")


def _no_forecast(rng: object) -> None:
    return None

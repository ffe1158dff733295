"""The parts of a working day: its roads and vehicles, a slice, and its result."""

import copy
import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Self

import numpy as np

from aco_dvrp.problem.instance import Instance, editing, subinstance

_NO_TIME = 1e-9  # of the day; what is left of it after its end, which no two stops fit into


class Leg(NamedTuple):
    """One drive of a vehicle, from one place to the next.

    Attributes
    ----------
    vehicle
        Its number, from 0 in the order in which the vehicles left the depot.
    origin, destination
        Nodes of the day's instance. The depot is 0.
    departure, arrival
        The times of day.
    """

    vehicle: int
    origin: int
    destination: int
    departure: float
    arrival: float


@dataclass(frozen=True, eq=False)
class WorkingDay:
    """The result of `drive`.

    Attributes
    ----------
    cost
        The score: the time driven.
    overtime
        The sum of the time by which windows were missed. The depot's ends with the day.
    legs
        Every drive, in the order of departure, with its `vehicle`, `origin`, `destination`,
        `departure` and `arrival`.
    cutoff
        The one that was used.
    """

    cost: float
    overtime: float
    legs: list[Leg] = field(repr=False)
    cutoff: float
    course: np.ndarray = field(repr=False)  # at each slice and the end: driven, and with the plan
    instance: Instance | None = field(default=None, repr=False)  # unless it was read from a file

    @classmethod
    def of(cls, instance: Instance, legs: list[Leg], cutoff: float, course: list[Any]) -> Self:
        """Sum up the legs of a day."""
        cost = math.fsum(leg.arrival - leg.departure for leg in legs)
        closes, no_time = instance.time_windows[:, 1].tolist(), _NO_TIME * instance.max_duration
        late = (leg.arrival - closes[leg.destination] for leg in legs)
        overtime = math.fsum(time for time in late if time > no_time)
        in_order = sorted(legs, key=lambda leg: leg.departure)
        return cls(cost, overtime, in_order, cutoff, np.array([*course, (cost, cost)]), instance)

    @property
    def routes(self) -> list[list[int]]:
        """The customers of each vehicle, in the order in which it served them."""
        routes: list[list[int]] = [[] for leg in self.legs if leg.origin == 0]
        for leg in self.legs:
            routes[leg.vehicle] += [leg.destination] if leg.destination else []
        return routes


@dataclass
class Vehicle:
    """Where and when a vehicle is next free, and what it is to do from there."""

    stops: list[int]
    place: int = 0
    free_at: float = 0.0
    load: float = 0.0
    number: int | None = None  # it gets one when it leaves the depot
    held: int | None = None  # if it is to wait in this slice: the stops that are left by then
    is_final: bool = False  # its route, as that of a delivery once it is sent


class Roads:
    """The costs at each time of a day, which some environments share equally."""

    def __init__(self, matrices: Iterable[np.ndarray], count: int, length: float) -> None:
        self._coming, self._count, self._length = enumerate(matrices), count, length
        self._held: dict[int, np.ndarray] = {}

    def at(self, time: float) -> np.ndarray:
        """Return the costs at some time. The last environment goes on after the day."""
        wanted = self._environment(time)
        while wanted not in self._held:
            number, costs = next(self._coming)
            self._held[number] = costs
        return self._held[wanted]

    def forget_before(self, time: float) -> None:
        """Let go of the environments that are over."""
        self._held = {k: costs for k, costs in self._held.items() if k >= self._environment(time)}

    def _environment(self, time: float) -> int:
        return min(int(round(time / self._length * self._count, 9)), self._count - 1)


class Slice(NamedTuple):
    """What there is to decide at the start of a slice, as an ordinary instance."""

    number: int
    time: float
    length: float
    instance: Instance  # its distances are the costs of the moment, and its times count from now
    nodes: np.ndarray  # for each of its nodes, the number in the day's instance
    vehicles: range  # its nodes that are vehicles under way


def instance_of_slice(
    whole: Instance, costs: np.ndarray, now: float, fleet: list[Vehicle], nodes: np.ndarray
) -> Instance:
    """Restrict a day to some nodes: the depot, the vehicles under way, and the open orders.

    A vehicle's node stands where it will next be free. Its demand is its load, its service time
    is the time until then, and its only open arc in comes from the depot at no cost.
    """
    under_traffic, vehicles = copy.copy(whole), slice(1, len(fleet) + 1)
    under_traffic.distances = costs
    instance = subinstance(under_traffic, nodes)
    with editing(instance):
        instance.demands[vehicles] = [vehicle.load for vehicle in fleet]
        instance.service_times[vehicles] = [max(vehicle.free_at - now, 0) for vehicle in fleet]
        instance.distances[:, vehicles], instance.distances[0, vehicles] = np.inf, 0
        np.fill_diagonal(instance.distances, 0)
        instance.time_windows[:] = windows_from(now, instance.time_windows)
        instance.time_windows[vehicles] = 0, np.inf
        instance.time_windows[0, 1] = max(whole.max_duration - now, _NO_TIME * whole.max_duration)
        instance.order_times[:] = 0  # they are all in
    return instance


def windows_from(now: float, windows: np.ndarray) -> np.ndarray:
    """Count windows from some time. One that has closed by then ends below 0."""
    return np.maximum(windows - now, [0, -np.inf])

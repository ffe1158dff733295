"""The parts of a working day: its settings, roads and vehicles, a slice, and its result."""

import copy
import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple, Self

import numpy as np

from aco_dvrp.errors import AcoDvrpError, require_number
from aco_dvrp.problem.instance import Instance, subinstance

MAX_SLICES = 10_000
_NO_TIME = 1e-9  # of the day; what is left of it after its end, which no two stops fit into


@dataclass(frozen=True)
class DayRules:
    """The settings of a working day. `drive` explains them."""

    slices: int
    cutoff: float
    waiting: float

    def __post_init__(self) -> None:
        require_number("slices", self.slices, 1, MAX_SLICES, whole=True)
        require_number("cutoff", self.cutoff, 0, 1)


def require_a_day(name: str, max_duration: float) -> None:
    """Raise unless an instance says how long its day is."""
    if max_duration == math.inf:
        raise AcoDvrpError(f"{name} has no length of the day; give it a max_duration")


class Leg(NamedTuple):
    """One drive of a vehicle, from one place to the next. The depot is 0."""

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
        The sum of the vehicles' time after the end of the day.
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

    @classmethod
    def of(
        cls, legs: list[Leg], length: float, rules: DayRules, course: list[tuple[float, float]]
    ) -> Self:
        """Sum up the legs of a day of some length."""
        cost = math.fsum(leg.arrival - leg.departure for leg in legs)
        late = (leg.arrival - length for leg in legs if leg.destination == 0)
        overtime = math.fsum(time for time in late if time > _NO_TIME * length)
        in_order = sorted(legs, key=lambda leg: leg.departure)
        return cls(cost, overtime, in_order, rules.cutoff, np.array([*course, (cost, cost)]))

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
    """What there is to plan at the start of a slice, as an ordinary instance."""

    number: int
    instance: Instance  # its distances are the costs of the moment
    places: np.ndarray  # for each of its nodes, the place in the day's instance


def slice_of(
    whole: Instance,
    costs: np.ndarray,
    number: int,
    now: float,
    fleet: list[Vehicle],
    orders: list[int],
) -> Slice:
    """Make a node for each open order, and before those one for each vehicle under way.

    A vehicle's node stands where it will next be free. Its demand is its load, its service time
    is the time until then, and its only open arc in comes from the depot at no cost.
    """
    places = np.array([0, *(vehicle.place for vehicle in fleet), *orders])
    vehicles = slice(1, len(fleet) + 1)
    under_traffic = copy.copy(whole)
    under_traffic.distances = costs
    instance = subinstance(under_traffic, places)
    demands, service, arcs = (
        part.copy() for part in (instance.demands, instance.service_times, instance.distances)
    )
    demands[vehicles] = [vehicle.load for vehicle in fleet]
    service[vehicles] = [max(vehicle.free_at - now, 0) for vehicle in fleet]
    arcs[:, vehicles], arcs[0, vehicles] = np.inf, 0
    np.fill_diagonal(arcs, 0)
    for part in (demands, service, arcs):
        part.setflags(write=False)
    instance.demands, instance.service_times, instance.distances = demands, service, arcs
    instance.max_duration = max(whole.max_duration - now, _NO_TIME * whole.max_duration)
    instance.order_times = np.zeros(len(places))  # they are all in
    return Slice(number, instance, places)

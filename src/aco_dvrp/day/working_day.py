"""A finished working day, and its legs."""

import math
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Self

import numpy as np

from aco_dvrp.problem.instance import Instance

NO_TIME = 1e-9  # of the day's length; lateness below this is rounding


class Leg(NamedTuple):
    """One drive of a vehicle, from one place to the next.

    Attributes
    ----------
    vehicle : int
        The vehicle's number, from 0 in the order in which the vehicles left the depot.
    origin, destination : int
        Nodes of the day's instance. The depot is 0.
    departure, arrival : float
        The times of day, in the unit of the travel times.
    """

    vehicle: int
    origin: int
    destination: int
    departure: float
    arrival: float


@dataclass(frozen=True, eq=False)
class WorkingDay:
    """A finished day, as `drive`, `Simulation` and `solve_in_hindsight` give it.

    Attributes
    ----------
    cost : float
        The score, which is the time driven.
    overtime : float
        The sum of the times by which windows were missed. The depot's window ends with the day.
    legs : list of Leg
        Every drive, in the order of departure.
    cutoff : float
        The cutoff that the day was driven with.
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
        closes = instance.time_windows[:, 1].tolist()
        no_time = NO_TIME * (instance.max_duration - instance.time_windows[0, 0])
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


def arrays_of_day(day: WorkingDay) -> dict[str, np.ndarray]:
    """Give the members that a working day has in its file."""
    score = np.array([day.cost, day.overtime])
    return {"score": score, "legs": np.array(day.legs, float), "course": day.course}


def scores_of_day(day: WorkingDay) -> dict[str, float]:
    """Give a working day's columns in runs.csv."""
    return {"offline_performance": day.cost, "best_before_change": np.nan, "overtime": day.overtime}

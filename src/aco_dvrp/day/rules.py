"""The options of a working day, and the slices that follow from them."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from aco_dvrp.errors import AcoDvrpError, require_kind, require_number
from aco_dvrp.problem.instance import Instance

MAX_SLICES = 10_000


def day_options(
    given: Mapping[str, Any], usual: Mapping[str, Any], length: float
) -> dict[str, Any]:
    """Check the options that are not None, and complete them by an instance's and by ours."""
    chosen = {name: value for name, value in given.items() if value is not None}
    if {"slices", "slice_length"} <= chosen.keys():
        raise AcoDvrpError("slice_length stands in place of slices; give one of them")
    options = {"slices": 25, "cutoff": 1.0, **usual, **chosen}
    if "slices" in chosen:
        options.pop("slice_length", None)
    if "slice_length" in options:
        require_number("slice_length", options["slice_length"], length / MAX_SLICES)
        options["slices"] = max(1, math.ceil(round(length / options["slice_length"], 9)))
    require_number("slices", options["slices"], 1, MAX_SLICES, whole=True)
    require_number("cutoff", options["cutoff"], 0, 1)
    are_deliveries = options.pop("deliveries", False)
    require_kind("deliveries", are_deliveries, bool, "True or False")
    if not are_deliveries:
        return options
    if chosen.get("cutoff", 1) != 1:
        raise AcoDvrpError("a day of deliveries has no cutoff")
    return options | {"cutoff": 1.0, "deliveries": True}


def as_arguments(options: Mapping[str, Any]) -> dict[str, Any]:
    """Turn completed options back into arguments that leave nothing to an instance's defaults."""
    arguments = {"deliveries": False, **options}
    if arguments.get("slice_length"):
        del arguments["slices"]
    return arguments


def length_of_day(instance: Instance) -> float:
    """Return the time from the depot's opening to its closing, or else that of its recording."""
    if instance.max_duration == math.inf:
        return instance.recorded_length
    return instance.max_duration - float(instance.time_windows[0, 0])


def require_a_day(instance: Instance) -> None:
    """Raise unless an instance can be driven as a working day."""
    if not 0 < length_of_day(instance) < math.inf:
        raise AcoDvrpError(f"{instance.name} has no length of the day; give it a max_duration")
    if instance.has_dispatch_windows:
        raise AcoDvrpError(
            f"{instance.name} has release times or dispatch windows. In a working day the "
            "dispatcher decides when a route leaves, so give them as order times: in a .vrp file, "
            "write ORDER_TIME_SECTION in place of RELEASE_TIME_SECTION"
        )


@dataclass(frozen=True)
class DayRules:
    """A day from when its depot `opens` until it `ends`, with the options of `Simulation`."""

    ends: float
    slices: int
    cutoff: float
    slice_length: float | None = None
    deliveries: bool = False
    opens: float = 0.0

    @classmethod
    def of(cls, day: Instance, options: Mapping[str, Any]) -> Self:
        """Give a day the options that are not None, and else its usual ones."""
        require_a_day(day)
        opens = float(day.time_windows[0, 0])
        ends = day.max_duration if day.max_duration < math.inf else length_of_day(day)
        return cls(ends, opens=opens, **day_options(options, day.usual_day, length_of_day(day)))

    @property
    def length(self) -> float:
        """The time for which the depot is open."""
        return self.ends - self.opens

    @property
    def cutoff_time(self) -> float:
        """The time after which an order counts as left over from the day before."""
        return self.opens + self.cutoff * self.length

    @property
    def _whole_slice(self) -> float:
        return self.slice_length or self.length / self.slices

    def start_of(self, number: int) -> float:
        """Return when a slice starts. Only the last slice of the day may be cut short (rule 1)."""
        if self.slice_length and number >= self.slices:
            return self.ends + (number - self.slices) * self.slice_length
        return self.opens + number * self._whole_slice

    def first_slice_of(self, order_times: Any) -> Any:
        """Return the slice in which an order, or each of an array, is first planned (rule 2)."""
        since_opening = np.maximum(order_times - self.opens, 0)
        next_start = np.ceil(np.round(since_opening / self._whole_slice, 9)).astype(int)
        if self.deliveries:
            return next_start
        is_in_first = (since_opening == 0) | (order_times > self.cutoff_time)
        return np.where(is_in_first, 0, next_start + 1)  # planning a pick-up takes a slice

    def first_slice_after_the_day(self, time: float) -> int:
        """Return the first slice that starts at or after a time that lies beyond the day's end."""
        return self.slices + math.ceil((time - self.ends) / self._whole_slice)

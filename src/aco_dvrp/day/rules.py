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
        raise AcoDvrpError(
            f"{instance.name} has no length of the day; say when its depot closes, "
            "in its file or with --max-duration (max_duration in Python and in a study)"
        )
    if instance.has_dispatch_windows:
        raise AcoDvrpError(
            f"{instance.name} has release times or dispatch windows. In a working day the "
            "dispatcher decides when a route leaves, so give them as order times: in a .vrp file, "
            "write ORDER_TIME_SECTION in place of RELEASE_TIME_SECTION"
        )


@dataclass(frozen=True)
class DayRules:
    """A day of some length, with the options of `Simulation`.

    Times count from when the depot opens, so that a late opening changes no rule and no rounding.
    """

    length: float
    slices: int
    cutoff: float
    slice_length: float | None = None
    deliveries: bool = False
    opens: float = 0.0  # the instance's own time at which the day starts

    @classmethod
    def of(cls, day: Instance, options: Mapping[str, Any]) -> Self:
        """Give a day the options that are not None, and else its usual ones."""
        require_a_day(day)
        length = length_of_day(day)
        opens = float(day.time_windows[0, 0])
        return cls(length, opens=opens, **day_options(options, day.usual_day, length))

    @property
    def _whole_slice(self) -> float:
        return self.slice_length or self.length / self.slices

    def start_of(self, number: int) -> float:
        """Return when a slice starts. Only the last slice of the day may be cut short (rule 1)."""
        if self.slice_length and number >= self.slices:
            return self.length + (number - self.slices) * self.slice_length
        return number * self._whole_slice

    def first_slice_of(self, order_times: Any) -> Any:
        """Return the slice in which an order, or each of an array, is first planned (rule 2)."""
        in_slices = np.round(np.maximum(order_times, 0) / self._whole_slice, 9)
        next_start = np.ceil(in_slices).astype(int)
        if self.deliveries:
            return next_start
        is_in_first = (order_times <= 0) | (order_times > self.cutoff * self.length)
        return np.where(is_in_first, 0, next_start + 1)  # planning a pick-up takes a slice

    def first_slice_after_the_day(self, time: float) -> int:
        """Return the first slice that starts at or after a time that lies beyond the day's end."""
        return self.slices + math.ceil((time - self.length) / self._whole_slice)

"""The options of a working day, and the slices that follow from them."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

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


def require_a_day(instance: Instance) -> None:
    """Raise unless an instance can be driven as a working day."""
    if instance.max_duration == math.inf:
        raise AcoDvrpError(f"{instance.name} has no length of the day; give it a max_duration")
    released, leaves_by = instance.dispatch_windows.T
    if released.any() or leaves_by.min() < math.inf:
        raise AcoDvrpError(
            f"{instance.name} has release times or dispatch windows. In a working day the "
            "dispatcher decides when a route leaves, so give them as order times"
        )


@dataclass(frozen=True)
class DayRules:
    """A day of some length, with its completed options. `drive` explains them."""

    length: float
    slices: int
    cutoff: float
    slice_length: float | None = None
    deliveries: bool = False

    @property
    def _whole_slice(self) -> float:
        return self.slice_length or self.length / self.slices

    def start_of(self, number: int) -> float:
        """Rule 1: the slices are equal, but for a last one that the day's end cuts short."""
        if self.slice_length and number >= self.slices:
            return self.length + (number - self.slices) * self.slice_length
        return number * self._whole_slice

    def first_slice_of(self, order_times: Any) -> Any:
        """Rule 2: planning a pick-up takes a slice. One after the cutoff is from the day before."""
        next_start = np.ceil(np.round(order_times / self._whole_slice, 9)).astype(int)
        if self.deliveries:
            return next_start
        is_in_first = (order_times == 0) | (order_times > self.cutoff * self.length)
        return np.where(is_in_first, 0, next_start + 1)

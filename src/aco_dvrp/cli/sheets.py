"""The lines of a driver's sheet: each stop with its times."""

import math
from collections.abc import Iterable, Iterator

from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.solution import with_margin


def sheet(instance: Instance, legs: Iterable[tuple[float, float, int]]) -> Iterator[str]:
    """Write a vehicle's legs, each a departure, an arrival and a stop."""
    windows = f"  {'window':>19}  {'waits':>9}" if instance.has_windows else ""
    yield f"     leaves    arrives{windows}  at"
    for departure, arrival, stop in legs:
        line = f"  {time_words(instance, departure):>9}  {time_words(instance, arrival):>9}"
        (opens, closes), late = instance.time_windows[stop], ""
        if instance.has_windows:
            ends = time_words(instance, opens), time_words(instance, closes)
            wait = f"{opens - arrival:.1f}" if arrival < opens else ""
            line += f"  {' - '.join(ends):>19}  {wait:>9}"
            late = f" (late by {arrival - closes:.1f})" if arrival > with_margin(closes) else ""
        yield f"{line}  {_stop_words(instance, stop)}{late}"


def time_words(instance: Instance, time: float) -> str:
    """Write a time as the instance's file does: as a number, or by the clock."""
    if not instance.clock or time == math.inf:
        return f"{time:.1f}"
    origin, unit = instance.clock
    minutes, seconds = divmod(origin + round(time) * unit, 60)
    return f"{minutes // 60:02}:{minutes % 60:02}" + (f":{seconds:02}" if unit == 1 else "")


def clock_words(instance: Instance) -> Iterator[str]:
    """Say how a table's clock times were taken, if it has any."""
    if instance.clock:
        unit = "seconds" if instance.clock[1] == 1 else "minutes"
        yield f"Time counts from {time_words(instance, 0)}; driving and service are in {unit}"


def _stop_words(instance: Instance, stop: int) -> str:
    known_as, name = instance.id_and_name(stop)
    if instance.ids:
        return f"{known_as} {name}".strip()
    return name or (known_as if stop else "the depot")

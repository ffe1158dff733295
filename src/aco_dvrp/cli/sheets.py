"""The lines of a driver's sheet: each stop with its times."""

from collections.abc import Iterable, Iterator

from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.solution import with_margin


def sheet(instance: Instance, legs: Iterable[tuple[float, float, int]]) -> Iterator[str]:
    """Write a vehicle's legs, each a departure, an arrival and a stop."""
    windows = f"  {'window':>19}  {'waits':>9}" if instance.has_windows else ""
    yield f"     leaves    arrives{windows}  at"
    for departure, arrival, stop in legs:
        line = (
            f"  {instance.clock.time_words(departure):>9}  {instance.clock.time_words(arrival):>9}"
        )
        (opens, closes) = instance.time_windows[stop]
        late = ""
        if instance.has_windows:
            ends = instance.clock.time_words(opens), instance.clock.time_words(closes)
            wait = f"{opens - arrival:.1f}" if arrival < opens else ""
            line += f"  {' - '.join(ends):>19}  {wait:>9}"
            late = f" (late by {arrival - closes:.1f})" if arrival > with_margin(closes) else ""
        yield f"{line}  {_stop_words(instance, stop)}{late}"


def clock_words(instance: Instance) -> Iterator[str]:
    """Say how an instance's times were taken, if it has any."""
    if instance.has_time_limit or instance.clock.unit:
        yield instance.clock.in_words()


def _stop_words(instance: Instance, stop: int) -> str:
    known_as, name = instance.id_and_name(stop)
    if instance.ids:
        return f"{known_as} {name}".strip()
    return name or (known_as if stop else "the depot")

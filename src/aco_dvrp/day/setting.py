"""What a working day is given before it starts: its length and its traffic, checked."""

import copy
import math
import warnings
from collections.abc import Mapping
from typing import Any

from aco_dvrp.day.rules import DayRules
from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.formats.matrices.recording import record_schedule
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.reach import require_within_reach
from aco_dvrp.problem.traffic.schedule import Schedule, make_schedule, require_schedule


def day_with_traffic(
    day: Instance, traffic: Schedule | None, rules: DayRules
) -> tuple[Instance, Schedule]:
    """Complete a day by its rules and its traffic, and raise if the three do not go together."""
    if traffic is None and day.own_recording:
        traffic = record_schedule(day, day.own_recording)
    elif traffic is None:
        traffic = make_schedule(day, frequency=1, magnitude=0, iterations=1)
    require_schedule(traffic)
    if traffic.traffic.moves_customers:
        raise AcoDvrpError("in a working day the orders change the customers, so only traffic may")
    if day.own_recording:
        warn_of_other_length(day.name, day.recorded_length, rules.length)
    day = with_an_end(traffic.completed(day))
    require_within_reach(day, traffic.lightest_costs(day))
    check_order_times(day, rules)
    return day, traffic


def with_an_end(day: Instance) -> Instance:
    """Give a day that has no `max_duration` the length of its recording."""
    if day.max_duration == math.inf:
        day = copy.copy(day)
        day.max_duration = day.recorded_length
    return day


def warn_of_other_length(name: str, recorded: float, length: float) -> None:
    """Say that a recording is squeezed or stretched to fill a day."""
    if recorded not in (length, math.inf):
        warnings.warn(
            f"{name}: its recorded traffic lasts {recorded:g}, and is made to fit a day of "
            f"{length:g}; give no max_duration to drive it at its own pace",
            stacklevel=1,
        )


def check_order_times(day: Instance, rules: DayRules) -> None:
    """Refuse deliveries that come after the day's end, and warn of such pick-ups."""
    if late := int((day.order_times > day.max_duration).sum()):
        fault = f"{day.name}: {late} order(s) come after the day's end at {day.max_duration:.12g}"
        remedy = "count order times from the start of the day, in the unit of the travel times"
        if rules.deliveries:
            raise AcoDvrpError(f"{fault}; {remedy}")
        warnings.warn(f"{fault}, and so are in the first plan; {remedy}", stacklevel=1)


def warn_of_unstated_rules(day: Instance, options: Mapping[str, Any]) -> None:
    """Say which rules a drawn day gets if it has none of its own, and is given none."""
    if day.drawn_from and not day.usual_day and all(value is None for value in options.values()):
        warnings.warn(
            f"{day.name} was drawn without rules, so it is a day of pick-ups in 25 slices. Give "
            "`deliveries` or its slices, or draw it from a day that has rules, as in "
            'draw_day(read_instance("euro-train-1"), seed=1)',
            stacklevel=1,
        )

"""The one unit and the one origin of an instance's times."""

import math
from typing import NamedTuple

from aco_dvrp.errors import AcoDvrpError

SECONDS_IN = {"seconds": 1, "minutes": 60, "hours": 3600}


class Clock(NamedTuple):
    """What an instance's file says of its times. Driving, service and windows share the unit."""

    unit: str = ""  # a key of SECONDS_IN, or empty if nothing states one
    origin: int | None = None  # the second of the day that is time 0, if the file has clock times
    stated_by: str = ""  # what in the file gives the unit

    def time_words(self, time: float) -> str:
        """Write a time as the file does: as a number, or by the clock."""
        if self.origin is None or time == math.inf:
            return f"{time:.1f}"
        minutes, seconds = divmod(self.origin + round(time) * SECONDS_IN[self.unit], 60)
        words = f"{minutes // 60:02}:{minutes % 60:02}"
        return f"{words}:{seconds:02}" if self.unit == "seconds" else words

    def in_words(self) -> str:
        """Say for a summary how times were taken."""
        start = "0" if self.origin is None else self.time_words(0)
        unit = self.unit or "the unit of the costs"
        return f"Time counts from {start}; driving, service and windows are in {unit}"

    def require_seconds(self, instance: str) -> None:
        """Raise unless travel times in seconds go with this clock."""
        if self.unit not in ("", "seconds"):
            raise AcoDvrpError(
                f"its travel times are in seconds, but {instance} counts in {self.unit}, because "
                f"of {self.stated_by}. Have that table count in seconds too: write its clock "
                "times as h:mm:ss, and its service times in seconds. Beside such clock times, a "
                "heading like `service_time (min)` is converted"
            )

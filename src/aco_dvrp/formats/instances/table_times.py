"""The times of a table of customers. Their unit and their origin are decided here alone."""

import math
import re
import warnings
from datetime import date

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.formats.instances.table_columns import CustomerTable, unit_of_time
from aco_dvrp.formats.sheet_numbers import NoNumberError, SheetNumbers
from aco_dvrp.problem.clock import SECONDS_IN, Clock

TIME_COLUMNS = ("opens", "closes", "order_time", "service_time")
_DAY = 24 * 3600
_CLOCK_TIME = re.compile(
    r"(?i)((?P<date>\d{4}-\d\d-\d\d)[ T]+)?(?P<hours>\d{1,2})"
    r"(?=:|\s*[ap]\.?m)(:(?P<minutes>[0-5]\d)(:(?P<seconds>[0-5]\d))?)?\s*((?P<half>[ap])\.?m\.?)?"
)
_BETWEEN_ENDS = re.compile(r"\s+(?:[-–]|to)\s+|(?<!^\d{4})(?<!\d{4}-\d\d)(?<!:\d\d-\d{4})[-–]")
_FORMS = "write h:mm, 7:00 AM, or a date and a time like 2026-05-11 07:00"


class TableTimes:
    """Reads a table's times in one unit, and its clock times from when the depot opens.

    Clock times give the unit: minutes if they are like h:mm, and seconds if like h:mm:ss. Without
    them a heading may give it. Numbers under a heading with another unit are converted.
    """

    def __init__(self, table: CustomerTable, numbers: SheetNumbers) -> None:
        self._table = table
        self._numbers = numbers
        self.cells = {column: table.cells(column) for column in TIME_COLUMNS}
        if "window" in table.positions:
            ends = [
                [*_BETWEEN_ENDS.split(cell, maxsplit=1), cell] for cell in table.cells("window")
            ]
            self.cells["opens"] = [parts[0].strip() for parts in ends]
            self.cells["closes"] = [parts[1].strip() for parts in ends]
        self._units = {
            column: unit_of_time(table.heading(column if column in table.positions else "window"))
            for column, cells in self.cells.items()
            if any(cell.strip("0.,") for cell in cells)
        }
        self._times = [
            time
            for time in map(_CLOCK_TIME.fullmatch, self.cells["opens"] + self.cells["closes"])
            if time
        ]
        self.clock = self._clock_of_times() if self._times else self._clock_of_headings()

    def _clock_of_times(self) -> Clock:
        first = self._times[0]
        self._form = "h:mm:ss" if first["seconds"] else "h:mm"
        self._first_date = min(time["date"] or "" for time in self._times)
        opens, closes = (
            _CLOCK_TIME.fullmatch("".join(self.cells[end][:1])) for end in ("opens", "closes")
        )
        origin = self._seconds(opens) if opens else 0
        self._shift_ends = self._seconds(closes) if closes else max(map(self._seconds, self._times))
        if self._shift_ends < origin and not self._first_date:  # a night shift
            self._shift_ends += _DAY
        unit = "seconds" if first["seconds"] else "minutes"
        return Clock(unit, origin, stated_by=f"its clock times like {self._form}")

    def _clock_of_headings(self) -> Clock:
        stating = {unit: column for column, unit in self._units.items() if unit}
        headings = {
            unit: self._table.place(column, 0).partition(", ")[2]
            for unit, column in stating.items()
        }
        if len(headings) > 1:
            units = " and ".join(f"{heading} is in {unit}" for unit, heading in headings.items())
            raise AcoDvrpError(f"{units}; write all times in the unit of the travel times")
        return next(
            (Clock(unit, None, f"its {heading}") for unit, heading in headings.items()), Clock()
        )

    def _seconds(self, time: re.Match[str]) -> int:
        """Count the seconds from the midnight before the table's first date."""
        hours = int(time["hours"])
        if time["half"]:
            if not 1 <= hours <= 12:
                raise AcoDvrpError(f"{time[0]!r} is no time of day")
            hours = hours % 12 + (12 if time["half"].lower() == "p" else 0)
        if time["date"] and self._first_date:
            try:
                hours += (
                    24
                    * (date.fromisoformat(time["date"]) - date.fromisoformat(self._first_date)).days
                )
            except ValueError:
                raise AcoDvrpError(f"{time[0]!r} has no real date") from None
        return 3600 * hours + 60 * int(time["minutes"] or 0) + int(time["seconds"] or 0)

    def read(self, column: str, node: int) -> float:
        """Read one cell, or give what an empty one means. An error goes on from the cell's name."""
        cell = self.cells[column][node] if self.cells[column] else ""
        if column == "closes" and cell.lower() in ("", "inf"):
            return math.inf
        if not cell and (column == "opens" or not node or not self.cells[column]):
            return 0.0
        if (
            "window" in self._table.positions
            and column == "closes"
            and cell == self._table.cells("window")[node]
        ):
            raise AcoDvrpError(f"is {cell!r}, and no window like 8:00-18:00")
        if self._times and column != "service_time":
            return self._clock_time(column, node, cell)
        return self._number(column, cell)

    def _number(self, column: str, cell: str) -> float:
        if _CLOCK_TIME.fullmatch(cell):
            raise AcoDvrpError(
                f"is the clock time {cell!r}; write a number in the unit of the travel times. Only "
                "beside windows in clock times may an order's time be one"
            )
        try:
            number = self._numbers.exact(cell)
        except NoNumberError:
            if column == "service_time" or ":" not in cell:
                raise
            raise AcoDvrpError(_not_a_time(cell)) from None
        if (
            column != "service_time"
            and re.fullmatch(r"0\d{3}", cell)
            and number
            and self._are_all_hhmm()
        ):
            raise AcoDvrpError(
                f"is {cell!r}, which may be the clock time {int(cell[:2])}:{cell[2:]}; write all "
                "clock times so, or else numbers without a leading 0"
            )
        if stated := self._units.get(column):
            number = number * SECONDS_IN[stated] / SECONDS_IN[self.clock.unit]
        return float(number)

    def _are_all_hhmm(self) -> bool:
        cells = filter(None, self.cells["opens"] + self.cells["closes"] + self.cells["order_time"])
        return all(re.fullmatch(r"0|[0-2]?\d[0-5]\d", cell) for cell in cells)

    def _clock_time(self, column: str, node: int, cell: str) -> float:
        time = _CLOCK_TIME.fullmatch(cell)
        if cell == "0" and column == "order_time":
            return 0.0
        if not time and ":" in cell:
            raise AcoDvrpError(_not_a_time(cell))
        if not time or bool(time["seconds"]) != (self.clock.unit == "seconds"):
            raise AcoDvrpError(
                f"is {cell!r}, among clock times like {self._form}; write all of them so"
            )
        if bool(time["date"]) != bool(self._first_date):
            raise AcoDvrpError(f"is {cell!r}; give a date with every time, or with none")
        origin = self.clock.origin or 0
        seconds = self._seconds(time)
        if seconds < origin and self._is_after_midnight(column, node, seconds):
            seconds += _DAY
        if column == "closes" and seconds < origin:
            raise AcoDvrpError(
                "lies before the depot opens; after midnight, count on from 24:00 at both ends of "
                "the window, and at the depot"
            )
        return max(seconds - origin, 0) / SECONDS_IN[self.clock.unit]

    def _is_after_midnight(self, column: str, node: int, seconds: int) -> bool:
        """Tell whether a time before the depot opens falls within the shift on the next day."""
        if self._first_date:
            return False
        closes = _CLOCK_TIME.fullmatch("".join(self.cells["closes"][node : node + 1]))
        if column == "closes":  # a window that starts within the shift may outlast it
            opens = _CLOCK_TIME.fullmatch("".join(self.cells["opens"][node : node + 1]))
            starts = min(seconds, self._seconds(opens)) if opens else seconds
            return starts + _DAY <= self._shift_ends
        if seconds + _DAY > self._shift_ends:
            return False
        if column == "order_time" or not closes or self._seconds(closes) < (self.clock.origin or 0):
            return True
        if self._seconds(closes) < seconds + _DAY:  # as in 0:00 to 23:59
            return False
        warnings.warn(
            f"{self._table.place(column, node)} lies before the depot opens, so it is taken as "
            "after midnight; leave it empty if the customer is open from the start",
            stacklevel=1,
        )
        return True


def _not_a_time(cell: str) -> str:
    if len(re.findall(r"\d:\d\d\b", cell)) > 1 and _BETWEEN_ENDS.search(cell):
        return (
            f"is {cell!r}, a whole window; name its column `window`, in place of opens and closes"
        )
    return f"is {cell!r}, which is no time that we read; {_FORMS}"

"""Which row of a table of customers is its header, and which column holds what."""

import csv
import io
import re
from collections.abc import Mapping
from typing import NamedTuple

from aco_dvrp.errors import AcoDvrpError, require_kind
from aco_dvrp.formats.matrices.spreadsheet import Row, split_rows
from aco_dvrp.formats.sheet_numbers import count_numbers
from aco_dvrp.problem.labels import plain_label

# The spellings of each column, as `plain_heading` gives them. An earlier one is preferred.
# Any other heading is the user's to name, so this list does not grow.
SPELLINGS = {
    "id": "id customerid stopid custno customerno node no",
    "name": "name customername stopname customer client stop place location label address",
    "demand": "demand demands quantity qty load weight",
    "x": "x xcoord xcoordinate xcoordinates coordx xpos xposition easting",
    "y": "y ycoord ycoordinate ycoordinates coordy ypos yposition northing",
    "longitude": "longitude lon lng long",
    "latitude": "latitude lat",
    "service_time": "servicetime servicetimes serviceduration service stoptime",
    "order_time": "ordertime ordertimes orderedat",
    "opens": "opens",
    "closes": "closes",
    "window": "timewindow window",  # both of its ends in one cell
}
_DELIMITERS = "\t;|,"
_MOST_TITLES = 10  # rows above the header
_UNIT = r"(kg|t|km|m|s|secs?|seconds|mins?|minutes|h|hrs?|hours|units|deg)"

Columns = Mapping[str, str]  # the user's heading for some of our columns


class CustomerTable(NamedTuple):
    """The rows below a header, and the position of each of our columns in them."""

    header: Row
    rows: list[Row]
    delimiter: str
    positions: dict[str, int]

    def cells(self, column: str) -> list[str]:
        """List a column's cells. There are none if the table lacks it."""
        position = self.positions.get(column)
        return [] if position is None else [row.cells[position] for row in self.rows]

    def heading(self, column: str) -> str:
        """Return the user's heading for one of our columns."""
        return self.header.cells[self.positions[column]]

    def place(self, column: str, node: int) -> str:
        """Name a cell for a message. Either end of a window may stand in the column `window`."""
        heading = self.heading(column if column in self.positions else "window")
        return f"row {self.rows[node].line}, column {heading!r}"

    @property
    def unused(self) -> list[int]:
        """The positions of the columns that have something in them, and are none of ours."""
        others = set(range(len(self.header.cells))).difference(self.positions.values())
        return [k for k in sorted(others) if any(row.cells[k] for row in self.rows)]


def find_table(text: str, columns: Columns) -> CustomerTable:
    """Find the header, which is the row that has the most of our columns under any delimiter."""
    require_kind("columns", columns, Mapping, 'a mapping such as {"demand": "Pallets"}')
    for column, heading in columns.items():
        require_kind(f"the heading of {column}", heading, str, "text")
        if column not in SPELLINGS:
            raise AcoDvrpError(f"there is no column {column!r}, only {', '.join(SPELLINGS)}")
    lines = list(io.StringIO(text))
    found = []
    for delimiter in _DELIMITERS:
        try:
            rows = split_rows(lines, delimiter)
        except csv.Error as error:
            raise AcoDvrpError(str(error)) from None
        for k, row in enumerate(rows[: _MOST_TITLES + 1]):
            found.append(CustomerTable(row, rows[k + 1 :], delimiter, _positions(row, columns)))
    if not found:
        raise AcoDvrpError("it is empty")
    table = max(found, key=_likeness_to_a_header)
    if not table.positions and 2 * count_numbers(table.header.cells) >= len(table.header.cells):
        raise AcoDvrpError(
            "it has no header. Add a first row that names its columns, such as id, x, y, demand, "
            "opens, closes and service_time"
        )
    if "x" in table.positions:  # a map adds nothing to a plane
        table.positions.pop("longitude", None)
        table.positions.pop("latitude", None)
    if table.positions.keys() & {"opens", "closes"} and "window" not in columns:
        table.positions.pop("window", None)
    _require_plain_layout(table, columns)
    return table


def _likeness_to_a_header(table: CustomerTable) -> tuple[bool, int, bool, int]:
    cells = table.header.cells
    words = [cell for cell in cells if re.search(r"[^\W\d]", cell) and not count_numbers([cell])]
    return "demand" in table.positions, len(table.positions), len(cells) > 1, len(words)


def _positions(header: Row, columns: Columns) -> dict[str, int]:
    written = [cell.casefold() for cell in header.cells]
    named = {column: heading.strip().casefold() for column, heading in columns.items()}
    positions = {
        column: written.index(named[column]) for column in named if named[column] in written
    }
    others = ["" if cell in named.values() else plain_heading(cell) for cell in written]
    for column in SPELLINGS.keys() - columns.keys():
        if known := [spelling for spelling in SPELLINGS[column].split() if spelling in others]:
            positions[column] = others.index(known[0])
    return {column: positions[column] for column in SPELLINGS if column in positions}


def plain_heading(heading: str) -> str:
    """Strip a heading of case, signs and a unit, as in "Demand (kg)" or "service_time_min"."""
    bare = re.sub(r"\s*[(\[].*[)\]]$", "", heading)
    return plain_label(re.sub(rf"(?i)[ _](in[ _])?{_UNIT}$", "", bare))


def unit_of_time(heading: str) -> str:
    """Return the unit of time that a heading ends in, if it does."""
    stated = re.search(rf"(?i)[ _(\[]{_UNIT}\.?[)\]]?$", heading)
    words = stated[1].lower() if stated else ""
    if words.startswith("min"):
        return "minutes"
    return {"s": "seconds", "h": "hours"}.get(words[:1], "")


def _require_plain_layout(table: CustomerTable, columns: Columns) -> None:
    """Raise if two headings are alike, or if a row has more cells than there are headings."""
    cells = table.header.cells
    for column, position in table.positions.items():
        spell = str.casefold if column in columns else plain_heading
        others = [cell for cell in cells if column in columns or cell not in columns.values()]
        if list(map(spell, others)).count(spell(cells[position])) > 1:
            raise AcoDvrpError(f"two columns are named like {cells[position]!r}; keep one")
    for position in table.unused:
        if position and not cells[position]:  # a first column without a name has row numbers
            line = next(row.line for row in table.rows if row.cells[position])
            raise AcoDvrpError(
                f"row {line} has more cells than the header; put text with the delimiter in it, "
                "and numbers with a decimal comma, in quotes"
            )

"""Which row of a table of customers is its header, and which column holds what."""

import csv
import io
import re
import shlex
import warnings
from collections.abc import Mapping
from typing import NamedTuple

from aco_dvrp.errors import AcoDvrpError, require_kind
from aco_dvrp.files import StrPath
from aco_dvrp.formats.matrices.spreadsheet import Row, split_rows
from aco_dvrp.problem.labels import plain_label

# The spellings of each column, as `_plain_heading` gives them. An earlier one is preferred.
# Any other heading is the user's to name, so this list does not grow.
_SPELLINGS = {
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
}
_TIME_WINDOW = re.compile(
    "readytime|due(date|time)|earliest.*|latest.*|tw(start|end|early|late)|.*window.*"
)
_DELIMITERS = "\t;|,"
_MOST_TITLES = 10  # rows above the header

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

    def place(self, column: str, node: int) -> str:
        """Name a cell for a message."""
        return f"row {self.rows[node].line}, column {self.header.cells[self.positions[column]]!r}"


def find_table(path: StrPath, text: str, columns: Columns) -> CustomerTable:
    """The header is the row that has the most of our columns, under any delimiter."""
    require_kind("columns", columns, Mapping, 'a mapping such as {"demand": "Pallets"}')
    for column, heading in columns.items():
        require_kind(f"the heading of {column}", heading, str, "text")
        if column not in _SPELLINGS:
            raise AcoDvrpError(f"there is no column {column!r}, only {', '.join(_SPELLINGS)}")
    lines, found = list(io.StringIO(text)), []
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
    _require_columns(table, columns)
    if "x" in table.positions:  # a map adds nothing to a plane
        table.positions.pop("longitude", None)
        table.positions.pop("latitude", None)
    _tell_of_unused(path, table)
    return table


def _likeness_to_a_header(table: CustomerTable) -> tuple[bool, int, int]:
    words = [cell for cell in table.header.cells if re.search(r"[^\W\d]", cell)]
    return "demand" in table.positions, len(table.positions), len(words)


def _positions(header: Row, columns: Columns) -> dict[str, int]:
    written = [cell.casefold() for cell in header.cells]
    named = {column: heading.strip().casefold() for column, heading in columns.items()}
    positions = {
        column: written.index(named[column]) for column in named if named[column] in written
    }
    others = ["" if cell in named.values() else _plain_heading(cell) for cell in written]
    for column in _SPELLINGS.keys() - columns.keys():
        if known := [spelling for spelling in _SPELLINGS[column].split() if spelling in others]:
            positions[column] = others.index(known[0])
    return {column: positions[column] for column in _SPELLINGS if column in positions}


def _plain_heading(heading: str) -> str:
    """Drop a unit, as in "Demand (kg)" or "service_time_min"."""
    bare = re.sub(r"\s*[(\[].*[)\]]$", "", heading)
    unit = r"(?i)[ _](in[ _])?(kg|t|km|m|s|sec|seconds|mins?|minutes|h|hours|units|deg)$"
    return plain_label(re.sub(unit, "", bare))


def _require_columns(table: CustomerTable, columns: Columns) -> None:
    cells, positions = table.header.cells, table.positions
    listed = f"its headings are {', '.join(map(repr, filter(None, cells)))}"
    for column, heading in columns.items():
        if column not in positions:
            raise AcoDvrpError(f"it has no heading {heading!r}; {listed}")
    needed = ["demand"]
    for pair in (["x", "y"], ["longitude", "latitude"]):
        if positions.keys() & set(pair):
            needed += pair
    for column in needed:
        if column not in positions:
            raise AcoDvrpError(f"it lacks the column `{column}`; {listed}. {_how_to_name(column)}")
    for column, position in positions.items():
        spell = str.casefold if column in columns else _plain_heading
        others = [cell for cell in cells if column in columns or cell not in columns.values()]
        if list(map(spell, others)).count(spell(cells[position])) > 1:
            raise AcoDvrpError(f"two columns are named like {cells[position]!r}; keep one")


def _how_to_name(column: str, heading: str = "HEADING") -> str:
    return (
        f"Name it with --column {shlex.quote(f'{column}={heading}')}, or with `columns` in a study "
        "or in read_instance"
    )


def _tell_of_unused(path: StrPath, table: CustomerTable) -> None:
    unused, has_windows = [], table.positions.keys() & {"opens", "closes"}
    for position, heading in enumerate(table.header.cells):
        filled = [row for row in table.rows if row.cells[position]]
        if position in table.positions.values() or not filled:
            continue
        if _TIME_WINDOW.fullmatch(_plain_heading(heading)) and not has_windows:
            raise AcoDvrpError(
                f"{heading!r} seems to state time windows, whose columns are `opens` and `closes`. "
                + _how_to_name("closes")
            )
        if position and not heading:  # a first column without a name holds a program's row numbers
            raise AcoDvrpError(
                f"row {filled[0].line} has more cells than the header; put text with the delimiter "
                "in it, and numbers with a decimal comma, in quotes"
            )
        unused.append(repr(heading) if heading else "the first")
    if unused:
        windows = (
            "; if some are time windows, none is kept until you name them, as with --column "
            "opens=HEADING --column closes=HEADING"
        )
        notice = f"{path}: these columns are not used: {', '.join(unused)}"
        warnings.warn(notice if len(has_windows) == 2 else notice + windows, stacklevel=1)

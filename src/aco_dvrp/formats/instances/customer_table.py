"""A table of customers in a CSV or TSV file, with the depot in its first row."""

import csv
import io
import re
import warnings
from pathlib import Path
from typing import Any

import numpy as np

from aco_dvrp.errors import AcoDvrpError, blame, digits
from aco_dvrp.files import StrPath
from aco_dvrp.formats.matrices.spreadsheet import Row, split_rows
from aco_dvrp.formats.sheet_numbers import read_column
from aco_dvrp.problem.instance import MAX_NODES, Instance
from aco_dvrp.problem.labels import counts_up, plain_label

# The spellings of each column, as `_plain_heading` gives them. An earlier one is preferred.
_COLUMNS = {
    "name": "name customername stopname customer client stop place location label address "
    "id customerid stopid custno customerno node no",
    "demand": "demand demands quantity qty load weight",
    "x": "x xcoord xcoordinate xcoordinates coordx xpos xposition easting",
    "y": "y ycoord ycoordinate ycoordinates coordy ypos yposition northing",
    "longitude": "longitude lon lng long",
    "latitude": "latitude lat",
    "service_time": "servicetime servicetimes serviceduration service stoptime",
    "order_time": "ordertime ordertimes orderedat",
}
_TIME_WINDOW = re.compile(
    "readytime|due(date|time)|earliest.*|latest.*|tw(start|end|early|late)|.*window.*"
)
_DELIMITERS = "\t;|,"
_MOST_TITLES = 10  # rows above the header


def is_table(path: StrPath) -> bool:
    """Tell a table by the name of its file."""
    return Path(path).suffix.lower() in (".csv", ".tsv")


def read_customer_table(path: StrPath, text: str, capacity: float | None) -> Instance:
    """Read a table. One without coordinates in a plane gives an instance that needs matrices."""
    with blame(path):
        header, rows, delimiter = _find_header(text)
        columns = _match_columns(path, header, rows)
        if capacity is None:
            raise AcoDvrpError(
                "a table of customers has no capacity; give it as --capacity, or as `capacity` "
                "in a study or to read_instance"
            )
        if not 2 <= len(rows) <= MAX_NODES:
            raise AcoDvrpError(f"it must have the depot and 1 to {MAX_NODES - 1:,} customers")
        numbers = {
            name: _numbers(name, header, rows, column, delimiter)
            for name, column in columns.items()
            if name != "name"
        }
        if demand := numbers["demand"][0]:
            raise AcoDvrpError(
                f"row {rows[0].line} has the demand {digits(demand)}, so it is no depot; put the "
                "depot in the first row, with a demand of 0"
            )
        names = [row.cells[columns["name"]] for row in rows] if "name" in columns else []
        if names and plain_label(names[-1]) in ("total", "totals", "sum", "grandtotal"):
            raise AcoDvrpError(f"row {rows[-1].line} is a total, and no customer; remove it")
        names = [name or str(node) for node, name in enumerate(names)]
        return _instance(Path(path).stem, numbers, capacity, [] if counts_up(names) else names)


def _find_header(text: str) -> tuple[Row, list[Row], str]:
    """Find the first row that has a column of demands, under the delimiter that parts it best."""
    lines, found = list(io.StringIO(text)), []
    for delimiter in _DELIMITERS:
        try:
            rows = split_rows(lines, delimiter)
        except csv.Error as error:
            raise AcoDvrpError(str(error)) from None
        for k, row in enumerate(rows[: _MOST_TITLES + 1]):
            known = _known_columns(row)
            if "demand" in known:
                found.append((len(known), row, rows[k + 1 :], delimiter))
    if not found:
        raise AcoDvrpError("a table of customers needs a header with the column `demand`")
    return max(found, key=lambda one: one[0])[1:]


def _known_columns(header: Row) -> dict[str, int]:
    headings, known = list(map(_plain_heading, header.cells)), {}
    for name, spellings in _COLUMNS.items():
        if spelling := next((spelt for spelt in spellings.split() if spelt in headings), None):
            known[name] = headings.index(spelling)
    return known


def _plain_heading(heading: str) -> str:
    """Drop a unit, as in "Demand (kg)" or "service_time_min"."""
    bare = re.sub(r"\s*[(\[].*[)\]]$", "", heading)
    unit = r"(?i)[ _](in[ _])?(kg|t|km|m|s|sec|seconds|mins?|minutes|h|hours|units|deg)$"
    return plain_label(re.sub(unit, "", bare))


def _match_columns(path: StrPath, header: Row, rows: list[Row]) -> dict[str, int]:
    columns, headings = _known_columns(header), list(map(_plain_heading, header.cells))
    for column in columns.values():
        if headings.count(headings[column]) > 1:
            raise AcoDvrpError(f"two columns are named like {header.cells[column]!r}; keep one")
    for pair in ({"x", "y"}, {"longitude", "latitude"}):
        if len(missing := pair - columns.keys()) == 1:
            raise AcoDvrpError(f"it has no column `{min(missing)}` beside `{min(pair - missing)}`")
    if "x" in columns:
        columns = {k: v for k, v in columns.items() if k not in ("longitude", "latitude")}
    unused = []
    for column, heading in enumerate(header.cells):
        if column in columns.values() or not any(row.cells[column] for row in rows):
            continue
        if _TIME_WINDOW.fullmatch(headings[column]):
            raise AcoDvrpError(f"{heading!r} states time windows, which are not modelled")
        if column and not heading:  # a first column without a name holds a program's row numbers
            row = next(row for row in rows if row.cells[column])
            raise AcoDvrpError(
                f"row {row.line} has more cells than the header; put text with the delimiter in "
                "it, and numbers with a decimal comma, in quotes"
            )
        unused.append(repr(heading) if heading else "the first")
    if unused:
        warnings.warn(f"{path}: these columns are not used: {', '.join(unused)}", stacklevel=1)
    return columns


def _numbers(name: str, header: Row, rows: list[Row], column: int, delimiter: str) -> np.ndarray:
    texts = [row.cells[column] for row in rows]
    if name in ("demand", "service_time", "order_time"):
        texts[0] = texts[0] or "0"  # the depot has none

    def place(k: int) -> str:
        return f"row {rows[k].line}, column {header.cells[column]!r}"

    return read_column(texts, delimiter, place, name in ("x", "y", "longitude", "latitude"))


def _instance(name: str, numbers: dict[str, Any], capacity: float, names: list[str]) -> Instance:
    nodes = len(numbers["demand"])
    axes = ("x", "y") if "x" in numbers else ("longitude", "latitude")
    instance = Instance(
        numbers["demand"],
        capacity,
        coordinates=np.column_stack([numbers[k] for k in axes]) if axes[0] in numbers else None,
        distances=None if "x" in numbers else np.zeros((nodes, nodes)),
        service_times=numbers.get("service_time", 0),
        order_times=numbers.get("order_time", 0),
        name=name,
    )
    instance.names = instance.place_labels = names
    if "x" not in numbers:
        has_map = "longitude" in numbers
        instance.lacks_distances = (
            "latitude and longitude are no plane" if has_map else "it has no columns x and y"
        )
    return instance

"""A table of customers in a CSV or TSV file, with the depot in its first row."""

import math
import re
import warnings
from collections import Counter
from pathlib import Path

import numpy as np

from aco_dvrp.errors import AcoDvrpError, blame, digits, require_number
from aco_dvrp.files import StrPath
from aco_dvrp.formats.instances.table_columns import Columns, CustomerTable, find_table
from aco_dvrp.formats.sheet_numbers import TableNumbers
from aco_dvrp.problem.instance import MAX_NODES, Instance
from aco_dvrp.problem.labels import counts_up, plain_label

_POINTS = ("x", "y", "longitude", "latitude")
_MOMENTS = ("opens", "closes", "order_time")
_CLOCK_TIME = re.compile(r"(\d{1,2}):([0-5]\d)(?::([0-5]\d))?")

Numbers = dict[str, np.ndarray]  # by column
Clock = tuple[int, int] | None  # as `Instance.clock`


def is_table(path: StrPath) -> bool:
    """Tell a table by the name of its file."""
    return Path(path).suffix.lower() in (".csv", ".tsv")


def read_customer_table(
    path: StrPath, text: str, capacity: float | None, columns: Columns
) -> Instance:
    """Read a table. One without coordinates in a plane gives an instance that needs matrices."""
    with blame(path):
        table = find_table(path, text, columns)
        if capacity is None:
            raise AcoDvrpError(
                "a table of customers has no capacity; give it as --capacity, or as `capacity` "
                "in a study or to read_instance"
            )
        require_number("the capacity", capacity, 0)
        if not 2 <= len(table.rows) <= MAX_NODES:
            raise AcoDvrpError(f"it must have the depot and 1 to {MAX_NODES - 1:,} customers")
        _require_depot_first(table)
        clock = _clock_of(table)
        numbers = _numbers(table, clock)
        _check_customers(path, table, numbers["demand"], capacity)
        instance = _instance(path, numbers, capacity)
        _name_nodes(instance, table)
        instance.clock = clock
    return instance


def _require_depot_first(table: CustomerTable) -> None:
    demands = table.cells("demand")
    empty = [row.line for row, cell in zip(table.rows, demands, strict=True) if _is_zero(cell)]
    if not _is_zero(demands[0]):
        remedy = "add a row for the depot right below the header, with a demand of 0"
        if empty:
            remedy = f"if row {empty[0]} is the depot, move it right below the header"
        raise AcoDvrpError(
            f"row {table.rows[0].line} has the demand {demands[0]}, so it is no depot; {remedy}"
        )


def _is_zero(cell: str) -> bool:
    return not cell.strip("0.,")


def _numbers(table: CustomerTable, clock: Clock) -> Numbers:
    texts = {name: table.cells(name) for name in table.positions if name not in ("id", "name")}
    reader = TableNumbers([cell for cells in texts.values() for cell in cells], table.delimiter)
    numbers = {column: np.zeros(len(table.rows)) for column in ("opens", *texts)}
    numbers["closes"] = np.full(len(table.rows), math.inf)
    for column, cells in texts.items():
        for node, cell in enumerate(cells):
            is_optional = column in ("opens", "closes") or not (node or column in _POINTS)
            if (is_optional and not cell) or (column, cell.lower()) == ("closes", "inf"):
                continue
            try:
                if clock and column in _MOMENTS:
                    numbers[column][node] = _time_on(clock, cell, column)
                elif _CLOCK_TIME.fullmatch(cell):
                    raise AcoDvrpError(
                        f"is the clock time {cell!r}; write a number in the unit of the travel "
                        "times. Only beside windows in clock times may an order's time be one"
                    )
                else:
                    numbers[column][node] = reader.exact(cell, is_signed=column in _POINTS)
            except AcoDvrpError as error:
                raise AcoDvrpError(f"{table.place(column, node)} {error}") from None
    if backwards := np.flatnonzero(numbers["opens"] > numbers["closes"]).tolist():
        raise AcoDvrpError(f"{table.place('closes', backwards[0])} lies before its window opens")
    return numbers


def _clock_of(table: CustomerTable) -> Clock:
    """Clock times count from when the depot opens: h:mm in minutes, and h:mm:ss in seconds."""
    first = next(filter(_CLOCK_TIME.fullmatch, table.cells("opens") + table.cells("closes")), "")
    if not first:
        return None
    opens = _CLOCK_TIME.fullmatch((table.cells("opens") or [""])[0])
    return _seconds(opens) if opens else 0, 1 if first.count(":") == 2 else 60


def _seconds(time: re.Match[str]) -> int:
    return 3600 * int(time[1]) + 60 * int(time[2]) + int(time[3] or 0)


def _time_on(clock: tuple[int, int], cell: str, column: str) -> float:
    (origin, unit), time = clock, _CLOCK_TIME.fullmatch(cell)
    if cell == "0" and column == "order_time":
        return 0
    if not time or bool(time[3]) != (unit == 1):
        form = "h:mm:ss" if unit == 1 else "h:mm"
        raise AcoDvrpError(f"is {cell!r}, among clock times like {form}; write all of them so")
    if column == "closes" and _seconds(time) < origin:
        raise AcoDvrpError("lies before the depot opens; after midnight, count on from 24:00")
    return max(_seconds(time) - origin, 0) / unit


def _check_customers(
    path: StrPath, table: CustomerTable, demands: np.ndarray, capacity: float
) -> None:
    """A customer wants something, and not as much as all the others together."""
    last = (table.cells("name") or table.cells("id") or [""])[-1]
    if plain_label(last) in ("total", "totals", "sum", "grandtotal"):
        raise AcoDvrpError(f"row {table.rows[-1].line} is a total, and no customer; remove it")
    doubts = {}
    for node, demand in enumerate(demands[1:], start=1):
        if demand > capacity * (1 + 1e-6):
            cause = f"is {digits(demand)}, above the capacity {digits(capacity)}"
            raise AcoDvrpError(f"{table.place('demand', node)} {cause}")
        if not demand:
            doubts[node] = "no demand, as a second depot would"
    if len(demands) > 3 and math.isclose(demands[-1], demands[:-1].sum()):
        doubts[len(demands) - 1] = "the demand of all others together, as a total would"
    for doubt in dict.fromkeys(doubts.values()):
        lines = ", ".join(str(table.rows[node].line) for node in doubts if doubts[node] == doubt)
        notice = f"{path}: row {lines} has {doubt}; it is driven to, so remove it if it is no stop"
        warnings.warn(notice, stacklevel=1)


def _instance(path: StrPath, numbers: Numbers, capacity: float) -> Instance:
    axes, nodes = [numbers[name] for name in _POINTS if name in numbers], len(numbers["demand"])
    instance = Instance(
        numbers["demand"],
        capacity,
        coordinates=np.column_stack(axes) if axes else None,
        distances=None if "x" in numbers else np.zeros((nodes, nodes)),
        service_times=numbers.get("service_time", 0),
        time_windows=np.column_stack([numbers["opens"], numbers["closes"]]),
        order_times=numbers.get("order_time", 0),
        name=Path(path).stem,
    )
    if "x" not in numbers:
        instance.lacks_distances = (
            "latitude and longitude are no plane" if axes else "it has no columns x and y"
        )
    elif _are_like_degrees(np.column_stack(axes)):
        warnings.warn(
            f"{path}: x and y look like degrees, but are taken as a plane, which stretches east "
            "and west. If they are degrees, project them, or name them `longitude` and "
            "`latitude` and give matrices of travel times",
            stacklevel=1,
        )
    return instance


def _are_like_degrees(points: np.ndarray) -> bool:
    """A region on the globe is a small patch of fractions, far from the origin."""
    span, furthest = np.ptp(points, axis=0).max(), np.abs(points).max()
    return bool(furthest <= 180 and span < min(10, furthest / 3) and (points % 1).any())


def _name_nodes(instance: Instance, table: CustomerTable) -> None:
    """Names that are only numbers are ids, and ids stand in for names beside a matrix's labels."""
    names, ids = (
        [cell or str(node) for node, cell in enumerate(table.cells(column))]
        for column in ("name", "id")
    )
    if not ids and counts_up(names):
        ids = names
    for repeated, count in Counter(ids).items():
        if count > 1:
            warnings.warn(f"{instance.name}: {count} rows have the id {repeated}", stacklevel=1)
    instance.ids = [] if ids == list(map(str, range(len(ids)))) else ids
    instance.names = instance.place_labels = [] if counts_up(names or ids) else names or ids

"""A table of customers in a CSV or TSV file, with the depot in its first row."""

import math
import warnings
from collections import Counter
from pathlib import Path

import numpy as np

from aco_dvrp.errors import AcoDvrpError, blame, digits, require_number
from aco_dvrp.files import StrPath
from aco_dvrp.formats.instances.table_advice import (
    headings_in_words,
    likely_columns,
    missing_columns,
    warn_of_unused,
)
from aco_dvrp.formats.instances.table_columns import Columns, CustomerTable, find_table
from aco_dvrp.formats.instances.table_times import TIME_COLUMNS, TableTimes
from aco_dvrp.formats.sheet_numbers import NoNumberError, SheetNumbers, usual_mark
from aco_dvrp.formats.table_error import TableError
from aco_dvrp.problem.instance import MAX_NODES, Instance
from aco_dvrp.problem.labels import counts_up, plain_label, printable

_POINTS = ("x", "y", "longitude", "latitude")
_NO_CAPACITY = (
    "a table of customers has no capacity; give it as --capacity, or as `capacity` in a study or "
    "to read_instance"
)

Numbers = dict[str, np.ndarray]  # by column; NaN where a cell could not be read


def is_table(path: StrPath) -> bool:
    """Tell a table by the name of its file."""
    return Path(path).suffix.lower() in (".csv", ".tsv")


def read_customer_table(
    path: StrPath, text: str, capacity: float | None, columns: Columns, needs_a_plane: bool
) -> Instance:
    """Read a table, or refuse it with all that is wrong with it.

    A table without coordinates in a plane gives an instance that needs matrices.
    """
    with blame(path):
        table = find_table(text, columns)
        if capacity is not None:
            require_number("the capacity", capacity, 0)
        if not 2 <= len(table.rows) <= MAX_NODES:
            raise AcoDvrpError(f"it must have the depot and 1 to {MAX_NODES - 1:,} customers")
        numeric = table.positions.keys() - {"id", "name"}
        cells = (
            cell for column in table.positions if column in numeric for cell in table.cells(column)
        )
        reader = SheetNumbers(cells, usual_mark(table.delimiter))
        times = TableTimes(table, reader)
    faults = _row_of_totals(table)
    if faults:
        table = table._replace(rows=table.rows[:-1])
    numbers = _numbers(table, reader, times, faults)
    faults += _faults_of_depot(table, numbers) + _faults_of_customers(table, numbers, capacity)
    lacks = list(missing_columns(table, columns, needs_a_plane).values())
    if lacks or faults or capacity is None:
        raise _refusal(path, table, columns, lacks, faults, capacity)
    warn_of_unused(path, table)
    _warn_of_doubtful_rows(path, table, numbers["demand"])
    with blame(path):
        instance = _instance(path, numbers, capacity)
    _name_nodes(instance, table)
    instance.clock = times.clock
    return instance


def _numbers(
    table: CustomerTable, reader: SheetNumbers, times: TableTimes, faults: list[str]
) -> Numbers:
    """Read every column of numbers, and add the first fault of each to `faults`."""

    def read(column: str, node: int) -> float:
        if column in TIME_COLUMNS:
            return times.read(column, node)
        cell = table.rows[node].cells[table.positions[column]]
        if (column, node, cell) == ("demand", 0, ""):
            return 0.0
        return float(reader.exact(cell, is_signed=column in _POINTS))

    numbers = {}
    for column in (
        *(name for name in ("demand", *_POINTS) if name in table.positions),
        *TIME_COLUMNS,
    ):
        numbers[column] = np.full(len(table.rows), math.nan)
        wrong = []
        for node in range(len(table.rows)):
            try:
                numbers[column][node] = read(column, node)
            except AcoDvrpError as error:
                wants_zero = not node and column in ("demand", "service_time")
                remedy = (
                    "; for the depot, write 0"
                    if wants_zero and isinstance(error, NoNumberError)
                    else ""
                )
                wrong.append(f"{table.place(column, node)} {error}{remedy}")
        if wrong:
            faults.append(
                wrong[0] + (f" ({len(wrong)} cells of that column are wrong)" if wrong[1:] else "")
            )
    numbers["order_time"][0] = 0  # the depot is no order
    return numbers


def _row_of_totals(table: CustomerTable) -> list[str]:
    last = (table.cells("name") or table.cells("id") or [""])[-1]
    if plain_label(last) in ("total", "totals", "sum", "grandtotal"):
        return [f"row {table.rows[-1].line} is a total, and no customer; remove it"]
    return []


def _faults_of_depot(table: CustomerTable, numbers: Numbers) -> list[str]:
    demands = numbers.get("demand", np.zeros(1))
    if demands[0] > 0:
        empty = [
            row.line
            for row, cell in zip(table.rows, table.cells("demand"), strict=True)
            if not cell
        ]
        empty += [table.rows[node].line for node in np.flatnonzero(demands == 0)]
        remedy = "add a row for the depot right below the header, with a demand of 0"
        if empty:
            remedy = f"if row {min(empty)} is the depot, move it right below the header"
        return [
            f"row {table.rows[0].line} has the demand {digits(demands[0])}, so it is no depot; "
            + remedy
        ]
    faults = []
    if numbers["service_time"][0] > 0:
        faults.append(
            f"{table.place('service_time', 0)} is the depot's, where no time is spent; write 0, "
            "and for a time of loading let the depot open later"
        )
    if numbers["closes"][0] == numbers["opens"][0]:
        faults.append(
            f"{table.place('closes', 0)} has the depot close as soon as it opens; leave it empty "
            "if the day has no end"
        )
    return faults


def _faults_of_customers(
    table: CustomerTable, numbers: Numbers, capacity: float | None
) -> list[str]:
    faults = []
    for node in np.flatnonzero(numbers["opens"] > numbers["closes"])[:1]:
        faults.append(f"{table.place('closes', node)} lies before its window opens")
    if capacity is not None and "demand" in numbers:
        for node in np.flatnonzero(numbers["demand"] > capacity * (1 + 1e-6))[:1]:
            cause = f"is {digits(numbers['demand'][node])}, above the capacity {digits(capacity)}"
            faults.append(f"{table.place('demand', node)} {cause}")
    return faults


def _refusal(
    path: StrPath,
    table: CustomerTable,
    named: Columns,
    lacks: list[str],
    faults: list[str],
    capacity: float | None,
) -> AcoDvrpError:
    """Make one error of all that is wrong, with the options that would supply what is missing."""
    likely = likely_columns(table) if lacks or capacity is None else {}
    columns = {column: named[column] for column in named if column in table.positions} | likely
    proposed = "" if capacity is not None else _likely_capacity(table, likely)
    if capacity is None:
        lacks = [
            *lacks,
            _NO_CAPACITY + (". The one below only carries everything" if proposed else ""),
        ]
    found = [*lacks, *faults]
    findings = f"{path}: {found[0]}"
    if found[1:]:
        findings = "\n- ".join([f"{path}: the table has {len(found)} faults", *found])
    if lacks:
        findings += f"\n{headings_in_words(table)}"
    if proposed or (lacks and columns != dict(named)):
        return TableError(findings, columns, proposed)
    return AcoDvrpError(findings)


def _likely_capacity(table: CustomerTable, likely: Columns) -> str:
    """Propose a capacity with which one vehicle carries everything, if the demands can be read."""
    headings = table.header.cells
    position = (
        headings.index(likely["demand"]) if "demand" in likely else table.positions.get("demand")
    )
    if position is None:
        return ""
    cells = [row.cells[position] for row in table.rows]
    reader = SheetNumbers(cells, usual_mark(table.delimiter))
    try:
        return str(max(1, math.ceil(sum(reader.exact(cell) for cell in cells if cell))))
    except AcoDvrpError:
        return ""


def _warn_of_doubtful_rows(path: StrPath, table: CustomerTable, demands: np.ndarray) -> None:
    """Warn of a customer who wants nothing, or as much as all the others together."""
    doubts = dict.fromkeys(np.flatnonzero(demands == 0)[1:], "no demand, as a second depot would")
    if len(demands) > 3 and math.isclose(demands[-1], demands[:-1].sum()):
        doubts[len(demands) - 1] = "the demand of all others together, as a total would"
    for doubt in dict.fromkeys(doubts.values()):
        lines = ", ".join(str(table.rows[node].line) for node in doubts if doubts[node] == doubt)
        notice = f"{path}: row {lines} has {doubt}; it is driven to, so remove it if it is no stop"
        warnings.warn(notice, stacklevel=1)


def _instance(path: StrPath, numbers: Numbers, capacity: float) -> Instance:
    axes = [numbers[name] for name in _POINTS if name in numbers]
    nodes = len(numbers["demand"])
    instance = Instance(
        numbers["demand"],
        capacity,
        coordinates=np.column_stack(axes) if axes else None,
        distances=None if "x" in numbers else np.zeros((nodes, nodes)),
        service_times=numbers["service_time"],
        time_windows=np.column_stack([numbers["opens"], numbers["closes"]]),
        order_times=numbers["order_time"],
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
    """Tell whether points lie like a region on the globe: a small patch far from the origin."""
    span = np.ptp(points, axis=0).max()
    furthest = np.abs(points).max()
    return bool(furthest <= 180 and span < min(10, furthest / 3) and (points % 1).any())


def _name_nodes(instance: Instance, table: CustomerTable) -> None:
    """Give the nodes their ids and names.

    Names that are only numbers are ids, and ids stand in for names beside a matrix's labels.
    """
    names, ids = (
        [cell or str(node) for node, cell in enumerate(table.cells(column))]
        for column in ("name", "id")
    )
    if not ids and counts_up(names):
        ids = names
    for repeated, count in Counter(ids).items():
        if count > 1:
            notice = f"{instance.name}: {count} rows have the id {printable(repeated)}"
            warnings.warn(notice, stacklevel=1)
    instance.ids = [] if ids == list(map(str, range(len(ids)))) else ids
    instance.names = instance.place_labels = [] if counts_up(names or ids) else names or ids

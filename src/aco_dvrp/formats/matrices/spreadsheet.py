"""A square matrix in a CSV or TSV file: find the table, match its labels, read its numbers."""

import csv
import io
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from aco_dvrp.errors import AcoDvrpError, blame
from aco_dvrp.formats.matrices.matrix import Matrix
from aco_dvrp.formats.other_formats import lists_customers, refuse_as
from aco_dvrp.formats.sheet_numbers import count_numbers, is_cost, read_matrix
from aco_dvrp.problem.labels import counts_up, plain_label, require_rows_like_columns
from aco_dvrp.text_files import read_text

_DELIMITERS = "\t;|, "  # the first of those that fit wins, since a comma may be a decimal mark
_SNIFFED = 20  # rows
_PAIRS = "a table with a row for each pair of places"


class Row(NamedTuple):
    """The cells of a row, with its number in the file."""

    line: int
    cells: list[str]


class _Table(NamedTuple):
    """The rows and the columns of a sheet that hold the numbers, with the labels if it has any."""

    rows: list[Row]
    columns: list[int]
    across: list[str]
    down: list[str]

    def place(self, i: int, j: int) -> str:
        return f"row {self.rows[i].line}, column {self.columns[j] + 1}"

    def top(self) -> list[str]:
        return [self.rows[0].cells[k] for k in self.columns]

    def left(self) -> list[str]:
        return [row.cells[self.columns[0]] for row in self.rows]


def read_sheet(path: Path, nodes: int) -> Matrix:
    """Read a sheet's matrix, with the labels of its places if it has any."""
    text = read_text(path)
    with blame(path):
        table, delimiter = _find_table(text, nodes)
        labels = _match_labels(table)
        texts = [[row.cells[k] for k in table.columns] for row in table.rows]
        values, are_durations = read_matrix(texts, delimiter, table.place)
        return Matrix(path.name, values, labels, is_in_seconds=are_durations)


def _find_table(text: str, nodes: int) -> tuple[_Table, str]:
    lines = list(io.StringIO(text))
    try:
        delimiter = max(_DELIMITERS, key=lambda mark: _fit(lines, mark, nodes))
        rows = split_rows(lines, delimiter)
    except csv.Error as error:
        raise AcoDvrpError(str(error)) from None
    table = _as_triangle(rows, nodes) or _without_labels(_without_titles(rows, nodes), nodes)
    headings = set(map(plain_label, table.across))
    if {"origin", "destination"} <= headings or {"from", "to"} <= headings:
        raise refuse_as(_PAIRS)
    is_square = len(table.rows) == len(table.columns) == nodes
    if lists_customers(text) and (not is_square or headings & {"demand", "lat", "latitude"}):
        raise AcoDvrpError("this is a table of customers, where a matrix is wanted")
    if not is_square:
        if any(_lists_pairs(lines, mark, nodes) for mark in _DELIMITERS):
            raise refuse_as(_PAIRS)
        raise AcoDvrpError(_wrong_size(table, nodes))
    return table, delimiter


def split_rows(lines: list[str], delimiter: str) -> list[Row]:
    """Split lines into the rows that are not empty, all equally long."""
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    rows = [Row(reader.line_num, [cell.strip() for cell in cells]) for cells in reader]
    rows = [row for row in rows if any(row.cells)]
    width = max((len(row.cells) for row in rows), default=0)
    return [Row(line, cells + [""] * (width - len(cells))) for line, cells in rows]


def _fit(lines: list[str], delimiter: str, nodes: int) -> int:
    """Count the numbers that a delimiter splits the first rows into."""
    with suppress(csv.Error):
        rows = split_rows(list(islice(filter(str.strip, lines), 2 * _SNIFFED)), delimiter)
        counts = sorted((count_numbers(row.cells[: nodes + 2]) for row in rows), reverse=True)
        return sum(min(count, nodes - 1) for count in counts[: min(nodes, _SNIFFED)])
    return 0


def _without_titles(rows: list[Row], nodes: int) -> _Table:
    """Drop titles and footnotes, which have hardly any numbers.

    The last title may be the header.
    """
    numbered = [k for k, row in enumerate(rows) if count_numbers(row.cells) >= min(2, nodes - 1)]
    if not numbered:
        return _Table([], [], [], [])
    first = numbered[0]
    body = rows[numbered[0] : numbered[-1] + 1]
    columns = [k for k in range(len(body[0].cells)) if any(row.cells[k] for row in body)]
    return _Table(body, columns, list(filter(None, rows[first - 1].cells)) if first else [], [])


def _without_labels(table: _Table, nodes: int) -> _Table:
    """Take the labels off a table. Numbers are labels if they count up, or stand on both sides."""
    if len(table.rows) < 2:
        return table
    top = table.top()
    left = table.left()
    is_framed = len(top) > 1 and _are_same_places(top[1:], left[1:]) and not count_numbers(top[:1])
    # A symmetric matrix with a blank diagonal also has a first row like its first column.
    if is_framed and (top[0] != table.rows[1].cells[table.columns[1]] or counts_up(top[1:])):
        table = _Table(table.rows[1:], table.columns[1:], top[1:], left[1:])
    elif len(table.rows) > nodes and counts_up(list(filter(None, top))[-nodes:]):
        table = table._replace(rows=table.rows[1:], across=list(filter(None, top)))
    table = table._replace(across=table.across[-nodes:] if len(table.across) >= nodes else [])
    while table.columns:
        left = table.left()
        are_ids = counts_up(left) or _are_same_places(left, table.across)
        if count_numbers(left) and not (are_ids and len(table.columns) > nodes):
            break
        table = table._replace(columns=table.columns[1:], down=left)
    return table


def _as_triangle(rows: list[Row], nodes: int) -> _Table | None:
    """Find a square that has numbers on one side of its diagonal, and blanks on the other.

    Its row with no number beside the diagonal must be there, with a label or a 0.
    """
    width = len(rows[0].cells) + 1 if rows else 0
    rows = [Row(line, [*cells, ""]) for line, cells in rows]  # a blank diagonal's last cell
    corners = [(i, j) for i in range(len(rows) - nodes + 1) for j in range(width - nodes + 1)]
    for i, j in corners if nodes > 2 and len(corners) < _SNIFFED**2 else ():
        square = rows[i : i + nodes]
        around = rows[i + nodes : i + nodes + 1]
        if not _is_triangle([row.cells[j : j + nodes] for row in square]):
            continue
        left = [row.cells[j - 1] for row in square] if j else []
        above = rows[i - 1].cells[j : j + nodes] if i else []
        are_labels = not any(_may_be_costs(side) for side in (left, above)) or (
            _are_same_places(left, above) and all(left)
        )
        has_more = any(any(row.cells[j + nodes :]) for row in square)
        if are_labels and not has_more and not any(count_numbers(r.cells) > 0 for r in around):
            labels = (side if all(side) else [] for side in (above, left))
            return _Table(square, list(range(j, j + nodes)), *labels)
    return None


def _is_triangle(square: list[list[str]]) -> bool:
    def is_half(full: list[str], blank: list[str]) -> bool:
        return not any(blank) and count_numbers(full) == len(full)

    is_lower = all(is_half(line[:k], line[k + 1 :]) for k, line in enumerate(square))
    is_upper = all(is_half(line[k + 1 :], line[:k]) for k, line in enumerate(square))
    # With costs on its diagonal, it is a part of a larger triangle.
    has_costs = any(is_cost(line[k]) for k, line in enumerate(square))
    return (is_lower or is_upper) and not has_costs


def _may_be_costs(cells: list[str]) -> bool:
    return count_numbers(cells) > len(cells) / 2 and not counts_up(cells)


def _are_same_places(first: list[str], second: list[str]) -> bool:
    return sorted(map(plain_label, first)) == sorted(map(plain_label, second))


def _lists_pairs(lines: list[str], delimiter: str, nodes: int) -> bool:
    """Tell whether a table lists pairs: it is long, and the places repeat in two columns."""
    with suppress(csv.Error):
        rows = split_rows(lines[: 4 * nodes + _SNIFFED], delimiter)[1:]
        columns = list(zip(*(row.cells for row in rows), strict=True))
        repeating = [
            cells for cells in columns if all(cells) and len(set(cells)) <= nodes < len(cells)
        ]
        return len(repeating) >= 2 and 3 <= len(columns) <= min(len(rows) / 2, 12)
    return False


def _wrong_size(table: _Table, nodes: int) -> str:
    if len(table.rows) == nodes < len(table.columns):
        i = next(i for i, row in enumerate(table.rows) if row.cells[table.columns[nodes]])
        return f"{table.place(i, nodes)} is beyond the {nodes} nodes"
    start = f", from {table.place(0, 0)} on" if table.rows and table.columns else ""
    return (
        f"has {len(table.rows)} rows of {len(table.columns)} numbers{start}, "
        f"but the instance has {nodes} nodes with its depot"
    )


def _match_labels(table: _Table) -> list[str]:
    across = table.across
    down = table.down
    require_rows_like_columns(down, across)
    is_numbered = down and all(map(str.isdecimal, down)) and counts_up(sorted(down, key=int))
    if is_numbered and not counts_up(down):
        raise AcoDvrpError("its places are numbered, but not in order; sort them as the instance")
    last = table.rows[-1].cells[table.columns[-1]]
    if len(table.rows) > 2 and counts_up(table.top()) and is_cost(last):
        raise AcoDvrpError(f"row {table.rows[0].line} looks like labels, and then a row is missing")
    return down if down and not (counts_up(down) and across) else across

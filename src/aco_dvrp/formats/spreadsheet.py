"""A square matrix in a CSV or TSV file, as spreadsheets save them."""

import csv
import io
import re
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import numpy as np

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import read_text

_DELIMITERS = "\t;|, "  # the first of those that fit wins, since a comma may be a decimal mark
_NUMBER = re.compile(r"(?i)[-+−]?([.,]?\d[\d.,'\s]*(e[-+]?\d+)?|inf(inity)?|∞)")
_GROUPED = r"[-+]?[1-9]\d{0,2}([%s]\d{3})+"
_SNIFFED = 20  # rows


class _Row(NamedTuple):
    line: int
    cells: list[str]


def read_sheet(path: Path, nodes: int) -> tuple[np.ndarray, list[str]]:
    """The matrix, and the labels of its places if it has any."""
    lines = list(io.StringIO(read_text(path)))
    try:
        delimiter = max(_DELIMITERS, key=lambda mark: _fit(lines, mark, nodes))
        rows, columns, labels = _body(_rows(lines, delimiter), nodes)
        for row in rows if len(rows) == nodes < len(columns) else ():
            if row.cells[columns[nodes]]:
                raise AcoDvrpError(f"{_place(row, columns[nodes])} is beyond the {nodes} nodes")
        if (len(rows), len(columns)) != (nodes, nodes):
            start = f", from {_place(rows[0], columns[0])} on" if rows and columns else ""
            raise AcoDvrpError(
                f"has {len(rows)} rows of {len(columns)} numbers{start}, "
                f"but the instance has {nodes} nodes with its depot"
            )
        return _numbers(rows, columns, delimiter), labels
    except (AcoDvrpError, csv.Error) as error:
        raise AcoDvrpError(f"{path}: {error}") from None


def _rows(lines: list[str], delimiter: str) -> list[_Row]:
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    rows = (_Row(reader.line_num, [cell.strip() for cell in cells]) for cells in reader)
    return [row for row in rows if any(row.cells)]


def _fit(lines: list[str], delimiter: str, nodes: int) -> int:
    """How many numbers the first rows fall into."""
    with suppress(csv.Error):
        rows = _rows(list(islice(filter(str.strip, lines), 2 * _SNIFFED)), delimiter)
        counts = sorted((_count(row.cells[: nodes + 2]) for row in rows), reverse=True)
        return sum(min(count, nodes - 1) for count in counts[: min(nodes, _SNIFFED)])
    return 0


def _count(cells: list[str]) -> int:
    return sum(bool(_NUMBER.fullmatch(cell)) for cell in cells)


def _body(rows: list[_Row], nodes: int) -> tuple[list[_Row], list[int], list[str]]:
    """The rows and columns that are left without titles, footnotes and labels."""
    across: list[str] = []
    down: list[str] = []
    while rows and _count(rows[0].cells) < min(2, nodes - 1):
        across = list(filter(None, rows.pop(0).cells))
    while rows and _count(rows[-1].cells) < min(2, nodes - 1):
        rows.pop()
    if len(rows) < 2:
        return rows, [], []
    width = max(len(row.cells) for row in rows)
    for row in rows:
        row.cells.extend([""] * (width - len(row.cells)))
    columns = [k for k in range(width) if any(row.cells[k] for row in rows)]
    top, left = [rows[0].cells[k] for k in columns], [row.cells[columns[0]] for row in rows]
    # A symmetric matrix with a blank diagonal also has a first row like its first column.
    is_framed = len(top) > 1 and sorted(top[1:]) == sorted(left[1:]) and not _count(top[:1])
    if is_framed and (top[0] != rows[1].cells[columns[1]] or _counts_up(top[1:])):
        across, down, rows, columns = top[1:], left[1:], rows[1:], columns[1:]
    elif len(rows) > nodes and _counts_up(list(filter(None, top))[-nodes:]):
        across, rows = list(filter(None, top)), rows[1:]
    while columns:
        left = [row.cells[columns[0]] for row in rows]
        are_labels = len(columns) > nodes and (_counts_up(left) or left == across[-nodes:])
        if _count(left) and not are_labels:
            break
        down, columns = left, columns[1:]
    _require_one_order(across[-nodes:], down)
    return rows, columns, across[-nodes:] if len(across) >= nodes else down


def _counts_up(cells: list[str]) -> bool:
    """Whether these are nodes' numbers, from 0 or 1. The depot may have a name."""
    return any(
        cells[1:] == [str(start + k) for k in range(1, len(cells))]
        and (cells[:1] == [str(start)] or not _count(cells[:1]))
        for start in (0, 1)
    )


def _require_one_order(across: list[str], down: list[str]) -> None:
    if across != down and sorted(across) == sorted(down):
        raise AcoDvrpError("its rows and its columns list the places in different orders")
    is_numbered = down and all(map(str.isdecimal, down)) and _counts_up(sorted(down, key=int))
    if is_numbered and not _counts_up(down):
        raise AcoDvrpError("its places are numbered, but not in order; sort them as the instance")


def _numbers(rows: list[_Row], columns: list[int], delimiter: str) -> np.ndarray:
    texts = [[row.cells[k] for k in columns] for row in rows]
    diagonal = [line[k] for k, line in enumerate(texts)]
    if len(rows) > 2 and _counts_up(texts[0]) and re.search("[1-9]", diagonal[-1]):
        raise AcoDvrpError(f"row {rows[0].line} looks like labels, and then a row is missing")
    for k, line in enumerate(texts):
        line[k] = "0"
    decimal, doubtful = _decimal_mark(texts, delimiter)
    matrix = np.empty((len(rows), len(rows)))
    for i, line in enumerate(texts):
        with suppress(ValueError):
            if decimal == "." and not doubtful and (values := np.array(line, float)).min() >= 0:
                matrix[i] = values
                continue
        for j, text in enumerate(line):
            try:
                matrix[i, j] = _number(text, decimal, doubtful)
            except AcoDvrpError as error:
                raise AcoDvrpError(f"{_place(rows[i], columns[j])} {error}") from None
    return matrix


def _decimal_mark(texts: list[list[str]], delimiter: str) -> tuple[str, str]:
    """The file's, and a mark that might as well part thousands."""
    if delimiter != ";" and not any("," in "".join(line) for line in texts):
        return ".", ""
    cells = [text for line in texts for text in line]
    for text in cells:
        if "." in text and "," in text:
            return max(".,", key=text.rfind), ""
    points, commas = ([text for text in cells if mark in text] for mark in ".,")
    mark, marked = (",", commas) if len(commas) > len(points) else (".", points)
    if points and commas:
        return mark, "," if mark == "." else "."
    has_whole = any(text.isdecimal() and int(text) for text in cells)
    may_group = all(re.fullmatch(_GROUPED % mark, text) for text in marked)
    return mark, mark if may_group and (has_whole or delimiter != ";") else ""


def _number(text: str, decimal: str, doubtful: str) -> float:
    if not text:
        raise AcoDvrpError("is empty; write inf for a closed road")
    whole, _, fraction = text.replace("−", "-").replace("∞", "inf").partition(decimal)
    if doubtful and doubtful in text and _NUMBER.fullmatch(text):
        cause = f"is {text!r}, where {doubtful!r} may mark decimals or thousands"
        raise AcoDvrpError(f"{cause}; save the file with one decimal mark and no other")
    if re.fullmatch(_GROUPED % r".,'\s", whole):
        whole = re.sub(r"[.,'\s]", "", whole)
    with suppress(ValueError):
        if (value := float(f"{whole}.{fraction}" if decimal in text else whole)) >= 0:
            return value
    raise AcoDvrpError(f"is {text!r}; it must be a number of 0 or more, or inf for a closed road")


def _place(row: _Row, column: int) -> str:
    return f"row {row.line}, column {column + 1}"

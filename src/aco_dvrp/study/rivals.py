"""The runs of a rival, which another program has done: a CSV file with the columns of runs.csv."""

import csv
import io
import math
import warnings
from collections import defaultdict
from itertools import product
from pathlib import Path

from aco_dvrp.errors import AcoDvrpError, blame
from aco_dvrp.files import read_text
from aco_dvrp.formats.matrices.spreadsheet import split_rows
from aco_dvrp.study.study import Case, OutsideRuns, Study

_NEEDED = ("instance", "frequency", "seed", "offline_performance")
_SCORES = ("offline_performance", "best_before_change", "overtime")
_OPTIONAL = ("magnitude", "cycle", "schedule", "algorithm", "replacement_rate", "solver_seed")

Cells = dict[str, str]  # of one row, by column


def read_outside_runs(path: Path, name: str, study: Study) -> OutsideRuns:
    """Read a rival's runs, which must be as many as ours on each case and schedule."""
    text = read_text(path)
    with blame(path):
        runs: OutsideRuns = defaultdict(list)
        lines: dict[tuple[Case, int, float], int] = {}
        wanted = dict.fromkeys(product(study.cases, range(study.schedules)))
        rows = _rows_of(name, _rows(text, path))
        optional = study.kind.second_score
        scores = ["offline_performance"]
        scores += [optional] if any(cells.get(optional) for cells in rows.values()) else []
        for line, cells in rows.items():
            with blame(f"row {line}"):
                run: dict[str, float] = {"seed": _whole(cells, "seed")}
                run |= {key: _number(cells, key) for key in scores}
                place = _place(cells)
                words = _in_words(*place, study)
                if place not in wanted:
                    raise AcoDvrpError(f"the study has no {words}")
                if (first := lines.setdefault((*place, run["seed"]), line)) != line:
                    raise AcoDvrpError(f"it repeats row {first}: seed {run['seed']} of the {words}")
                runs[place].append(run)
        for place in wanted:
            if (count := len(runs[place])) != study.seeds:
                raise AcoDvrpError(
                    f"it has {count or 'no'} runs of the {_in_words(*place, study)}, "
                    f"where the study has {study.seeds}"
                )
    return {place: sorted(runs[place], key=lambda run: run["seed"]) for place in wanted}


def _rows(text: str, path: Path) -> dict[int, Cells]:
    """Split the text into rows, by their numbers in the file."""
    lines = list(io.StringIO(text))
    delimiter = max(",;\t", key=text.strip().partition("\n")[0].count)
    try:
        rows = split_rows(lines, delimiter)
    except csv.Error as error:
        raise AcoDvrpError(str(error)) from None
    header = [cell.lower() for cell in rows[0].cells] if rows else []
    for column in _NEEDED:
        if column not in header:
            raise AcoDvrpError(f"its first row lacks the column {column}")
    for column in filter(None, header):
        if header.count(column) > 1:
            raise AcoDvrpError(f"it has the column {column} twice")
        if column not in (*_NEEDED, *_SCORES, *_OPTIONAL):
            warnings.warn(f"{path}: the column {column} is not used", stacklevel=1)
    for line, cells in rows[1:]:
        if any(cells[max(k for k, column in enumerate(header) if column) + 1 :]):
            raise AcoDvrpError(f"row {line} has more cells than the first row")
    named = {line: dict(zip(header, cells, strict=True)) for line, cells in rows[1:]}
    return _with_decimal_points(named) if delimiter == ";" else named


def _with_decimal_points(rows: dict[int, Cells]) -> dict[int, Cells]:
    """Semicolons may go with decimal commas. Beside those, a point could part thousands."""
    places = [(line, key) for line in rows for key in ("magnitude", *_SCORES) if key in rows[line]]
    has_commas = any("," in rows[line][key] for line, key in places)
    for line, key in places if has_commas else ():
        if "." in (cell := rows[line][key]):
            raise AcoDvrpError(f"row {line}: {cell!r} has a point, among decimal commas")
        rows[line][key] = cell.replace(",", ".")
    return rows


def _rows_of(name: str, rows: dict[int, Cells]) -> dict[int, Cells]:
    """Of a file with several algorithms, take the rows that have the rival's name."""
    whose = {line: cells.get("algorithm", "").lower() for line, cells in rows.items()}
    names = sorted(set(whose.values()))
    if len(names) < 2:
        return rows
    if name not in names:
        raise AcoDvrpError(f"it has runs of {', '.join(map(repr, names))}, but none of {name!r}")
    return {line: cells for line, cells in rows.items() if whose[line] == name}


def _place(cells: Cells) -> tuple[Case, int]:
    magnitude = _number(cells, "magnitude") if cells.get("magnitude") else None
    cycle, schedule = (_whole(cells, key) if cells.get(key) else 0 for key in ("cycle", "schedule"))
    return Case(cells["instance"], _whole(cells, "frequency"), magnitude, cycle), schedule


def _number(cells: Cells, column: str) -> float:
    try:
        number = float(cells[column])
    except ValueError:
        number = math.nan
    if not number >= 0:
        raise AcoDvrpError(f"{column} is {cells[column]!r}, not a number of 0 or more")
    return number


def _whole(cells: Cells, column: str) -> int:
    if cells[column].isdecimal():
        return int(cells[column])
    if not (number := _number(cells, column)).is_integer():
        raise AcoDvrpError(f"{column} is {cells[column]!r}, not a whole number")
    return int(number)


def _in_words(case: Case, schedule: int, study: Study) -> str:
    magnitude = "no magnitude" if case.magnitude is None else f"m = {case.magnitude:.15g}"
    cycle = f", cycle {case.cycle}" if case.cycle else ""
    number = f", schedule {schedule}" if schedule or study.schedules > 1 else ""
    return f"case {case.instance}, f = {case.frequency}, {magnitude}{cycle}{number}"

"""The runs of a rival, which another program has done: a CSV file with the columns of runs.csv."""

import csv
import io
import math
import warnings
from collections import defaultdict
from decimal import Decimal
from itertools import product
from pathlib import Path
from typing import Any

from aco_dvrp.errors import AcoDvrpError, blame
from aco_dvrp.formats.matrices.spreadsheet import split_rows
from aco_dvrp.formats.sheet_numbers import SheetNumbers, usual_mark
from aco_dvrp.problem.instance import MAX_COST
from aco_dvrp.problem.traffic.parameters import Traffic
from aco_dvrp.study.score_bounds import ScoreBounds
from aco_dvrp.study.study import Case, OutsideRuns, Study
from aco_dvrp.text_files import read_text

_NEEDED = ("instance", "frequency", "seed", "offline_performance")
_SCORES = ("offline_performance", "best_before_change", "overtime")
_OPTIONAL = ("magnitude", "cycle", "schedule", "algorithm", "replacement_rate", "solver_seed")
_TIME = "cpu_seconds"
_OF_TRAFFIC = ("low", "high", "symmetric", "persistence", "present")
_OF_RUNS = (
    "slices",
    "slice_length",
    "cutoff",
    "deliveries",
    "iterations",
    "seconds",
    "evaluations",
)
_SETTINGS = (*_OF_RUNS, *_OF_TRAFFIC, "changes", "schedule_seed")

Cells = dict[str, str]  # of one row, by column


class _Row:
    """The cells of a row, read as numbers."""

    def __init__(self, cells: Cells, numbers: SheetNumbers) -> None:
        self.cells = cells
        self._numbers = numbers

    def exact(self, column: str) -> Decimal:
        if self.cells[column].lower() in ("inf", "infinity"):
            return Decimal("inf")
        try:
            return self._numbers.exact(self.cells[column])
        except AcoDvrpError as error:
            raise AcoDvrpError(f"{column} {error}") from None

    def whole(self, column: str) -> int:
        if not float(number := self.exact(column)).is_integer():
            raise AcoDvrpError(f"{column} is {self.cells[column]!r}, not a whole number")
        return int(number)

    def place(self, study: Study) -> tuple[Case, int]:
        source = study.sources.get(self.cells["instance"])
        is_still = source and not (source.matrices or any(study.magnitudes))
        unstated = 0.0 if is_still else None
        magnitude = float(self.exact("magnitude")) if self.cells.get("magnitude") else unstated
        cycle, schedule = (self.whole(k) if self.cells.get(k) else 0 for k in ("cycle", "schedule"))
        return Case(self.cells["instance"], self.whole("frequency"), magnitude, cycle), schedule


def read_outside_runs(path: Path, name: str, study: Study) -> OutsideRuns:
    """Read a rival's runs, which must be as many as ours on each case and schedule."""
    text = read_text(path)
    with blame(path):
        runs: OutsideRuns = defaultdict(list)
        lines: dict[tuple[Case, int, float], int] = {}
        wanted = dict.fromkeys(product(study.cases, range(study.schedules)))
        rows = _rows_of(name, _rows(text, path))
        scores = ["offline_performance"]
        for column in (study.kind.second_score, _TIME):
            if any(row.cells.get(column) for row in rows.values()):
                scores.append(column)
        bounds = {instance: ScoreBounds(source) for instance, source in study.sources.items()}
        written = {}
        for line, row in rows.items():
            with blame(f"row {line}"):
                run: dict[str, float] = {"seed": row.whole("seed")}
                run |= {key: float(row.exact(key)) for key in scores}
                written[line] = row.exact("offline_performance"), run
                place = row.place(study)
                words = _in_words(*place, study)
                if place not in wanted:
                    raise AcoDvrpError(f"the study has no {words}")
                if (first := lines.setdefault((*place, run["seed"]), line)) != line:
                    raise AcoDvrpError(f"it repeats row {first}: seed {run['seed']} of the {words}")
                _require_settings(row, _settings_of(study, place[0]))
                _require_possible(run, bounds[place[0].instance], study.traffic_of(place[0]))
                runs[place].append(run)
        for place in wanted:
            if (count := len(runs[place])) != study.seeds:
                raise AcoDvrpError(
                    f"it has {count or 'no'} runs of the {_in_words(*place, study)}, "
                    f"where the study has {study.seeds}"
                )
    _note_last_digits(list(written.values()))
    _warn_of_unstated_settings(path, next(iter(rows.values())), study)
    return {place: sorted(runs[place], key=lambda run: run["seed"]) for place in wanted}


def _rows(text: str, path: Path) -> dict[int, _Row]:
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
        if column not in (*_NEEDED, *_SCORES, _TIME, *_OPTIONAL, *_SETTINGS):
            warnings.warn(f"{path}: the column {column} is not used", stacklevel=1)
    for line, cells in rows[1:]:
        if any(cells[max(k for k, column in enumerate(header) if column) + 1 :]):
            raise AcoDvrpError(f"row {line} has more cells than the first row")
    named = {line: dict(zip(header, cells, strict=True)) for line, cells in rows[1:]}
    texts = [row.get(key, "") for row in named.values() for key in ("magnitude", _TIME, *_SCORES)]
    numbers = SheetNumbers(texts, usual_mark(delimiter))
    return {line: _Row(cells, numbers) for line, cells in named.items()}


def _rows_of(name: str, rows: dict[int, _Row]) -> dict[int, _Row]:
    """Of a file with several algorithms, take the rows that have the rival's name."""
    whose = {line: row.cells.get("algorithm", "").lower() for line, row in rows.items()}
    names = sorted(set(whose.values()))
    if len(names) < 2:
        return rows
    if name not in names:
        raise AcoDvrpError(f"it has runs of {', '.join(map(repr, names))}, but none of {name!r}")
    return {line: row for line, row in rows.items() if whose[line] == name}


def _settings_of(study: Study, case: Case) -> dict[str, Any]:
    """List what a case's runs depend on, beyond the columns that name the case."""
    traffic = study.traffic_of(case)
    settings: dict[str, Any] = {"iterations": traffic.iterations, **study.budget}
    settings |= study.options_on(study.sources[case.instance])
    if "slice_length" in settings:  # from which their number follows
        del settings["slices"]
    if isinstance(traffic, Traffic):
        settings |= {name: getattr(traffic, name) for name in _OF_TRAFFIC}
        return settings | {"changes": "+".join(traffic.changes), "schedule_seed": traffic.seed}
    return settings


def _require_settings(row: _Row, settings: dict[str, Any]) -> None:
    for column in _SETTINGS:
        if not row.cells.get(column):
            continue
        ours = settings.get(column, "none")
        theirs = row.cells[column]
        if isinstance(ours, str | bool):
            is_same = str(ours).lower() == theirs.lower()
        else:
            is_same = float(row.exact(column)) == ours
        if not is_same:
            raise AcoDvrpError(f"it was run with {column} = {theirs}, and the study has {ours}")


def _warn_of_unstated_settings(path: Path, row: _Row, study: Study) -> None:
    """Warn of a setting that the study sets and the file omits, since it could change unseen."""
    traffic = {key.replace("seed", "schedule_seed") for key in study.content.get("traffic", {})}
    chosen = {*study.content, *traffic, *study.options_on(study.sources[row.cells["instance"]])}
    settings = _settings_of(study, row.place(study)[0])
    unstated = [f"{k} = {settings[k]}" for k in settings if k in chosen and k not in row.cells]
    if unstated:
        warnings.warn(
            f"{path}: its runs are taken to have had {', '.join(unstated)}. Give it columns of "
            "these names, so that it is refused once the study has other settings",
            stacklevel=1,
        )


def _require_possible(run: dict[str, float], bounds: ScoreBounds, traffic: Any) -> None:
    if not 0 < run.get(_TIME, 1) < math.inf:
        raise AcoDvrpError(f"{_TIME} is {run[_TIME]:g}, and must be above 0")
    least, most = bounds.under(traffic)
    for column in run.keys() & set(_SCORES):
        low, high = (0, MAX_COST) if column == "overtime" else (least, most)
        is_waiting_for_a_road = run[column] == math.inf and bounds.has_closed_roads
        if not (0.99 * low <= run[column] <= 1.01 * high or is_waiting_for_a_road):  # if rounded
            raise AcoDvrpError(
                f"{column} is {run[column]:g}, which no routes can have: it must lie between "
                f"{low:.6g} and {high:.6g}. If the run failed, do it again"
            )


def _note_last_digits(scores: list[tuple[Decimal, dict[str, float]]]) -> None:
    """Give each run the `last_digit` of its score. Any one cell may have lost its final zeros."""
    finite = [(score.as_tuple(), run) for score, run in scores if score.is_finite()]
    finest = min((int(score.exponent) for score, _ in finite), default=0)
    most_digits = max((len(score.digits) for score, _ in finite), default=0)
    for score, run in finite:
        run["last_digit"] = 10.0 ** max(
            finest, int(score.exponent) + len(score.digits) - most_digits
        )


def _in_words(case: Case, schedule: int, study: Study) -> str:
    magnitude = "no magnitude" if case.magnitude is None else f"m = {case.magnitude:.15g}"
    cycle = f", cycle {case.cycle}" if case.cycle else ""
    number = f", schedule {schedule}" if schedule or study.schedules > 1 else ""
    return f"case {case.instance}, f = {case.frequency}, {magnitude}{cycle}{number}"

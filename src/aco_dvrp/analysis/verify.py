"""Compare a study's fresh tables with the committed ones, or with those of an archive."""

import io
import re
import shutil
import subprocess
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from aco_dvrp.analysis.run_tables import CASE
from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.text_files import read_text

_MOST_SHOWN = 100  # differences of one table
_MOST_QUOTED = 8  # equal cells of a part of Table 1
# The columns that say what a row is about. Rows that agree in all of them are taken in their order.
_LABELS = [*CASE, "algorithm", "first", "second", "value", "replacement_rate", "attribute"]
_LABELS += ["iteration", "slice", "environment", "stage", "trial", "parameter", "study", "part"]
# A row of these tables follows from its own runs, so a part of a study has it too.
_OF_OWN_RUNS = re.compile(r"table[12]|figure\d\w*|sweep-.*|measures|diversity|attributes|day")
_OF_THE_WHOLE_TABLE = ["p_holm", "sign_holm", "outside"]

Rows = dict[tuple[str, int], dict[str, str]]  # by what each is about, and its count among such


def stored_tables(study: str, against: Path | None = None) -> dict[Path, str]:
    """Read the CSV files of a folder, or else the study's in the last commit."""
    tables = _tables_in(against) if against else _committed_tables(study)
    if not tables:
        where = against or f"figures/{study} in the last commit"
        raise AcoDvrpError(f"{where} has no tables to compare with; name a folder with --against")
    return tables


def verify(stored: dict[Path, str], fresh: dict[str, Path], may_be_a_part: bool = False) -> bool:
    """Print how stored tables differ from the fresh files of their names, and tell if they agree.

    If a study `may_be_a_part` of the stored one and has other cells, only the shared rows count.
    """
    old = {path: _frame(text) for path, text in stored.items()}
    new = {name: _frame(read_text(path)) for name, path in fresh.items() if path.is_file()}
    is_timed = any("seconds" in table for table in old.values())
    is_part = may_be_a_part and _has_other_cells(old, new)
    is_same = True
    checked = []
    for path, table in old.items():
        if is_part and not (path.name in new and _OF_OWN_RUNS.fullmatch(path.stem)):
            continue
        if path.name not in new:
            print(f"{path}: the study has no such table")
            is_same = False
            continue
        before = table
        after = new[path.name]
        if is_part:
            before, after = _shared_part(before, after)
        if is_part and before.empty:
            continue
        checked.append(path.name)
        is_same &= _compare(path, before, after, len(table), is_timed or "cpu" in table)
    if left_out := sorted((fresh.keys() | {path.name for path in old}) - set(checked)):
        print(f"Not compared: {', '.join(left_out)}")
    if not checked:
        raise AcoDvrpError("nothing was compared, since the study has none of the stored rows")
    return is_same


def _compare(path: Path, old: pd.DataFrame, new: pd.DataFrame, total: int, is_timed: bool) -> bool:
    """Print the verdict on one table, of whose `total` stored rows `old` has some or all."""
    verdict = "and equal"
    if is_timed:
        old = old.filter(_LABELS)
        new = new.filter(_LABELS)
        verdict = "and all are there; timed, so their values were not compared"
    elif added := new.columns.difference(old.columns).tolist():
        verdict += f"; not compared: {', '.join(added)}"
    lines = list(differences(old, new))
    if lines:
        verdict = f"with {len(lines)} difference(s)"
    is_table1 = path.name == "table1.csv"
    print(f"{path}: {len(old)} of {total} {'cells' if is_table1 else 'rows'} checked, {verdict}")
    for line in lines[:_MOST_SHOWN]:
        print(f"  {line}")
    if is_table1 and not (lines or is_timed) and len(old) <= min(_MOST_QUOTED, total - 1):
        for (about, _), row in _rows(new, _labels_of(old, new)).items():
            print(f"  {about}: mean {row['mean']}")
    return not lines


def differences(old: pd.DataFrame, new: pd.DataFrame) -> Iterator[str]:
    """Describe each column, row and value in which two tables differ."""
    for column in old.columns.difference(new.columns):
        yield f"the column {column} is only in the stored table"
    labels = _labels_of(old, new)
    before = _rows(old, labels)
    after = _rows(new, labels)
    for key in before | after:
        about, count = key
        place = f"{about} (row {count + 1} of those)" if count else about
        if key not in before or key not in after:
            yield f"{place} is only in the {'stored' if key in before else 'fresh'} table"
            continue
        for column, value in before[key].items():
            if value != after[key].get(column, value):
                yield f"{place}, {column}: stored {value}, fresh {after[key][column]}"


def _has_other_cells(old: dict[Path, pd.DataFrame], new: dict[str, pd.DataFrame]) -> bool:
    for path, table in old.items():
        if path.name == "table1.csv" and path.name in new:
            labels = _labels_of(table, new[path.name])
            return _rows(table, labels).keys() != _rows(new[path.name], labels).keys()
    return False


def _shared_part(old: pd.DataFrame, new: pd.DataFrame) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Keep the rows and the columns that both tables have, and that no other row bears on."""
    labels = _labels_of(old, new)
    columns = old.columns.intersection(new.columns).drop(_OF_THE_WHOLE_TABLE, errors="ignore")
    before = _rows(old, labels)
    after = _rows(new, labels)
    shared = [key for key in before if key in after]
    return (
        pd.DataFrame([before[key] for key in shared], columns=columns),
        pd.DataFrame([after[key] for key in shared], columns=columns),
    )


def _labels_of(old: pd.DataFrame, new: pd.DataFrame) -> list[str]:
    return [label for label in _LABELS if label in old and label in new]


def _rows(table: pd.DataFrame, labels: list[str]) -> Rows:
    rows: Rows = {}
    counts: Counter[str] = Counter()
    for row in table.to_dict("records"):
        about = ", ".join(f"{label} {row[label]}" for label in labels if row[label]) or "a row"
        rows[about, counts[about]] = row
        counts[about] += 1
    return rows


def _frame(text: str) -> pd.DataFrame:
    return pd.read_csv(io.StringIO(text), dtype=str, keep_default_na=False)


def _tables_in(folder: Path) -> dict[Path, str]:
    return {path: read_text(path) for path in sorted(folder.glob("*.csv"))}


def _committed_tables(study: str) -> dict[Path, str]:
    listed = _git("ls-tree", "-z", "--name-only", "HEAD", f"figures/{study}/").split("\0")
    return {Path(name): _git("show", f"HEAD:./{name}") for name in listed if name.endswith(".csv")}


def _git(*arguments: str) -> str:
    if not shutil.which("git"):
        return ""
    return subprocess.run(["git", *arguments], capture_output=True, encoding="utf-8").stdout

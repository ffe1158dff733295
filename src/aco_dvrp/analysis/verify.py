"""Compare a study's fresh tables with the committed ones, or with those of an archive."""

import io
import shutil
import subprocess
from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path

import pandas as pd

from aco_dvrp.analysis.run_tables import CASE
from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import read_text

_MOST_SHOWN, _NAMING_COLUMNS = 100, 4


def stored_tables(study: str, against: Path | None = None) -> dict[Path, str]:
    """Read the CSV files of a folder, or else the study's in the last commit."""
    tables = _tables_in(against) if against else _committed_tables(study)
    if not tables:
        where = against or f"figures/{study} in the last commit"
        raise AcoDvrpError(f"{where} has no tables to compare with; name a folder with --against")
    return tables


def verify(stored: dict[Path, str], fresh: dict[str, Path]) -> bool:
    """Print how some tables differ from the fresh files of their names. True if they do not."""
    is_same = True
    is_timed = any("seconds" in _frame(text) for text in stored.values())
    for table, text in stored.items():
        if table.name not in fresh:
            print(f"{table}: the study has no such table")
            is_same = False
            continue
        old, new = _frame(text), _frame(read_text(fresh[table.name]))
        verdict = "same"
        if is_timed or "cpu" in old:
            old, new = _without_values(old), _without_values(new)
            verdict = "same rows; timed, so its values were not compared"
        elif added := new.columns.difference(old.columns).tolist():
            verdict = f"the stored columns agree; not compared: {', '.join(added)}"
        lines = list(differences(old, new))
        print(f"{table}: {f'{len(lines)} difference(s)' if lines else verdict}")
        print(*(f"  {line}\n" for line in lines[:_MOST_SHOWN]), sep="", end="")
        is_same &= not lines
    if unmatched := sorted(fresh.keys() - {table.name for table in stored}):
        print(f"Not compared, since none is stored: {', '.join(unmatched)}")
    return is_same


def differences(old: pd.DataFrame, new: pd.DataFrame) -> Iterator[str]:
    """Compare two tables line by line, so that no cell is passed over whatever the columns."""
    for column in old.columns.difference(new.columns):
        yield f"the column {column} is only in the stored table"
    compared = old.columns.intersection(new.columns)
    pairs = zip_longest(old.to_dict("records"), new.to_dict("records"))
    for line, (before, after) in enumerate(pairs, start=2):
        place = f"line {line} ({', '.join([*(before or after).values()][:_NAMING_COLUMNS])})"
        if before is None or after is None:
            yield f"{place} is only in the {'stored' if before else 'fresh'} table"
            continue
        for column in compared:
            if before[column] != after[column]:
                yield f"{place}, {column}: stored {before[column]}, fresh {after[column]}"


def _without_values(table: pd.DataFrame) -> pd.DataFrame:
    """Keep only the label columns, sorted, since the order of rows can depend on timings."""
    labels = [column for column in table if column in (*CASE, "algorithm", "first", "second")]
    return table[labels].sort_values(labels)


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

"""Compare a study's fresh tables with the committed ones, or with those of an archive."""

import io
import shutil
import subprocess
from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from aco_dvrp.analysis.run_tables import CASE
from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import read_text

_KEYS = {
    *CASE,
    *("algorithm", "first", "second", "replacement_rate", "value"),
    *("iteration", "environment", "stage", "trial", "parameter", "seed", "schedule"),
    *("study", "part", "start", "reading", "setting", "acs_tau0", "claim"),
}
_MOST_SHOWN = 100


def differences(stored: str, fresh: str, is_timed: bool = False) -> Iterator[str]:
    """A line for each cell in which two CSV texts differ. Timed ones may differ in values."""
    old, new = _cells(stored), _cells(fresh)
    if is_timed:
        old, new = dict.fromkeys(old, "present"), dict.fromkeys(new, "present")
    for place in {**old, **new}:
        before, after = old.get(place, "absent"), new.get(place, "absent")
        if before != after:
            yield f"{place}: stored {before}, fresh {after}"


def _cells(text: str) -> dict[str, str]:
    frame = pd.read_csv(io.StringIO(text), dtype=str, keep_default_na=False)
    cells: dict[str, str] = {}
    for row in frame.to_dict("records"):
        where = " ".join(f"{key}={value}" for key, value in row.items() if key in _KEYS)
        cells |= {f"{where}, {key}": value for key, value in row.items() if key not in _KEYS}
    return cells


def verify(study: str, against: Path | None = None) -> bool:
    """Print what differs from a folder's tables or the last commit's, and say if nothing does."""
    tables = _tables_in(against) if against else _committed_tables(study)
    if not tables:
        where = against or f"figures/{study} in the last commit"
        raise AcoDvrpError(f"{where} has no tables to compare with; name a folder with --against")
    is_timed = any("seconds" in text.partition("\n")[0].split(",") for text in tables.values())
    is_same = True
    for table, stored in tables.items():
        # Neither git nor an archive writes to results/, so what lies there was computed here.
        fresh = Path("results", study, "" if table.name == "runs.csv" else "statistics", table.name)
        lines = [f"{fresh} is missing; run the study first"]
        if fresh.is_file():
            lines = list(differences(stored, read_text(fresh), is_timed))
        same = "same rows; timed, so its values vary" if is_timed else "same"
        print(f"{table}: {f'{len(lines)} difference(s)' if lines else same}")
        print(*(f"  {line}\n" for line in lines[:_MOST_SHOWN]), sep="", end="")
        is_same &= not lines
    return is_same


def _tables_in(folder: Path) -> dict[Path, str]:
    return {path: read_text(path) for path in sorted(folder.glob("*.csv"))}


def _committed_tables(study: str) -> dict[Path, str]:
    listed = _git("ls-tree", "-z", "--name-only", "HEAD", f"figures/{study}/").split("\0")
    return {Path(name): _git("show", f"HEAD:./{name}") for name in listed if name.endswith(".csv")}


def _git(*arguments: str) -> str:
    if not shutil.which("git"):
        return ""
    return subprocess.run(["git", *arguments], capture_output=True, encoding="utf-8").stdout

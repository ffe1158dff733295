"""Compare a study's fresh tables with the committed ones. `make verify` runs this."""

import io
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from aco_dvrp.analysis.run_tables import CASE

_KEYS = {
    *CASE,
    *("algorithm", "first", "second", "replacement_rate", "value"),
    *("iteration", "environment", "stage", "trial", "parameter"),
    *("study", "part", "start", "reading", "setting", "acs_tau0", "claim"),
}
_MOST_SHOWN = 100


def differences(committed: str, fresh: str) -> Iterator[str]:
    """A line for each cell in which two CSV texts differ. Timed ones may differ in values."""
    old, new = _cells(committed), _cells(fresh)
    if _is_timed(committed):
        old, new = dict.fromkeys(old, "present"), dict.fromkeys(new, "present")
    for place in {**old, **new}:
        before, after = old.get(place, "absent"), new.get(place, "absent")
        if before != after:
            yield f"{place}: committed {before}, fresh {after}"


def _is_timed(text: str) -> bool:
    return "seconds" in text.partition("\n")[0].split(",")


def _cells(text: str) -> dict[str, str]:
    frame = pd.read_csv(io.StringIO(text), dtype=str, keep_default_na=False)
    cells: dict[str, str] = {}
    for row in frame.to_dict("records"):
        where = " ".join(f"{key}={value}" for key, value in row.items() if key in _KEYS)
        cells |= {f"{where}, {key}": value for key, value in row.items() if key not in _KEYS}
    return cells


def verify(study: str) -> bool:
    """Print what differs from the last commit, and return whether nothing does."""
    listed = _git("ls-tree", "--name-only", "HEAD", f"figures/{study}/").splitlines()
    tables = [Path(name) for name in listed if name.endswith(".csv")]
    if not tables:
        print(f"figures/{study} has no committed tables to compare with")
    is_same = bool(tables)
    for table in tables:
        # git never writes to results/, so what lies there was computed here.
        fresh = Path("results", study, "statistics", table.name)
        lines, committed = [f"{fresh} is missing"], _git("show", f"HEAD:./{table}")
        if fresh.is_file():
            lines = list(differences(committed, fresh.read_text("utf-8")))
        same = "same rows; timed, so its values vary" if _is_timed(committed) else "same"
        print(f"{table}: {f'{len(lines)} difference(s)' if lines else same}")
        print(*(f"  {line}\n" for line in lines[:_MOST_SHOWN]), sep="", end="")
        is_same &= not lines
    return is_same


def _git(*arguments: str) -> str:
    return subprocess.run(["git", *arguments], stdout=subprocess.PIPE, encoding="utf-8").stdout


if __name__ == "__main__":
    sys.exit(0 if verify(sys.argv[1]) else 1)

"""Each algorithm's CPU seconds for a run."""

import warnings
from typing import Any, cast

import pandas as pd

from aco_dvrp.analysis.csv_file import read_csv
from aco_dvrp.analysis.performance import half_width, spread
from aco_dvrp.analysis.run_tables import CASE, labels_of, with_study_columns
from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.runs.run_file import Cell
from aco_dvrp.runs.run_times import FORMAT, VERSION
from aco_dvrp.text_files import read_json


def mean_run_times(cells: list[Cell], times: list[str]) -> pd.DataFrame:
    """Summarise the file of times of each of our cells, and the times that rivals state."""
    records = [_read_times(path) for path in times]
    measured = iter(records)
    rows = []
    for cell in cast(Any, cells):
        stated = [run["cpu_seconds"] for run in cell.get("runs", [])]
        for seconds in stated or next(measured)["cpu_seconds"]:
            rows.append(labels_of(cell) | {"cpu_seconds": seconds})
    runs = pd.DataFrame(rows)
    cpus = sorted({record["cpu"] for record in records})
    if len(cpus) > 1:
        warnings.warn(
            f"the run times come from {len(cpus)} kinds of CPU, so they cannot be compared; "
            "delete the study's folder `times` in results/, and run it on one kind",
            stacklevel=1,
        )
    means = spread(
        runs.drop(columns="schedule", errors="ignore"), [*CASE, "algorithm"], "cpu_seconds"
    )
    means = with_study_columns(means, cells).drop(columns="schedules", errors="ignore")
    return means.assign(cpu=" and ".join(cpus))


def trade_off(table3: str, run_times: str, rivals: list[str]) -> pd.DataFrame:
    """Set each algorithm's mean in Table 3 beside its mean CPU time, with the cases as units."""
    errors = read_csv(table3)
    times = read_csv(run_times)
    by_algorithm = errors.groupby("algorithm", sort=False)
    means = by_algorithm["mean"].agg(["mean", "std", "size"])
    means["ci95"] = half_width(means["std"], means["size"])
    means["overtime"] = by_algorithm["overtime"].mean() if "overtime" in errors else 0
    seconds = times.groupby("algorithm")["mean"].agg(cpu_seconds="mean", timed_cases="size")
    both = means.drop(columns="std").join(seconds, how="inner").rename(columns={"size": "cases"})
    both = both.assign(is_rival=both.index.isin(rivals), cpu=times["cpu"].iloc[0])
    return both.round(4).reset_index()


def _read_times(path: str) -> dict[str, Any]:
    record = read_json(path)
    if not isinstance(record, dict) or record.get("format") != FORMAT:
        raise AcoDvrpError(f"{path}: not a file of times; delete it and run again")
    if record["version"] != VERSION:
        raise AcoDvrpError(f"{path}: format version {record['version']} needs a newer aco-dvrp")
    return record

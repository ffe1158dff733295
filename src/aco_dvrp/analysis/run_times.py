"""Each algorithm's CPU seconds for a run."""

import warnings
from typing import Any

import pandas as pd

from aco_dvrp.analysis.performance import spread
from aco_dvrp.analysis.run_tables import CASE, labels_of, with_study_columns
from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import read_json
from aco_dvrp.runs.run_file import Cell
from aco_dvrp.runs.run_times import FORMAT, VERSION


def mean_run_times(cells: list[Cell], times: list[str]) -> pd.DataFrame:
    """Summarise the file of times of each cell, as Table 1 does its costs."""
    records = [_read_times(path) for path in times]
    runs = pd.DataFrame(
        labels_of(cell) | {"cpu_seconds": seconds}
        for cell, record in zip(cells, records, strict=True)
        for seconds in record["cpu_seconds"]
    )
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


def _read_times(path: str) -> dict[str, Any]:
    record = read_json(path)
    if not isinstance(record, dict) or record.get("format") != FORMAT:
        raise AcoDvrpError(f"{path}: not a file of times; delete it and run again")
    if record["version"] != VERSION:
        raise AcoDvrpError(f"{path}: format version {record['version']} needs a newer aco-dvrp")
    return record

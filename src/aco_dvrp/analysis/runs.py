"""Stored runs as tidy tables, with a row for each run."""

from typing import Any

import numpy as np
import pandas as pd

from aco_dvrp.archive import open_archive, read_array
from aco_dvrp.experiment.run_file import Cell, load_runs, require_key

CASE = ["instance", "frequency", "magnitude", "cycle"]
MEANS = ["offline_performance", "best_before_change"]


def labels_of(cell: Cell) -> dict[str, Any]:
    """The columns that say which cell a row belongs to."""
    return {key: dict(cell)[key] for key in (*CASE, "algorithm")}


def run_table(cells: list[Cell]) -> pd.DataFrame:
    """Each run's two means."""
    rows = [
        {
            **labels_of(cell),
            "replacement_rate": cell["replacement_rate"],
            "seed": seed,
            "offline_performance": run.offline_performance,
            "best_before_change": run.best_before_change,
        }
        for cell in cells
        for seed, run in enumerate(load_runs(cell))
    ]
    return pd.DataFrame(rows)


def traces_of(cell: Cell) -> np.ndarray:
    """P* by seed and iteration."""
    return np.array([run.trace for run in load_runs(cell)])


def sample_table(samples: list[dict[str, Any]]) -> pd.DataFrame:
    """The same for the replication's samples, with the schedule's seed and their own columns."""
    rows = []
    for sample in samples:
        with open_archive(sample["file"], "sample") as (header, archive):
            require_key(sample["file"], header, sample["key"])
            means = read_array(archive, "means")
        for case, runs in zip(sample["cases"], means.tolist(), strict=True):
            for seed, values in enumerate(runs):
                row = zip([*CASE, "schedule", "seed", *MEANS], [*case, seed, *values], strict=True)
                rows.append({**sample["columns"], **dict(row)})
    return pd.DataFrame(rows)


def cycle_last(frame: pd.DataFrame) -> pd.DataFrame:
    """Tables 1 and 2 begin with fixed columns, of which `cycle` is none."""
    return frame[[*frame.columns.drop("cycle"), "cycle"]]

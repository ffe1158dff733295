"""Stored runs as tidy tables, with a row for each run."""

from collections.abc import Iterable, Iterator
from typing import Any, cast

import numpy as np
import pandas as pd

from aco_dvrp.formats.npz_file import open_npz, read_array
from aco_dvrp.runs.kinds import kind_of_cell
from aco_dvrp.runs.run_file import Cell, cpus_of, load_runs, require_key

CASE = ["instance", "frequency", "magnitude", "cycle"]
MEANS = ["offline_performance", "best_before_change"]


def labels_of(cell: Cell) -> dict[str, Any]:
    """Give the columns that say which cell a row belongs to."""
    known = {**cell, "magnitude": np.nan if cell["magnitude"] is None else cell["magnitude"]}
    return {key: known[key] for key in (*CASE, "algorithm", "value", "schedule") if key in known}


def run_table(cells: list[Cell]) -> pd.DataFrame:
    """List each run with its offline performance and its best before a change."""
    frame = pd.DataFrame(
        {**labels_of(cell), "replacement_rate": cell["replacement_rate"], **scores}
        for cell in cells
        for scores in _scores_of(cell)
    )
    return _at_end(frame, "value", "schedule")


def _scores_of(cell: Any) -> Iterator[dict[str, float]]:
    """Yield each run's scores. A rival's stand in its cell, and all others in its files."""
    for given in cell.get("runs", []):
        unknown = ["best_before_change", kind_of_cell(cell).second_score]
        scores = {
            key: value for key, value in given.items() if key not in ("last_digit", "cpu_seconds")
        }
        yield scores | {key: np.nan for key in unknown if key not in scores}
    for seed, run in enumerate(load_runs(cell)):
        yield {"seed": seed, **kind_of_cell(cell).scores(run)}


def last_digits(cells: list[Cell]) -> list[dict[str, float]]:
    """For each case, give the last digit that each algorithm's scores have. Ours have all."""
    rows = [
        labels_of(cell) | {"digit": run.get("last_digit", 0)}
        for cell in cells
        for run in cast(Any, cell).get("runs", [{}])
    ]
    cases = grouped(pd.DataFrame(rows), CASE)
    return [case.groupby("algorithm")["digit"].max().to_dict() for _, case in cases]


def with_overtime(
    frame: pd.DataFrame, cells: list[Cell], whose: str = "algorithm", column: str = "overtime"
) -> pd.DataFrame:
    """Add the mean overtime behind each row's score, where runs have any. NaN is unknown."""
    if kind_of_cell(cells[0]).second_score != "overtime" or frame.empty:
        return frame
    keys = [key for key in (*CASE, "value") if key in frame]
    runs = run_table(cells).rename(columns={"algorithm": whose, "overtime": column})
    means = grouped(runs, [*keys, whose])[column].mean().reset_index()
    return frame.merge(means, how="left", on=[*keys, whose])


def grouped(frame: pd.DataFrame, keys: list[str]) -> Any:
    """Group rows in the frame's order, and keep the cases that have no magnitude."""
    return frame.groupby(keys, sort=False, dropna=False)


def observations(runs: pd.DataFrame, keys: list[str], values: list[str]) -> pd.DataFrame:
    """Give the independent observations: the runs, or with several schedules the mean on each."""
    if "schedule" not in runs:
        return runs
    return grouped(runs, [*keys, "schedule"])[values].mean().reset_index()


def series_of(cells: list[Cell]) -> Iterable[list[Cell]]:
    """Group the cells by case and algorithm, so that a group has one for each schedule."""
    series: dict[Any, list[Cell]] = {}
    for cell in cells:
        series.setdefault(tuple(dict(cell)[key] for key in (*CASE, "algorithm")), []).append(cell)
    return series.values()


def traces_of(cell: Cell) -> np.ndarray:
    """Load P* by seed and iteration, or in a working day the cost driven and planned by slice."""
    return np.array([kind_of_cell(cell).curves(run)["mean"] for run in load_runs(cell)])


def sample_table(samples: list[dict[str, Any]]) -> pd.DataFrame:
    """List each run of the replication's samples, with its schedule and its sample's columns."""
    rows = []
    for sample in samples:
        with open_npz(sample["file"], "sample") as (header, npz):
            require_key(sample["file"], header, sample["key"])
            means = read_array(npz, "means")
        for case, runs in zip(sample["cases"], means.tolist(), strict=True):
            for seed, values in enumerate(runs):
                row = zip([*CASE, "schedule", "seed", *MEANS], [*case, seed, *values], strict=True)
                rows.append({**sample["columns"], **dict(row)})
    return pd.DataFrame(rows)


def with_study_columns(frame: pd.DataFrame, cells: list[Cell]) -> pd.DataFrame:
    """End a statistic with `cycle`, and with the study's schedules, budget, changes and rivals."""
    frame = _at_end(frame, "cycle")
    if "schedule" in cells[0]:
        frame = frame.assign(schedules=len({cell["schedule"] for cell in cells}))
    if "seconds" in cells[0]:
        frame = frame.assign(seconds=cells[0]["seconds"], cpu=cpus_of(cells))
    first: Any = cells[0]
    for column in ("evaluations", "changes", "present", "unit"):
        if column in first:
            frame = frame.assign(**{column: first[column]})
    frame = _with_options(frame, cells)
    if rivals := dict.fromkeys(dict(cell)["rival"] for cell in cells if "rival" in cell):
        *others, last = map(str, rivals)
        frame = frame.assign(outside=f"{', '.join(others)} and {last}" if others else last)
    return frame


def _with_options(frame: pd.DataFrame, cells: list[Cell]) -> pd.DataFrame:
    """Give each row the options of the runs behind it: those of its instance, or else of all."""
    kind = kind_of_cell(cells[0])
    of_all = kind.columns(cells)
    if "instance" not in frame or not of_all:
        return frame.assign(**of_all)
    by_instance: dict[str, list[Cell]] = {}
    for cell in cells:
        by_instance.setdefault(cell["instance"], []).append(cell)
    own = {name: kind.columns(own_cells) for name, own_cells in by_instance.items()}
    options = pd.DataFrame(
        [own[name] for name in frame["instance"]], columns=list(of_all), dtype=object
    )
    if "deliveries" in options:
        options["deliveries"] = options["deliveries"].fillna(False)
    return frame.assign(**{name: options[name].to_numpy() for name in options})


def _at_end(frame: pd.DataFrame, *columns: str) -> pd.DataFrame:
    return frame[sorted(frame.columns, key=lambda column: column in columns)]

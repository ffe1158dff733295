"""Offline performance (Eq. 6), and its spread over the seeds or the schedules."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from aco_dvrp.analysis.published import Printed, beside_printed_values
from aco_dvrp.analysis.run_tables import (
    CASE,
    grouped,
    labels_of,
    observations,
    run_table,
    series_of,
    with_overtime,
    with_study_columns,
)
from aco_dvrp.runs.kinds import kind_of_cell
from aco_dvrp.runs.run import Run
from aco_dvrp.runs.run_file import Cell, load_runs


def half_width(std: Any, count: Any) -> Any:
    """Return half of the 95% confidence interval of a mean, by Student's t. One value gives NaN."""
    return stdtrit(count - 1, 0.975) * std / np.sqrt(count)


def spread(runs: pd.DataFrame, keys: list[str], value: str = "offline_performance") -> pd.DataFrame:
    """Give the mean of each group, with the spread of its independent observations."""
    groups = grouped(observations(runs, keys, [value]), keys)[value]
    frame = groups.agg(mean="mean", std="std")
    frame["runs"] = grouped(runs, keys).size().to_numpy()
    return frame.assign(ci95=half_width(frame["std"], groups.size().to_numpy())).reset_index()


def summarise(cells: list[Cell], printed: Printed | None = None) -> pd.DataFrame:
    """Compute Table 1, which is Eq. 6 for each case and algorithm."""
    runs = run_table(cells)
    keys = [*CASE, "algorithm"]
    means = spread(runs, keys)
    means = with_study_columns(beside_printed_values(means, printed) if printed else means, cells)
    # At equal time the mean hinges on the early answers, so the final ones are shown too.
    if "seconds" in means and runs["best_before_change"].count():
        ends = spread(runs, keys, "best_before_change")
        means = means.assign(best_before_change=ends["mean"], best_before_change_std=ends["std"])
    return with_overtime(means, cells)


def mean_traces(cells: list[Cell], iterations: int) -> pd.DataFrame:
    """Average what Figure 1 shows: P* by iteration, or the cost driven and planned by slice."""
    kind = kind_of_cell(cells[0])

    def mean_of(name: str) -> pd.DataFrame:
        return mean_series(
            cells, lambda run: kind.curves(run)[name][:iterations], kind.step, kind.first_step
        )

    _, *further = kind.curves(next(load_runs(cells[0])))
    means = mean_of("mean").assign(**{name: mean_of(name)["mean"].to_numpy() for name in further})
    return means.replace(np.inf, np.nan)  # while no routes avoid the closed roads, there is no cost


def mean_final_costs(cells: list[Cell]) -> pd.DataFrame:
    """Average P* at the end of each environment of recorded traffic."""
    return mean_series(cells, lambda run: run.final_costs, "environment", first=0)


def mean_series(
    cells: list[Cell], values_of: Callable[[Run], Any], step: str, first: int = 1
) -> pd.DataFrame:
    """Average a series that every run has, step by step and with a confidence interval."""
    frames = []
    for series in series_of(cells):
        values = np.array([[*map(values_of, load_runs(cell))] for cell in series])
        observed = pd.DataFrame(values[0] if len(series) == 1 else values.mean(axis=1))
        labels = {key: label for key, label in labels_of(series[0]).items() if key != "schedule"}
        columns = {step: observed.columns + first, "mean": observed.mean()}
        interval = half_width(observed.std(), observed.count())
        frames.append(pd.DataFrame({**labels, **columns, "ci95": interval}))
    return with_study_columns(pd.concat(frames).round({"ci95": 4}), cells)

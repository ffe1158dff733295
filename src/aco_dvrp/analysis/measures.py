"""How an algorithm behaves: the best before a change, robustness and diversity."""

import math
import warnings
from functools import partial

import numpy as np
import pandas as pd

from aco_dvrp.analysis.performance import mean_series
from aco_dvrp.analysis.run_tables import CASE, grouped, labels_of, observations, with_study_columns
from aco_dvrp.runs.run import Run
from aco_dvrp.runs.run_file import Cell, load_runs

MEASURES = ["best_before_change", "robustness", "diversity"]


def robustness(run: Run) -> float:
    """Average min(1, P* before ÷ P* just after) over a run's changes. Without any it is NaN."""
    after = run.trace[run.frequency :: run.frequency]
    before = run.final_costs[: len(after)]
    return _mean(np.divide(before, after, out=np.ones(len(after)), where=after > before))


def mean_measures(cells: list[Cell]) -> pd.DataFrame:
    """Give the mean of each measure, and its standard deviation."""
    runs = pd.DataFrame(
        labels_of(cell)
        | {
            "best_before_change": run.best_before_change,
            "robustness": robustness(run),
            "diversity": _mean(_diversity(run)),
        }
        for cell in cells
        for run in load_runs(cell)
    )
    keys = [*CASE, "algorithm"]
    groups = grouped(observations(runs, keys, MEASURES), keys)[MEASURES]
    frame = pd.concat([groups.mean(), groups.std().add_suffix("_std").round(6)], axis=1)
    return with_study_columns(
        frame.reset_index().assign(runs=grouped(runs, keys).size().to_numpy()), cells
    )


def mean_diversities(cells: list[Cell], iterations: int) -> pd.DataFrame:
    """Average the diversity at each of the first iterations, where there is a population."""
    return mean_series(cells, lambda run: _diversity(run)[:iterations], "iteration")


def mean_attributes(cells: list[Cell], iterations: int, attributes: list[str]) -> pd.DataFrame:
    """Average each attribute over the runs, at each of the first iterations where it was read."""
    parts = []
    for name in attributes:
        means = mean_series(cells, partial(_attribute, name, iterations), "iteration")
        means.insert(means.columns.get_loc("iteration"), "attribute", name)
        parts.append(means.dropna(subset="mean"))
        if parts[-1].empty:
            notice = f"measures: no algorithm of Figure 1 has a number in its attribute {name}"
            warnings.warn(notice, stacklevel=1)
    return pd.concat(parts)


def _attribute(name: str, iterations: int, run: Run) -> np.ndarray:
    return run.attributes.get(name, run.trace * np.nan)[:iterations]


def _diversity(run: Run) -> np.ndarray:
    return run.trace * np.nan if run.diversities is None else run.diversities.astype(float)


def _mean(values: np.ndarray) -> float:
    known = values[~np.isnan(values)].tolist()
    return math.fsum(known) / len(known) if known else math.nan

"""Offline error: how far P* lies above the best cost that anything found for its environment."""

import numpy as np
import pandas as pd

from aco_dvrp.analysis.differences import percent_above
from aco_dvrp.analysis.performance import spread
from aco_dvrp.analysis.run_tables import CASE, grouped, labels_of, with_study_columns
from aco_dvrp.runs.run_file import Cell, load_runs

_SAME_COST = 1e-9


def offline_errors(cells: list[Cell]) -> pd.DataFrame:
    """Table 3, in percent.

    `final_error` counts only the end of each environment. `best_known` is the number of
    environments in which some run of the algorithm reached the best known cost.
    """
    runs, counts, keys = [], [], [*CASE, "algorithm"]
    places = pd.DataFrame(map(labels_of, cells))
    for _, same_traffic in grouped(places, list(places.columns.drop("algorithm"))):
        loaded = [(cells[k], list(load_runs(cells[k]))) for k in same_traffic.index]
        best = np.min([run.final_costs for _, found in loaded for run in found], axis=0)
        for cell, found in loaded:
            traces, labels = np.array([run.trace for run in found]), labels_of(cell)
            by_iteration = np.repeat(best, cell["frequency"])[: traces.shape[1]]
            runs += [labels | {"error": x} for x in percent_above(traces, by_iteration).mean(1)]
            finals = percent_above(np.array([run.final_costs for run in found]), best)
            reached = (finals.min(axis=0) <= 100 * _SAME_COST).sum()
            ends = {"final_error": finals.mean(), "best_known": reached, "environments": len(best)}
            counts.append(labels | ends)
    how = {"final_error": "mean", "best_known": "sum", "environments": "sum"}
    errors = spread(pd.DataFrame(runs), keys, "error").drop(columns="ci95")
    errors = errors.join(grouped(pd.DataFrame(counts), keys).agg(how).reset_index(drop=True))
    return with_study_columns(errors.round({"mean": 4, "std": 4, "final_error": 4}), cells)

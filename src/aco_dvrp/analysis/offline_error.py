"""Offline error: how far P* lies above the best known cost of its environment."""

import warnings
from decimal import Decimal
from typing import Any

import numpy as np
import pandas as pd

from aco_dvrp.analysis.differences import percent_above
from aco_dvrp.analysis.performance import spread
from aco_dvrp.analysis.run_tables import CASE, grouped, labels_of, with_overtime, with_study_columns
from aco_dvrp.runs.kinds import kind_of_cell
from aco_dvrp.runs.run_file import Cell, load_runs

_SAME_COST = 1e-9


def offline_errors(cells: list[Cell], best_known: dict[str, str]) -> pd.DataFrame:
    """Compute Table 3, in percent. An instance in `best_known` has that cost throughout.

    `final_error` counts only the end of each environment. The column `best_known` is the number of
    environments in which some run of the algorithm reached the best known cost.
    """
    runs = []
    counts = []
    keys = [*CASE, "algorithm"]
    places = pd.DataFrame(map(labels_of, cells))
    for _, same_traffic in grouped(places, list(places.columns.drop("algorithm"))):
        costs = [_costs_of(cells[k]) for k in same_traffic.index]
        ours = [
            ends
            for k, (_, ends) in zip(same_traffic.index, costs, strict=True)
            if "rival" not in cells[k]
        ]
        best = np.vstack(ours).min(axis=0)
        if kind_of_cell(
            cells[0]
        ).has_hindsight:  # without a best known cost, the yardstick comes last
            best = costs[-1][1][0]
        instance = same_traffic["instance"].iloc[0]
        if known := best_known.get(instance):
            _warn_if_beaten(instance, known, best.min())
            best = np.full(len(best), float(known))
        for k, (traces, final_costs) in zip(same_traffic.index, costs, strict=True):
            labels = labels_of(cells[k])
            by_iteration = np.repeat(best, cells[k]["frequency"])[: traces.shape[1]]
            runs += [labels | {"error": x} for x in _errors(traces, by_iteration, known).mean(1)]
            finals = _errors(final_costs, best[: final_costs.shape[1]], known)
            reached = (finals.min(axis=0) <= 100 * _SAME_COST).sum()
            ends = {"final_error": finals.mean(), "best_known": reached, "environments": len(best)}
            counts.append(labels if "rival" in cells[k] else labels | ends)
    how = {"final_error": "mean", "best_known": "sum", "environments": "sum"}  # a rival has none
    errors = spread(pd.DataFrame(runs), keys, "error").drop(columns="ci95")
    errors = errors.join(grouped(pd.DataFrame(counts), keys).agg(how).reset_index(drop=True))
    errors = errors.round({"mean": 4, "std": 4, "final_error": 4})
    return with_overtime(with_study_columns(errors, cells), cells)


def _costs_of(cell: Any) -> tuple[np.ndarray, np.ndarray]:
    if "rival" in cell:  # against a cost that never changes, its mean will do
        scores = np.array([[run["offline_performance"]] for run in cell["runs"]])
        return scores, scores
    traces, final_costs = zip(*map(kind_of_cell(cell).costs, load_runs(cell)), strict=True)
    return np.array(traces), np.array(final_costs)


def _errors(costs: np.ndarray, best: np.ndarray, known: str | None) -> np.ndarray:
    """Give each cost's error in percent.

    A cost that rounds to the known one has none, and where no best cost is finite the error is
    infinite.
    """
    errors = percent_above(costs, best)
    if known:
        errors[np.abs(costs - float(known)) <= _precision(known)] = 0
    return np.where(np.isnan(errors), np.inf, errors)


def _precision(known: str) -> float:
    """Return half of the last digit that a cost was written with."""
    decimals = max(0, -int(Decimal(known).as_tuple().exponent))
    return max(0.5 * 10.0**-decimals, _SAME_COST * float(known))


def _warn_if_beaten(instance: str, known: str, lowest: float) -> None:
    if lowest < float(known) - _precision(known):
        warnings.warn(
            f"{instance}: a run went below its best_known of {known}, so errors in Table 3 "
            "may be negative. If that value is for rounded distances, give the unrounded one; "
            "otherwise the run has found better routes",
            stacklevel=1,
        )

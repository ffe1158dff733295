"""Ranks over the cases: Friedman's test, and Nemenyi's after it (Demšar, 2006)."""

import math
from functools import cache

import numpy as np
import pandas as pd
from scipy.stats import friedmanchisquare, rankdata, studentized_range

from aco_dvrp.analysis.performance import summarise
from aco_dvrp.analysis.run_tables import (
    CASE,
    grouped,
    last_digits,
    with_overtime,
    with_study_columns,
)
from aco_dvrp.analysis.significance import rounded_for_ties, tied_with
from aco_dvrp.runs.run_file import Cell

_MANY_CASES = 20  # from which on Friedman's statistic is taken to follow χ²
_PERMUTATIONS = 99_999


def mean_ranks(cells: list[Cell], level: float) -> pd.DataFrame:
    """Rank the algorithms by the means of Table 1. Rank 1, the lowest cost, comes first."""
    means = summarise(cells)
    costs = []
    for (_, case), digits in zip(grouped(means, CASE), last_digits(cells), strict=True):
        own = rounded_for_ties(case["mean"])
        for rivals, name in zip(own.copy(), case["algorithm"], strict=True):
            own = tied_with(own, [rivals], digits[name])
        costs.append(own)
    ranks = rank(pd.DataFrame(costs, columns=means["algorithm"].unique()), level)
    return with_overtime(with_study_columns(ranks, cells), cells)


def rank(costs: pd.DataFrame, level: float) -> pd.DataFrame:
    """Rank and test costs that have a row for each case and a column for each algorithm."""
    (cases, count) = costs.shape
    ranks = rankdata(costs, axis=1)
    statistic, p_value = friedmanchisquare(*ranks.T) if np.ptp(ranks) else (0, 1)
    if cases < _MANY_CASES:
        p_value = _p_by_permutations(ranks)
    mean = ranks.mean(axis=0)
    error = math.sqrt(count * (count + 1) / (12 * cases))
    ranges = studentized_range(count, np.inf)
    columns = {
        "algorithm": costs.columns,
        "mean_rank": mean,
        "p_against_best": ranges.sf((mean - mean.min()) / error).round(6),
        "critical_difference": round(ranges.isf(level) * error, 5),
        "friedman_statistic": statistic,
        "friedman_p": p_value,
        "level": level,
        "cases": cases,
    }
    return pd.DataFrame(columns).sort_values("mean_rank", kind="stable")


def _p_by_permutations(ranks: np.ndarray) -> float:
    """Find how often the rank sums spread as widely when each case's ranks are dealt at random."""
    spreads = _spreads_by_chance(tuple(sorted(map(tuple, np.sort(ranks).tolist()))))
    as_wide = np.count_nonzero(spreads >= np.square(ranks.sum(axis=0)).sum())
    return (1 + as_wide) / (1 + _PERMUTATIONS)


@cache
def _spreads_by_chance(ranks: tuple[tuple[float, ...], ...]) -> np.ndarray:
    rng = np.random.default_rng(0)
    sums = sum(rng.permuted(np.tile(case, (_PERMUTATIONS, 1)), axis=1) for case in ranks)
    return np.square(sums).sum(axis=1)

"""The Wilcoxon tests of Table 2: of rank sums over seeds, or of signed ranks over schedules."""

from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy.stats import mannwhitneyu, rankdata, wilcoxon

from aco_dvrp.analysis.published import Printed, beside_printed_signs
from aco_dvrp.analysis.run_tables import (
    CASE,
    grouped,
    last_digits,
    observations,
    run_table,
    with_overtime,
    with_study_columns,
)
from aco_dvrp.runs.run_file import Cell

_MOST_EXACT = 20  # runs a side
_BELOW = 1 - 1e-6  # so that a difference of one last digit is no tie, whatever its own last bits

Digits = tuple[float, float]  # the last digit that each side was written with; 0 for our runs


class Comparison(NamedTuple):
    """The outcome of a test.

    `effect` is the rank-biserial correlation, which is 1 if every first value is the lower.
    """

    p_value: float
    effect: float


def rounded_for_ties(costs: ArrayLike) -> np.ndarray:
    """Round costs, since equal routes can differ in their last bits and must still tie."""
    return np.array([float(f"{x:.12g}") for x in np.ravel(costs)])


def tied_with(costs: np.ndarray, written: ArrayLike, last_digit: float) -> np.ndarray:
    """Replace each cost by the nearest written one, if they differ by less than its last digit."""
    others = np.asarray(written)
    with np.errstate(invalid="ignore"):
        gaps = np.nan_to_num(np.abs(costs[:, np.newaxis] - others), nan=np.inf)
    return np.where(gaps.min(axis=1) < _BELOW * last_digit, others[gaps.argmin(axis=1)], costs)


def compare(first: ArrayLike, second: ArrayLike, digits: Digits = (0, 0)) -> Comparison:
    """Do the two-sided rank-sum test: exact for small samples, and else scipy's."""
    a, b = rounded_for_ties(first), rounded_for_ties(second)
    if digits[0] > digits[1]:
        b = tied_with(b, a, digits[0])
    elif digits[1]:
        a = tied_with(a, b, digits[1])
    if len({*a, *b}) == 1:
        return Comparison(1.0, 0.0)
    result = mannwhitneyu(a, b, method="asymptotic")
    p_value = _exact_p(a, b) if max(len(a), len(b)) <= _MOST_EXACT else result.pvalue
    return Comparison(float(p_value), 1 - 2 * float(result.statistic) / (len(a) * len(b)))


def _exact_p(a: np.ndarray, b: np.ndarray) -> float:
    """Count the ways to deal the ranks. scipy's exact test ignores ties, and its general one lists
    every way, which takes hours at 20 seeds.
    """
    ranks = (2 * rankdata([*a, *b])).astype(int)  # whole, though ties have half ranks
    ways = np.zeros((len(a) + 1, ranks.sum() + 1))  # by the number of ranks dealt, and their sum
    ways[0, 0] = 1
    for rank in ranks:
        ways[1:, rank:] += ways[:-1, :-rank].copy()
    sums = ways[-1]
    seen = ranks[: len(a)].sum()
    return min(1, 2 * min(sums[: seen + 1].sum(), sums[seen:].sum()) / sums.sum())


def compare_pairs(first: ArrayLike, second: ArrayLike, digits: Digits = (0, 0)) -> Comparison:
    """Do the two-sided signed-rank test. Equal pairs are dropped, as Wilcoxon did."""
    a, b = np.asarray(first, float), np.asarray(second, float)
    costs = np.concatenate([a, b])
    noise = 10 ** (np.floor(np.log10(costs[np.isfinite(costs)].max(initial=0) or 1)) - 11)
    gains = b[a != b] - a[a != b]
    gains = np.round(gains[np.abs(gains) >= _BELOW * max(digits)] / noise)  # equal ones must tie
    gains = gains[gains != 0]
    if not len(gains):
        return Comparison(1.0, 0.0)
    ranks = rankdata(np.abs(gains))
    signed = np.sign(gains) * ranks
    return Comparison(float(wilcoxon(signed).pvalue), float(signed.sum() / ranks.sum()))


def sign(p_value: float, effect: float, level: float) -> str:
    """Return + if the first is significantly better, - if the second is, and else ~."""
    return "~" if p_value >= level else "+" if effect > 0 else "-"


def holm(p_values: ArrayLike) -> np.ndarray:
    """Adjust p-values by Holm's step-down method."""
    p = np.asarray(p_values, dtype=float)
    order = np.argsort(p)
    adjusted = np.empty(len(p))
    adjusted[order] = np.maximum.accumulate(p[order] * np.arange(len(p), 0, -1))
    return np.minimum(adjusted, 1)


def compare_all(cells: list[Cell], level: float, printed: Printed | None = None) -> pd.DataFrame:
    """Compute Table 2: each algorithm against each one listed before it, on every case."""
    rows = []
    test = compare_pairs if "schedule" in cells[0] else compare
    observed = observations(run_table(cells), [*CASE, "algorithm"], ["offline_performance"])
    for (case, runs), digits in zip(grouped(observed, CASE), last_digits(cells), strict=True):
        groups = list(runs.groupby("algorithm", sort=False)["offline_performance"])
        for index, (first, ours) in enumerate(groups):
            for second, theirs in groups[:index]:
                p_value, effect = test(ours, theirs, (digits[first], digits[second]))
                rows.append([*case, first, second, p_value, sign(p_value, effect, level), effect])
    tests = pd.DataFrame(rows, columns=[*CASE, "first", "second", "p_value", "sign", "effect_size"])
    tests["p_holm"] = holm(tests["p_value"])
    adjusted = zip(tests["p_holm"], tests["effect_size"], strict=True)
    tests["sign_holm"] = [sign(p_value, effect, level) for p_value, effect in adjusted]
    tests = with_study_columns(beside_printed_signs(tests, printed) if printed else tests, cells)
    for whose in ("first", "second"):
        tests = with_overtime(tests, cells, whose, f"{whose}_overtime")
    return tests


def decided_signs(tests: pd.DataFrame, correction: str) -> pd.Series:
    """Pick the signs of Table 2 that count under a study's `correction`."""
    return tests["sign_holm" if correction == "holm" else "sign"]


def signs_of(tests: pd.DataFrame, name: str, other: str, correction: str) -> list[str]:
    """List Table 2's sign for each case: + if `name` is better than `other`, and - if worse."""
    signs = decided_signs(tests, correction)
    ahead = signs[(tests["first"] == name) & (tests["second"] == other)]
    behind = signs[(tests["first"] == other) & (tests["second"] == name)]
    return [*ahead, *behind.replace({"+": "-", "-": "+"})]

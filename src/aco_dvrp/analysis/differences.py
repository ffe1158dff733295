"""Each algorithm against a study's reference."""

from typing import Any

import numpy as np
import pandas as pd

from aco_dvrp.analysis.csv_file import read_csv
from aco_dvrp.analysis.performance import half_width
from aco_dvrp.analysis.run_tables import (
    CASE,
    grouped,
    labels_of,
    observations,
    run_table,
    with_overtime,
    with_study_columns,
)
from aco_dvrp.analysis.significance import signs_of
from aco_dvrp.runs.run_file import Cell


def percent_above(costs: Any, base: Any) -> np.ndarray:
    """Return by how many percent costs lie above a base.

    An infinite cost gives inf, and an infinite base gives NaN.
    """
    with np.errstate(divide="ignore", invalid="ignore"):
        percent = np.where(costs == base, 0, 100 * (np.divide(costs, base) - 1))
    return np.where(np.isinf(base), np.nan, percent)


def interval_of_difference(ours: np.ndarray, theirs: np.ndarray) -> float:
    """Return half of the 95% interval of the mean, over the cases, of `percent_above` of means.

    Both arrays have a row for each case, and a column for each independent unit. By the delta
    method a unit adds its own term to that mean. The terms are taken over all cases at once, so
    cases that share a unit may depend on one another in any way.
    """
    base = theirs.mean(axis=1, keepdims=True)
    with np.errstate(divide="ignore", invalid="ignore"):
        ratios = ours.mean(axis=1, keepdims=True) / base
        terms = pd.Series((100 * (ours - ratios * theirs) / base).mean(axis=0))
        return float(half_width(terms.std(skipna=False), len(terms)))


def differences_by_case(
    cells: list[Cell], reference: str, table2: str, correction: str
) -> pd.DataFrame:
    """Give the percentage by which each mean lies above the reference's, with Table 2's sign."""
    costs = _costs(cells)
    tests = read_csv(table2)
    base = costs.pop(reference)
    rows = []
    signs = {name: signs_of(tests, name, reference, correction) for name in costs}
    cases = pd.DataFrame(map(labels_of, cells))[CASE].drop_duplicates().itertuples(index=False)
    for k, case in enumerate(cases):
        for name, ours in costs.items():
            difference = round(float(percent_above(ours[k].mean(), base[k].mean())), 4)
            rows.append([*case, name, difference, signs[name][k], reference])
    columns = [*CASE, "algorithm", "difference_percent", "sign", "reference"]
    return _with_overtimes(with_study_columns(pd.DataFrame(rows, columns=columns), cells), cells)


def mean_differences(
    cells: list[Cell], reference: str, table2: str, level: float, correction: str
) -> pd.DataFrame:
    """Average each algorithm's differences over the cases, and count the significant ones."""
    by_case = differences_by_case(cells, reference, table2, correction)
    costs = _costs(cells)
    rows = [
        {
            "algorithm": name,
            "difference_percent": round(cases["difference_percent"].mean(skipna=False), 4),
            "better": (cases["sign"] == "+").sum(),
            "worse": (cases["sign"] == "-").sum(),
            "cases": len(cases),
            "lowest_percent": cases["difference_percent"].min(skipna=False),
            "highest_percent": cases["difference_percent"].max(skipna=False),
            "reference": reference,
            "level": level,
        }
        for (name,), cases in grouped(by_case, ["algorithm"])
    ]
    reach = [interval_of_difference(costs[row["algorithm"]], costs[reference]) for row in rows]
    means = with_study_columns(pd.DataFrame(rows), cells)
    means = means.assign(ci95_percent=np.round(reach, 4), correction=correction)
    return _with_overtimes(means, cells)


def _with_overtimes(frame: pd.DataFrame, cells: list[Cell]) -> pd.DataFrame:
    return with_overtime(with_overtime(frame, cells), cells, "reference", "reference_overtime")


def _costs(cells: list[Cell]) -> dict[str, np.ndarray]:
    """Collect each algorithm's offline performance, by case and by schedule, or else by seed."""
    observed = observations(run_table(cells), [*CASE, "algorithm"], ["offline_performance"])
    return {
        name: np.array([case["offline_performance"] for _, case in grouped(own, CASE)])
        for (name,), own in grouped(observed, ["algorithm"])
    }

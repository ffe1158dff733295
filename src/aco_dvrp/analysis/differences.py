"""Each algorithm against a study's reference."""

from typing import Any

import numpy as np
import pandas as pd

from aco_dvrp.analysis.run_tables import CASE, grouped, observations, run_table, with_study_columns
from aco_dvrp.analysis.significance import compare, compare_pairs, sign
from aco_dvrp.runs.run_file import Cell


def percent_above(costs: Any, base: Any) -> np.ndarray:
    """Equal costs do not differ, also where both are 0 or inf."""
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.where(costs == base, 0, 100 * (np.divide(costs, base) - 1))


def differences_by_case(cells: list[Cell], reference: str, level: float) -> pd.DataFrame:
    """The percentage by which a mean lies above the reference's, with the sign of Table 2."""
    rows, test = [], compare_pairs if "schedule" in cells[0] else compare
    observed = observations(run_table(cells), [*CASE, "algorithm"], ["offline_performance"])
    for case, runs in grouped(observed, CASE):
        costs = dict(list(runs.groupby("algorithm", sort=False)["offline_performance"]))
        base = costs.pop(reference)
        for name, ours in costs.items():
            difference = round(float(percent_above(ours.mean(), base.mean())), 4)
            rows.append([*case, name, difference, sign(*test(ours, base), level), reference])
    columns = [*CASE, "algorithm", "difference_percent", "sign", "reference"]
    return with_study_columns(pd.DataFrame(rows, columns=columns), cells)


def mean_differences(cells: list[Cell], reference: str, level: float) -> pd.DataFrame:
    """Their mean over the cases, and how many of those are significant."""
    rows = [
        {
            "algorithm": name,
            "difference_percent": round(cases["difference_percent"].mean(), 4),
            "better": (cases["sign"] == "+").sum(),
            "worse": (cases["sign"] == "-").sum(),
            "cases": len(cases),
            "lowest_percent": cases["difference_percent"].min(),
            "highest_percent": cases["difference_percent"].max(),
            "reference": reference,
            "level": level,
        }
        for (name,), cases in grouped(differences_by_case(cells, reference, level), ["algorithm"])
    ]
    return with_study_columns(pd.DataFrame(rows), cells)

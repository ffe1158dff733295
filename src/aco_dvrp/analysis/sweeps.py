"""Offline performance at each value of a parameter, of an algorithm or of the traffic."""

import numpy as np
import pandas as pd

from aco_dvrp.analysis.differences import percent_above
from aco_dvrp.analysis.performance import spread
from aco_dvrp.analysis.run_tables import CASE, observations, run_table, with_study_columns
from aco_dvrp.runs.run_file import Cell

_POINT = [*CASE, "algorithm", "value"]


def summarise_sweep(cells: list[Cell], column: str, against: str | None = None) -> pd.DataFrame:
    """Summarise each point as Table 1 does. An algorithm that is not swept has no value.

    `against` is a reference that has the same values, and adds each one's difference in percent.
    """
    runs = run_table(cells)
    means = with_study_columns(spread(runs, _POINT), cells)
    if against:
        means = means.join(_differences(runs, means, against)).assign(reference=against)
    return means.rename(columns={"value": column})


def _differences(runs: pd.DataFrame, means: pd.DataFrame, reference: str) -> pd.DataFrame:
    base = _of_reference(means, reference, [*CASE, "value"])
    if "schedule" in runs:  # both met the same schedules, whose noise so cancels
        paired = observations(runs, _POINT, ["offline_performance"])
        other = _of_reference(paired, reference, [*CASE, "value", "schedule"])
        paired["offline_performance"] -= other["offline_performance"]
        reach = spread(paired, _POINT)["ci95"]
    else:
        reach = np.hypot(means["ci95"], base["ci95"]) * (means["algorithm"] != reference)
    columns = {
        "difference_percent": percent_above(means["mean"], base["mean"]),
        "difference_ci95": 100 * reach / base["mean"],
    }
    return pd.DataFrame(columns).round(4)


def _of_reference(frame: pd.DataFrame, reference: str, keys: list[str]) -> pd.DataFrame:
    """Find, for each row, the reference's row with the same keys."""
    return frame[keys].merge(frame[frame["algorithm"] == reference], how="left", on=keys)

"""Offline performance at each value of a parameter, of an algorithm or of the traffic."""

import numpy as np
import pandas as pd

from aco_dvrp.analysis.differences import interval_of_difference, percent_above
from aco_dvrp.analysis.performance import spread
from aco_dvrp.analysis.run_tables import (
    CASE,
    grouped,
    observations,
    run_table,
    with_overtime,
    with_study_columns,
)
from aco_dvrp.runs.run_file import Cell

_POINT = [*CASE, "algorithm", "value"]


def summarise_sweep(cells: list[Cell], column: str, against: str | None = None) -> pd.DataFrame:
    """Summarise each point as Table 1 does. An algorithm that is not swept has no value.

    `against` is a reference that has the same values, and adds each one's difference in percent.
    """
    runs = run_table(cells)
    means = with_study_columns(spread(runs, _POINT), cells)
    if against:
        means = means.join(_differences(runs, against)).assign(reference=against)
    return with_overtime(means, cells).rename(columns={"value": column})


def _differences(runs: pd.DataFrame, reference: str) -> pd.DataFrame:
    """Take each point as `differences` takes a study that has only that case."""
    observed = observations(runs, _POINT, ["offline_performance"])
    observed["place"] = grouped(observed, [*CASE, "value"]).ngroup()
    points = grouped(observed, ["place", "algorithm"])["offline_performance"]
    costs = {point: own.to_numpy()[np.newaxis] for point, own in points}
    rows = []
    for (place, _), ours in costs.items():
        theirs = costs[place, reference]
        difference = float(percent_above(ours.mean(), theirs.mean()))
        rows.append([difference, interval_of_difference(ours, theirs)])
    return pd.DataFrame(rows, columns=["difference_percent", "difference_ci95"]).round(4)

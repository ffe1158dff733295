"""What the schedule alone does to a cell. The paper used one, which it did not publish."""

from typing import Any

import numpy as np
import pandas as pd

from aco_dvrp.analysis.performance import half_width
from aco_dvrp.analysis.published import Printed, beside_printed_signs, beside_printed_values
from aco_dvrp.analysis.run_tables import CASE, observations, sample_table


def intervals(samples: list[dict[str, Any]], printed: Printed) -> pd.DataFrame:
    """Give each cell's 95% prediction interval for one more schedule, and if the print is in it."""
    groups = _by_schedule(samples).groupby(["study", *CASE, "algorithm"], sort=False)
    cells = groups["offline_performance"].agg(mean="mean", std="std", schedules="count")
    cells = beside_printed_values(cells.reset_index(), printed)
    reach = half_width(cells["std"], cells["schedules"]) * np.sqrt(cells["schedules"] + 1)
    cells["low"] = cells["mean"] - reach
    cells["high"] = cells["mean"] + reach
    cells["printed_inside"] = cells["printed"].between(cells["low"], cells["high"])
    return cells.drop(columns="cycle")


def ranking(samples: list[dict[str, Any]], printed: Printed) -> pd.DataFrame:
    """Count the schedules on which the first algorithm of each pair has the lower mean."""
    rows = []
    for keys, means in _by_schedule(samples).groupby(["study", *CASE], sort=False):
        wide = means.pivot(index="schedule", columns="algorithm", values="offline_performance")
        names = list(means["algorithm"].unique())
        for index, first in enumerate(names):
            for second in names[:index]:
                rows.append([*keys, first, second, (wide[first] < wide[second]).sum(), len(wide)])
    columns = ["study", *CASE, "first", "second", "ahead", "schedules"]
    return beside_printed_signs(pd.DataFrame(rows, columns=columns), printed).drop(columns="cycle")


def _by_schedule(samples: list[dict[str, Any]]) -> pd.DataFrame:
    return observations(
        sample_table(samples), ["study", *CASE, "algorithm"], ["offline_performance"]
    )

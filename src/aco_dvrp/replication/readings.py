"""How well a reading of the text explains the printed Table 1."""

from itertools import combinations
from typing import Any

import pandas as pd

from aco_dvrp.analysis.published import Printed, beside_printed_values
from aco_dvrp.analysis.run_tables import CASE, sample_table


def sensitivity(samples: list[dict[str, Any]], printed: Printed) -> pd.DataFrame:
    """Give each reading's mean deviation at each magnitude, and its two errors over all cells."""
    rows = []
    for (start, reading), cells in _deviations(samples, printed, ["start", "reading"]):
        for magnitude, mean in cells.groupby("magnitude")["deviation_percent"].mean().items():
            labels = {"start": start, "reading": reading, "magnitude": magnitude}
            rows.append({**labels, "deviation_percent": mean, **errors(cells)})
    return pd.DataFrame(rows).round(4)


def rank_settings(samples: list[dict[str, Any]], printed: Printed) -> pd.DataFrame:
    """Rank the settings by the sum of their two errors, best first."""
    groups = _deviations(samples, printed, ["setting"])
    frame = pd.DataFrame({"setting": setting, **errors(cells)} for (setting,), cells in groups)
    frame["score"] = frame["level_error"] + frame["gap_error"]
    return frame.round(4).sort_values("score", kind="stable")


def errors(cells: pd.DataFrame) -> dict[str, float]:
    """Give the mean absolute deviation of the cells, and of the gaps between two algorithms.

    The gaps are what Table 2 tests, and the schedule's noise mostly cancels in them.
    """
    wide = cells.pivot(index=CASE, columns="algorithm", values="deviation_percent")
    gaps = pd.concat([wide[first] - wide[second] for first, second in combinations(wide, 2)])
    return {"level_error": cells["deviation_percent"].abs().mean(), "gap_error": gaps.abs().mean()}


def _deviations(samples: list[dict[str, Any]], printed: Printed, keys: list[str]) -> Any:
    groups = sample_table(samples).groupby([*keys, *CASE, "algorithm"], sort=False)
    means = groups["offline_performance"].agg(["mean"]).reset_index()
    return beside_printed_values(means, printed).groupby(keys, sort=False)

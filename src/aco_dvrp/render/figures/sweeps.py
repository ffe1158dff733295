"""Offline performance over the values of a parameter. Figure 2 is that of the replacement rate."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from aco_dvrp.analysis.run_tables import CASE, grouped
from aco_dvrp.render.figures.case_panels import case_panels, line_with_band
from aco_dvrp.render.figures.layout import Drawing
from aco_dvrp.render.figures.line_styles import Algorithms, LineStyle, styles_of
from aco_dvrp.render.figures.wrapping import wrapped
from aco_dvrp.render.words import band_words, caption_of, overtime_marks
from aco_dvrp.runs.kinds import kind_of_table

_AXIS_WORDS = {"replacement_rate": "Replacement rate r"}
_TRAFFIC_WORDS = {
    "persistence": "Persistence p",
    "low": "Least delay of a jam",
    "high": "Greatest delay of a jam",
}


def sweep_figure(
    means: pd.DataFrame,
    /,
    parameter: str,
    is_of_traffic: bool,
    algorithms: Algorithms,
    note: str,
) -> Drawing:
    """Draw the mean over a parameter's values. An algorithm that lacks it is a level line."""
    styles = styles_of(algorithms)
    column = "value" if "value" in means else parameter
    values = means[column].dropna().drop_duplicates()
    is_numeric = values.dtype.kind in "iuf" and np.isfinite(values).all()
    places = dict(zip(values, values if is_numeric else range(len(values)), strict=True))
    x_words = (_TRAFFIC_WORDS if is_of_traffic else _AXIS_WORDS).get(parameter, parameter)
    y_words = kind_of_table(means).score_name.capitalize()
    words = f"{y_words} over the values of {parameter.replace('_', ' ')}; lower is better."
    if "reference" in means:
        reference = styles[means["reference"].iloc[0]].label
        words = f"{y_words} against that of {reference}; below 0 is better."
        y_words = f"Against {reference} (%)"
        means = means.assign(mean=means["difference_percent"], ci95=means["difference_ci95"])
    is_persistence = is_of_traffic and parameter == "persistence"
    if is_persistence:
        words += " At each change an arc keeps its traffic with the chance p."

    names = [wrapped(str(value), 0.9) for value in places]

    def draw(ax: Axes, line: pd.DataFrame, style: LineStyle) -> Any:
        ax.set(xlabel=x_words, ylabel=y_words)
        if is_numeric:
            _set_scale(ax, values, is_persistence)
        else:
            ax.set(xticks=[*places.values()], xticklabels=names, xlim=(-0.5, len(places) - 0.5))
        for point in line[overtime_marks(line) != ""].to_dict("records"):
            x = places.get(point[column], min(places.values()))  # a level line has no value
            above: Any = {"xytext": (3, 3), "textcoords": "offset points", "color": style.colour}
            ax.annotate("†", (x, point["mean"]), **above)
        if line[column].isna().all():
            ends = [values.min(), values.max()] if is_numeric else ax.get_xlim()
            return line_with_band(ax, ends, line.iloc[[0, 0]], style)
        if is_numeric:
            line = line.sort_values(column)
            return line_with_band(ax, line[column], line, style, **style.marked_line)
        x = line[column].map(places)
        reach = line["ci95"].fillna(0)
        return ax.errorbar(x, line["mean"], reach, fmt=style.marker, color=style.colour, capsize=2)

    spread = band_words(means) if is_numeric else "A bar is the 95% confidence interval of a mean."
    across = means["magnitude"].nunique()
    across = across if across > 1 else len(grouped(means, CASE))
    figure = case_panels(means, styles, draw, across if across < 5 else 3, height=2.6)
    return Drawing(figure, caption_of(f"{words} {spread}", means, note))


def _set_scale(ax: Axes, values: pd.Series, is_persistence: bool) -> None:
    if is_persistence and values.max() < 1:  # by how long a jam lasts, 1/(1 − p)
        ax.set_xscale("function", functions=(_log_lifetime, lambda x: 1 - np.exp(-x)))
    elif 0 < 50 * values.min() <= values.max():
        ax.set_xscale("log")
        ax.minorticks_off()
    shown = list(values)[:: -(-len(values) // 8)]
    ax.set_xticks(shown, [f"{x:g}" for x in shown])


def _log_lifetime(persistence: Any) -> Any:
    return -np.log(np.maximum(1 - persistence, 1e-12))

"""Each algorithm against a study's reference."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from aco_dvrp.analysis.csv_file import read_csv
from aco_dvrp.render.figures.layout import LINE, Drawing, figure_width, panels
from aco_dvrp.render.figures.line_styles import Algorithms, styles_of
from aco_dvrp.render.figures.wrapping import lines_in, wrapped
from aco_dvrp.render.words import (
    caption_of,
    interval_unit_words,
    overtime_marks,
    percent_words,
    significance_words,
)
from aco_dvrp.runs.kinds import kind_of_table

_LINEAR = 10  # percent; a wider axis is logarithmic beyond this


def differences_figure(
    cases: pd.DataFrame, /, differences: str, algorithms: Algorithms, note: str
) -> Drawing:
    """Draw a row for each algorithm, a dot for each case, and a bar in a box for the mean."""
    means = read_csv(differences).sort_values("difference_percent", kind="stable")
    styles = styles_of(algorithms)
    first = means.iloc[0]
    reference = styles[first.reference].label
    measure = kind_of_table(means).score_name.capitalize()
    mean = "the mean over the cases"
    dot = "A dot is a case, and is"
    if "unit" in means:
        mean = "the difference in the sum of all days"
        dot = "Its dot is"
    words = (
        f"{measure} against that of {reference}. The bar and the number give {mean}, "
        f"and the grey box is {interval_unit_words(means)}. {dot} "
        "filled where the difference is significant by "
        f"{significance_words(means, first.level, first.correction)}."
    )
    is_wide = cases["difference_percent"].abs().replace(np.inf, 0).max() > 3 * _LINEAR
    if is_wide:
        words += f" Beyond {_LINEAR}% the axis is logarithmic."
    names = [wrapped(styles[name].label, 0.28 * figure_width()) for name in means["algorithm"]]
    heights = np.array([max(0.26, LINE * lines_in(name) + 0.08) for name in names])  # in inches
    middles = heights.cumsum() - heights / 2
    figure, ((ax,),) = panels(1, 1, heights.sum() + 0.3)
    ax.axvline(0, color="0.3", linewidth=0.8)
    for y, row in zip(middles, means.itertuples(), strict=True):
        _draw_row(
            ax, y, row, cases[cases["algorithm"] == row.algorithm], styles[row.algorithm].colour
        )
    ax.set_yticks(middles, names)
    ax.set(ylim=(heights.sum(), 0), xlabel=f"Against {reference} (%); below 0 is better")
    ax.grid(axis="y", linewidth=0.4, color="0.9")
    ax.set_axisbelow(True)
    if is_wide:
        _compress_tails(ax)
    numbers = ax.secondary_yaxis("right")
    numbers.set_yticks(
        middles, list(means["difference_percent"].map(percent_words) + overtime_marks(means))
    )
    numbers.spines["right"].set_visible(False)
    numbers.tick_params(length=0)
    return Drawing(figure, caption_of(words, cases, note))


def _draw_row(ax: Axes, y: float, mean: Any, cases: pd.DataFrame, colour: str) -> None:
    middle = mean.difference_percent
    reach = mean.ci95_percent
    ax.fill_betweenx([y - 0.1, y + 0.1], middle - reach, middle + reach, color="0.75", linewidth=0)
    heights = y + np.linspace(-0.065, 0.065, len(cases) + 2)[1:-1]
    faces = np.where(cases["sign"] == "~", "white", colour)
    dots: Any = {"edgecolors": colour, "linewidths": 0.6, "alpha": 0.85, "zorder": 2}
    ax.scatter(cases["difference_percent"], heights, 11, faces, **dots)
    ax.plot([middle, middle], [y - 0.1, y + 0.1], color="k", linewidth=1.2, solid_capstyle="butt")


def _compress_tails(ax: Axes) -> None:
    ax.set_xscale("symlog", linthresh=_LINEAR, linscale=1)
    ax.autoscale_view(scaley=False)
    low, high = ax.get_xlim()
    sizes = [5, *(step * 10**power for power in range(1, 7) for step in (1, 2, 5))]
    ticks = [x for x in sorted({0, *sizes, *(-size for size in sizes)}) if low <= x <= high]
    ax.set_xticks(ticks, [str(x).replace("-", "−") for x in ticks])
    ax.minorticks_off()

"""The figures of the replication report."""

import re

import numpy as np
import pandas as pd
from matplotlib.lines import Line2D

from aco_dvrp.render.figures.layout import Drawing, panels
from aco_dvrp.render.figures.line_styles import COLOURS, MARKERS

_HOLLOW_MARKERS = "^so"  # Figure 2's, but for ACS, whose cross has no inside
_WORDS = {
    r"low: (\S+)": r"least delay of \1",
    "symmetric": "jams alike in both directions",
    r"candidates: (\d+)": r"list of \1 candidates",
    ", list_used_up: heaviest": ", then the heaviest arc",
    "list_used_up: heaviest": "the heaviest arc after the list",
    "depot_candidate": "ants may choose the depot",
    "lockstep": "ACS's ants in lockstep",
    "tau0: conventional": "conventional τ0 in ACS",
    "without (least|list)": r"without the \1",
}


def _in_words(setting: str) -> str:
    for keys, words in _WORDS.items():
        setting = re.sub(keys, words, setting)
    return setting


def sensitivity_figure(readings: pd.DataFrame, /) -> Drawing:
    """Draw a row for each reading: its deviation at each magnitude, and its two errors."""
    readings = readings.assign(reading=readings["reading"].map(_in_words))
    starts = readings.groupby("start", sort=False)
    heights = starts["reading"].nunique().tolist()
    figure, axes = panels(
        len(starts),
        3,
        2.2,
        sharex="col",
        sharey="row",
        height_ratios=heights,
        width_ratios=[3, 1, 1],
    )
    for (left, *right), (_, part) in zip(axes, starts, strict=True):
        left.axvline(0, color="grey", linewidth=0.8)
        left.grid(axis="y", linewidth=0.4)
        for k, (magnitude, rows) in enumerate(part.groupby("magnitude")):
            style = {"marker": MARKERS[k], "color": COLOURS[k], "label": f"m = {magnitude:g}"}
            left.plot(rows["deviation_percent"], rows["reading"], linestyle="", **style)
        for ax, column in zip(right, ("level_error", "gap_error"), strict=True):
            shades = ["#444444", *["#AAAAAA"] * (len(rows) - 1)]
            ax.bar_label(
                ax.barh(rows["reading"], rows[column], color=shades), fmt="%.1f", padding=2
            )
            ax.margins(x=0.3)
        left.invert_yaxis()
        left.locator_params("x", nbins=4)
        left.get_yticklabels()[0].set_fontweight("bold")
    titles = "Mean deviation from the\npublished costs (%)", "Level error\n(%)", "Gap error\n(%)"
    for ax, title in zip(axes[-1], titles, strict=True):
        ax.set_xlabel(title)
    figure.legend(*left.get_legend_handles_labels(), loc="outside upper center", ncols=4)
    caption = (
        "How each reading of the text moves the deviation from the published costs. The level "
        "error is the mean absolute deviation, and the gap error is that of the differences "
        "between two algorithms."
    )
    return Drawing(figure, caption)


def noise_figure(cells: pd.DataFrame, /) -> Drawing:
    """Draw each cell's interval against the published cost. One that misses it is hollow."""
    groups = cells.groupby(["study", "instance"], sort=False)
    names = list(cells["algorithm"].unique())
    shape = cells["study"].nunique(), cells["instance"].nunique()
    figure, axes = panels(*shape, 2.6, sharex=True, sharey="row")
    for ax, ((study, instance), part) in zip(axes.flat, groups, strict=True):
        ax.set_title(f"{study}: {instance}")
        ax.axhline(0, color="grey", linewidth=0.8)
        for k, name in enumerate(names):
            rows = part[part["algorithm"] == name]
            x = np.arange(len(rows)) + 0.26 * (k - 1)
            low, high = (100 * (rows[end] / rows["printed"] - 1) for end in ("low", "high"))
            ax.vlines(x, low, high, color=COLOURS[k], linewidth=0.9)
            faces = np.where(rows["printed_inside"], COLOURS[k], "white")
            style = {"marker": _HOLLOW_MARKERS[k], "edgecolors": COLOURS[k], "linewidths": 0.7}
            ax.scatter(x, rows["deviation_percent"], 12, faces, zorder=3, **style)
        ticks = [
            f"{row.magnitude:g}".lstrip("0") + f"\n{row.frequency}" for row in rows.itertuples()
        ]
        ax.set_xticks(range(len(ticks)), ticks, fontsize=7)
    for ax in axes[-1]:
        ax.set_xlabel("m (above) and f (below)")
    for ax in axes[:, 0]:
        ax.set_ylabel("Against the published cost (%)")
    marks = [Line2D([], [], color=COLOURS[k], marker=_HOLLOW_MARKERS[k]) for k in range(len(names))]
    marks.append(Line2D([], [], color="grey", marker="o", markerfacecolor="white", linestyle=""))
    labels = [
        *(name.upper() for name in names),
        "hollow: the published cost is outside the 95% interval",
    ]
    figure.legend(marks, labels, loc="outside upper center", ncols=len(marks))
    caption = (
        "Each cell's mean over the schedules, with the 95% prediction interval for one more "
        "schedule, against the published cost."
    )
    return Drawing(figure, caption)

"""What each algorithm gets for its time."""

from typing import Any

import pandas as pd
from matplotlib.ticker import FormatStrFormatter, LogLocator, NullFormatter

from aco_dvrp.render.figures.layout import Drawing, panels
from aco_dvrp.render.figures.line_styles import Algorithms, styles_of
from aco_dvrp.render.figures.point_labels import LabelledPoint, label_points
from aco_dvrp.render.words import count_words, overtime_marks

_WIDE = 5  # a range of this factor gets a logarithmic axis


def trade_off_figure(means: pd.DataFrame, /, algorithms: Algorithms, note: str) -> Drawing:
    """Draw each algorithm's score against its time, as a named point that is hollow for a rival."""
    styles = styles_of(algorithms)
    figure, ((ax,),) = panels(1, 1, 3.6)
    points = []
    rows: Any = means.assign(mark=overtime_marks(means)).sort_values("mean").fillna({"ci95": 0})
    for row in rows.itertuples():
        style = styles[str(row.algorithm)]
        look = {"marker": "o", "color": style.colour, "linestyle": "", "markersize": 5}
        face = "white" if row.is_rival else style.colour
        ax.errorbar(row.cpu_seconds, row.mean, row.ci95, markerfacecolor=face, **look)
        label = f"{style.label}: {row.mean:.2f}{row.mark}"
        points.append(LabelledPoint(row.cpu_seconds, row.mean, row.ci95, label))
    ax.set(xscale="log", xlabel="Seconds for a run", ylabel="Above the best known (%)")
    ax.margins(x=0.12)
    ax.xaxis.set(major_formatter=FormatStrFormatter("%g"), minor_formatter=NullFormatter())
    lowest = (means["mean"] - means["ci95"].fillna(0)).min()
    if 0 < _WIDE * lowest < means["mean"].max():  # the best would otherwise lie on one another
        ax.set_yscale("log", subs=[])
        ax.yaxis.set(major_locator=LogLocator(subs=(1, 1.5, 2, 3, 5, 7)), major_formatter="{x:g}")
    else:
        ax.set_ylim(bottom=min(0, ax.get_ylim()[0]))
    ax.grid(linewidth=0.4, color="0.9")
    label_points(figure, ax, points)
    first = means.iloc[0]
    words = (
        f"The mean percentage above the best known cost over {count_words(first.cases, 'case')}, "
        "with its 95% interval over them, against the mean time on "
        f"{count_words(first.timed_cases, 'case')}. A filled point has CPU time ({first.cpu})."
    )
    if means["is_rival"].any():
        words += " A hollow point is a rival, whose score and time are as its source states them."
    if overtime_marks(means).any():
        words += " † marks overtime, which a score does not count."
    return Drawing(figure, f"{words}\n{note}")

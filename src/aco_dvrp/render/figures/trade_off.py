"""What each algorithm gets for its time."""

import pandas as pd
from matplotlib.ticker import FormatStrFormatter, LogLocator, NullFormatter

from aco_dvrp.render.figures.layout import Drawing, add_legend, panels
from aco_dvrp.render.figures.line_styles import Algorithms, styles_of
from aco_dvrp.render.words import count_words, overtime_marks

_WIDE = 5  # a range of this factor gets a logarithmic axis


def trade_off_figure(means: pd.DataFrame, /, algorithms: Algorithms, note: str) -> Drawing:
    """Draw a point for each algorithm, which is hollow for a rival. The legend goes by height."""
    styles, points = styles_of(algorithms), {}
    figure, ((ax,),) = panels(1, 1, 3.4)
    for row in means.assign(mark=overtime_marks(means)).sort_values("mean").itertuples():
        style = styles[str(row.algorithm)]
        look = {"marker": style.marker, "color": style.colour, "linestyle": "", "markersize": 6}
        face = "white" if row.is_rival else style.colour
        bar = ax.errorbar(row.cpu_seconds, row.mean, row.ci95, markerfacecolor=face, **look)
        points[f"{style.label}: {row.mean:.2f}%{row.mark}"] = bar.lines[0]
    ax.set(xscale="log", xlabel="CPU seconds for a run", ylabel="Above the best known (%)")
    ax.xaxis.set(major_formatter=FormatStrFormatter("%g"), minor_formatter=NullFormatter())
    lowest = (means["mean"] - means["ci95"].fillna(0)).min()
    if 0 < _WIDE * lowest < means["mean"].max():  # the best would otherwise lie on one another
        ax.set_yscale("log", subs=[])
        ax.yaxis.set(major_locator=LogLocator(subs=(1, 1.5, 2, 3, 5, 7)), major_formatter="{x:g}")
    else:
        ax.set_ylim(bottom=min(0, ax.get_ylim()[0]))
    ax.grid(linewidth=0.4, color="0.9")
    add_legend(figure, points)
    first = means.iloc[0]
    words = (
        f"The mean percentage above the best known cost over {count_words(first.cases, 'case')}, "
        "with its 95% interval over them, against the mean CPU time on "
        f"{count_words(first.timed_cases, 'case')} ({first.cpu})."
    )
    if means["is_rival"].any():
        words += " A hollow point is a rival, whose score and time are as its file states them."
    if overtime_marks(means).any():
        words += " † marks overtime, which a score does not count."
    return Drawing(figure, f"{words}\n{note}")

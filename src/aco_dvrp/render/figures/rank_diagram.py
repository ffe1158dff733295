"""The critical-difference diagram (Demšar, 2006)."""

import pandas as pd
from matplotlib.axes import Axes

from aco_dvrp.render.figures.layout import LINE, Drawing, figure_width, is_narrow, panels
from aco_dvrp.render.figures.line_styles import Algorithms
from aco_dvrp.render.figures.wrapping import lines_in, wrapped
from aco_dvrp.render.words import caption_of, overtime_marks

_BAR = 0.1  # inches from one to the next


def cliques(ranks: list[float], difference: float) -> list[tuple[float, float]]:
    """Find the longest runs of sorted ranks that lie within the difference of one another."""
    spans: list[tuple[float, float]] = []
    for k, low in enumerate(ranks):
        near = [rank for rank in ranks[k + 1 :] if rank - low < difference]
        if near and not (spans and near[-1] <= spans[-1][1]):
            spans.append((low, near[-1]))
    return spans


def rank_figure(ranks: pd.DataFrame, /, algorithms: Algorithms, note: str) -> Drawing:
    """Hang each algorithm from its mean rank, and join those that do not differ by bars."""
    best = ranks.iloc[0]
    count = len(ranks)
    is_rejected = best.friedman_p < best.level
    bars = cliques(list(ranks["mean_rank"]), best.critical_difference if is_rejected else count)
    words = (
        f"Mean ranks over {best.cases} cases, where 1 is best. Friedman's test, with the case as "
        f"its unit, gives p = {best.friedman_p:.2g}. A bar joins algorithms that do not differ at "
        f"the {best.level:g} level by Nemenyi's test, which corrects for all pairs."
    )
    figure, ((ax,),) = panels(1, 1, 1)
    for k, (low, high) in enumerate(bars, start=1):
        ax.plot([low - 0.03, high + 0.03], [_BAR * k] * 2, "k", linewidth=2.5, zorder=3)
    labels = [algorithms[name]["label"] for name in ranks["algorithm"]] + overtime_marks(ranks)
    named = list(zip(ranks["mean_rank"], labels, strict=True))
    on_left = 0 if is_narrow() else (count + 1) // 2
    top = _BAR * (len(bars) + 1)
    bottom = max(
        _hang(ax, named[:on_left], top, 0.8, "right"),
        _hang(ax, named[on_left:][::-1], top, count + 0.2, "left"),
    )
    reach = min(1 + best.critical_difference, count)
    ax.plot([1, reach], [-0.32, -0.32], "k|-", linewidth=0.8)
    ax.text(1, -0.4, f"Critical difference, {best.critical_difference:.2f}")
    ax.set(xlim=(0.8, count + 0.2), ylim=(bottom, -0.55), xticks=range(1, count + 1), yticks=[])
    ax.spines[["left", "bottom"]].set_visible(False)
    ax.spines["top"].set(visible=True, position=("data", 0), bounds=(1, count))
    ax.xaxis.tick_top()
    figure.set_figheight(bottom + 0.7)
    return Drawing(figure, caption_of(words, ranks, note))


def _hang(ax: Axes, named: list[tuple[float, str]], top: float, end: float, side: str) -> float:
    """Write the names of one side from the top down, and return the last height in inches."""
    room = figure_width() * (0.4 if is_narrow() else 0.19)
    for rank, label in named:
        text = wrapped(f"{label} ({rank:.2f})", room)
        height = LINE * lines_in(text) + 0.06
        y = top + height / 2
        ax.plot([rank, rank, end], [0, y, y], color="0.45", linewidth=0.8)
        gap = (3 if side == "left" else -3, 0)
        ax.annotate(
            text,
            (end, y),
            gap,
            textcoords="offset points",
            ha=side,
            va="center",
            annotation_clip=False,
        )
        top += height
    return top

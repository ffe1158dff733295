"""The critical-difference diagram (Demšar, 2006)."""

import pandas as pd
from matplotlib.figure import Figure

from aco_dvrp.render.looks import Algorithms
from aco_dvrp.render.style import panels
from aco_dvrp.render.words import caption_of


def cliques(ranks: list[float], difference: float) -> list[tuple[float, float]]:
    """The longest runs of sorted ranks that lie within the difference of one another."""
    spans: list[tuple[float, float]] = []
    for k, low in enumerate(ranks):
        near = [rank for rank in ranks[k + 1 :] if rank - low < difference]
        if near and not (spans and near[-1] <= spans[-1][1]):
            spans.append((low, near[-1]))
    return spans


def rank_figure(ranks: pd.DataFrame, /, algorithms: Algorithms, note: str | None) -> Figure:
    """Each algorithm hangs from its mean rank, and bars join those that do not differ."""
    best, count, half = ranks.iloc[0], len(ranks), (len(ranks) + 1) // 2
    is_rejected = best.friedman_p < best.level
    bars = cliques(list(ranks["mean_rank"]), best.critical_difference if is_rejected else count)
    words = (
        f"Mean ranks over {best.cases} cases, where 1 is best; Friedman's p = "
        f"{best.friedman_p:.2g}. A bar joins algorithms that do not differ at the "
        f"{best.level:g} level."
    )
    top = 0.5 * len(bars) + 1
    figure, ((ax,),) = panels(1, 1, 0.2 * (top + half) + 0.6, caption_of(words, ranks, note or ""))
    for k, (low, high) in enumerate(bars, start=1):
        ax.plot([low - 0.03, high + 0.03], [0.5 * k] * 2, "k", linewidth=2.5, zorder=3)
    for k, row in enumerate(ranks.itertuples()):
        end, y, side = (
            (0.8, top + k, "right") if k < half else (count + 0.2, top + count - 1 - k, "left")
        )
        ax.plot([row.mean_rank, row.mean_rank, end], [0, y, y], color="0.45", linewidth=0.8)
        label = algorithms[row.algorithm]["label"]
        ax.text(end, y, f" {label} ({row.mean_rank:.2f}) ", ha=side, va="center")
    reach = min(1 + best.critical_difference, count)
    ax.plot([1, reach], [-1.9, -1.9], "k|-", linewidth=0.8)
    ax.text(1, -2.3, f"Nemenyi's critical difference, {best.critical_difference:.2f}")
    ax.set(
        xlim=(0.8, count + 0.2), ylim=(top + half - 0.5, -3), xticks=range(1, count + 1), yticks=[]
    )
    ax.spines[["left", "bottom"]].set_visible(False)
    ax.spines["top"].set(visible=True, position=("data", 0), bounds=(1, count))
    ax.xaxis.tick_top()
    return figure

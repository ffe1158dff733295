"""Recorded traffic: the best cost in each environment, and how far each algorithm lies above it."""

from typing import Any

import pandas as pd
from matplotlib.axes import Axes

from aco_dvrp.analysis.differences import percent_above
from aco_dvrp.analysis.run_tables import grouped
from aco_dvrp.render.figures.case_panels import draw_lines
from aco_dvrp.render.figures.layout import Drawing, add_legend, panels
from aco_dvrp.render.figures.line_styles import Algorithms, LineStyle, styles_of
from aco_dvrp.render.words import caption_of, frequency_words

_FEW_ENVIRONMENTS = 12
_MOST_PANELS = 200


def final_costs_figure(
    costs: pd.DataFrame, /, steps: dict[str, int], algorithms: Algorithms, note: str
) -> Drawing:
    """Draw the costs at the end of each environment, averaged over recordings of equal length.

    `steps` has the seconds that an environment of each instance stands for.
    """
    step = costs["instance"].map(steps)
    best = grouped(costs, ["instance", "environment"])["mean"].transform("min")
    costs = costs.assign(
        best=best,
        above=percent_above(costs["mean"], best),
        x=((costs["environment"] + 0.5) * step / 3600).where(step > 0, costs["environment"]),
        step=step,
        length=grouped(costs, ["instance"])["environment"].transform("max"),
        timing=frequency_words(costs),
    )
    parts = []
    for _, recording in grouped(costs, ["step", "length"]):
        parts += [(None, recording), *recording.groupby("timing", sort=False)]
    parts = parts[:_MOST_PANELS]
    words = (
        "The cost of the routes at the end of each environment, as a mean over the seeds and the "
        "instances. The best is the lowest such cost of any algorithm on an instance."
    )
    heights = [0.6 if timing is None else 1 for timing, _ in parts]
    height = min(2, 300 / len(parts))
    figure, axes = panels(len(parts), 1, height, height_ratios=heights)
    lines: dict[str, Any] = {}
    for ax, (timing, part) in zip(axes.flat, parts, strict=True):
        if timing is not None:
            lines |= draw_lines(ax, part, styles_of(algorithms), _draw_above)
            ax.set(title=timing, ylabel="Above the best (%)")
        else:
            names = part["instance"].unique()
            ax.plot(part.groupby("x")["best"].mean(), color="0.3")
            title = ", ".join(names) if len(names) < 6 else f"{len(names)} instances"
            ax.set(title=f"The day: {title}", ylabel="Best cost")
        ax.margins(x=0)
        ax.locator_params("x", integer=True)
        ax.set_xlabel("Hour of the recording" if part["step"].iloc[0] else "Environment")
    add_legend(figure, lines)
    return Drawing(figure, caption_of(words, costs, note))


def _draw_above(ax: Axes, line: pd.DataFrame, style: LineStyle) -> Any:
    above = line.groupby("x")["above"].mean()
    return ax.plot(above, **style.marked_line if len(above) < _FEW_ENVIRONMENTS else style.line)[0]

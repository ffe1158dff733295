"""The frame of most figures: a panel for each case, and a line for each algorithm."""

from collections.abc import Callable, Sequence
from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from aco_dvrp.analysis.run_tables import CASE, grouped
from aco_dvrp.render.figures.layout import add_legend, figure_width, is_narrow, panels
from aco_dvrp.render.figures.line_styles import LineStyle
from aco_dvrp.render.words import case_words, frequency_words

_MOST_PANELS = 200
_MOST_STACKED = 3
_LEAST_WIDTH = 1.5  # inches

DrawLine = Callable[[Axes, pd.DataFrame, LineStyle], Any]


def case_panels(
    frame: pd.DataFrame,
    styles: dict[str, LineStyle],
    draw: DrawLine,
    columns: int,
    height: float,
    also_by: Sequence[str] = (),
) -> Figure:
    """Make a panel for each case and each value of `also_by`, and `draw` each algorithm in it."""
    cases = [case for _, case in grouped(frame, [*CASE, *also_by])][:_MOST_PANELS]
    timings = dict(zip(frame["frequency"], frequency_words(frame), strict=True))
    lines: dict[str, Any] = {}
    columns = min(columns, int(figure_width() / _LEAST_WIDTH))
    if is_narrow():
        columns = 1 if len(cases) <= _MOST_STACKED else columns
        height = min(height, 1.7)
    rows = -(-len(cases) // columns)
    figure, axes = panels(rows, columns, min(height, 300 / rows))
    for ax, case in zip(axes.flat, cases, strict=False):
        ax.set_title(case_words(case, timings[case["frequency"].iloc[0]]))
        lines |= draw_lines(ax, case, styles, draw)
    for ax in axes.flat[len(cases) :]:
        ax.remove()
    add_legend(figure, lines)
    return figure


def draw_lines(
    ax: Axes, case: pd.DataFrame, styles: dict[str, LineStyle], draw: DrawLine
) -> dict[str, Any]:
    """Draw each algorithm's line, and return the lines by their labels."""
    lines = {style: case[case["algorithm"] == name] for name, style in styles.items()}
    return {style.label: draw(ax, line, style) for style, line in lines.items() if len(line)}


def line_with_band(ax: Axes, x: Any, means: pd.DataFrame, style: LineStyle, **options: Any) -> Any:
    """Draw the column `mean` as a line, and `ci95` as a band around it."""
    mean = means["mean"]
    reach = means["ci95"]
    ax.fill_between(x, mean - reach, mean + reach, color=style.colour, alpha=0.2, linewidth=0)
    return ax.plot(x, mean, **style.line | options)[0]

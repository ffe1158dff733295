"""A study's figures: a panel for each case, and a line for each algorithm."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from aco_dvrp.analysis.run_tables import CASE, grouped
from aco_dvrp.job import run_as_job
from aco_dvrp.render.style import line_style, marker, panels, write_figure
from aco_dvrp.render.words import case_words, full_note

_MOST_PANELS = 200
_DENSE, _ZOOMED = 12, 3  # environments
_PARAMETERS = {"replacement_rate": "Replacement rate r"}

Draw = Callable[[Axes, pd.DataFrame, int], Any]


def trace_figure(traces: pd.DataFrame, /, labels: dict[str, str], note: str) -> Figure:
    """Figure 1: P* over the iterations, with its 95% confidence band."""
    if "seconds" in traces:
        note = f"The highest costs may lie above a panel. {note}"
    figure = _over_time(traces, labels, note, "Best since the change, P*")
    if "seconds" in traces:
        for ax in figure.axes:
            _cut_spikes(ax)
    return figure


def _cut_spikes(ax: Axes) -> None:
    """The cost before a solver's first answer can be so high that it flattens all the lines."""
    lines = [np.asarray(line.get_ydata(), float) for line in ax.lines]
    lines = [line[np.isfinite(line)] for line in lines if np.isfinite(line).any()]
    low = min((line.min() for line in lines), default=0)
    span = max((np.quantile(line, 0.9) - low for line in lines), default=0)
    if span and low + 1.5 * span < ax.get_ylim()[1]:
        ax.set_ylim(low - 0.1 * span, low + 1.5 * span)


def diversity_figure(diversities: pd.DataFrame, /, labels: dict[str, str], note: str) -> Figure:
    """The same for the diversity of those algorithms that have a population."""
    known = diversities.dropna(subset="mean")
    if known.empty:
        figure, axes = panels(1, 1, 0.1, f"No algorithm has a population. {note}")
        axes[0, 0].remove()
        return figure
    return _over_time(known, labels, note, "Diversity")


def _over_time(series: pd.DataFrame, labels: dict[str, str], note: str, what: str) -> Figure:
    """Where the sawtooth of fast change hides the lines, its last teeth are shown enlarged."""

    def draw(ax: Axes, line: pd.DataFrame, index: int) -> Any:
        ax.margins(x=0)
        x = line["iteration"] * (line["seconds"] / line["frequency"] if "seconds" in line else 1)
        is_sparse = len(line) < line["iteration"].max() - line["iteration"].min()
        return _line_with_band(ax, x, line, index, linewidth=0.8, marker="." if is_sparse else "")

    figure = _by_case(series, labels, note, draw, columns=1, height=1.75)
    unit = "CPU time (s)" if "seconds" in series else "Iteration"
    grid = figure.add_gridspec(len(figure.axes), 2, width_ratios=[5, 2])
    cases = zip(list(figure.axes), grouped(series, CASE), strict=False)
    for row, (ax, ((_, f, *_), case)) in enumerate(cases):
        axes, end = [ax], case["iteration"].max()
        ax.set_subplotspec(grid[row, 0] if end > _DENSE * f else grid[row, :])
        if end > _DENSE * f:
            axes.append(figure.add_subplot(grid[row, 1], title="The shaded end, enlarged"))
            _draw_case(axes[1], case[case["iteration"] > end - _ZOOMED * f], labels, draw)
            ax.axvspan(*axes[1].get_xlim(), color="0.88", zorder=0)
            axes[1].locator_params(nbins=4)
        ax.set_ylabel(what)
        for one in axes if row == grid.nrows - 1 else ():
            one.set_xlabel(unit)
    return figure


def sweep_figure(
    means: pd.DataFrame, /, parameter: str, labels: dict[str, str], note: str
) -> Figure:
    """Offline performance over a parameter. An algorithm that lacks it is a level line."""
    column = "value" if "value" in means else parameter
    values = means[column].dropna().drop_duplicates()
    is_numeric = values.dtype.kind in "iuf" and np.isfinite(values).all()
    places = dict(zip(values, values if is_numeric else range(len(values)), strict=True))

    def draw(ax: Axes, line: pd.DataFrame, index: int) -> Any:
        ax.set(xlabel=_PARAMETERS.get(parameter, parameter), ylabel="Offline performance")
        if is_numeric and 0 < 50 * values.min() <= values.max():
            ax.set_xscale("log")
            ax.minorticks_off()
        shown = list(places)[:: -(-len(places) // 8)] if is_numeric else list(places)
        ax.set_xticks([places[x] for x in shown], [f"{x:g}" if is_numeric else x for x in shown])
        if line[column].isna().all():
            return _line_with_band(ax, [values.min(), values.max()], line.iloc[[0, 0]], index)
        if is_numeric:
            line = line.sort_values(column)
            return _line_with_band(ax, line[column], line, index, marker=marker(index))
        ax.set_xlim(-0.5, len(places) - 0.5)
        dots = partial(ax.errorbar, fmt="o", color=line_style(index)["color"], capsize=2)
        return dots(line[column].map(places), line["mean"], line["ci95"].fillna(0))

    across = means["magnitude"].nunique()
    across = across if across > 1 else len(grouped(means, CASE))
    return _by_case(means, labels, note, draw, columns=across if across < 5 else 3, height=2.6)


def day_figure(
    costs: pd.DataFrame, /, steps: dict[str, int], labels: dict[str, str], note: str
) -> Figure:
    """The cost of each environment's final routes, over the hours where those are known."""

    def draw(ax: Axes, line: pd.DataFrame, index: int) -> Any:
        step = steps[line["instance"].iloc[0]]
        ax.set_xlabel("Hour, from the start of the recording" if step else "Environment")
        ax.set_ylabel("Cost of the routes")
        ax.margins(x=0)
        ax.locator_params("x", integer=True)
        x = (line["environment"] + 0.5) * step / 3600 if step else line["environment"]
        dot = marker(index) if len(line) < _DENSE else ""
        return _line_with_band(ax, x, line, index, linewidth=0.8, marker=dot)

    return _by_case(costs, labels, note, draw, min(costs["frequency"].nunique(), 3), height=2.1)


def _by_case(
    frame: pd.DataFrame, labels: dict[str, str], note: str, draw: Draw, columns: int, height: float
) -> Figure:
    cases = list(grouped(frame, CASE))[:_MOST_PANELS]
    lines: dict[str, Any] = {}
    rows = -(-len(cases) // columns)
    if "schedules" in frame:
        note = f"Means, with 95% intervals over {frame['schedules'].max()} schedules. {note}"
    figure, axes = panels(rows, columns, min(height, 300 / rows), full_note(frame, note))
    for ax, (place, case) in zip(axes.flat, cases, strict=False):
        ax.set_title(case_words(*place))
        lines |= _draw_case(ax, case, labels, draw)
    for ax in axes.flat[len(cases) :]:
        ax.remove()
    if names := [labels[name] for name in lines]:
        across = min(len(names), max(1, 110 // (max(map(len, names)) + 10)))
        legend = {"loc": "outside upper center", "ncols": across, "handlelength": 3}
        figure.legend(lines.values(), names, **legend)
    return figure


def _draw_case(ax: Axes, case: pd.DataFrame, labels: dict[str, str], draw: Draw) -> dict[str, Any]:
    lines = {name: case[case["algorithm"] == name] for name in labels}
    return {name: draw(ax, line, k) for k, (name, line) in enumerate(lines.items()) if len(line)}


def _line_with_band(ax: Axes, x: Any, means: pd.DataFrame, index: int, **options: Any) -> Any:
    style, mean, reach = line_style(index), means["mean"], means["ci95"]
    ax.fill_between(x, mean - reach, mean + reach, color=style["color"], alpha=0.2, linewidth=0)
    return ax.plot(x, mean, **style, **options)[0]


if __name__ == "__main__":
    run_as_job(trace_figure, diversity_figure, sweep_figure, day_figure, writer=write_figure)

"""Figures of progress: a run's cost and its diversity, and a tuning's best score."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from aco_dvrp.analysis.run_tables import CASE, grouped
from aco_dvrp.render.figures.case_panels import case_panels, draw_lines, line_with_band
from aco_dvrp.render.figures.layout import Drawing, add_legend, is_narrow, panels
from aco_dvrp.render.figures.line_styles import Algorithms, LineStyle, styles_of
from aco_dvrp.render.words import SAMPLER_WORDS, band_words, caption_of, tuning_score_words
from aco_dvrp.runs.kinds import kind_of_table

_DENSE = 12  # environments, beyond which the last few are shown enlarged
_ZOOMED = 3  # environments
_BUDGET_WORDS = {"seconds": "CPU time (s)", "evaluations": "Evaluations"}


def trace_figure(traces: pd.DataFrame, /, algorithms: Algorithms, note: str) -> Drawing:
    """Draw Figure 1: the cost over the steps of a run, with its 95% confidence band."""
    draw = {"iteration": _best_cost_figure, "slice": _course_figure}[kind_of_table(traces).step]
    return draw(traces, algorithms, note)


def _best_cost_figure(traces: pd.DataFrame, algorithms: Algorithms, note: str) -> Drawing:
    words = f"The cost of the best routes since the last change. {band_words(traces)}"
    if "seconds" in traces:
        words += " Peaks just after a change may be cut off."
    figure = _over_time(traces, styles_of(algorithms), "Best since the change, P*")
    if "seconds" in traces:
        for ax in figure.axes:
            _cut_spikes(ax)
    return Drawing(figure, caption_of(words, traces, note))


def _course_figure(course: pd.DataFrame, algorithms: Algorithms, note: str) -> Drawing:
    """Draw a working day: what has been driven, and that with what is still planned."""

    def draw(ax: Axes, line: pd.DataFrame, style: LineStyle) -> Any:
        share = line["slice"] / line["slices"]
        ax.plot(share, line["driven"], linewidth=0.6, alpha=0.7, **style.line)
        ax.set(xlabel="Share of the day", ylabel="Time driven, and planned", xlim=(0, 1))
        return line_with_band(ax, share, line, style)

    words = (
        "The thin lower lines are the time driven at the start of each slice, and the upper ones "
        f"add what is planned for the known orders. Both end in the score. {band_words(course)}"
    )
    figure = case_panels(course, styles_of(algorithms), draw, columns=1, height=2.8)
    return Drawing(figure, caption_of(words, course, note))


def diversity_figure(diversities: pd.DataFrame, /, algorithms: Algorithms, note: str) -> Drawing:
    """Draw the diversity over the iterations, for the algorithms that have a population."""
    known = diversities.dropna(subset="mean")
    if known.empty:
        figure, axes = panels(1, 1, 0.1)
        axes[0, 0].remove()
        return Drawing(figure, f"No algorithm has a population.\n{note}")
    words = f"Diversity is the share of arcs that two ants do not share. {band_words(known)}"
    figure = _over_time(known, styles_of(algorithms), "Diversity")
    return Drawing(figure, caption_of(words, known, note))


def attributes_figure(means: pd.DataFrame, /, algorithms: Algorithms, note: str) -> Drawing:
    """Draw the algorithms' own numbers over the iterations, a panel for each case and attribute."""
    if means.empty:
        figure, axes = panels(1, 1, 0.1)
        axes[0, 0].remove()
        return Drawing(figure, f"No algorithm has any of the attributes.\n{note}")

    def draw(ax: Axes, line: pd.DataFrame, style: LineStyle) -> Any:
        ax.set(xlabel=_words_for_time(line), ylabel=line["attribute"].iloc[0])
        return _draw_line(ax, line, style)

    figure = case_panels(means, styles_of(algorithms), draw, 1, 1.75, also_by=["attribute"])
    names = ", ".join(means["attribute"].unique())
    words = f"The algorithms' own {names} over a run. {band_words(means)}"
    return Drawing(figure, caption_of(words, means, note))


def _words_for_time(series: pd.DataFrame) -> str:
    return next((words for key, words in _BUDGET_WORDS.items() if key in series), "Iteration")


def _cut_spikes(ax: Axes) -> None:
    """Cut off the costs before a solver's first answer, which would flatten all the lines."""
    lines = [np.asarray(line.get_ydata(), float) for line in ax.lines]
    lines = [line[np.isfinite(line)] for line in lines if np.isfinite(line).any()]
    low = min((line.min() for line in lines), default=0)
    span = max((np.quantile(line, 0.9) - low for line in lines), default=0)
    if span and low + 1.5 * span < ax.get_ylim()[1]:
        ax.set_ylim(low - 0.1 * span, low + 1.5 * span)


def _draw_line(ax: Axes, line: pd.DataFrame, style: LineStyle) -> Any:
    ax.margins(x=0)
    x = line["iteration"]
    for budget in _BUDGET_WORDS.keys() & set(line):
        x = x * (line[budget] / line["frequency"])
    is_sparse = len(line) < line["iteration"].max() - line["iteration"].min()
    marks = style.marked_line if is_sparse else {}
    return line_with_band(ax, x, line, style, linewidth=0.8, **marks)


def _over_time(series: pd.DataFrame, styles: dict[str, LineStyle], what: str) -> Figure:
    """Draw a series by case. Where fast change hides the lines, enlarge the last few changes."""
    figure = case_panels(series, styles, _draw_line, columns=1, height=1.75)
    unit = _words_for_time(series)
    grid = figure.add_gridspec(len(figure.axes), 2, width_ratios=[3 if is_narrow() else 5, 2])
    cases = zip(list(figure.axes), grouped(series, CASE), strict=False)
    for row, (ax, ((_, f, *_), case)) in enumerate(cases):
        axes = [ax]
        end = case["iteration"].max()
        ax.set_subplotspec(grid[row, 0] if end > _DENSE * f else grid[row, :])
        if end > _DENSE * f:
            axes.append(figure.add_subplot(grid[row, 1], title="The shaded end, enlarged"))
            draw_lines(axes[1], case[case["iteration"] > end - _ZOOMED * f], styles, _draw_line)
            ax.axvspan(*axes[1].get_xlim(), color="0.88", zorder=0)
            axes[1].locator_params(nbins=4)
        ax.set_ylabel(what)
        if row == grid.nrows - 1:
            for axis in axes:
                axis.set_xlabel(unit)
    return figure


def tuning_figure(trials: pd.DataFrame, /, algorithms: Algorithms, note: str) -> Drawing:
    """Draw the best score so far, over the trials."""
    words = f"The best score so far of trials {SAMPLER_WORDS}; the first is untuned. "
    words += tuning_score_words(trials)
    figure, ((ax,),) = panels(1, 1, 2.6)
    styles = styles_of(algorithms)
    lines = {}
    for name, own in trials[trials["stage"] == "search"].groupby("algorithm", sort=False):
        style = styles[name]
        best = own["score"].cummin()
        marked = {**style.line, "marker": style.marker, "markevery": [0, -1]}
        (lines[style.label],) = ax.step(own["trial"], best, where="post", **marked)
    ax.set(xlabel="Trial", ylabel="Best score")
    ax.locator_params("x", integer=True)
    add_legend(figure, lines)
    return Drawing(figure, caption_of(words, trials, note))

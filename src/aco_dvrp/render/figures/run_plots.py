"""Plots of one run. Each takes the axes to draw on, and returns them."""

from dataclasses import replace
from typing import Any, cast

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from aco_dvrp.day.working_day import WorkingDay
from aco_dvrp.errors import AcoDvrpError, require_kind
from aco_dvrp.problem.instance import Instance, cost_matrix, require_instance
from aco_dvrp.problem.labels import PlaceOrder, printable
from aco_dvrp.problem.solution import Routes, feasible_tour
from aco_dvrp.render.figures.fonts import fonts_for
from aco_dvrp.render.figures.working_day import draw_time_line
from aco_dvrp.runs.run import Run

_MOST_CHANGES_MARKED = 50
_MOST_NODES_WITH_ARROWS = 300
_MOST_NAMES = 80


def plot_routes(
    instance: Instance, routes: Routes, factors: ArrayLike | None = None, ax: Axes | None = None
) -> Axes:
    """Draw routes with their direction. A customer that no route visits is drawn as absent.

    Parameters
    ----------
    instance : Instance
        The places, which must have coordinates.
    routes : list of lists of int
        The customers of each route.
    factors : array, optional
        One environment's traffic factors, from iterating over a `Schedule`. The jammed arcs that
        the routes take are then marked.
    ax : matplotlib.axes.Axes, optional
        Where to draw. The default is a new figure.

    Returns
    -------
    matplotlib.axes.Axes
        The axes that were drawn on.

    Raises
    ------
    AcoDvrpError
        If the instance has no coordinates, or if a route is too full or repeats a customer.
    """
    require_instance(instance)
    if instance.coordinates is None:
        raise AcoDvrpError(f"{instance.name} has no coordinates to draw routes on")
    points = instance.coordinates
    tour = feasible_tour(instance, routes, may_omit=True)
    ax = _axes(ax)
    for route in routes:
        stops = points[[0, *route, 0]]
        (line,) = ax.plot(*stops.T, marker=".", linewidth=1, markersize=4)
        if route and len(points) <= _MOST_NODES_WITH_ARROWS:
            _point_along(ax, stops, line.get_color())
    ax.plot(*points[0], "ks", label="depot", zorder=3)
    name_places(ax, instance)
    if len(absent := np.delete(points, tour, axis=0)):
        ax.plot(*absent.T, "o", color="0.6", fillstyle="none", markersize=3, label="absent")
    if factors is not None:
        matrix = cost_matrix("factors", factors, len(points), PlaceOrder(instance.place_labels))
        arcs = np.column_stack([tour[:-1], tour[1:]])
        is_jammed = matrix[tour[:-1], tour[1:]] > 1
        jams = list(points[arcs[is_jammed]])
        ax.add_collection(LineCollection(jams, color="k", alpha=0.3, linewidth=5, label="jammed"))
    ax.set_title(instance.name, parse_math=False, fontfamily=fonts_for(instance.name))
    ax.set(xlabel="x", ylabel="y", aspect="equal")
    ax.legend(fontsize="small")
    return ax


def name_places(ax: Axes, instance: Instance) -> None:
    """Write each place's name beside it, unless they are too many to read."""
    names = [printable(str(name)) for name in instance.names or instance.ids]
    if instance.coordinates is not None and 0 < len(names) <= _MOST_NAMES:
        style: Any = {"fontsize": 7, "fontfamily": fonts_for("".join(names))}
        for name, point in zip(names, instance.coordinates, strict=True):
            ax.annotate(name, point, (3, 3), textcoords="offset points", parse_math=False, **style)
        ax.margins(0.1)


def _point_along(ax: Axes, stops: np.ndarray, colour: Any) -> None:
    """Put an arrowhead in the middle of each of a route's three longest arcs."""
    steps = np.diff(stops, axis=0)
    head = {"arrowstyle": "-|>", "color": colour, "shrinkA": 0, "shrinkB": 0, "linewidth": 0}
    for k in np.argsort(-(steps**2).sum(axis=1), kind="stable")[:3]:
        tail, tip = (tuple(stops[k] + share * steps[k]) for share in (0.55, 0.6))
        ax.annotate("", tip, tail, arrowprops=head, fontsize=12)


def plot_trace(run: Run | WorkingDay, ax: Axes | None = None) -> Axes:
    """Draw how a run or a working day went.

    Parameters
    ----------
    run : Run or WorkingDay
        A run gives P* over its iterations, with a faint line at each change. A day gives a time
        line for each vehicle.
    ax : matplotlib.axes.Axes, optional
        Where to draw. The default is a new figure.

    Returns
    -------
    matplotlib.axes.Axes
        The axes that were drawn on.

    Raises
    ------
    AcoDvrpError
        If `run` is neither a run nor a day.
    """
    require_kind("run", run, Run | WorkingDay, "a Run, from solve(instance, ...), or a WorkingDay")
    ax = _axes(ax)
    if isinstance(run, WorkingDay):
        draw_time_line(ax, cast(Instance, run.instance), run)
        return ax
    changes = range(run.frequency, len(run.trace), run.frequency)
    if len(changes) <= _MOST_CHANGES_MARKED:
        for change in changes:
            ax.axvline(change + 0.5, color="0.9", linewidth=0.8)
    ax.plot(np.arange(1, len(run.trace) + 1), run.trace, linewidth=1)
    ax.set(xlabel="Iteration", ylabel="Best cost since the last change")
    return ax


def run_figure(instance: Instance, run: Run, factors: ArrayLike | None, is_static: bool) -> Figure:
    """Draw the last routes, where there is a map, beside the trace."""
    columns = 1 if instance.coordinates is None else 2
    figure = Figure(figsize=(5.5 * columns, 4.5), layout="constrained")
    axes = figure.subplots(1, columns, squeeze=False)[0]
    if columns == 2:
        plot_routes(instance, run.routes, factors, axes[0])
    plot_trace(replace(run, frequency=len(run.trace)) if is_static else run, axes[-1]).set_title(
        f"Offline performance {run.offline_performance:.6g}"
    )
    return figure


def day_picture(instance: Instance, day: WorkingDay) -> Figure:
    """Draw a day. A vehicle has the same colour on the map and on the time line."""
    columns = 1 if instance.coordinates is None else 2
    height = min(max(4.5, 1.5 + 0.2 * len(day.routes)), 30)
    figure = Figure(figsize=(5.5 * columns, height), layout="constrained")
    axes = figure.subplots(1, columns, squeeze=False)[0]
    if columns == 2:
        plot_routes(instance, day.routes, ax=axes[0])
    draw_time_line(axes[-1], instance, day)
    return figure


def _axes(ax: Axes | None) -> Axes:
    require_kind("ax", ax, Axes | None, "matplotlib's Axes, from plt.subplots()")
    return ax or plt.subplots()[1]

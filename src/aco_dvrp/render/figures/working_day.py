"""The picture of one working day: the map, beside what each vehicle does when."""

from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from aco_dvrp.problem.day.parts import WorkingDay
from aco_dvrp.problem.instance import Instance
from aco_dvrp.render.figures.run_plots import plot_routes

_SERVICE: Any = {"facecolor": "0.15", "linewidth": 0}
_WAITING: Any = {"facecolor": "0.88", "linewidth": 0}


def day_picture(instance: Instance, day: WorkingDay) -> Figure:
    """Draw a day. A vehicle has the same colour on the map and on the time line."""
    columns = 1 if instance.coordinates is None else 2
    height = min(max(4.5, 1.5 + 0.2 * len(day.routes)), 30)
    figure = Figure(figsize=(5.5 * columns, height), layout="constrained")
    axes = figure.subplots(1, columns, squeeze=False)[0]
    if columns == 2:
        plot_routes(instance, day.routes, ax=axes[0])
    _draw_time_line(axes[-1], instance, day)
    return figure


def _draw_time_line(ax: Axes, instance: Instance, day: WorkingDay) -> None:
    free_at: dict[int, float] = {}
    for vehicle, _, stop, departure, arrival in day.legs:
        waited_from, service = free_at.get(vehicle, 0), instance.service_times[stop]
        ax.barh(vehicle, departure - waited_from, 0.6, waited_from, **_WAITING)
        ax.barh(vehicle, arrival - departure, 0.6, departure, color=f"C{vehicle}", linewidth=0)
        ax.barh(vehicle, service, 0.6, arrival, **_SERVICE)
        free_at[vehicle] = arrival + service
    end = ax.axvline(instance.max_duration, color="k", linestyle=":", label="end of the day")
    overtime = f", overtime {day.overtime:.6g}" if day.overtime else ""
    ax.set(xlabel="Time", ylabel="Vehicle", title=f"Time driven {day.cost:.6g}{overtime}")
    ax.set(xlim=(0, 1.02 * max(instance.max_duration, *free_at.values())))
    ax.set(ylim=(len(free_at) - 0.4, -0.6))
    ax.locator_params("y", integer=True, min_n_ticks=1)
    kinds = [Patch(facecolor="C0", label="driving"), Patch(label="service", **_SERVICE)]
    kinds.append(Patch(label="waiting", **_WAITING))
    place: Any = {"loc": "upper center", "bbox_to_anchor": (0.5, -0.12), "ncols": 4}
    ax.legend(handles=[*kinds, end], fontsize="small", frameon=False, **place)

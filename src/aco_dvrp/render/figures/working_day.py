"""The time line of a working day: what each vehicle does when."""

from typing import Any

from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.patches import Patch

from aco_dvrp.day.working_day import WorkingDay
from aco_dvrp.problem.instance import Instance

_SERVICE: Any = {"facecolor": "0.15", "linewidth": 0}
_WAITING: Any = {"facecolor": "0.88", "linewidth": 0}


def draw_time_line(ax: Axes, instance: Instance, day: WorkingDay) -> None:
    """Draw a bar for each vehicle. Under it, each window is joined to the start of its service."""
    free_at: dict[int, float] = {}
    windows: list[Any] = []
    routes = day.routes
    opening = instance.time_windows[0, 0]
    for vehicle, _, stop, departure, arrival in sorted(day.legs, key=lambda leg: leg.vehicle):
        waited_from = free_at.get(vehicle, opening)
        service = instance.service_times[stop]
        ax.barh(vehicle, departure - waited_from, 0.6, waited_from, **_WAITING)
        ax.barh(vehicle, arrival - departure, 0.6, departure, color=f"C{vehicle}", linewidth=0)
        opens, closes = instance.time_windows[stop]
        start = max(arrival, opens)
        ax.barh(vehicle, start - arrival, 0.6, arrival, **_WAITING)
        ax.barh(vehicle, service, 0.6, start, **_SERVICE)
        free_at[vehicle] = start + service
        if stop and (opens > opening or closes < instance.max_duration):
            level = vehicle + 0.34 + 0.3 * routes[vehicle].index(stop) / len(routes[vehicle])
            window = [(opens, level), (min(closes, instance.max_duration), level)]
            windows.append([*window, (start, level), (start, vehicle + 0.3)])
    end = ax.axvline(instance.max_duration, color="k", linestyle=":", label="end of the day")
    overtime = f", overtime {day.overtime:.6g}" if day.overtime else ""
    ax.set(xlabel="Time", ylabel="Vehicle", title=f"Time driven {day.cost:.6g}{overtime}")
    ax.set(
        xlim=(opening, opening + 1.02 * (max(instance.max_duration, *free_at.values()) - opening))
    )
    ax.set(ylim=(len(free_at) - 0.35, -0.6))
    ax.locator_params("y", integer=True, min_n_ticks=1)
    kinds = [Patch(facecolor="C0", label="driving"), Patch(label="service", **_SERVICE)]
    kinds.append(Patch(label="waiting", **_WAITING))
    lines = LineCollection(windows, color="0.35", linewidth=0.6, label="window")
    ax.legend(
        handles=[*kinds, *([ax.add_collection(lines)] if windows else []), end],
        loc="upper center",
        bbox_to_anchor=(0.5, -0.12),
        ncols=3 if windows else 4,
        fontsize="small",
        frameon=False,
    )

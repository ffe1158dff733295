"""The README's animation: routes that re-form as jams come and go."""

from typing import Any

import matplotlib.style
import numpy as np
from matplotlib.animation import PillowWriter
from matplotlib.figure import Figure

from aco_dvrp.files import atomic
from aco_dvrp.problem.generate import generate_instance
from aco_dvrp.problem.traffic.schedule import make_schedule
from aco_dvrp.render.figures.run_plots import plot_routes
from aco_dvrp.solvers.factory import make_solver

_FREQUENCY = 40
_CHANGES = 4
_SHOWN = (1, 2, 3, 5, 8, 13, 21, 30, 40)  # iterations after a change; most happens early


def write_animation(output: str) -> None:
    """Animate EIACO's routes on a generated instance, beside their cost."""
    instance = generate_instance(30, 1)
    end = _FREQUENCY * _CHANGES
    solver = make_solver(instance, "eiaco")
    trace: list[float] = []
    frames: list[Any] = []
    for factors in make_schedule(instance, _FREQUENCY, 0.4, end):
        if frames:  # the old routes in the new jams
            frames += [(len(trace), frames[-1][1], factors, "the traffic changes")] * 3
        for iteration in range(1, _FREQUENCY + 1):
            costs, routes = solver.advance(instance.distances * factors, 1)
            trace.extend(costs)
            if iteration in _SHOWN:
                frames.append((len(trace), routes, factors, "the ants plan again"))
    with matplotlib.style.context(["default", {"font.size": 9}]), atomic(output) as scratch:
        figure = Figure(figsize=(8, 3.4))
        writer = PillowWriter(fps=4)
        left = figure.add_axes((0.02, 0.03, 0.44, 0.88))
        right = figure.add_axes((0.56, 0.15, 0.41, 0.76))
        with writer.saving(figure, scratch.with_suffix(".gif"), dpi=90):
            # A viewer that does not animate shows the first frame, so the fullest comes first.
            for done, routes, factors, words in [frames[-1], *frames]:
                left.clear()
                plot_routes(instance, routes, factors, left).set(title=words.capitalize())
                left.set_axis_off()
                left.legend(loc="lower right", bbox_to_anchor=(0.3, 0), frameon=False)
                right.clear()
                right.plot(np.arange(1, done + 1), trace[:done], color="k", linewidth=1.2)
                right.set(xlim=(0, end), ylim=(0.95 * min(trace), 1.05 * max(trace)))
                right.set(xlabel="Iteration", title="Cost of the best routes since the change")
                right.spines[["top", "right"]].set_visible(False)
                writer.grab_frame()
        scratch.with_suffix(".gif").replace(scratch)

"""Ant colonies with immigrants for vehicle routing under changing traffic."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from aco_dvrp.day.hindsight import solve_in_hindsight
    from aco_dvrp.day.simulation import Simulation
    from aco_dvrp.day.working_day import WorkingDay
    from aco_dvrp.errors import AcoDvrpError
    from aco_dvrp.formats.schedule_file import load_schedule, save_schedule
    from aco_dvrp.formats.solution_file import read_solution, write_solution
    from aco_dvrp.pipeline.results import Results, load_results
    from aco_dvrp.problem.drawn_days import draw_day
    from aco_dvrp.problem.instance import Instance
    from aco_dvrp.problem.solution import evaluate
    from aco_dvrp.problem.traffic.schedule import Schedule, make_schedule
    from aco_dvrp.render.figures.own_figure import figure
    from aco_dvrp.render.figures.run_plots import plot_routes, plot_trace
    from aco_dvrp.runs.drive import drive
    from aco_dvrp.runs.run import Run, solve
    from aco_dvrp.solvers.colony.colony import Colony
    from aco_dvrp.solvers.colony.tour import Tour
    from aco_dvrp.solvers.factory import make_solver
    from aco_dvrp.solvers.protocol import Answer, Solver
    from aco_dvrp.study.sources import read_instance, record_schedule

__version__ = "1.4.0"

__all__ = [
    "AcoDvrpError",
    "Answer",
    "Colony",
    "Instance",
    "Results",
    "Run",
    "Schedule",
    "Simulation",
    "Solver",
    "Tour",
    "WorkingDay",
    "draw_day",
    "drive",
    "evaluate",
    "figure",
    "load_results",
    "load_schedule",
    "make_schedule",
    "make_solver",
    "plot_routes",
    "plot_trace",
    "read_instance",
    "read_solution",
    "record_schedule",
    "save_schedule",
    "solve",
    "solve_in_hindsight",
    "write_solution",
]

# A name is imported on first use, so that a solver job never waits for pandas or matplotlib.
_HOMES = {
    "pipeline.results": ("Results", "load_results"),
    "errors": ("AcoDvrpError",),
    "problem.drawn_days": ("draw_day",),
    "runs.drive": ("drive",),
    "day.working_day": ("WorkingDay",),
    "runs.run": ("Run", "solve"),
    "problem.instance": ("Instance",),
    "study.sources": ("read_instance", "record_schedule"),
    "day.simulation": ("Simulation",),
    "day.hindsight": ("solve_in_hindsight",),
    "problem.traffic.schedule": ("Schedule", "make_schedule"),
    "formats.schedule_file": ("load_schedule", "save_schedule"),
    "problem.solution": ("evaluate",),
    "formats.solution_file": ("read_solution", "write_solution"),
    "render.figures.own_figure": ("figure",),
    "render.figures.run_plots": ("plot_routes", "plot_trace"),
    "solvers.colony.colony": ("Colony",),
    "solvers.colony.tour": ("Tour",),
    "solvers.protocol": ("Answer", "Solver"),
    "solvers.factory": ("make_solver",),
}
MODULE_OF = {name: f"{__name__}.{home}" for home, names in _HOMES.items() for name in names}


def __getattr__(name: str) -> Any:
    if name not in MODULE_OF:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(MODULE_OF[name]), name)


def __dir__() -> list[str]:
    return __all__

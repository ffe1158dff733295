"""The two kinds of run that a study can have. Each answers for itself, under the same names.

A kind's *options* are its settings on one instance. A run through a schedule has none.
"""

from collections.abc import Callable
from typing import Any, ClassVar

import numpy as np

from aco_dvrp.problem.day.parts import Leg, WorkingDay
from aco_dvrp.problem.day.rules import day_options
from aco_dvrp.problem.generate import generate_day, generate_instance
from aco_dvrp.runs.dispatching import split_waiting
from aco_dvrp.runs.drive import drive_seed
from aco_dvrp.runs.run import Run, run_seed

Options = dict[str, Any]
Arrays = dict[str, np.ndarray]


class ThroughSchedule:
    """A solver meets one environment after another, as in the paper."""

    # What it runs.
    run = staticmethod(run_seed)
    generate = staticmethod(generate_instance)
    study_defaults: ClassVar[Options] = {}
    short_options: ClassVar[Options] = {}

    def split_parameters(self, algorithm: str, parameters: Options) -> tuple[Options, Options]:
        """Part an algorithm's parameters into its solver's, and those of the run itself."""
        return parameters, {}

    def options(self, given: Options, usual: Options, length: float) -> Options:
        """Complete a study's options for one instance."""
        return {}

    def iterations(self, usual: int, frequency: int, options: Options) -> int:
        """Count the iterations of a run, in which each period has `frequency` of them."""
        return usual

    # What it stores.
    file_version = 2

    def arrays(self, run: Run) -> Arrays:
        """Give the members that a run has in its file."""
        tours = np.zeros((len(run._tours), max(map(len, run._tours))), np.uint16)
        for row, tour in zip(tours, run._tours, strict=True):
            row[: len(tour)] = tour
        measured = {} if run.diversities is None else {"diversity": run.diversities.astype("f4")}
        return {"trace": run.trace, "routes": tours, **measured}

    def read(self, member: Callable[[str], Any], cell: Any) -> Run:
        """Read a run, without its routes."""
        return Run(member("trace"), cell["frequency"], [], member("diversity"))

    # Its results, and their words.
    score_name = "offline performance"
    second_score = "best_before_change"
    period = "environment"  # the time between two changes
    step, first_step = "iteration", 1  # on the horizontal axis of Figure 1
    has_traffic_by_default = True
    has_a_static_best = False
    lacks_results: tuple[str, ...] = ()
    takes_dispatchers = has_hindsight = False
    error_words = (
        "Offline error: the percentage by which the best cost since a change lies above the best "
        "known cost of its environment"
    )

    def scores(self, run: Run) -> dict[str, float]:
        """Give a run's columns in runs.csv."""
        before_change = run.best_before_change
        return {"offline_performance": run.offline_performance, "best_before_change": before_change}

    def costs(self, run: Run) -> tuple[np.ndarray, np.ndarray]:
        """Give the costs that Table 3 averages, and those at the ends of the environments."""
        return run.trace, run.final_costs

    def curves(self, run: Run) -> Arrays:
        """Give the columns of Figure 1, with an entry for each step."""
        return {"mean": run.trace}

    def columns(self, options: list[Any]) -> Options:
        """Give the columns that tell a table's reader the options of its runs."""
        return {}

    def note(self, row: Any) -> str:
        """Put those columns into a sentence."""
        return ""


class ThroughWorkingDay:
    """Vehicles drive while orders come in. The options are those of `day_options`."""

    run = staticmethod(drive_seed)
    generate = staticmethod(generate_day)
    study_defaults: ClassVar[Options] = {"frequencies": [40], "magnitudes": [0]}
    short_options: ClassVar[Options] = {"slices": 5, "slice_length": None}
    split_parameters = staticmethod(split_waiting)

    def options(self, given: Options, usual: Options, length: float) -> Options:
        return day_options(given, usual, length)

    def iterations(self, usual: int, frequency: int, options: Options) -> int:
        return frequency * options["slices"]

    file_version = 3

    def arrays(self, day: WorkingDay) -> Arrays:
        score = np.array([day.cost, day.overtime])
        return {"score": score, "legs": np.array(day.legs, float), "course": day.course}

    def read(self, member: Callable[[str], Any], cell: Any) -> WorkingDay:
        legs = [Leg(int(k), int(i), int(j), *times) for k, i, j, *times in member("legs").tolist()]
        cost, overtime = member("score").tolist()
        return WorkingDay(cost, overtime, legs, cell["cutoff"], member("course"))

    score_name = "time driven"
    second_score = "overtime"
    period = "slice"
    step, first_step = "slice", 0
    has_traffic_by_default = False
    has_a_static_best = True
    lacks_results: tuple[str, ...] = ("day",)
    takes_dispatchers = has_hindsight = True
    error_words = (
        "The percentage by which the time driven lies above the cost with all orders known from "
        "the start, which is a heuristic's and no bound"
    )

    def scores(self, day: WorkingDay) -> dict[str, float]:
        score = {"offline_performance": day.cost, "best_before_change": np.nan}
        return score | {"overtime": day.overtime}

    def costs(self, day: WorkingDay) -> tuple[np.ndarray, np.ndarray]:
        return np.array([day.cost]), np.array([day.cost])

    def curves(self, day: WorkingDay) -> Arrays:
        return {"mean": day.course[:, 1], "driven": day.course[:, 0]}

    def columns(self, options: list[Any]) -> Options:
        columns = {}
        for name in ("slices", "cutoff", "slice_length", "deliveries"):
            values = sorted({given[name] for given in options if name in given})
            if len(values) == 1 and name != "cutoff":
                columns[name] = values[0]
            elif values:
                columns[name] = " or ".join(f"{value:g}" for value in values)
        return columns

    def note(self, row: Any) -> str:
        slices = f"{row['slices']} slice{'' if row['slices'] == 1 else 's'}"
        if "slice_length" in row:
            slices = f"slices of {row['slice_length']}"
        if "deliveries" in row:
            day = f"A day of deliveries has {slices}"
        else:
            day = f"A working day has {slices} and a cutoff of {row['cutoff']}"
        return f"{day}, and its score is the time driven."


RunKind = ThroughSchedule | ThroughWorkingDay


def kind_of(described: Any) -> Any:
    """Tell the `RunKind` of some options, or of a cell or a table that has them."""
    return ThroughWorkingDay() if "slices" in described else ThroughSchedule()


def executed_in(module: str, options: Options) -> list[str]:
    """Name the modules that some runs execute: the one that starts them, and their kind's."""
    return [module, kind_of(options).run.__module__]

"""The two kinds of run that a study can have. Each answers for itself, under the same names.

A kind's *options* are its settings on one instance. A run through a schedule has none.
"""

from collections.abc import Callable
from typing import Any, ClassVar

import numpy as np

from aco_dvrp.day.rules import day_options
from aco_dvrp.day.working_day import Leg, WorkingDay, arrays_of_day, scores_of_day
from aco_dvrp.problem.generate import generate_day, generate_instance
from aco_dvrp.runs.dispatchers import split_waiting
from aco_dvrp.runs.drive import drive_seed
from aco_dvrp.runs.in_hindsight import hindsight_seed
from aco_dvrp.runs.run import Run, arrays_of_run, run_seed, scores_of_run

Options = dict[str, Any]
Arrays = dict[str, np.ndarray]
# The columns that give the rules of a working day, each with its value where a day does not set it.
_DAY_COLUMNS = {"slices": 0, "cutoff": 1, "slice_length": "none", "deliveries": False}


class ThroughSchedule:
    """A solver meets one environment after another, as in the paper."""

    name = "schedule"

    # What it runs.
    run = staticmethod(run_seed)
    generate = staticmethod(generate_instance)
    study_defaults: ClassVar[Options] = {}
    short_options: ClassVar[Options] = {}

    def split_parameters(self, algorithm: str, parameters: Options) -> tuple[Options, Options]:
        """Split an algorithm's parameters into its solver's, and those of the run itself."""
        return parameters, {}

    def options(self, given: Options, usual: Options, length: float) -> Options:
        """Complete a study's options for one instance."""
        return {}

    def iterations(self, usual: int, frequency: int, options: Options) -> int:
        """Count the iterations of a run, in which each period has `frequency` of them."""
        return usual

    # What it stores.
    file_version = 2

    arrays = staticmethod(arrays_of_run)

    def read(self, member: Callable[[str], Any], cell: Any) -> Run:
        """Read a run, without its routes."""
        stored = {name: member(f"attribute-{name}") for name in cell.get("attributes", [])}
        attributes = {name: values for name, values in stored.items() if values is not None}
        return Run(member("trace"), cell["frequency"], [], member("diversity"), attributes)

    # Its results, and their words.
    score_name = "offline performance"
    second_score = "best_before_change"
    period = "environment"  # the time between two changes
    step = "iteration"  # on the horizontal axis of Figure 1
    first_step = 1
    has_traffic_by_default = True
    may_share_seeds = True  # among its cases, as in the paper
    has_a_static_best = False
    lacks_results: tuple[str, ...] = ()
    takes_dispatchers = has_hindsight = False
    error_words = (
        "Offline error: the percentage by which the best cost since a change lies above the best "
        "known cost of its environment"
    )

    scores = staticmethod(scores_of_run)

    def costs(self, run: Run) -> tuple[np.ndarray, np.ndarray]:
        """Give the costs that Table 3 averages, and those at the ends of the environments."""
        return run.trace, run.final_costs

    def curves(self, run: Run) -> Arrays:
        """Give the columns of Figure 1, with an entry for each step."""
        return {"mean": run.trace}

    def columns(self, options: list[Any]) -> Options:
        """Give the columns that tell a table's reader the options of its runs."""
        return {}

    def note(self, table: Any) -> str:
        """Put those columns of a table into a sentence."""
        return ""


class ThroughWorkingDay:
    """Vehicles drive while orders come in. The options are those of `day_options`."""

    name = "working day"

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

    arrays = staticmethod(arrays_of_day)

    def read(self, member: Callable[[str], Any], cell: Any) -> WorkingDay:
        legs = [Leg(int(k), int(i), int(j), *times) for k, i, j, *times in member("legs").tolist()]
        cost, overtime = member("score").tolist()
        return WorkingDay(cost, overtime, legs, cell["cutoff"], member("course"))

    score_name = "time driven"
    second_score = "overtime"
    period = "slice"
    step = "slice"
    first_step = 0
    has_traffic_by_default = False
    may_share_seeds = False
    has_a_static_best = True
    lacks_results: tuple[str, ...] = ("day",)
    takes_dispatchers = has_hindsight = True
    error_words = (
        "The percentage by which the time driven lies above the cost with all orders known from "
        "the start, which is a heuristic's and no bound"
    )

    scores = staticmethod(scores_of_day)

    def costs(self, day: WorkingDay) -> tuple[np.ndarray, np.ndarray]:
        return np.array([day.cost]), np.array([day.cost])

    def curves(self, day: WorkingDay) -> Arrays:
        return {"mean": day.course[:, 1], "driven": day.course[:, 0]}

    def columns(self, options: list[Any]) -> Options:
        columns = {}
        for name, absent in _DAY_COLUMNS.items():
            values = {given.get(name, absent) for given in options}
            texts = [value if isinstance(value, str) else _in_words(value) for value in values]
            if len(values) > 1:
                columns[name] = " or ".join(sorted(texts, key=lambda text: (len(text), text)))
            elif name == "cutoff":
                columns[name] = texts[0]
            elif values != {absent}:
                columns[name] = values.pop()
        return columns

    def note(self, table: Any) -> str:
        def values_of(name: str) -> list[str]:
            cells = (
                table[name].fillna("none").astype(str) if name in table else [_DAY_COLUMNS[name]]
            )
            texts = {text for cell in cells for text in str(cell).split(" or ")}
            return sorted(texts, key=lambda text: (len(text), text))

        counts = values_of("slices")
        lengths = values_of("slice_length")
        slices = f"{' or '.join(counts)} slice{'' if counts == ['1'] else 's'}"
        if "none" not in lengths:
            slices = f"slices of {' or '.join(lengths)}"
        cutoff = f"a cutoff of {' or '.join(values_of('cutoff'))}"
        if values_of("deliveries") == ["True"]:
            day = f"A day of deliveries has {slices}"
        elif values_of("deliveries") == ["False"]:
            day = f"A working day has {slices} and {cutoff}"
        else:
            day = f"Some days are of deliveries, and others of pick-ups with {cutoff}. "
            day += f"A day has {slices}"
        return f"{day}, and its score is the time driven."


class InHindsight(ThroughWorkingDay):
    """The yardstick of a working day, which knows all its orders from the start."""

    run = staticmethod(hindsight_seed)  # type: ignore[assignment]


def _in_words(value: float) -> str:
    return str(value) if isinstance(value, bool) else f"{value:g}"


RunKind = ThroughSchedule | ThroughWorkingDay


def kind_of(options: Options) -> Any:
    """Return the `RunKind` that has some options."""
    if "in_hindsight" in options:
        return InHindsight()
    return ThroughWorkingDay() if options else ThroughSchedule()


def kind_of_cell(cell: Any) -> Any:
    """Return the `RunKind` that a cell states. In an earlier release's manifest it states none."""
    if "kind" not in cell:
        return kind_of_table(cell)
    return ThroughWorkingDay() if cell["kind"] == ThroughWorkingDay.name else ThroughSchedule()


def kind_of_table(table: Any) -> Any:
    """Return the `RunKind` of a stored table, whose format states it by the rules of the day."""
    return ThroughWorkingDay() if "slices" in table else ThroughSchedule()


def executed_in(module: str, options: Options) -> list[str]:
    """Name the modules that some runs execute: the one that starts them, and their kind's."""
    return [module, kind_of(options).run.__module__]

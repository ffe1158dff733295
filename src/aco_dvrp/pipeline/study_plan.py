"""A study's runs, and which of them each table and figure needs."""

from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

from aco_dvrp.files import slug
from aco_dvrp.pipeline.paths import batch_files, case_name, instance_path, schedule_path
from aco_dvrp.problem.traffic import Timing
from aco_dvrp.runs.batches import made_from
from aco_dvrp.runs.digests import json_digest
from aco_dvrp.runs.run_file import Cell
from aco_dvrp.study.algorithm import Algorithm
from aco_dvrp.study.study import Case, Study, Sweep


class PlannedSchedule(NamedTuple):
    """What a schedule's file holds."""

    case: Case
    number: int  # among the case's schedules
    traffic: Timing
    path: str


class PlannedRuns(NamedTuple):
    """What a folder of runs holds."""

    schedule: PlannedSchedule
    algorithm: Algorithm


class StudyPlan:
    """The cells of each result. `schedules` and `runs` lead back from the parts of a path."""

    def __init__(self, study: Study) -> None:
        self.study = study
        self.schedules: dict[str, PlannedSchedule] = {}
        self.runs: dict[tuple[str, str], PlannedRuns] = {}
        self._files: dict[str, list[tuple[str, int, int]]] = {}
        self.listed: list[Cell] = []  # every run once, those of the tables first
        self.tables = self._cells_of(study.cases, study.algorithms, study.measures)
        self.listed = list(self.tables)
        self.figure1 = self._cells_of(study.figure1["cases"], study.figure1["algorithms"])
        self.sweeps = {name: self._cells_of_sweep(sweep) for name, sweep in study.sweeps.items()}
        self.table3 = self._cells_of_table3()

    def instance_path(self, case: Case) -> str:
        """The study's copy of a case's instance."""
        return instance_path(self.study.name, self.study.sources[case.instance])

    def _cells_of(
        self, cases: list[Case], algorithms: list[Algorithm], measure: bool = False, seeds: int = 0
    ) -> list[Cell]:
        return [
            self._cell(self._schedule(case, number), one, seeds, measure and one.has_diversity)
            for case, number, one in product(cases, range(self.study.schedules), algorithms)
        ]

    def _cells_of_sweep(self, sweep: Sweep) -> list[Cell]:
        """A cell of a sweep also has the name of its line, and its value."""
        points = product(sweep.cases, range(self.study.schedules), sweep.points())
        return [
            self._cell(self._schedule(case, number, **changes), variant)
            | {"algorithm": name, "value": value}
            for case, number, (name, value, variant, changes) in points
        ]

    def _cells_of_table3(self) -> list[Cell]:
        """The cases that the yardstick runs on, and those whose instance has a best known cost."""
        study, cells = self.study, []
        measured = study.yardstick["cases"] if study.yardstick else []
        for case in study.cases:
            if case in measured or study.best_known(case):
                cells += self._cells_of([case], study.algorithms)
            if study.yardstick and case in measured:
                cells += self._cells_of([case], [study.yardstick["algorithm"]], seeds=1)
        return cells

    def _schedule(self, case: Case, number: int, **changes: Any) -> PlannedSchedule:
        traffic = self.study.traffic_of(case, number, **changes)
        path = schedule_path(self.study, case, traffic)
        planned = PlannedSchedule(case, number, traffic, path)
        self.schedules.setdefault(Path(path).stem, planned)
        return planned

    def place_of(self, schedule: PlannedSchedule) -> dict[str, Any]:
        """Name a schedule by its case, and by its number if the study has several."""
        number = {"schedule": schedule.number} if self.study.schedules > 1 else {}
        return schedule.case._asdict() | number

    def _cell(
        self, schedule: PlannedSchedule, algorithm: Algorithm, seeds: int = 0, measure: bool = False
    ) -> Cell:
        study, case, solver = self.study, schedule.case, algorithm.canonical_solver
        seeds, instance = seeds or study.seeds, study.sources[case.instance].sha256
        problem: Any = {"instance": instance, "traffic": schedule.traffic.as_dict(), **study.budget}
        key = json_digest(made_from(solver, algorithm.parameters, algorithm.data, **problem))
        folder = f"results/{study.name}/runs/{case_name(case)}/{slug(solver)}-{key}"
        if is_new := folder not in self._files:  # the tables come first, and ask for the most
            self._files[folder] = batch_files(folder, seeds, study.seeds_per_job, measure)
        files = [(path, a, min(b, seeds)) for path, a, b in self._files[folder] if a < seeds]
        rate = algorithm.parameters.get("replacement_rate")
        cell: Any = {**self.place_of(schedule), "algorithm": algorithm.name}
        cell |= {"replacement_rate": rate, "seeds": seeds, "key": key, "files": files}
        cell |= study.budget
        if schedule.traffic.moves_customers:
            cell["changes"] = "+".join(study.changes)
        if "arrivals" in study.changes:
            cell["present"] = problem["traffic"]["present"]
        if is_new:
            self.runs[case_name(case), key] = PlannedRuns(schedule, algorithm)
            self.listed.append(cell)
        return cell

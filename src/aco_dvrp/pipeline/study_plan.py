"""A study's runs, and which of them each table and figure needs."""

from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

from aco_dvrp.files import slug
from aco_dvrp.keys.code import json_digest
from aco_dvrp.keys.runs import made_from
from aco_dvrp.pipeline.batching import Batch, batches_of_runs, schedule_folders, stored_batches
from aco_dvrp.pipeline.paths import case_name, instance_path, schedules_path
from aco_dvrp.pipeline.resources import short_job_holds, work_of
from aco_dvrp.problem.traffic.parameters import Timing
from aco_dvrp.runs import batch, run_times
from aco_dvrp.runs.kinds import executed_in
from aco_dvrp.runs.run_file import Cell
from aco_dvrp.runs.seeds import Seeding, seeding_of
from aco_dvrp.study.algorithm import Algorithm
from aco_dvrp.study.study import Case, Study, Sweep


class PlannedSchedules(NamedTuple):
    """The schedules of one case."""

    case: Case
    traffic: Timing  # of the first; each further one has the next seed
    path: str
    seeding: Seeding  # where the seeds of the runs on them start

    def folders(self, count: int) -> list[str]:
        """Name the folder that holds each of the first so many."""
        return schedule_folders(self.path, count, short_job_holds(self.traffic))


class PlannedRuns(NamedTuple):
    """What a folder of runs holds."""

    schedules: PlannedSchedules
    algorithm: Algorithm
    key: str
    folder: str
    batches: list[list[tuple[Batch, range]]]  # on each schedule, with the seeds to take


class StudyPlan:
    """The cells of each result. `schedules` and `runs` lead back from the parts of a path."""

    def __init__(self, study: Study) -> None:
        self.study = study
        self.schedules: dict[str, PlannedSchedules] = {}
        self.runs: dict[tuple[str, str], PlannedRuns] = {}
        self._listed: dict[tuple[str, int], Cell] = {}
        self.tables = self._cells_of(study.cases, study.compared, study.measures)
        in_tables = len(self._listed)
        self.tested = self._by_unit(self.tables)
        self.figure1 = self._cells_of(study.figure1["cases"], study.figure1["algorithms"])
        self.sweeps = {
            name: self._by_unit(self._cells_of_sweep(sweep)) for name, sweep in study.sweeps.items()
        }
        self.table3 = self._cells_of_table3()
        self.listed = [*self.tables, *list(self._listed.values())[in_tables:]]  # every run

    def instance_path(self, case: Case) -> str:
        """Name the study's copy of a case's instance."""
        return instance_path(self.study.name, self.study.sources[case.instance])

    def place_of(self, case: Case, schedule: int) -> dict[str, Any]:
        """Name a schedule by its case, and by its number if the study has several."""
        return case._asdict() | ({"schedule": schedule} if self.study.schedules > 1 else {})

    @property
    def timed(self) -> list[Cell]:
        """The cells whose runs `run_times` does once more: ours, on each first schedule."""
        return [cell for cell in self.with_times if "rival" not in cell]

    @property
    def with_times(self) -> list[Cell]:
        """The cells whose run time is known: our timed ones, and the rivals that state theirs."""
        cells: list[Any] = [cell for cell in self.tables if not cell.get("schedule")]
        cells = [cell for cell in cells if cell["instance"] in self.study.run_times]
        return [cell for cell in cells if "rival" not in cell or "cpu_seconds" in cell["runs"][0]]

    def timed_job(self, runs: PlannedRuns) -> dict[str, Any]:
        """Say what the job that times some runs does. It takes their first seeds."""
        study = self.study
        first = runs.schedules.seeding.first_seed(0)
        seeds = list(range(first, first + min(study.seeds, run_times.MOST_TIMED_RUNS)))
        options = study.options_on(study.sources[runs.schedules.case.instance])
        job = {"parameters": runs.algorithm.parameters, "budget": study.budget}
        return job | {"seeds": seeds, "day": options}

    def times_path(self, cell: Cell) -> str:
        """Name the file with the CPU times of a cell's runs."""
        case = Case(cell["instance"], cell["frequency"], cell["magnitude"], cell["cycle"])
        runs = self.runs[case_name(case), cell["key"]]
        key = self._key(run_times.__name__, runs.schedules, runs.algorithm, self.timed_job(runs))
        folder = f"results/{self.study.name}/times/{case_name(case)}/{Path(runs.folder).name}"
        return f"{folder}/{key}.json"

    def _key(self, module: str, schedules: PlannedSchedules, algorithm: Algorithm, job: Any) -> str:
        inputs: Any = {"values": self.study.sources[schedules.case.instance].values}
        inputs |= {"traffic": schedules.traffic.as_dict(), "data": algorithm.data, **job}
        executes = executed_in(module, job["day"])
        return json_digest(made_from(executes, algorithm.canonical_solver, **inputs))

    def _cells_of(
        self, cases: list[Case], algorithms: list[Algorithm], measure: bool = False, seeds: int = 0
    ) -> list[Cell]:
        cells = []
        seeds = seeds or self.study.seeds
        for case in cases:
            schedules = self._schedules(case)
            run_here = [algorithm for algorithm in algorithms if not algorithm.results]
            runs = {
                algorithm.name: self._runs(schedules, algorithm, seeds, measure)
                for algorithm in run_here
            }
            for number, algorithm in product(range(self.study.schedules), algorithms):
                if algorithm.results:
                    cells.append(self._cell_of_rival(schedules, algorithm, number))
                else:
                    cells.append(self._cell(runs[algorithm.name], algorithm, number, seeds))
        return cells

    def _by_unit(self, cells: list[Cell]) -> list[Cell]:
        """Pool all days into one case if the day is the unit, so that tests pair them like
        schedules.
        """
        if self.study.unit != "day":
            return cells
        numbers = {name: number for number, name in enumerate(self.study.sources)}
        pooled: Any = {"instance": "all days", "unit": "day"}
        return [cell | pooled | {"schedule": numbers[cell["instance"]]} for cell in cells]

    def _cells_of_sweep(self, sweep: Sweep) -> list[Cell]:
        """List a sweep's cells, each of which also has the name of its line and its value."""
        cells = []
        seeds = self.study.seeds
        for case in sweep.cases:
            points = [
                (name, value, variant, self._runs(self._schedules(case, **changes), variant, seeds))
                for name, value, variant, changes in sweep.points()
            ]
            for number, point in product(range(self.study.schedules), points):
                name, value, variant, planned = point
                cell = self._cell(planned, variant, number, seeds)
                cells.append(cell | {"algorithm": name, "value": value})
        return cells

    def _cells_of_table3(self) -> list[Cell]:
        """List the cells of the cases that have a yardstick or a best known cost."""
        study = self.study
        cells = []
        measured = study.yardstick["cases"] if study.yardstick else []
        for case in study.cases:
            if case in measured or study.best_known(case):
                cells += self._cells_of(
                    [case],
                    study.compared
                    if study.best_known(case) or study.kind.has_hindsight
                    else study.algorithms,
                )
            if study.yardstick and case in measured:
                cells += self._cells_of([case], [study.yardstick["algorithm"]], seeds=1)
        return cells

    def _schedules(self, case: Case, **changes: Any) -> PlannedSchedules:
        traffic = self.study.traffic_of(case, **changes)
        seeding = seeding_of(case, traffic, self.study.kind.may_share_seeds)
        planned = PlannedSchedules(
            case, traffic, schedules_path(self.study, case, traffic), seeding
        )
        self.schedules.setdefault(Path(planned.path).name, planned)
        return planned

    def _runs(
        self, schedules: PlannedSchedules, algorithm: Algorithm, seeds: int, measure: bool = False
    ) -> PlannedRuns:
        study = self.study
        case = schedules.case
        solver = algorithm.canonical_solver
        options = study.options_on(source := study.sources[case.instance]) | algorithm.options
        job = {"instance": source.sha256, "seeding": schedules.seeding, **study.budget}
        job |= {"parameters": algorithm.parameters, "day": options}
        job["attributes"] = study.attributes_of(algorithm)
        key = self._key(batch.__name__, schedules, algorithm, job)
        place = case_name(case), key
        if place not in self.runs:  # the tables come first, and ask for the most
            folder = f"results/{study.name}/runs/{case_name(case)}/{slug(solver)}-{key}"
            measure = measure and algorithm.has_diversity
            short = short_job_holds(work_of(schedules.traffic, options), algorithm, study.budget)
            batches = batches_of_runs(
                Batch(range(seeds), range(study.schedules), measure),
                stored_batches(folder, measure),
                most_seeds=study.seeds_per_job,
                most_runs=min(study.seeds_per_job, short),
            )
            self.runs[place] = PlannedRuns(schedules, algorithm, key, folder, batches)
        return self.runs[place]._replace(schedules=schedules)

    def _cell(self, runs: PlannedRuns, algorithm: Algorithm, number: int, seeds: int) -> Cell:
        first = runs.schedules.seeding.first_seed(number)
        files = [
            (f"{runs.folder}/{file.name}", first + taken.start, first + min(taken.stop, seeds))
            for file, taken in runs.batches[number]
            if taken.start < seeds
        ]
        rate = algorithm.parameters.get("replacement_rate")
        held = {"replacement_rate": rate, "seeds": seeds, "key": runs.key, "files": files}
        if attributes := self.study.attributes_of(algorithm):
            held["attributes"] = attributes
        cell = self._described(runs.schedules, algorithm, number, held)
        self._listed.setdefault((runs.folder, number), cell)
        return cell

    def _cell_of_rival(self, schedules: PlannedSchedules, rival: Algorithm, number: int) -> Cell:
        """Make a rival's cell.

        Its runs stand in the cell itself, and so in the key of all that is made from them.
        """
        runs = self.study.outside_runs[rival.name][schedules.case, number]
        held: Any = {"replacement_rate": None, "seeds": len(runs), "key": "", "files": []}
        return self._described(
            schedules, rival, number, held | {"rival": rival.label, "runs": runs}
        )

    def _described(
        self, schedules: PlannedSchedules, algorithm: Algorithm, number: int, held: dict[str, Any]
    ) -> Cell:
        study = self.study
        case = schedules.case
        cell: Any = {**self.place_of(case, number), "algorithm": algorithm.name, **held}
        cell["kind"] = study.kind.name
        cell |= study.budget | study.options_on(study.sources[case.instance])
        if schedules.traffic.moves_customers:
            cell["changes"] = "+".join(study.changes)
        if "arrivals" in study.changes:
            cell["present"] = schedules.traffic.as_dict()["present"]
        return cell

"""The arguments of the jobs that make results, by the names that their declarations list."""

from typing import TYPE_CHECKING, Any, NamedTuple

from aco_dvrp.formats.yaml_file import read_config
from aco_dvrp.pipeline.deposit_plan import deposit_of
from aco_dvrp.pipeline.manifest_plan import manifest_contents
from aco_dvrp.pipeline.paths import repeats_path
from aco_dvrp.pipeline.study_plan import StudyPlan
from aco_dvrp.pipeline.tuning_plan import study_entries, tuning_jobs
from aco_dvrp.runs.run_file import files_of
from aco_dvrp.study.study import Study

if TYPE_CHECKING:
    from aco_dvrp.pipeline.planner import Planner

COMPARED = ["paper", "reconstructed"]
_WIDTH = 7.2  # inches: two columns of a journal


class Read(NamedTuple):
    """An argument through which a job reads files. They become its inputs."""

    value: Any
    files: list[str]


class Options:
    """A method for each option. Any other name is a result's, and gives the path of its numbers."""

    def __init__(self, planner: "Planner", study: str, result: str) -> None:
        self._planner, self._study_name, self._result = planner, study, result

    def value_of(self, option: str) -> Any:
        """A plain value, or a `Read`."""
        if hasattr(self, option):
            return getattr(self, option)()
        return self._statistic(self._study_name, option)

    def _statistic(self, study: str, name: str) -> Read:
        """Asking for its key too has a stale one made again, whatever Snakemake remembers."""
        path = f"results/{study}/statistics/{name}.csv"
        return Read(path, [path, self._planner.job(study, "statistics", name).key_file])

    @property
    def _plan(self) -> StudyPlan:
        return self._planner.plan(self._study_name)

    @property
    def _study(self) -> Study:
        return self._plan.study

    def data(self) -> Read:
        """The result's own statistic."""
        return self._statistic(self._study_name, self._result)

    def cells(self) -> Read:
        """Which case, algorithm and seeds each of its files of runs holds."""
        cells = self._plan.cells[self._result]
        return Read(cells, files_of(cells))

    def trials(self) -> Read:
        paths = {name: job.path(self._study_name) for name, job in tuning_jobs(self._study).items()}
        return Read(paths, list(paths.values()))

    def printed(self) -> Any:
        return read_config("published") if self._study.compare_with_print else None

    def level(self) -> float:
        return self._study.significance

    def correction(self) -> str:
        return self._study.correction

    def reference(self) -> str | None:
        return self._study.reference

    def iterations(self) -> int:
        return self._study.figure1["iterations"]

    def best_known(self) -> dict[str, float]:
        known = {case.instance: self._study.best_known(case) for case in self._study.cases}
        return {instance: cost for instance, cost in known.items() if cost}

    def column(self) -> str:
        return self._study.sweeps[self._result].column

    def parameter(self) -> str:
        return self._study.sweeps[self._result].parameter

    def is_of_traffic(self) -> bool:
        return self._study.sweeps[self._result].is_of_traffic

    def against(self) -> str | None:
        """The reference of a sweep in which it has every value."""
        return self._study.reference if self.is_of_traffic() else None

    def steps(self) -> dict[str, int]:
        """The seconds that an environment stands for in each recorded instance, or 0."""
        return {one.name: one.matrices.step for one in self._study.sources.values() if one.matrices}

    def labels(self) -> dict[str, str]:
        return {one.name: one.label for one in self._study.algorithms}

    def algorithms(self) -> dict[str, dict[str, str]]:
        """All of the study's, so that each looks the same in every figure."""
        study = self._study
        listed = [*study.algorithms, *study.sweeps.get(self._result, study).algorithms]
        return {one.name: {"label": one.label, "solver": one.solver} for one in listed}

    def note(self) -> str:
        return self._study.note

    def width(self) -> float:
        return self._study.figures.get("width", _WIDTH)

    def captions(self) -> bool:
        """A study that only stands for the paper has figures like the paper's, with no caption."""
        study = self._study
        return study.figures.get("captions", bool(study.note) or not study.compare_with_print)

    def entries(self) -> dict[str, Any]:
        return study_entries(self._study)

    def contents(self) -> Read:
        plan, study = self._plan, self._study_name
        keys = {name: self._planner.job(study, "statistics", name).key for name in plan.cells}
        contents = manifest_contents(plan, keys)
        schedules = [one.path for one in plan.schedules.values()]
        return Read(contents, [*files_of(plan.listed), *contents["instances"].values(), *schedules])

    def repeats(self) -> Read:
        users = [one for one in self._study.algorithms if not one.is_built_in]
        paths = {one.name: repeats_path(self._study_name, one) for one in users}
        return Read(paths, list(paths.values()))

    def deposit(self) -> Read:
        made = self._planner.files_of_study(self._study_name)
        made += self._planner.files_of_tuning(self._study_name) if self._study.tuning else []
        return Read(deposit_of(self._study, made), made)


class ReplicationOptions(Options):
    """The replication has no study file. It draws on two studies, and on samples of its own."""

    @property
    def _study(self) -> Study:
        return self._planner.plan("paper").study

    def printed(self) -> Any:
        return read_config("published")

    def samples(self) -> Read:
        samples = self._planner.samples.of_result[self._result]
        return Read(samples, [one["file"] for one in samples])

    def cells(self) -> Read:
        """Of each study's tables, and of its sweep at r = 1."""
        cells = {}
        for study in COMPARED:
            plan = self._planner.plan(study)
            swept = plan.listed[len(plan.tables) :]
            cells[study] = plan.tables + [cell for cell in swept if cell["replacement_rate"] == 1]
        return Read(cells, [path for study in COMPARED for path in files_of(cells[study])])

    def studies(self) -> list[str]:
        return COMPARED

    def tables1(self) -> Read:
        return self._of_each_study("table1")

    def tables2(self) -> Read:
        return self._of_each_study("table2")

    def _of_each_study(self, name: str) -> Read:
        each = [self._statistic(study, name) for study in COMPARED]
        return Read([one.value for one in each], [path for one in each for path in one.files])

    def width(self) -> float:
        return _WIDTH

    def captions(self) -> bool:
        return False

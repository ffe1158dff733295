"""From a declared result to its job: the arguments, the inputs, and the one key of all that."""

import json
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.installation import ROOT, STUDIES
from aco_dvrp.pipeline.declarations import (
    OF_THE_REPLICATION,
    RECORDS,
    Step,
    float_suffix,
    result_drawn_as,
    result_named,
)
from aco_dvrp.pipeline.options import COMPARED, Options, Read, ReplicationOptions
from aco_dvrp.pipeline.samples import Samples
from aco_dvrp.pipeline.script_job import planned_code
from aco_dvrp.pipeline.study_plan import StudyPlan
from aco_dvrp.pipeline.tuning_plan import require_optuna, tuning_jobs
from aco_dvrp.runs.digests import json_digest
from aco_dvrp.runs.run_file import files_of
from aco_dvrp.study.study import Study
from aco_dvrp.study.study_file import load_study


class _Stage(NamedTuple):
    part: str  # of a `Result`
    package: str  # of that part's function
    writer: str  # the module that stores what the function returns
    options: str  # of the writer


_STAGES = {
    "statistics": _Stage("statistic", "analysis", "analysis.csv_file", ""),
    "tables": _Stage("table", "render", "render.markup", "data"),
    "figures": _Stage("figure", "render", "render.figure_files", "data width captions"),
}


class Job(NamedTuple):
    """`key` is the digest of all else that it is given, and the name of its empty `key_file`."""

    code: dict[str, Any]
    arguments: dict[str, Any]
    inputs: list[str]
    key: str
    key_file: str


class Planner:
    """Of one run of Snakemake: the study that it was given, and those of ours that it meets."""

    def __init__(self, study: Study, seeds_per_job: int | None) -> None:
        self._study, self._seeds_per_job = study, seeds_per_job
        self._plans: dict[str, StudyPlan] = {}
        self._jobs: dict[tuple[str, str, str], Job] = {}

    def plan(self, name: str) -> StudyPlan:
        """A study's runs."""
        if name not in self._plans:
            if name not in (self._study.name, *STUDIES):
                raise AcoDvrpError(f"which file is the study {name}? Add --config study=FILE")
            is_given = name == self._study.name
            study = self._study if is_given else load_study(ROOT / "config" / f"{name}.yaml")
            per_job = self._seeds_per_job or study.seeds_per_job
            self._plans[name] = StudyPlan(replace(study, seeds_per_job=per_job))
        return self._plans[name]

    @cached_property
    def samples(self) -> Samples:
        """The replication's runs."""
        return Samples(*(self.plan(study).study for study in COMPARED))

    def job(self, study: str, stage: str, name: str) -> Job:
        """The stage is "statistics", "tables", "figures" or "records"."""
        if (study, stage, name) not in self._jobs:
            result = result_drawn_as(name) if stage == "figures" else name
            step, modules = self._step(study, stage, result)
            options = (ReplicationOptions if study == "replication" else Options)(
                self, study, result
            )
            arguments, inputs = {}, []
            for option in step.options.split():
                given = options.value_of(option)
                arguments[option] = given.value if isinstance(given, Read) else given
                inputs += given.files if isinstance(given, Read) else []
            code = planned_code(*(f"aco_dvrp.{one}" for one in (step.function, *modules)))
            key = json_digest(json.dumps([code, arguments, inputs]))  # in their order, which counts
            key_file = f"results/{study}/keys/{stage}/{name}/{key}"
            job = Job(code, arguments, list(dict.fromkeys(inputs)), key, key_file)
            self._jobs[study, stage, name] = job
        return self._jobs[study, stage, name]

    def _step(self, study: str, stage: str, result: str) -> tuple[Step, list[str]]:
        if stage == "records":
            return RECORDS[result], []
        if result not in self.results(study):
            raise AcoDvrpError(f"the study {study} has no {result}")
        part, package, writer, options = _STAGES[stage]
        rule, function, own = getattr(result_named(result), part)
        return Step(rule, f"{package}.{function}", f"{options} {own}"), [writer]

    def results(self, study: str) -> list[str]:
        """The names of a study's statistics."""
        if study == "replication":
            return [result.name for result in OF_THE_REPLICATION]
        return list(self.plan(study).cells)

    def files_of_result(self, study: str, name: str) -> list[str]:
        """With their keys, since Snakemake asks for no input of a file that exists."""
        result, shown, kept = result_named(name), f"figures/{study}", f"results/{study}"
        files = [f"{kept}/statistics/{name}.csv", f"{shown}/{name}.csv"]
        files += [self.job(study, "statistics", name).key_file]
        if result.table:
            files += [f"{shown}/{name}.md", f"{shown}/{name}.tex", f"{kept}/report/{name}.html"]
            files += [self.job(study, "tables", name).key_file]
        if result.figure:
            name = result.drawn_as or name
            files += [f"{shown}/{name}{suffix}" for suffix in (".pdf", ".png", float_suffix(name))]
            files += [f"{kept}/report/figures/{name}.html"]
            files += [self.job(study, "figures", name).key_file]
        return files

    def files_of_target(self, study: str, target: str) -> list[str]:
        """Of the results that are part of it."""
        names = [one for one in self.results(study) if result_named(one).target == target]
        if not names:
            raise AcoDvrpError(f"the study {study} has no {target}")
        return [path for name in names for path in self.files_of_result(study, name)]

    def files_of_study(self, study: str) -> list[str]:
        """All but its tuning. Its runs are among them, so that deleted ones are made again."""
        names = [name for name in self.results(study) if name != "tuning"]
        records = "runs.csv", "manifest.json", "report/provenance.html", "report/findings.rst"
        return [
            *(path for name in names for path in self.files_of_result(study, name)),
            *(f"results/{study}/{name}" for name in records),
            *(self.job(study, "records", name).key_file for name in ("manifest", "findings")),
            *files_of(self.plan(study).listed),
        ]

    def files_of_tuning(self, study: str) -> list[str]:
        """Its table and figure, the settings to paste, and the trials."""
        trials = [job.path(study) for job in tuning_jobs(self.plan(study).study).values()]
        require_optuna()
        settings = f"figures/{study}/tuned.yaml", self.job(study, "records", "tuned").key_file
        return [*self.files_of_result(study, "tuning"), *settings, *trials]

"""The plans of the studies that one run of Snakemake meets, each made once."""

from dataclasses import replace
from functools import cached_property

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.installation import ROOT, STUDIES
from aco_dvrp.pipeline.study_plan import StudyPlan
from aco_dvrp.replication.samples import Samples
from aco_dvrp.study.study import Study
from aco_dvrp.study.study_file import load_study


class Planner:
    """Makes the plan of the study that Snakemake was given, and of ours by their names."""

    def __init__(self, study: Study, seeds_per_job: int | None) -> None:
        self._study = study
        self._seeds_per_job = seeds_per_job
        self._plans: dict[str, StudyPlan] = {}

    def plan(self, name: str) -> StudyPlan:
        """Plan the runs of a study."""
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
        return Samples(self.plan("paper").study, self.plan("reconstructed").study)

"""One call of the workflow: the studies that it touches, each planned when it is first needed."""

import fcntl
import time
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import IO, Any

from aco_dvrp.bundle import STUDIES
from aco_dvrp.errors import AcoDvrpError, require_number
from aco_dvrp.experiment.study_file import load_study
from aco_dvrp.pipeline.plan import Plan
from aco_dvrp.pipeline.recipes import Job
from aco_dvrp.pipeline.replication_plan import ReplicationPlan
from aco_dvrp.pipeline.study_plan import StudyPlan

_LINES_SHOWN = 3


class Request:
    """Knows our studies, and the one in Snakemake's `config`.

    Only the Snakemake that the user started `is_main`. Those on a cluster's nodes write nothing.
    """

    def __init__(self, config: dict[str, Any], is_main: bool) -> None:
        for unknown in sorted(config.keys() - {"study", "seeds_per_job"}):
            raise AcoDvrpError(
                f"unknown config key {unknown!r}; "
                "put a study in a file, and run it with --config study=FILE"
            )
        self._overrides = {key: config[key] for key in config.keys() - {"study"}}
        require_number("seeds_per_job", config.get("seeds_per_job", 1), 1, whole=True)
        self._study = load_study(str(config.get("study", "paper")))
        self._is_main, self._started = is_main, time.time()
        self._plans: dict[str, Plan] = {}
        self._locks: list[IO[str]] = []

    def files(self, target: str | None = None, study: str | None = None) -> list[str]:
        """The files of a target, or of all targets."""
        plan = self._plan(study or self._study.name)
        if target is None:
            return [path for paths in plan.targets.values() for path in paths]
        if target not in plan.targets:
            raise AcoDvrpError(f"the study {plan.name} has no `{target}` key, so no such target")
        return plan.targets[target]

    def job(self, study: str, stage: str, name: str) -> Job:
        """The job behind an output."""
        jobs = self._plan(study).jobs
        if (stage, name) not in jobs:
            raise AcoDvrpError(f"the study {study} has no {name} among its {stage}")
        return jobs[stage, name]

    def failures(self) -> str:
        """The end of each log that this call's failed jobs left."""
        notes = []
        for plan in self._plans.values():
            for job in plan.jobs.values():
                log = Path(plan.folder, "logs", job.stage, f"{job.name}.log")
                is_new = log.is_file() and log.stat().st_mtime >= self._started
                # A compilation's mark is deleted after use, but its log is then empty.
                if is_new and log.stat().st_size and not Path(job.outputs[0]).exists():
                    lines = log.read_text("utf-8", "replace").splitlines()[-_LINES_SHOWN:]
                    notes += [f"Failed: {log}", *(f"  {line}" for line in lines)]
        return "\n".join(notes)

    def _plan(self, name: str) -> Any:
        if name not in self._plans:
            if name == "replication":
                plan: Plan = ReplicationPlan(self._plan("paper"), self._plan("reconstructed"))
            elif name == self._study.name or name in STUDIES:
                study = self._study if name == self._study.name else load_study(name)
                plan = StudyPlan(replace(study, **self._overrides))
            else:
                raise AcoDvrpError(f"which file is the study {name}? Add --config study=FILE")
            if self._is_main:
                self._prepare(plan)
            self._plans[name] = plan
        return self._plans[name]

    def _prepare(self, plan: Plan) -> None:
        """Lock a study, clear what killed jobs left half written, and write the recipes."""
        self._lock(plan.folder)
        for folder in (plan.folder, f"figures/{plan.name}"):
            for leftover in Path(folder).rglob(".*.partial"):
                leftover.unlink(missing_ok=True)
        for job in plan.jobs.values():
            job.write_recipe()

    def _lock(self, folder: str) -> None:
        """Unlike Snakemake's own lock, this one ends with the process, however that ends."""
        try:
            Path(folder).mkdir(parents=True, exist_ok=True)
            self._locks.append(Path(folder, ".lock").open("a"))  # noqa: SIM115
        except OSError as error:
            raise AcoDvrpError(f"{folder}: cannot be written: {error.strerror}") from None
        with suppress(OSError):  # some shared disks have no locks
            try:
                fcntl.flock(self._locks[-1], fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                raise AcoDvrpError(f"another workflow is at work in {folder}") from None

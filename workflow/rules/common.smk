# The study, its plan, and what the rules look up there.

import sys
from functools import cache
from pathlib import Path

from aco_dvrp.errors import require_number
from aco_dvrp.installation import ROOT, require_posix
from aco_dvrp.job import plain_messages
from aco_dvrp.pipeline.declarations import (
    OF_A_STUDY,
    float_suffix,
    result_drawn_as,
    result_named,
    rules_of,
)
from aco_dvrp.pipeline.planner import Planner
from aco_dvrp.study.study_file import load_study

TARGETS = sorted({result.target for result in OF_A_STUDY} - {"tuning"})

if unknown := config.keys() - {"study", "seeds_per_job"}:
    sys.exit(f"error: unknown config key {min(unknown)!r}; put it in a file, and use study=FILE")
with plain_messages(logger.warning):
    require_posix()
    require_number("seeds_per_job", config.get("seeds_per_job", 1), 1, whole=True)
    STUDY = load_study(str(config.get("study", "paper")))
PLANNER = Planner(STUDY, config.get("seeds_per_job"))


wildcard_constraints:
    study="[^/]+",
    key="[0-9a-f]{16}",


@cache
def ask(question, *arguments):
    """A refusal is one line, where Snakemake would show a traceback."""
    with plain_messages(logger.warning):
        return question(*arguments)


def plan_of(study):
    return ask(PLANNER.plan, study)


def study_of(w):
    return plan_of(w.study).study


def entry_of(mapping, key, study):
    return mapping[key] if key in mapping else sys.exit(f"error: the study {study} has no {key}")


def job_of(w, stage, name):
    return ask(PLANNER.job, w.get("study", "readme"), stage, name.format(**w))


def files_read(stage, name="{name}"):
    return lambda w: job_of(w, stage, name).inputs


def key_of(stage, name="{name}"):
    return lambda w: job_of(w, stage, name).key_file


def code_and_arguments(stage, name="{name}"):
    """The key stands for them. Snakemake does not compare what a function of `output` gives."""
    return lambda w, output: job_of(w, stage, name)._asdict()


def files_of_target(target):
    return lambda w: ask(PLANNER.files_of_target, STUDY.name, target)


def files_of_replication(w):
    names = PLANNER.results("replication")
    return [path for name in names for path in ask(PLANNER.files_of_result, "replication", name)]


def first_page_of_report():
    findings = Path(f"results/{STUDY.name}/report/findings.rst")
    return str(findings.absolute() if findings.is_file() else ROOT / "workflow/report/workflow.rst")


def in_report(pattern, label):
    labels = {"result": label}
    return report(pattern, caption="../report/caption.rst", category="{study}", labels=labels)

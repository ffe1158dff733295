# The study, its plan, and the files of each target.

import sys
from dataclasses import replace
from functools import cache
from pathlib import Path

from aco_dvrp.errors import require_number
from aco_dvrp.installation import ROOT, STUDIES, require_posix
from aco_dvrp.job import plain_messages
from aco_dvrp.pipeline.study_plan import StudyPlan
from aco_dvrp.pipeline.tuning_plan import require_optuna, tuning_jobs
from aco_dvrp.runs.run_file import files_of
from aco_dvrp.study.study_file import load_study

SWEEPS = "figure2|figure2_supplement|sweep-[^/]+"
REPLICATION = ["sensitivity", "search", "fit", "noise", "ranking", "claims"]
# The results that are both a table and a figure, with the statistic behind the figure.
FIGURE_DATA = {
    "ranks": "ranks",
    "measures": "diversity",
    "differences": "differences_by_case",
    "tuning": "tuning",
}

if unknown := config.keys() - {"study", "seeds_per_job"}:
    sys.exit(f"error: unknown config key {min(unknown)!r}; put it in a file, and use study=FILE")
with plain_messages(logger.warning):
    require_posix()
    require_number("seeds_per_job", config.get("seeds_per_job", 1), 1, whole=True)
    STUDY = load_study(str(config.get("study", "paper")))


wildcard_constraints:
    study="[^/]+",
    key="[0-9a-f]{16}",


@cache
def plan_of(name):
    if name not in (STUDY.name, *STUDIES):
        sys.exit(f"error: which file is the study {name}? Add --config study=FILE")
    with plain_messages(logger.warning):
        study = STUDY if name == STUDY.name else load_study(ROOT / "config" / f"{name}.yaml")
        per_job = config.get("seeds_per_job", study.seeds_per_job)
        return StudyPlan(replace(study, seeds_per_job=per_job))


def study_of(w):
    return plan_of(w.study).study


def study_value(key):
    return lambda w: getattr(study_of(w), key)


def entry_of(mapping, key, study):
    return mapping[key] if key in mapping else sys.exit(f"error: the study {study} has no {key}")


def files_of_result(name, study=STUDY.name):
    """Git holds figures/, so a target also asks for its statistic, which a fresh clone lacks."""
    is_table = not name.startswith(("figure", "sweep", "day", "sensitivity", "noise"))
    statistics = dict.fromkeys([name, FIGURE_DATA.get(name, name)])
    files = [f"results/{study}/statistics/{one}.csv" for one in statistics]
    files += [f"figures/{study}/{name}.csv"]
    if is_table:
        files += [f"figures/{study}/{name}.{suffix}" for suffix in ("md", "tex")]
        files += [f"results/{study}/report/{name}.html"]
    if name in FIGURE_DATA or not is_table:
        files += [f"figures/{study}/{name}.{suffix}" for suffix in ("pdf", "png")]
        files += [f"results/{study}/report/figures/{name}.html"]
    return files


def files_of_study(study):
    def files(w):
        plan = plan_of(study)
        return [
            *(path for name in plan.results for path in files_of_result(name, study)),
            *expand([*rules.manifest.output, *rules.findings.output], study=study),
            *files_of(plan.cells["manifest"]),  # so that deleted runs are made again
        ]

    return files


def files_of_sweeps(w):
    names = [name for name in STUDY.sweeps if name.startswith("sweep")]
    if not names:
        sys.exit("error: the study has no sweeps")
    return [path for name in names for path in files_of_result(name)]


def files_of_tuning(w):
    with plain_messages(logger.warning):
        trials = [job.path(STUDY.name) for job in tuning_jobs(STUDY).values()]
        require_optuna()
    return [*files_of_result("tuning"), f"figures/{STUDY.name}/tuned.yaml", *trials]


def first_page_of_report():
    findings = Path(f"results/{STUDY.name}/report/findings.rst")
    return str(findings.absolute() if findings.is_file() else ROOT / "workflow/report/workflow.rst")


def in_report(pattern, label):
    labels = {"result": label}
    return report(pattern, caption="../report/caption.rst", category="{study}", labels=labels)

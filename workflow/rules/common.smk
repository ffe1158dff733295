# What the rules look up: the study behind a path, and the files and values that follow from it.

import json
import os
import re
import sys
import warnings
from dataclasses import asdict, replace
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

# A checkout runs its own code, even if another copy is installed.
SOURCE = Path(str(workflow.current_basedir)).parents[1] / "src"
if SOURCE.is_dir():
    sys.path.insert(0, str(SOURCE))
    search_path = filter(None, [str(SOURCE), os.getenv("PYTHONPATH")])
    os.environ.update(PYTHONPATH=os.pathsep.join(search_path))

# `python` in a command is the one that runs Snakemake. Outside an environment it may lack the name.
PYTHON = Path(sys.executable).with_name("python")
if os.name == "posix" and not (PYTHON.exists() and PYTHON.samefile(sys.executable)):
    LINKS = TemporaryDirectory()
    (PYTHON := Path(LINKS.name, "python")).symlink_to(sys.executable)
os.environ.update(PATH=os.pathsep.join([str(PYTHON.parent), os.getenv("PATH", "")]))

from aco_dvrp.installation import ROOT, STUDIES, require_posix
from aco_dvrp.errors import AcoDvrpError, require_number
from aco_dvrp.runs.digests import code_digest
from aco_dvrp.runs.run_file import files_of
from aco_dvrp.study.sources import public_files
from aco_dvrp.study.study_file import load_study
from aco_dvrp.formats.yaml_file import read_config
from aco_dvrp.pipeline import resources as estimate
from aco_dvrp.pipeline.study_plan import StudyPlan, compile_marks, instance_path, matrices_path
from aco_dvrp.pipeline.hooks import failures, lock_study
from aco_dvrp.pipeline.samples import Samples
from aco_dvrp.problem.schedule import Traffic

PUBLIC = public_files()
SWEEPS = "figure2|figure2_supplement|sweep-[^/]+"
REPLICATION = ["sensitivity", "search", "fit", "noise", "ranking", "claims"]


def refuse(message):
    sys.exit(f"error: {message}")


def plainly(function, *arguments, **options):
    """Call a function, and show its warnings and its error without their code."""
    try:
        with warnings.catch_warnings():
            warnings.showwarning = lambda text, *_, **__: logger.warning(f"warning: {text}")
            return function(*arguments, **options)
    except AcoDvrpError as error:
        refuse(error)


plainly(require_posix)
if unknown := config.keys() - {"study", "seeds_per_job"}:
    refuse(f"unknown config key {min(unknown)!r}; put it in a file, and use --config study=FILE")
plainly(require_number, "seeds_per_job", config.get("seeds_per_job", 1), 1, whole=True)
STUDY = plainly(load_study, str(config.get("study", "paper")))
if "apptainer" in map(str, workflow.deployment_settings.deployment_method):
    refuse("jobs run on the Python that runs Snakemake, so start Snakemake in your container")


# `--lint` insists on a declaration of software. As the line above says, it is never deployed.
container: "docker://python:3.11"


wildcard_constraints:
    study="[^/]+",
    key="[0-9a-f]{16}",


def prepare():
    for study in {job.wildcards_dict.get("study") for job in workflow.dag.jobs} - {None}:
        plainly(lock_study, study)
    # The rate limiter leaves a timer for every job, which wakes Snakemake each second for good.
    # That soon takes a third of a core, and our jobs never reach its default of 100 a second.
    limiter = getattr(workflow.scheduler, "job_rate_limiter", None)
    if limiter and limiter.max_jobs >= 100 * limiter.timespan:
        workflow.scheduler.job_rate_limiter = None


def find(mapping, key, study):
    return mapping[key] if key in mapping else refuse(f"the study {study} has no {key}")


@cache
def cells(name):
    if name not in (STUDY.name, *STUDIES):
        refuse(f"which file is the study {name}? Add --config study=FILE")
    study = STUDY if name == STUDY.name else load_study(ROOT / "config" / f"{name}.yaml")
    per_job = config.get("seeds_per_job", study.seeds_per_job)
    return StudyPlan(plainly(replace, study, seeds_per_job=per_job))


@cache
def samples():
    return plainly(Samples, cells("paper").study, cells("reconstructed").study)


# Targets


def result(name, study=STUDY.name):
    """Git holds figures/, so a target also asks for its statistic, which a fresh clone lacks."""
    is_figure = name.startswith(("figure", "sweep", "day", "sensitivity", "noise"))
    suffixes = ["csv", "pdf", "png"] if is_figure else ["csv", "md", "tex"]
    suffixes += ["pdf", "png"] if name in ("ranks", "measures") else []
    files = [f"figures/{study}/{name}.{suffix}" for suffix in suffixes]
    pages = [] if is_figure else [f"results/{study}/report/{name}.html"]
    statistics = [name, "diversity"] if name == "measures" else [name]
    return [*files, *pages, *(f"results/{study}/statistics/{one}.csv" for one in statistics)]


def everything(study):
    def files(wildcards):
        results = [path for name in cells(study).results for path in result(name, study)]
        # With the runs, a changed study is noticed even where .snakemake/ was lost.
        runs = files_of(cells(study).behind["manifest"])
        return [
            *results,
            *expand([*rules.manifest.output, *rules.findings.output], study=study),
            *runs,
        ]

    return files


def sweeps(wildcards):
    names = [name for name in STUDY.sweeps if name.startswith("sweep")]
    return [path for name in names or refuse("the study has no sweeps") for path in result(name)]


def opening():
    """The first page of the HTML report."""
    findings = Path(f"results/{STUDY.name}/report/findings.rst")
    return str(findings.absolute() if findings.is_file() else ROOT / "workflow/report/workflow.rst")


def shown(pattern, label):
    """An output that the HTML report shows."""
    labels = {"result": label}
    return report(pattern, caption="../report/caption.rst", category="{study}", labels=labels)


# Runs


def source(w):
    sources = cells(w.study).study.sources.values()
    by_path = {Path(instance_path(w.study, one)).stem: one for one in sources}
    return find(by_path, f"{w.instance}-{w.key}", w.study)


def downloads(w):
    """What waits for these does not go on for nothing when there is no network."""
    sources = cells("paper" if w.study == "replication" else w.study).study.sources.values()
    return [instance_path(w.study, one) for one in sources if "url" in one.origin]


def draw(w):
    """A schedule's case, and its number."""
    return find(cells(w.study).schedules, w.schedule, w.study)


def scheduled(w):
    return cells(w.study).study.traffic_of(*draw(w))


def matrices(w):
    return matrices_path(w.study, cells(w.study).study.sources[draw(w)[0].instance])


def planned(w):
    """The case, schedule and algorithm of some runs."""
    return find(cells(w.study).runs, (w.case, w.key), w.study)


def traffic(w):
    return cells(w.study).study.traffic_of(planned(w).case)


def sample(w):
    return find(samples().by_key, w.key, "replication")


def largest(w):
    return Traffic(**max((case for _, case in sample(w).cases), key=lambda case: case["nodes"]))


# Statistics. A name may hold a wildcard.


def behind(name, w):
    return find(cells(w.study).behind, name.format(**w), w.study)


def runs_of(name):
    return lambda w: files_of(behind(name, w))


def cells_of(name):
    return lambda w: json.dumps(behind(name, w))


def from_study(key):
    return lambda w: getattr(cells(w.study).study, key)


def swept(w):
    return find(cells(w.study).study.sweeps, w.name, w.study)


def labels(w):
    study = cells(w.study).study
    listed = study.sweeps.get(w.get("name"), study).algorithms
    return json.dumps({one.name: one.label for one in listed})


def steps(w):
    """The seconds that an environment of each recorded instance stands for, or 0."""
    sources = cells(w.study).study.sources.values()
    return json.dumps({one.name: one.matrices.step for one in sources if one.matrices})


def printed(w):
    is_compared = w.study == "replication" or cells(w.study).study.compare_with_print
    return json.dumps(read_config("published") if is_compared else None)


def digest_of(module):
    return lambda w: code_digest(module)


def sample_files(name):
    return lambda w: list(dict.fromkeys(one["file"] for one in samples().behind[name]))


def samples_of(name):
    return lambda w: json.dumps(samples().behind[name])


def claim_cells(study):
    """Those of the tables, and of the sweep at r = 1."""
    tables, listed = cells(study).behind["table1"], cells(study).behind["manifest"]
    return tables + [cell for cell in listed[len(tables) :] if cell["replacement_rate"] == 1]

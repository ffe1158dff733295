# Every rule runs a job that the package has planned. See src/aco_dvrp/pipeline/recipes.py.

import os
import shlex
import sys
from pathlib import Path

# A checkout runs its own code, even if another copy is installed.
SOURCE = Path(workflow.basedir, "src")
if SOURCE.is_dir():
    sys.path.insert(0, str(SOURCE))
    search_path = filter(None, [str(SOURCE), os.getenv("PYTHONPATH")])
    os.environ.update(PYTHONPATH=os.pathsep.join(search_path))

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.pipeline.request import Request

# For the record of each job. Jobs run on the Python that runs Snakemake.
CONDA_ENVIRONMENT = str(Path(workflow.basedir, "environment.yml"))

# With tee, an error also reaches the screen when the disk is full.
RUN_JOB = "{params.command} 2>&1 | tee {log:q}"


def plainly(function, *arguments):
    """Call a function, and show its error without a traceback."""
    try:
        return function(*arguments)
    except AcoDvrpError as error:
        sys.exit(f"error: {error}")


REQUEST = plainly(Request, config, workflow.is_main_process)


wildcard_constraints:
    study="[^/]+",


def drop_idle_rate_limit():
    """Snakemake's rate limiter leaves a timer for every job, which wakes it each second for good.

    That soon takes a third of a core, and our jobs never reach its default of 100 a second.
    """
    limiter = getattr(workflow.scheduler, "job_rate_limiter", None)
    if limiter and limiter.max_jobs >= 100 * limiter.timespan:
        workflow.scheduler.job_rate_limiter = None


def files(target=None, study=None):
    return lambda wildcards: plainly(REQUEST.files, target, study)


def job(stage, wildcards):
    return plainly(REQUEST.job, wildcards.study, stage, wildcards.get("name", "manifest"))


def inputs(stage):
    def find(wildcards):
        planned = job(stage, wildcards)
        # A name that holds a digest needs no time stamps to be up to date.
        return planned.awaited() if planned.has_fixed_name else ancient(planned.awaited())

    return find


def command(stage):
    program = [sys.executable, "-P", "-m", "aco_dvrp.pipeline.job"]
    return lambda wildcards: shlex.join([*program, job(stage, wildcards).recipe])


def megabytes(stage):
    return lambda wildcards, attempt: attempt * job(stage, wildcards).megabytes


def minutes(stage):
    return lambda wildcards, attempt: attempt * job(stage, wildcards).minutes


def shown(pattern, label="{name}"):
    """An output that the HTML report shows."""
    return report(
        pattern,
        caption="../report/caption.rst",
        category="{study}",
        labels={"result": label},
    )

# All that touches private parts of Snakemake, whose version pyproject.toml therefore caps.
# tests/workflow/test_internals.py has a test for each.

import shlex
import sys
from types import SimpleNamespace

from snakemake.dag import DAG
from snakemake.iocontainers import Wildcards
from snakemake.report.html_reporter import data as report_data
from snakemake.script import PythonScript

# `script:` does not quote Python's path, and so would fail in a folder like "My projects".
if shlex.quote(sys.executable) != sys.executable:
    EXECUTE = PythonScript._execute_cmd
    PythonScript._execute_cmd = lambda script, command, **options: EXECUTE(
        script, command.replace("{py_exec}", "{py_exec:q}"), **options
    )

# The report puts each job's parameters into a <script>, which a name with </script> would end.
RENDER_RESULTS = report_data.render_results
report_data.render_results = lambda *given: RENDER_RESULTS(*given).replace("<", r"\u003c")

# Its chart of run times has a logarithmic axis, and is blank if a job took 0 s.
RENDER_RUNTIMES = report_data.render_runtimes
report_data.render_runtimes = lambda jobs: RENDER_RUNTIMES(
    [job | {"runtime": max(job["runtime"], 0.01)} for job in jobs]
)


UPDATE_NEEDRUN = DAG.update_needrun


async def look_at_every_job(dag, *arguments, **options):
    """Decide for each job whether it must run.

    Snakemake skips all that lies downstream of a job that must run, and expects to get there from
    that job. An ancient() input blocks the way, and the build would end without its targets.
    """
    dag.bfs = lambda *_: ()  # by which it lists the jobs to skip
    try:
        await UPDATE_NEEDRUN(dag, *arguments, **options)
    finally:
        vars(dag).pop("bfs", None)


DAG.update_needrun = look_at_every_job


def drop_rate_limiter():
    """Remove Snakemake's limit of 100 jobs a second, which our jobs never reach.

    The limiter leaves a timer for every job, and those soon take a third of a core.
    """
    limiter = workflow.scheduler.job_rate_limiter
    if limiter and limiter.max_jobs >= 100 * limiter.timespan:
        workflow.scheduler.job_rate_limiter = None


def rule_that_makes(path):
    return next((maker for maker in workflow.rules if maker.is_producer(path)), None)


def job_of(maker, path):
    """Find what a rule is given to make a path, by name. What has no name stands under None."""
    w = Wildcards(fromdict=maker.get_wildcards(path))

    def given(items):
        return {name: value(w) if callable(value) else value for name, value in items}

    def outputs(**changed):
        return [str(file.apply_wildcards(dict(w.items(), **changed))) for file in maker.output]

    job = SimpleNamespace(name=maker.name, script=maker.script, outputs=outputs)
    job.inputs, job.parameters = given(maker.input._allitems()), given(maker.params._allitems())
    return job


def deploys_containers():
    return "apptainer" in map(str, workflow.deployment_settings.deployment_method)


def all_jobs():
    """List the jobs of this build, whether or not they have to run."""
    return workflow.dag.jobs


def failed_jobs():
    return workflow.scheduler.failed


def force(output):
    """Have a file made again, as --force does for a target."""
    workflow.dag.forcefiles.add(output)


def on_nothing_to_do(action):
    """Call an action if there is nothing to do. Snakemake has no handler for that, only a message."""

    def listen(record):
        if str(record.msg).startswith("Nothing to be done"):
            action()
        return True

    logger.addFilter(listen)

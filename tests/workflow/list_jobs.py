"""A dry run that pickles its jobs, in order: ``python list_jobs.py FILE ARGUMENTS…``."""

import pickle
import sys
from pathlib import Path
from types import SimpleNamespace

from snakemake import cli
from snakemake.jobs import Job


def record(job, *_, **__):
    if job.log:
        parts = {name: getattr(job, name) for name in ("input", "output", "log")}
        jobs.append(
            SimpleNamespace(
                rule=job.rule.name,
                command=job.shellcmd,
                script=job.rule.script and str(job.rule.basedir.join(job.rule.script)),
                params=job.params,
                wildcards=job.wildcards,
                **{name: files._plainstrings() for name, files in parts.items()},
            )
        )


if __name__ == "__main__":
    jobs, Job.log_info = [], record
    try:
        cli.main(["--dry-run", *sys.argv[2:]])
    finally:
        Path(sys.argv[1]).write_bytes(pickle.dumps(jobs))

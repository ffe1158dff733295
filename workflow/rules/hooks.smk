# What happens before the first job, and after the last.

from aco_dvrp.pipeline.hooks import failures, lock_study, warnings_in
from aco_dvrp.pipeline.records import pair_with_records

JOBS = []  # of this run


def drop_rate_limiter():
    """It leaves a timer for every job, which soon takes a third of a core. Our jobs never reach
    its default of 100 a second."""
    limiter = getattr(workflow.scheduler, "job_rate_limiter", None)
    if limiter and limiter.max_jobs >= 100 * limiter.timespan:
        workflow.scheduler.job_rate_limiter = None


def repeat_warnings():
    if found := warnings_in([job.log[0] for job in JOBS]):
        logger.warning(found)


def failed_jobs():
    """Snakemake's own list is private. Without it, these began and left no output."""
    begun = [job for job in JOBS if Path(job.log[0]).is_file()]
    unfinished = [job for job in begun if not all(Path(file).exists() for file in job.output)]
    return getattr(workflow.scheduler, "failed", unfinished)


onstart:
    JOBS.extend(job for job in workflow.dag.needrun_jobs() if job.log)
    with plain_messages(logger.warning):
        for study in {job.wildcards_dict.get("study") for job in workflow.dag.jobs} - {None}:
            lock_study(study)
            pair_with_records(study)
    drop_rate_limiter()


onsuccess:
    repeat_warnings()


onerror:
    repeat_warnings()
    logger.error(failures([job.log[0] for job in failed_jobs()]))

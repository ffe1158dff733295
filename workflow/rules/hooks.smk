# What happens before the first job, and after the last.

from aco_dvrp.pipeline.hooks import failures, lock_study, warnings_in

JOBS = []  # of this run


def repeat_warnings():
    if found := warnings_in([job.log[0] for job in JOBS]):
        logger.warning(found)


onstart:
    JOBS.extend(job for job in workflow.dag.needrun_jobs() if job.log)
    with plain_messages(logger.warning):
        for study in {job.wildcards_dict.get("study") for job in workflow.dag.jobs} - {None}:
            lock_study(study)
    drop_rate_limiter()


onsuccess:
    repeat_warnings()


onerror:
    repeat_warnings()
    logger.error(failures([job.log[0] for job in failed_jobs()]))

# What happens before the first job, and after the last.

import logging

from aco_dvrp.harness.job import kept_warnings
from aco_dvrp.pipeline.hooks import OneCause, failures, lock_study
from aco_dvrp.pipeline.tuning_plan import claimed_settings
from aco_dvrp.runs.tuned_claims import broken_claims


def say_warnings():
    """Those of every result that this build uses, whether or not it was made now."""
    outputs = sorted(job.output[0] for job in workflow.dag.jobs if job.output)
    for warning in kept_warnings(outputs):
        logger.warning(warning)
    for broken in broken_claims(ask_about(claimed_settings, STUDY.name)):
        logger.warning(f"warning: {broken}")


on_nothing_to_do(say_warnings)
logger.addFilter(OneCause())
logging.raiseExceptions = False  # a log file that cannot be written gives a traceback a line


onstart:
    with plain_messages(logger.warning):
        for study in {job.wildcards_dict.get("study") for job in workflow.dag.jobs} - {None}:
            lock_study(study)
    drop_rate_limiter()


onsuccess:
    say_warnings()


onerror:
    say_warnings()
    logger.error(failures([job.log[0] for job in failed_jobs()]))

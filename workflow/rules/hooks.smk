# What happens before the first job, and after the last.

import logging

from aco_dvrp.messages import kept_warnings
from aco_dvrp.pipeline.hooks import OneCause, failures, lock_study
from aco_dvrp.pipeline.tuning_plan import claimed_settings
from aco_dvrp.runs.tuning.claims import broken_claims


def print_warnings():
    """Print the warnings of every result that this build uses, whether or not it was made now."""
    labels_of = {}
    for job in sorted(all_jobs(), key=lambda job: list(job.output)):
        for warning in kept_warnings(job.output[:1]):
            labels = labels_of.setdefault(warning, set())
            # A job knows only its class, which several entries of a study may share.
            if job.rule.name == "runs":
                labels.add(algorithm_of_run(job.wildcards).label)
    for warning, labels in labels_of.items():
        whose = f" (in the runs of {', '.join(sorted(labels))})" if labels else ""
        logger.warning(warning + whose)
    for broken in broken_claims(cached_call_on_study(claimed_settings, STUDY.name)):
        logger.warning(f"warning: {broken}")


on_nothing_to_do(print_warnings)
logger.addFilter(OneCause())
logging.raiseExceptions = False  # a log file that cannot be written gives a traceback a line


onstart:
    with plain_messages(logger.warning):
        for study in {job.wildcards_dict.get("study") for job in all_jobs()} - {None}:
            lock_study(study)
    drop_rate_limiter()


onsuccess:
    print_warnings()


onerror:
    print_warnings()
    logger.error(failures([job.log[0] for job in failed_jobs()]))

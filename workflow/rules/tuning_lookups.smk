# From the wildcards of the rules in tuning.smk to the study's tuning.

from aco_dvrp.pipeline.tuning_plan import tuning_jobs
from aco_dvrp.runs.tuner import FINAL_RUNS, FINALISTS


@cache
def tuning_jobs_of(study):
    with plain_messages(logger.warning):
        return tuning_jobs(plan_of(study).study)


def tuning_job(w):
    by_path = {Path(job.path(w.study)).stem: job for job in tuning_jobs_of(w.study).values()}
    return entry_of(by_path, f"{w.solver}-{w.key}", w.study)


def instances_of_tuning(w):
    return sorted(set(map(plan_of(w.study).instance_path, study_of(w).tuning.cases)))


def largest_traffic_of_tuning(w):
    study = study_of(w)
    return max(map(study.traffic_of, study.tuning.cases), key=lambda traffic: traffic.nodes)


def minutes_of_tuning(w):
    tuning, job = study_of(w).tuning, tuning_job(w)
    rounds = tuning.trials + FINAL_RUNS * (1 + FINALISTS + len(job.arguments["ranges"]))
    runs = rounds * tuning.seeds * len(tuning.cases)
    return estimate.minutes(largest_traffic_of_tuning(w), job.algorithm, runs, study_of(w).budget)

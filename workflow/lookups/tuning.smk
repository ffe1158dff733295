# From the wildcards of the rules in rules/tuning.smk to the study's tuning.

from aco_dvrp.pipeline.tuning_plan import traffics_of_tuning, tuning_jobs
from aco_dvrp.runs.tuner import FINAL_RUNS, FINALISTS


def trials_of_algorithms(w):
    return {name: job.path(w.study) for name, job in ask_about(tuning_jobs, w.study).items()}


def tuning_job(w):
    jobs = ask_about(tuning_jobs, w.study).values()
    by_path = {Path(job.path(w.study)).stem: job for job in jobs}
    return entry_of(by_path, f"{w.solver}-{w.key}", w.study)


def instances_of_tuning(w):
    return sorted(set(map(plan_of(w.study).instance_path, study_of(w).tuning.cases)))


def preparations_of_tuning(w):
    study, algorithm = study_of(w), tuning_job(w).algorithm
    return sorted({preparation(study, algorithm, one) for one in traffics_of_tuning(study)})


def largest_traffic_of_tuning(w):
    return max(traffics_of_tuning(study_of(w)), key=lambda traffic: traffic.nodes)


def minutes_of_tuning(w):
    tuning, job = study_of(w).tuning, tuning_job(w)
    rounds = tuning.trials + FINAL_RUNS * (1 + FINALISTS + len(job.arguments["ranges"]))
    runs = rounds * tuning.seeds * len(tuning.cases)
    return estimate.minutes(largest_traffic_of_tuning(w), job.algorithm, runs, study_of(w).budget)

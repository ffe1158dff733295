# From the wildcards of the rules in rules/tuning.smk to the study's tuning.

from aco_dvrp.pipeline.tuning_plan import tuning_jobs
from aco_dvrp.runs.tuning.search import FINAL_RUNS, FINALISTS


def trials_of_algorithms(w):
    return {
        name: job.path(w.study) for name, job in cached_call_on_study(tuning_jobs, w.study).items()
    }


def tuning_job(w):
    jobs = cached_call_on_study(tuning_jobs, w.study).values()
    by_path = {Path(job.path(w.study)).stem: job for job in jobs}
    return entry_of(by_path, f"{w.solver}-{w.key}", w.study)


def instances_of_tuning(w):
    tuning = study_of(w).tuning
    return sorted({instance_path(w.study, tuning.sources[case.instance]) for case in tuning.cases})


def training_cases(study):
    """List the source and the traffic of each case that a tuning trains on."""
    return [
        (study.tuning.sources[case.instance], traffic)
        for case, traffic in study.tuning.cases.items()
    ]


def preparations_of_tuning(w):
    study, algorithm = study_of(w), tuning_job(w).algorithm
    return sorted({preparation(study, algorithm, *case) for case in training_cases(study)})


def largest_traffic_of_tuning(w):
    return max(study_of(w).tuning.cases.values(), key=lambda traffic: traffic.nodes)


def minutes_of_tuning(w):
    tuning, job = study_of(w).tuning, tuning_job(w)
    rounds = tuning.trials + FINAL_RUNS * (1 + FINALISTS + len(job.arguments["ranges"]))
    runs = rounds * tuning.seeds * len(tuning.cases)
    traffic = estimate.work_of(largest_traffic_of_tuning(w), job.arguments["days"][0])
    return estimate.minutes(traffic, job.algorithm, runs, study_of(w).budget)

# From the wildcards of the rules in runs.smk to what the study's plan has there.

import json
import re

from aco_dvrp.pipeline import resources as estimate
from aco_dvrp.pipeline.paths import home_of, instance_path, matrices_paths, preparation
from aco_dvrp.pipeline.short_trial import short_schedule, short_trial
from aco_dvrp.study.sources import public_files

PUBLIC = public_files()


def source_of_instance(w):
    sources = study_of(w).sources.values()
    by_path = {Path(instance_path(w.study, one)).stem: one for one in sources}
    return entry_of(by_path, f"{w.instance}-{w.key}", w.study)


def downloaded_instances(w):
    """What waits for these does not go on for nothing when there is no network."""
    sources = plan_of("paper" if w.study == "replication" else w.study).study.sources.values()
    return [instance_path(w.study, one) for one in sources if "url" in one.origin]


def planned_schedule(w):
    return entry_of(plan_of(w.study).schedules, w.schedule, w.study)


def instance_of_schedule(w):
    return plan_of(w.study).instance_path(planned_schedule(w).case)


def download_of_schedule(w):
    return [path for path in downloaded_instances(w) if path == instance_of_schedule(w)]


def matrices_of_schedule(w):
    return matrices_paths(w.study, study_of(w).sources[planned_schedule(w).case.instance])


def downloaded_matrices(w):
    return [path for path in matrices_of_schedule(w) if not Path(path).is_absolute()]


def algorithm_to_repeat(w):
    study = study_of(w)
    algorithms = [one.algorithm for one in plan_of(w.study).runs.values()]
    algorithms += study.tuning.starts.values() if study.tuning else []
    by_path = {Path(preparation(w.study, one)).stem: one for one in algorithms}
    return entry_of(by_path, f"{w.solver}-{w.key}", w.study)


def minutes_of_repeats(w):
    return estimate.minutes(short_schedule(study_of(w)), algorithm_to_repeat(w), runs=3)


def schedule_of_run(w):
    return entry_of(plan_of(w.study).runs, (w.case, w.key), w.study).schedule


def algorithm_of_run(w):
    return entry_of(plan_of(w.study).runs, (w.case, w.key), w.study).algorithm


def instance_of_run(w):
    return plan_of(w.study).instance_path(schedule_of_run(w).case)


def minutes_of_run(w):
    seeds, traffic = int(w.last) - int(w.first) + 1, schedule_of_run(w).traffic
    return estimate.minutes(traffic, algorithm_of_run(w), seeds, study_of(w).budget)

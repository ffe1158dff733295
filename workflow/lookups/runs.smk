# From the wildcards of the rules in rules/runs.smk to what the study's plan has there.

import json

from aco_dvrp.formats.schedule_file import schedule_in
from aco_dvrp.pipeline import resources as estimate
from aco_dvrp.pipeline.batching import span_of
from aco_dvrp.pipeline.paths import home_of, instance_path, matrices_paths
from aco_dvrp.pipeline.pinned import marks_of_check, pinned_instances
from aco_dvrp.pipeline.preparation import compiled_path, preparation, repeat_check


def public_file(w):
    """Look up the addresses and the digest of a file that a study downloads."""
    files = {}
    for source in plan_of("paper" if w.study == "replication" else w.study).study.all_sources:
        for digest, urls in source.downloads.items():
            name = f"{source.name}.vrp" if digest == source.sha256 else Path(urls[0]).name
            files[name] = {"urls": urls, "sha256": digest}
    return entry_of(files, w.file, w.study)


def source_of_instance(w):
    sources = study_of(w).all_sources
    by_path = {Path(instance_path(w.study, source)).stem: source for source in sources}
    return entry_of(by_path, f"{w.instance}-{w.key}", w.study)


def downloaded_instances(w):
    """List a study's downloads. Jobs wait for them, so that none runs in vain with no network."""
    sources = plan_of("paper" if w.study == "replication" else w.study).study.sources.values()
    return [instance_path(w.study, source) for source in sources if "url" in source.origin]


def files_of_pinned_instances(w):
    pinned = pinned_instances(study_of(w))
    return [file for instance in pinned for file in (instance["path"], *instance["matrices"])]


def marks_of_checked_instances(study):
    return cached_call_on_study(marks_of_check, "paper" if study == "replication" else study)


def planned_schedules(w):
    return entry_of(plan_of(w.study).schedules, w.schedules, w.study)


def instance_of_schedules(w):
    return plan_of(w.study).instance_path(planned_schedules(w).case)


def download_of_schedules(w):
    return [path for path in downloaded_instances(w) if path == instance_of_schedules(w)]


def minutes_of_schedules(w):
    return estimate.minutes(planned_schedules(w).traffic, runs=len(span_of(w.first, w.last)))


@cache
def folders_of(planned, count):
    """List the folder of each schedule, and have one that lacks a file made again."""
    folders = planned.folders(count)
    for number, folder in enumerate(folders):
        if not Path(schedule_in(folder, number)).exists():
            force(folder)
    return folders


def folders_of_run(w):
    folders = folders_of(schedules_of_run(w), max(study_of(w).schedules, int(w.last) + 1))
    return list(dict.fromkeys(folders[number] for number in span_of(w.first, w.last)))


def first_folder_of_run(w):
    return folders_of(schedules_of_run(w), study_of(w).schedules)[0]


def timed_job(w):
    return plan_of(w.study).timed_job(planned_runs(w))


def matrices_of_schedules(w):
    return matrices_paths(w.study, study_of(w).sources[planned_schedules(w).case.instance])


def downloaded_matrices(w):
    return [path for path in matrices_of_schedules(w) if not Path(path).is_absolute()]


def prepared_runs(name):
    """List the algorithm, source and traffic of all that a study runs, in its tuning too."""
    study = plan_of(name).study
    prepared = [
        (runs.algorithm, study.sources[runs.schedules.case.instance], runs.schedules.traffic)
        for runs in plan_of(name).runs.values()
    ]
    for algorithm in study.tuning.starts.values() if study.tuning else []:
        prepared += [(algorithm, *case) for case in training_cases(study)]
    return prepared


@cache
def repeat_checks_of(name):
    study = plan_of(name).study
    checks = [repeat_check(study, *runs) for runs in prepared_runs(name) if not runs[0].is_built_in]
    return {Path(check.path(name)).stem: check for check in checks}


def planned_check(w):
    return entry_of(repeat_checks_of(w.study), f"{w.solver}-{w.key}", w.study)


def minutes_of_check(w):
    return estimate.minutes(planned_check(w).traffic, planned_check(w).algorithm, runs=3)


def planned_runs(w):
    return entry_of(plan_of(w.study).runs, (w.case, w.key), w.study)


def schedules_of_run(w):
    return planned_runs(w).schedules


def algorithm_of_run(w):
    return planned_runs(w).algorithm


def instance_of_run(w):
    return plan_of(w.study).instance_path(schedules_of_run(w).case)


def source_of_run(w):
    return study_of(w).sources[schedules_of_run(w).case.instance]


def options_of_run(w):
    return study_of(w).options_on(source_of_run(w)) | algorithm_of_run(w).options


def minutes_of_run(w):
    schedules, seeds = span_of(w.first, w.last), span_of(w.first_seed, w.last_seed)
    return minutes_of_runs(w, len(schedules) * len(seeds))


def minutes_of_runs(w, runs):
    traffic = estimate.work_of(schedules_of_run(w).traffic, options_of_run(w))
    return estimate.minutes(traffic, algorithm_of_run(w), runs, study_of(w).budget)


def preparation_of_run(w):
    return preparation(
        study_of(w), algorithm_of_run(w), source_of_run(w), schedules_of_run(w).traffic
    )

# What the rules in statistics.smk take from the study's plan. A name may hold a wildcard.

from aco_dvrp.formats.yaml_file import read_config
from aco_dvrp.pipeline.records import records_mark
from aco_dvrp.pipeline.script_job import planned_code


def cells_of(name):
    return lambda w: entry_of(plan_of(w.study).cells, name.format(**w), w.study)


def runs_of(name):
    return lambda w: files_of(cells_of(name)(w))


def key_of(name):
    return lambda w: plan_of(w.study).key_of(name.format(**w))


def trusted_since(w):
    return records_mark(w.study)


def analysis_code(function):
    return lambda w: planned_code(f"aco_dvrp.analysis.{function}", "aco_dvrp.analysis.csv_file")


def sweep_of(w):
    return entry_of(study_of(w).sweeps, w.name, w.study)


def published_tables(w):
    is_compared = w.study == "replication" or study_of(w).compare_with_print
    return read_config("published") if is_compared else None

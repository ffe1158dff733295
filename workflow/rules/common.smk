# The study, its plan, and what the rules look up there.

import re
import sys
from functools import cache
from pathlib import Path

from aco_dvrp.errors import require_number
from aco_dvrp.installation import ROOT, require_posix
from aco_dvrp.messages import plain_messages
from aco_dvrp.pipeline.planner import Planner
from aco_dvrp.pipeline.result_names import (
    REPLICATION_RESULTS,
    RESULT_FILES,
    RESULT_NAMES,
    SWEEP_NAMES,
    results_of,
)
from aco_dvrp.study.study_file import load_study

if unknown := config.keys() - {"study", "seeds_per_job"}:
    sys.exit(f"error: unknown config key {min(unknown)!r}; put it in a file, and use study=FILE")
with plain_messages(logger.warning):
    require_posix()
    require_number("seeds_per_job", config.get("seeds_per_job", 1), 1, whole=True)
    STUDY = load_study(str(config.get("study", "paper")))
PLANNER = Planner(STUDY, config.get("seeds_per_job"))


wildcard_constraints:
    study="[^/]+",
    key="[0-9a-f]{16}",
    sweep=SWEEP_NAMES,
    first=r"\d+",
    last=r"\d+",


def exit_on_error(function, *arguments):
    """Call a function. A refusal ends the workflow with its message, and no traceback."""
    with plain_messages(logger.warning):
        return function(*arguments)


cached_call = cache(exit_on_error)


@cache
def cached_call_on_study(function, study):
    return exit_on_error(function, plan_of(study).study)


def plan_of(study):
    return cached_call(PLANNER.plan, study)


def study_of(w):
    return plan_of(w.study).study


def entry_of(mapping, key, study):
    return mapping[key] if key in mapping else sys.exit(f"error: the study {study} has no {key}")


def result_names(study):
    return (
        REPLICATION_RESULTS if study == "replication" else cached_call_on_study(results_of, study)
    )


def require_result(study, name):
    if name not in result_names(study):
        sys.exit(f"error: the study {study} has no {name}")

"""What the manifest lists of a study and its plan."""

import json
import os
from pathlib import Path
from typing import Any

from aco_dvrp.formats.schedule_file import schedule_in
from aco_dvrp.harness.failures import seen_from
from aco_dvrp.pipeline.study_plan import StudyPlan
from aco_dvrp.study.algorithm import Algorithm


def manifest_contents(plan: StudyPlan, keys: dict[str, str]) -> dict[str, Any]:
    """List what the manifest says of a study. `keys` has the key of each result."""
    study = plan.study
    return {
        "study": study.content,
        "study_file": study.name if study.is_ours else os.path.relpath(study.path),
        "results": list(keys),
        "keys": keys,
        "instances": {case.instance: plan.instance_path(case) for case in study.cases},
        "algorithms": {
            algorithm.name: _described(algorithm, study.path.parent) for algorithm in study.compared
        },
        "labels": {algorithm.name: algorithm.label for algorithm in study.compared},
        "schedules": [
            {**plan.place_of(schedule.case, number), "file": schedule_in(folder, number)}
            for schedule in plan.schedules.values()
            for number, folder in enumerate(schedule.folders(study.schedules))
        ],
        "cells": plan.listed,
    }


def _described(algorithm: Algorithm, folder: Path) -> dict[str, Any]:
    if algorithm.results:
        return {"class": "", "parameters": {}, "results": algorithm.results}
    held = json.dumps(algorithm.held_values, default=_in_words, skipkeys=True, ensure_ascii=False)
    parameters = json.loads(seen_from(folder, held))
    described = {"class": algorithm.solver, "parameters": parameters}
    if algorithm.depends_on:
        described |= {"depends_on": list(algorithm.depends_on), "data": algorithm.data}
    return described


def _in_words(default: Any) -> Any:
    """Describe a default that JSON cannot hold, alike in every process and folder."""
    if hasattr(default, "tolist"):
        return default.tolist()
    if isinstance(default, Path):
        return default.name
    return f"<{getattr(default, '__qualname__', type(default).__qualname__)}>"

"""Planning and aggregating a study of the paper's size, and one with ten times its instances.

No solver is timed here: every stored run is a copy of one real run for its case's size.
"""

from contextlib import chdir
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import yaml

from aco_dvrp import Run, make_schedule, solve
from aco_dvrp.jobs.inputs import store_drawn_schedules
from aco_dvrp.pipeline.preparation import compiled_path
from aco_dvrp.pipeline.study_plan import StudyPlan
from aco_dvrp.problem.generate import generate_instance
from aco_dvrp.runs.run_file import save_runs
from aco_dvrp.study.study_file import load_study
from benchmarks.common import measure, row, snakemake


@cache
def stand_in(nodes: int, frequency: int) -> Run:
    instance = generate_instance(nodes - 1, 0)
    return solve(instance, make_schedule(instance, frequency))


def write_study(copies: int) -> None:
    content = load_study("paper").content | {"figure1": {}, "figure2": {}}
    content["instances"] = [
        {"generate": {"customers": n, "seed": seed}}
        for seed in range(copies)
        for n in (44, 71, 134)
    ]
    Path("large.yaml").write_text(yaml.safe_dump(content, sort_keys=False))


def store_runs(command: list[str]) -> int:
    study = load_study("large.yaml")
    plan = StudyPlan(study)
    marks = {compiled_path(study.name, one) for one in study.algorithms}
    measure([*command, "--", *marks, *map(plan.instance_path, study.cases)])
    for schedule in plan.schedules.values():
        store_drawn_schedules(schedule.folders(1)[0], schedule.traffic.as_dict(), 0, 0)
    for cell in plan.listed:
        run = stand_in(study.sources[cell["instance"]].nodes, cell["frequency"])
        for path, first, end in cell["files"]:
            save_runs(path, {"key": cell["key"]}, ((seed, run) for seed in range(first, end)))
    return len(plan.runs) * study.seeds


def main() -> None:
    command, results = snakemake("--cores", "1", "--config", "study=large.yaml"), []
    row("runs", "planning (s)", "(MB)", "aggregating (s)", "(MB)", header=True)
    for copies in (1, 10):
        with TemporaryDirectory() as folder, chdir(folder):
            write_study(copies)
            planning = measure([*command, "--dry-run"])
            results.append((store_runs(command), *planning, *measure(command)))
        row(*(f"{value:.0f}" for value in results[-1]))
    row(*(f"{large / small:.1f}×" for small, large in zip(*results, strict=True)))

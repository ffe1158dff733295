"""Planning and aggregating a study of the paper's size, and one with ten times its instances.

No solver is timed here: every stored run is a copy of one real run for its case's size.
"""

import pkgutil
from contextlib import chdir
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import yaml

from aco_dvrp import Run, make_schedule, solve
from aco_dvrp.experiment.run_file import save_runs
from aco_dvrp.experiment.study_file import load_study
from aco_dvrp.pipeline.study_plan import StudyPlan
from aco_dvrp.problem.generate import generate_instance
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


def store_runs() -> int:
    count = 0
    for job in StudyPlan(load_study("large.yaml")).jobs.values():
        if job.stage in ("instances", "schedules"):
            pkgutil.resolve_name(job.function)(**job.arguments)
        elif job.stage == "runs":
            traffic, seeds = job.arguments["made_from"]["traffic"], job.arguments["seeds"]
            run = stand_in(traffic["nodes"], traffic["frequency"])
            save_runs(job.outputs[0], {"key": job.arguments["key"]}, ((s, run) for s in seeds))
            count += len(seeds)
    return count


def main() -> None:
    command, results = snakemake("--cores", "1", "--config", "study=large.yaml"), []
    row("runs", "planning (s)", "(MB)", "aggregating (s)", "(MB)", header=True)
    for copies in (1, 10):
        with TemporaryDirectory() as folder, chdir(folder):
            write_study(copies)
            planning = measure([*command, "--dry-run"])
            results.append((store_runs(), *planning, *measure(command)))
        row(*(f"{value:.0f}" for value in results[-1]))
    row(*(f"{large / small:.1f}×" for small, large in zip(*results, strict=True)))

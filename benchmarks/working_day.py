"""Kilby's 21 working days: the score above the static best known cost, and a day's CPU time."""

import sys
import time
from pathlib import Path
from statistics import fmean
from tempfile import TemporaryDirectory

from aco_dvrp import drive
from aco_dvrp.formats.instances.writer import instance_text
from aco_dvrp.problem.generate import generate_day
from aco_dvrp.study.study_file import load_study
from benchmarks.common import measure, public, row

SEEDS, ORDERS = 2, 4000
SETTINGS = [
    ("eiaco", 40, 0.0),
    ("eiaco", 40, 0.9),
    ("ruin-recreate", 100, 0.0),
    ("ruin-recreate", 100, 0.9),
]


def main() -> None:
    best = {
        name: float(str(one.best_known)) for name, one in load_study("working-day").sources.items()
    }
    header = "algorithm", "iterations", "waiting", "above the static cost", "longest day (s)"
    row(*header, header=True)
    for algorithm, iterations, waiting in SETTINGS:
        drive(public("c50D"), algorithm, iterations=1)
        gaps, seconds = [], []
        for name in best:
            for seed in range(SEEDS):
                start = time.process_time()
                day = drive(
                    public(name), algorithm, iterations=iterations, waiting=waiting, seed=seed
                )
                seconds.append(time.process_time() - start)
                gaps.append(day.cost / best[name] - 1)
        row(
            f"`{algorithm}`",
            iterations,
            f"{waiting:g}",
            f"{fmean(gaps):.1%}",
            f"{max(seconds):.2f}",
        )
    with TemporaryDirectory() as folder:
        (path := Path(folder, "large.vrp")).write_text(instance_text(generate_day(ORDERS, 0)))
        command = [
            sys.executable,
            "-m",
            "aco_dvrp",
            "drive",
            str(path),
            "--cutoff=0.5",
            "--waiting=0.9",
        ]
        wall, megabytes = measure(command)
    print(
        f"\nEIACO drove a generated day of {ORDERS} orders in {wall:.0f} s and {megabytes:.0f} MB."
    )

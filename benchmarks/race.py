"""Cost against time after a change: the mean percentage above the best that any run found.

The runs are those of the study `race`, which is run first if need be. The first environment, in
which every solver starts from nothing, has a column of its own.
"""

import numpy as np

from aco_dvrp import load_results
from aco_dvrp.study.study_file import load_study
from benchmarks.common import measure, row, snakemake

STUDY, SECONDS = "race", (0.01, 0.1, 0.5)


def main() -> None:
    measure(snakemake("--cores", "all", "--config", f"study={STUDY}"))
    study, results = load_study(STUDY), load_results(STUDY)
    times, budget = [f"{seconds:g} s" for seconds in SECONDS], study.budget["seconds"]
    row("instance", "solver", *times, f"first, {budget:g} s", header=True)
    for name in study.sources:
        errors = []
        for case in study.select(instances=[name]):
            costs = results.traces(*case)["cost"].to_numpy()
            costs = costs.reshape(len(study.algorithms), study.seeds, -1, case.frequency)
            errors.append(100 * (costs / costs.min(axis=(0, 1, 3))[:, None] - 1).mean(axis=1))
        samples = [round(case.frequency * seconds / budget) - 1 for seconds in SECONDS]
        for algorithm, (first, *later) in zip(study.algorithms, np.mean(errors, 0), strict=True):
            found = [*np.mean(later, axis=0)[samples], first[-1]]
            row(name, f"`{algorithm.name}`", *(f"{error:.1f}" for error in found))

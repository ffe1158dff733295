"""How often equal algorithms are told apart, at the 0.05 level, and how often an interval holds 0.

The algorithms are copies of EIACO under other random numbers. They run on F-n45-k4, on the seeds
and schedules that a study gives them. Every pair of copies is one sample for Table 2 and for the
interval, and every drawn triple is one for Holm's correction and for Friedman's test. The last two
rows are controls, in which all schedules and cases share their seeds.
"""

import warnings
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from itertools import combinations, product
from typing import NamedTuple

import numpy as np
import pandas as pd

from aco_dvrp import Schedule, drive, make_schedule, record_schedule
from aco_dvrp.analysis.differences import interval_of_difference, percent_above
from aco_dvrp.analysis.ranks import rank
from aco_dvrp.analysis.significance import compare, compare_pairs, holm
from aco_dvrp.problem.generate import generate_day
from aco_dvrp.problem.traffic.parameters import CHANGES
from aco_dvrp.runs.environments import Environments
from aco_dvrp.runs.run import run_seed
from aco_dvrp.runs.seeds import seeding_of
from aco_dvrp.study.study import Case
from benchmarks.common import public, row

INSTANCE, ITERATIONS, LEVEL = "F-n45-k4", 200, 0.05
COPIES, TRIPLES, ORDERS = 100, 2000, 30
CASES = [Case(INSTANCE, f, m) for f in (25, 100) for m in (0.1, 0.25, 0.5, 0.75)]
RECORDED_CASES = [Case(INSTANCE, f, None) for f in range(15, 95, 10)]


class Design(NamedTuple):
    changes: str
    schedules: int
    seeds: int
    shares_seeds: bool = False


DESIGNS = [Design(kind, *size) for kind in CHANGES for size in [(1, 8), (12, 1)]]
DESIGNS.append(Design("recorded", 1, 8))
DESIGNS.append(Design("days", 12, 1))
DESIGNS += [Design("swaps", 12, 1, shares_seeds=True), Design("recorded", 1, 8, shares_seeds=True)]


def schedule_of(design: Design, case: Case, number: int) -> Schedule:
    """Recorded cases all meet the same few matrices, and differ only in their frequency."""
    instance = public(INSTANCE)
    if design.changes == "recorded":
        matrices = list(make_schedule(instance, 1, 0.25, 4).costs(instance))
        return record_schedule(instance, matrices, case.frequency)
    drawn = case.frequency, case.magnitude, ITERATIONS
    return make_schedule(instance, *drawn, seed=number, changes=design.changes)


def observations(design: Design, case: Case) -> np.ndarray:
    """The offline performance of each copy on each unit of one case."""
    instance, costs = public(INSTANCE), np.zeros((COPIES, design.schedules, design.seeds))
    for number in range(design.schedules):
        schedule = schedule_of(design, case, number)
        environments = Environments(instance, schedule)
        first = 0 if design.shares_seeds else seeding_of(case, schedule.traffic).first_seed(number)
        for copy, seed in product(range(COPIES), range(design.seeds)):
            run = run_seed(environments, "eiaco", (first + seed) * COPIES + copy, {})
            costs[copy, number, seed] = run.offline_performance
    return costs[:, 0] if design.schedules == 1 else costs.mean(axis=2)


def scores_on_day(number: int) -> list[float]:
    """Each copy's score on a generated working day, as a study with the day as its unit has it."""
    day = generate_day(ORDERS, number)
    seeds = range(number * COPIES, (number + 1) * COPIES)
    with warnings.catch_warnings(action="ignore"):  # of overtime, which all copies have
        return [drive(day, slices=5, iterations=10, seed=seed).cost for seed in seeds]


def costs_of(design: Design, pool: ProcessPoolExecutor) -> np.ndarray:
    """Index the costs by copy, case and unit. All days are one case."""
    if design.changes == "days":
        return np.array(list(pool.map(scores_on_day, range(design.schedules)))).T[:, None]
    cases = RECORDED_CASES if design.changes == "recorded" else CASES
    return np.stack(list(pool.map(partial(observations, design), cases)), axis=1)


def rates(design: Design, costs: np.ndarray) -> list[float]:
    """Judge costs that are indexed by copy, case and unit, as a study would."""
    test = compare if design.schedules == 1 else compare_pairs
    means, p_values, covered = costs.mean(axis=2), {}, []
    for a, b in combinations(range(COPIES), 2):
        p_values[a, b] = [test(*case).p_value for case in zip(costs[a], costs[b], strict=True)]
        difference = percent_above(means[a], means[b]).mean()
        covered.append(abs(difference) <= interval_of_difference(costs[a], costs[b]))
    rng, by_holm, by_friedman = np.random.default_rng(0), [], []
    for _ in range(TRIPLES):
        triple = sorted(rng.choice(COPIES, 3, replace=False))
        table = [p for pair in combinations(triple, 2) for p in p_values[pair]]
        by_holm.append(holm(table).min() < LEVEL)
        blocks = costs[triple, 0] if design.changes == "days" else means[triple]
        by_friedman.append(rank(pd.DataFrame(blocks.T), LEVEL)["friedman_p"].min() < LEVEL)
    by_table = np.array(list(p_values.values())) < LEVEL
    return [float(np.mean(shares)) for shares in (by_table, by_holm, by_friedman, covered)]


def main() -> None:
    row("changes", "schedules × seeds", "Table 2", "Holm", "Friedman", "coverage", header=True)
    with ProcessPoolExecutor() as pool:
        for design in DESIGNS:
            costs = costs_of(design, pool)
            name = design.changes + ", shared seeds" * design.shares_seeds
            shares = (f"{share:.1%}" for share in rates(design, costs))
            row(name, f"{design.schedules} × {design.seeds}", *shares)

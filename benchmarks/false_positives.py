"""How often equal algorithms are told apart, at the 0.05 level, and how often an interval holds 0.

The algorithms are copies of EIACO under other random numbers. Each row is a kind of study, whose
cases, schedules and seeds are those that the workflow plans for it. Every pair of copies is one
sample for Table 2 and for the interval, and every drawn triple is one for Holm's correction and
for Friedman's test. The last two rows are controls, in which all schedules and cases share seeds.
"""

import tempfile
import warnings
from concurrent.futures import ProcessPoolExecutor
from itertools import combinations
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import yaml

from aco_dvrp import Schedule, make_schedule, record_schedule
from aco_dvrp.analysis.differences import interval_of_difference, percent_above
from aco_dvrp.analysis.ranks import rank
from aco_dvrp.analysis.significance import compare, compare_pairs, holm
from aco_dvrp.pipeline.study_plan import StudyPlan
from aco_dvrp.problem.generate import generate_instance
from aco_dvrp.runs.environments import Environments
from aco_dvrp.runs.run_file import solver_seeds
from aco_dvrp.study.sources import instance_of
from aco_dvrp.study.study import Case, Study
from aco_dvrp.study.study_file import load_study
from benchmarks.common import row

CUSTOMERS, ITERATIONS, LEVEL = 20, 60, 0.05
COPIES, TRIPLES = 60, 2000


class Design(NamedTuple):
    """A kind of study, by the keys that it has beside the usual ones."""

    name: str
    keys: dict[str, Any]
    shares_seeds: bool = False


def designs() -> list[Design]:
    town = {"generate": {"customers": CUSTOMERS, "seed": 0}}
    runs = {"instances": [town], "frequencies": [10, 30], "iterations": ITERATIONS, "seeds": 8}
    paired = runs | {"schedules": 12, "seeds": 1}
    recorded = {"instances": [town | {"matrices": "hours.npy"}], "seeds": 8}
    recorded["frequencies"] = list(range(8, 24, 2))
    days = {"instances": [{"generate": {"customers": CUSTOMERS, "seed": list(range(12))}}]}
    days |= {"working_day": {"slices": 4, "cutoff": 0.3}, "frequencies": [3], "seeds": 1}
    recorded_days = [days["instances"][0] | {"matrices": "hours.npy"}]
    listed = []
    for changes in ("traffic", "swaps", "arrivals", "traffic+swaps", "traffic+arrivals"):
        listed += [
            Design(changes, keys | {"changes": changes.split("+")}) for keys in (runs, paired)
        ]
    return [
        *listed,
        Design("cyclic traffic", runs | {"cycles": [2]}),
        Design("lasting traffic", runs | {"traffic": {"persistence": 0.9}}),
        Design("equal evaluations", runs | {"evaluations": 100}),
        Design("no traffic", runs | {"magnitudes": [0], "frequencies": list(range(20, 28))}),
        Design("recorded traffic", recorded),
        Design("days", days),
        Design("days, drawn traffic", days | {"magnitudes": [0.1], "traffic": {"high": 0.2}}),
        Design("days, recorded traffic", days | {"instances": recorded_days}),
        Design("days as cases", days | {"unit": "run", "magnitudes": [0.1], "seeds": 6}),
        Design("swaps, shared seeds", paired | {"changes": "swaps"}, shares_seeds=True),
        Design("recorded traffic, shared seeds", recorded, shares_seeds=True),
    ]


def study_of(design: Design, folder: Path) -> Study:
    town = generate_instance(CUSTOMERS, 0)
    np.save(folder / "hours.npy", list(make_schedule(town, 1, 0.25, 4, high=1).costs(town)))
    content = design.keys | {"algorithms": {"eiaco": {"ants": 10}}}
    (folder / "study.yaml").write_text(yaml.safe_dump(content))
    return load_study(folder / "study.yaml")


def scores_of(study: Study, cell: Any, seeds: list[int]) -> list[list[float]]:
    """Run every copy on one cell, and index the scores by copy and seed."""
    case = Case(cell["instance"], cell["frequency"], cell["magnitude"], cell["cycle"])
    source = study.sources[case.instance]
    instance = instance_of(source.origin)
    if source.matrices:
        schedule = record_schedule(instance, list(source.matrices.paths), case.frequency)
    else:
        schedule = Schedule(study.traffic_of(case, cell.get("schedule", 0)))
    environments = Environments(instance, schedule)
    given = {"parameters": {"ants": 10}, "budget": study.budget, **study.options_on(source)}

    def score(seed: int) -> float:
        run = study.kind.run(environments, "eiaco", seed, **given)
        return study.kind.scores(run)["offline_performance"]

    return [[score(seed * COPIES + copy) for seed in seeds] for copy in range(COPIES)]


def measured_row(design: Design) -> list[str]:
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(action="ignore"):
        study = study_of(design, Path(folder))
        scores = [
            scores_of(
                study, cell, list(range(study.seeds)) if design.shares_seeds else solver_seeds(cell)
            )
            for cell in StudyPlan(study).tables
        ]
    # By copy, case and unit. The unit is a seed, or the one seed of a schedule or of a day.
    cases = 1 if study.unit == "day" else len(study.cases)
    costs = np.array(scores).transpose(1, 0, 2).reshape(COPIES, cases, -1)
    unit = "days" if study.unit == "day" else "schedules" if study.schedules > 1 else "seeds"
    shares = (f"{share:.1%}" for share in rates(costs, unit))
    return [design.name, f"{costs.shape[2]} {unit}", *shares]


def rates(costs: np.ndarray, unit: str) -> list[float]:
    """Judge costs that are indexed by copy, case and unit, as a study would."""
    test = compare if unit == "seeds" else compare_pairs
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
        blocks = costs[triple, 0] if unit == "days" else means[triple]
        by_friedman.append(rank(pd.DataFrame(blocks.T), LEVEL)["friedman_p"].min() < LEVEL)
    by_table = np.array(list(p_values.values())) < LEVEL
    return [float(np.mean(shares)) for shares in (by_table, by_holm, by_friedman, covered)]


def main() -> None:
    row("study", "units", "Table 2", "Holm", "Friedman", "coverage", header=True)
    with ProcessPoolExecutor() as pool:
        for cells in pool.map(measured_row, designs()):
            row(*cells)

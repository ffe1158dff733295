"""Which runs a study has."""

from itertools import combinations

import numpy as np
import pytest

from aco_dvrp.analysis.significance import compare_pairs
from aco_dvrp.installation import ROOT
from aco_dvrp.pipeline.study_plan import StudyPlan
from aco_dvrp.runs.run_file import files_of, solver_seeds
from aco_dvrp.study.study_file import load_study
from tests.study.test_study_file import MINE


def test_a_run_that_two_outputs_need_is_planned_once(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    cells = StudyPlan(load_study("paper"))
    # Each of six cases adds r = 0 once, and four more rates for each scheme.
    assert len(cells.runs) == 24 * 3 + 6 * (1 + 2 * 4)
    assert len(cells.schedules) == 24


def test_a_value_that_holds_anyway_reuses_the_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(ROOT / "docs/example")
    sweeps = [
        ("mmas", "rho", 0.8),
        ("mmas", "beta", 5),
        ("acs", "beta", 5),
        ("acs", "restart", False),
    ]
    entries = [{"algorithm": a, "parameter": p, "values": [v]} for a, p, v in sweeps]
    entries[0]["values"].append(0.5)
    text = MINE + f"{{class: 'max_min:MaxMin'}}\n  acs:\nsweeps: {entries}"
    (tmp_path / "a.yaml").write_text(text)
    assert len(StudyPlan(load_study("a.yaml")).runs) == 8 * (2 + 1)


@pytest.fixture
def plan(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def of(**keys):
        study = {"instances": ["F-n45-k4", "F-n72-k4"], "algorithms": ["acs"], "seeds": 2} | keys
        (tmp_path / "s.yaml").write_text(str(study))
        return StudyPlan(load_study("s.yaml"))

    return of


@pytest.mark.parametrize("changes", ["traffic", "swaps", "arrivals", ["traffic", "swaps"]])
def test_only_the_first_schedules_under_traffic_share_seeds(plan, changes):
    cells = plan(changes=changes, schedules=6).tables
    first = [cell for cell in cells if cell["schedule"] == 0 and changes == "traffic"]
    assert all(solver_seeds(cell) == [0, 1] for cell in first)
    others = [seed for cell in cells if cell not in first for seed in solver_seeds(cell)]
    assert len(set(others)) == len(others)
    assert 10_000 <= min(others) < max(others) < 10**9


def test_static_cases_have_seeds_of_their_own_which_no_addition_moves(plan):
    few = {str(cell["files"][0][1:2]) for cell in plan(magnitudes=[0]).tables}
    more = plan(magnitudes=[0.5, 0], frequencies=[5, 100, 10], seeds=9).tables
    assert len(few) == 4
    assert few < {str(cell["files"][0][1:2]) for cell in more}


def test_algorithms_that_differ_only_in_a_seeds_luck_are_seldom_told_apart(plan):
    cells = plan(changes="swaps", schedules=12, frequencies=[100], magnitudes=[0.1]).tables[:12]

    def mean_cost(copy, cell):
        return np.mean(
            [np.random.default_rng([copy, seed]).random() for seed in solver_seeds(cell)]
        )

    costs = [[mean_cost(copy, cell) for cell in cells] for copy in range(20)]
    assert np.mean([compare_pairs(*two).p_value < 0.05 for two in combinations(costs, 2)]) < 0.15


def test_short_runs_share_a_job_and_long_ones_do_not(plan):
    def jobs(**keys):
        return len(files_of(plan(frequencies=[10], magnitudes=[0.1], schedules=11, **keys).tables))

    assert jobs(iterations=40) == 2
    assert jobs(iterations=40, seeds_per_job=8) == 2 * 3
    assert jobs(iterations=100_000) == 2 * 11


def test_recorded_cases_that_differ_only_in_their_frequency_share_no_seed(tmp_path):
    (tmp_path / "s.yaml").write_text("{instances: [Rifki-1], algorithms: [acs], seeds: 9}")
    first, second = map(solver_seeds, StudyPlan(load_study(tmp_path / "s.yaml")).tables)
    assert len({*first, *second}) == 18

"""The benchmarks reach into the package, so each runs here in small. No time is judged."""

import itertools
import re
import subprocess
import time
from functools import partial
from pathlib import Path

import pytest
import yaml

from aco_dvrp import Instance, draw_day, make_schedule
from aco_dvrp.installation import ROOT
from aco_dvrp.problem.generate import generate_day, generate_instance
from aco_dvrp.study.study_file import load_study
from benchmarks import (
    baseline,
    colony,
    common,
    customers,
    false_positives,
    handover,
    kernels,
    large,
    optima,
    planning,
    prizes,
    race,
    recall,
    shifts,
    stepping,
    steps,
    windows,
    workflow,
    working_day,
)
from benchmarks.common import snakemake

pytestmark = pytest.mark.slow

SMALL = generate_instance(6, 1)
TIMED = Instance(
    SMALL.demands, SMALL.capacity, distances=SMALL.distances.round(), time_windows=[[0, 900]] * 7
)
BRIEF = dict.fromkeys(optima.ITERATIONS_AND_SEEDS, (2, 2))
STUDY = {
    "format": 1,
    "instances": [{"generate": {"customers": 6, "seed": 1}}],
    "frequencies": [50],
    "magnitudes": [0.5],
    "iterations": 100,
    "seeds": 2,
    "algorithms": {"acs": {}, "eiaco": {}},
}


@pytest.fixture
def shrink(monkeypatch, tmp_path):
    """Replace a benchmark's settings, with a small study in place of the paper's."""
    monkeypatch.chdir(tmp_path)
    Path("small.yaml").write_text(yaml.safe_dump(STUDY))

    def replace(benchmark, **settings):
        for name, value in settings.items():
            monkeypatch.setattr(benchmark, name, value)

    for benchmark in (colony, kernels, large, optima, customers, recall):
        replace(benchmark, public=lambda name: SMALL)
    replace(planning, load_study=lambda name: load_study(name.replace("paper", "small.yaml")))
    return replace


@pytest.mark.parametrize(
    "benchmark, settings, run, rows",
    [
        (kernels, {"ALGORITHMS": ["eiaco"]}, partial(kernels.measure_level, "any"), 4),
        (colony, {}, colony.main, 2),
        (
            customers,
            {"PAIRS": 1, "LARGE": str(ROOT / "docs/example/bakery.vrp")},
            customers.main,
            2,
        ),
        (
            shifts,
            {"mirrored": lambda _: SMALL, "BEST_AND_SECONDS": {"a": (1, 0.01)}},
            shifts.main,
            1,
        ),
        (
            windows,
            {"SETS": {"small": (0.05, {"a": 1})}, "instance_named": lambda _: TIMED},
            windows.main,
            1,
        ),
        (steps, {"generate_instance": lambda *_: SMALL}, steps.main, 6),
        (large, {"SECONDS": 0.02, "SEEDS": 1}, large.main, 3),
        (optima, {"ITERATIONS_AND_SEEDS": BRIEF}, optima.main, 3),
        (recall, {"SEEDS": 1}, recall.main, 3),
        (false_positives, {"COPIES": 3, "TRIPLES": 2, "ITERATIONS": 31}, false_positives.main, 21),
    ],
    ids=lambda value: getattr(value, "__name__", ""),
)
def test_a_benchmark_fills_its_table(shrink, capsys, benchmark, settings, run, rows):
    shrink(benchmark, **settings)
    run()
    body = capsys.readouterr().out.rpartition("---|\n")[2]
    assert len(body.splitlines()) == rows
    assert "nan" not in body


def test_the_working_days_benchmark_has_a_row_for_each_setting(shrink, capsys):
    day, settings = generate_day(6, 0), [("eiaco", 1, 0)]
    shrink(working_day, public=lambda _: day, SETTINGS=settings, SEEDS=1, ORDERS=6)
    working_day.main()
    assert re.search(r"\| `eiaco` \| 1 \| 0 \|.*\n\n.* 6 orders in", capsys.readouterr().out)


def test_the_handovers_shares_lie_between_0_and_1(shrink, capsys, monkeypatch):
    """On a clock that counts how often it is read."""
    monkeypatch.setattr(time, "process_time", itertools.count().__next__)
    day = draw_day(generate_day(6, 0), {0: 3, 30: 3})
    shrink(handover, public=lambda _: day, DAYS=["a"], ROUNDS=1)
    handover.main()
    shares = [float(share) for share in re.findall(r"([\d.]+)%", capsys.readouterr().out)]
    assert len(shares) == 5
    assert all(0 < share < 100 for share in shares[:4])


def test_the_benchmarks_of_a_day_of_deliveries_have_their_rows(shrink, capsys, monkeypatch):
    monkeypatch.setattr(time, "process_time", (tick**2 for tick in itertools.count()).__next__)
    day = draw_day(generate_day(6, 0), {0: 3, 30: 3})
    day.usual_day = {"deliveries": True, "slice_length": 30}
    shrink(stepping, public=lambda _: day, DAYS=["a"], ROUNDS=1)
    shrink(prizes, public=lambda _: day, DAYS=2, SIZES=(3, 6), ROUNDS=1, TRIALS=100, WAVE=30)
    stepping.main()
    prizes.main()
    printed = capsys.readouterr().out
    assert re.search(r"\| a \| [\d.]+% \|", printed)
    assert printed.count("±") == 3
    assert "× that with 6." in printed


def test_the_baseline_is_set_beside_this_checkout(shrink, capsys):
    task = "solve(Instance([0, 1], 1, distances=[[0, 1], [1, 0]]))"
    shrink(baseline, TASKS={"tiny": task}, PAIRS=1, ORDERS=6)
    shrink(baseline, copy_of_baseline=lambda _: ROOT / "src")
    baseline.main()
    assert re.search(r"(?s)\| tiny \| [\d.]+× \|.*6 orders takes [\d.]+×", capsys.readouterr().out)


def test_the_timings_are_of_the_runs_that_they_name(shrink, monkeypatch):
    """On a clock that counts iterations, ours and twice the baseline's."""
    now = [0]

    def run(environments, solver, *_, **__):
        now[0] += environments.traffic.iterations * (1 if isinstance(solver, str) else 2)

    monkeypatch.setattr(time, "perf_counter", lambda: now[0])
    shrink(common, run_seed=run)
    assert common.time_pair(SMALL, make_schedule(SMALL, iterations=100), "acs", 0) == (100, 200)


def test_the_workflows_time_is_shared_out_among_its_jobs(shrink, capsys):
    Path("small.yaml").write_text(yaml.safe_dump(STUDY | {"algorithms": ["mmas"]}))
    shrink(workflow, STUDY=Path("small.yaml").absolute())
    workflow.main()
    shares = [float(share) for share in re.findall(r"(\S+)% ", capsys.readouterr().out)]
    assert len(shares) == 3
    assert min(shares) > 0


def test_the_race_has_a_row_for_each_solver(shrink, capsys):
    Path("timed.yaml").write_text(yaml.safe_dump(STUDY | {"seconds": 0.1}))
    shrink(race, STUDY="timed.yaml", SECONDS=(0.01, 0.1))
    race.main()
    _, _, *body = capsys.readouterr().out.splitlines()
    assert [line.split(" | ")[1] for line in body] == ["`acs`", "`eiaco`"]


def test_the_planning_benchmarks_stand_ins_leave_no_run_to_compute(shrink):
    planning.write_study(1)
    command = snakemake("--cores", "1", "--config", "study=large.yaml")
    # Three instances, ACS and EIACO at Figure 2's six rates, and two seeds.
    assert planning.store_runs(command) == 3 * (1 + 6) * 2
    plan = subprocess.check_output([*command, "--dry-run"], text=True)
    assert "rule performance_table:" in plan
    assert "rule runs:" not in plan

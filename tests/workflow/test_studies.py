"""Whole studies, through the commands that a dry run prints."""

import json
import re
import shutil
import subprocess
import sys
import textwrap
from statistics import fmean

import pytest
import yaml

from aco_dvrp import load_results, make_schedule, solve
from aco_dvrp.analysis.csv_file import read_csv
from aco_dvrp.installation import ROOT
from aco_dvrp.problem.generate import generate_instance
from aco_dvrp.replication.claims import CLAIMS
from tests.runs.test_customers import optimum
from tests.solvers.helpers import SOLVERS
from tests.workflow.project import Project, words_of

TINY = {"frequencies": [5], "magnitudes": [0.5], "iterations": 10, "seeds": 3, "figure2": None}


@pytest.fixture
def tiny(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    project = Project.fresh(tmp_path)
    project.configure(**TINY)
    return project


def test_awkward_names_cycles_and_a_yardstick(tiny):
    name, label = r"""../../a b_&%$\x$ "'{}""", r"_my $\y$"
    instances = [{"name": name, "generate": {"customers": 12}}]
    algorithms = {label: {"class": "miaco"}, "eiaco-ls": None}
    extras = {"cycles": [0, 2], "yardstick": {}, "figure2": {"rates": [0.4, 1]}}
    tiny.configure(instances=instances, algorithms=algorithms, note="-{x} `y`", **extras)
    tiny.run_here()
    assert tiny.jobs() == []
    written = tiny.outputs("*/*/*.csv", "**/*.npz", "**/*.vrp")
    assert {path.parts[1] for path in written if path.parts[0] != "config"} == {"demo"}
    assert r"-{x} \`y\`" in (tiny.figures / "table3.md").read_text()
    errors = read_csv("figures/demo/table3.csv")
    assert errors["instance"].tolist() == [name] * 3
    assert errors["algorithm"].tolist() == [label, "eiaco-ls", "yardstick"]
    assert 0 <= errors["mean"][1] < errors["mean"][0]
    assert load_results("demo").traces(name, 5, 0.5, cycle=2)["iteration"].max() == 10


def test_one_algorithm_one_seed_and_one_customer(tiny):
    tiny.configure(instances=[{"generate": {"customers": 1}}], algorithms=["acs"], seeds=1)
    tiny.run_here()
    assert "nothing to be compared" in (tiny.figures / "table2.md").read_text()


def test_the_replication_report_in_small(tiny, public, monkeypatch):
    monkeypatch.setenv("ACO_DVRP_MIRROR", str(public("F-n45-k4.vrp").parent))
    search = [{"low": [0, 1], "list_used_up": ["sample", "heaviest"]}]
    noise = {"schedules": [1, 2], "seeds": 1}
    tiny.configure("replication", readings=[{"low": 1}], search=search, noise=noise)
    for name in ("paper", "reconstructed"):
        tiny.configure(name, iterations=3, seeds=2, magnitudes=[0.1, 0.75], figure2={"rates": [1]})
    tiny.run_here("replication")
    assert sorted(read_csv("figures/replication/search.csv")["setting"]) == ["as written", "low: 1"]
    assert len(read_csv("figures/replication/noise.csv")) == 2 * 36
    claims = read_csv("figures/replication/claims.csv")
    assert claims["claim"].nunique() == len(CLAIMS)
    assert set(claims["acs_tau0"]) == {"paper", "conventional"}


def test_a_cluster_is_asked_for_more_on_a_larger_instance(tiny):
    instances = [{"generate": {"customers": n}} for n in (20, 1000)]
    tiny.configure(instances=instances, algorithms=["acs"], iterations=1000)
    jobs = tiny.attempt("-n")[1]
    for resource in ("mem_mb", "runtime"):
        small, large = (
            int(re.search(rf"(?s)output: \S+/runs/generated-{n}-.*?{resource}=(\d+)", jobs)[1])
            for n in (20, 1000)
        )
        assert small < large


def test_every_algorithm_runs_as_a_job_with_no_heavy_library(tiny):
    tiny.configure(instances=[{"generate": {"customers": 5}}], algorithms=list(SOLVERS))
    jobs = [job for job in tiny.jobs("table1") if job.rule in ("runs", "schedules")]
    tiny.run_here("--until", "own_instance")
    for planned in jobs:
        command = [sys.executable, "-X", "importtime", "-m", *words_of(planned)]
        job = subprocess.run(command, capture_output=True, text=True, check=True)
        assert not {"pandas", "matplotlib", "snakemake"} & set(job.stderr.split())
    assert len(list(tiny.results.glob("runs/**/*.npz"))) == len(SOLVERS)


def test_the_manuals_questions_all_in_one_study(tiny):
    page = (ROOT / "docs/guide/questions.md").read_text()
    asked = yaml.safe_load("".join(re.findall(r"(?s)```yaml\n(.*?)```", page)))
    assert list(asked) == ["reference", "sweeps", "schedules", "run_times", "ranks", "measures"]
    instances, algorithms = [{"generate": {"customers": 8}}], ["acs", "eiaco", "ruin-recreate"]
    tiny.configure(instances=instances, algorithms=algorithms, magnitudes=[0.1, 0.75], **asked)
    tiny.configure(seeds=1, seconds=0.002)
    tiny.run_here()
    results = load_results("demo")
    assert set(results.runs["schedule"]) == set(range(asked["schedules"]))
    assert results.sweeps["sweep-eiaco-beta"]["value"].tolist() == [1, 3, 5]
    assert results.ranks["mean_rank"].sum() == 6
    assert results.measures["diversity"].isna().tolist() == [False, False, True] * 2
    assert results.table3 is None
    assert len(results.run_times) == 2 * 3
    assert results.differences["algorithm"].tolist() == ["acs", "ruin-recreate"]
    assert (results.table1["best_before_change"] <= results.table1["mean"] + 1e-6).all()
    assert len(results.sweeps["sweep-traffic-persistence"]) == 3 * 2
    first, last = (
        next(iter(results.schedule("generated-8-0", 5, 0.75, schedule=k))) for k in (0, 5)
    )
    assert (first != last).any()
    cpu = json.loads((tiny.results / "manifest.json").read_text())["cpu"]
    caption = (tiny.figures / "table2.md").read_text()
    assert "signed-rank tests, paired over the means of 6 schedules" in caption
    assert f"depend on the machine ({cpu[:3]}" in caption


def test_a_recorded_day_with_a_users_colony_and_a_download(tiny, public, monkeypatch):
    monkeypatch.setenv("ACO_DVRP_MIRROR", str(public("Rifki-1.atf.json.gz").parent))
    shutil.copytree(ROOT / "docs/example", tiny.folder / "config", dirs_exist_ok=True)
    day = {"file": "bakery.vrp", "matrices": "bakery-day"}
    algorithms = {"mine": {"class": "max_min:MaxMin"}, "eiaco": {}}
    drawn = {"magnitudes": None, "iterations": None, "figure2": {"rates": [0.4]}}
    tiny.configure(instances=["Rifki-1", day], algorithms=algorithms, measures=True, **drawn)
    tiny.run_here()
    results = load_results("demo")
    assert results.table1["magnitude"].isna().tolist() == [True] * 4
    listed = results.runs.query("instance == 'Rifki-1' and algorithm == 'eiaco' and seed == 2")
    seed = int(listed["solver_seed"].iloc[0])
    run = solve(results.instance("Rifki-1"), results.schedule("Rifki-1", 5), "eiaco", seed=seed)
    stored = results.traces("Rifki-1", 5, float("nan")).query("algorithm == 'eiaco' and seed == 2")
    assert stored["cost"].tolist() == run.trace.tolist()
    assert results.day.groupby("instance", sort=False)["environment"].max().tolist() == [59, 5]
    assert "|  | Rifki-1 | bakery |" in (tiny.figures / "table1.md").read_text()


def test_swaps_at_equal_evaluations_with_a_known_optimum(tiny):
    small = generate_instance(5, 0)
    least = optimum(small, small.distances)
    instances = [
        {"name": "true", "generate": {"customers": 5}, "best_known": round(float(least), 2)},
        {"name": "beaten", "generate": {"customers": 5}, "best_known": float(2 * least)},
        {"name": "unknown", "generate": {"customers": 6}},
    ]
    sweeps = [{"algorithm": "eiaco", "parameter": "ants", "values": [10], "instances": ["true"]}]
    tiny.configure(instances=instances, algorithms={"eiaco": {"beta": 1}}, sweeps=sweeps)
    tiny.configure(changes="swaps", evaluations=2000, seeds=1, schedules=2)
    tiny.run_here()
    (warning,) = [line for line in tiny.attempt()[1].splitlines() if "best_known" in line]
    assert "beaten: a run went below its best_known" in warning
    errors = load_results("demo").table3.set_index("instance")
    assert errors["final_error"].to_dict() == {"true": 0, "beaten": -50}
    assert errors.loc["true", "best_known"] == errors.loc["true", "environments"] == 4
    assert (
        "trade slots. Each algorithm gets 2000 evaluations"
        in (tiny.figures / "table3.md").read_text()
    )


def test_a_sweep_of_the_traffic_is_the_study_under_that_traffic(tiny):
    sweeps = [
        {"traffic": "persistence", "values": [0, 0.9]},
        {"algorithm": "acs", "parameter": "lockstep", "values": [False, True]},
    ]
    tiny.configure(instances=[{"generate": {"customers": 12}}], reference="EIACO", sweeps=sweeps)
    tiny.run_here()
    results = load_results("demo")
    swept = results.sweeps["sweep-traffic-persistence"].set_index(["value", "algorithm"])
    assert swept["mean"][0].tolist() == results.table1["mean"].tolist()
    instance = results.instance("generated-12-0")
    lasting = make_schedule(instance, 5, 0.5, 10, persistence=0.9)
    acs, eiaco = (
        fmean(solve(instance, lasting, name, seed=seed).offline_performance for seed in range(3))
        for name in ("acs", "eiaco")
    )
    assert swept["mean"][0.9, "acs"] == pytest.approx(acs)
    assert swept["difference_percent"][0.9, "acs"] == pytest.approx(
        100 * (acs / eiaco - 1), abs=1e-4
    )
    assert results.sweeps["sweep-acs-lockstep"]["algorithm"].tolist() == ["eiaco", "acs", "acs"]
    assert results.schedule("generated-12-0", 5, 0.5).traffic.persistence == 0


def test_the_recipes_for_a_table_and_a_figure(tiny):
    page = (ROOT / "docs/project/contributing.md").read_text()
    steps = re.findall(r"(?s)\d\. In `(\S+)`.*?```\w+\n(.*?)   ```", page)
    assert len(steps) == 6
    for name, code in steps:
        path = tiny.folder / ("" if name.startswith("workflow") else "src/aco_dvrp") / name
        if path.name == "result_names.py":
            tiny.edit(path, '    "ranks":', f' {code}    "ranks":')
        else:
            path.write_text(f"{path.read_text()}\n\n{textwrap.dedent(code)}")
    tiny.configure(instances=[{"generate": {"customers": 9}}], algorithms=["acs"])
    tiny.run()
    runs = read_csv(tiny.results / "runs.csv")["offline_performance"]
    assert f"| ACS | {runs.median():.1f} |" in (tiny.figures / "medians.md").read_text()
    assert "on each case" in (tiny.figures / "medians_figure.tex").read_text()


def test_a_table_of_customers_with_a_shift_and_only_matrices(tiny):
    shutil.copytree(ROOT / "docs/example", tiny.folder / "config", dirs_exist_ok=True)
    day = {"file": "orders.csv", "matrices": "bakery-day", "capacity": 60, "max_duration": 300}
    tiny.configure(instances=[day], algorithms=["acs"], magnitudes=None, iterations=None)
    tiny.run_here()
    results = load_results("demo")
    instance = results.instance("orders")
    assert instance.max_duration == 300
    assert instance.service_times.any()
    assert len(instance.names) > 9
    seed = int(results.runs["solver_seed"][0])
    run = solve(instance, results.schedule("orders", 5), "acs", seed=seed)
    assert run.offline_performance == pytest.approx(results.runs["offline_performance"][0])
    tiny.configure(instances=[day | {"max_duration": 9}])
    assert "cannot be served in time even alone" in tiny.attempt("-n")[1]

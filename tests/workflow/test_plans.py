"""Whole plans, done in this process."""

import json
import subprocess
import sys
from dataclasses import replace

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from aco_dvrp import load_results
from aco_dvrp.analysis.claims import CLAIMS
from aco_dvrp.analysis.csv_file import read_csv
from aco_dvrp.analysis.verify import verify
from aco_dvrp.experiment.study_file import load_study
from aco_dvrp.experiment.yaml_file import read_config
from aco_dvrp.pipeline import replication_plan
from aco_dvrp.pipeline.plan import _cover
from aco_dvrp.pipeline.study_plan import StudyPlan

TINY = {"frequencies": [5], "magnitudes": [0.5], "iterations": 10, "seeds": 3}


def plan_of(folder, **keys):
    (folder / "mine.yaml").write_text(yaml.safe_dump(TINY | keys, sort_keys=False))
    return StudyPlan(load_study(folder / "mine.yaml"))


def test_awkward_names_cycles_and_a_yardstick(tmp_path, run_here):
    name, label = r"""../../a b_&%$\x$ "'{}""", r"_my $\y$"
    instances = [{"name": name, "generate": {"customers": 12}}]
    algorithms = {label: {"class": "miaco"}, "eiaco-ls": None}
    extras = {"cycles": [0, 2], "yardstick": {}, "figure2": {"rates": [0.4, 1]}}
    plan = plan_of(tmp_path, instances=instances, algorithms=algorithms, **extras)
    run_here(plan)
    for path in (tmp_path / path for job in plan.jobs.values() for path in job.outputs):
        assert path.is_file()
        assert path.resolve().relative_to(tmp_path.resolve()).parts[1] == "mine"
    errors = read_csv("figures/mine/table3.csv")
    assert errors["instance"].tolist() == [name] * 3
    assert errors["algorithm"].tolist() == [label, "eiaco-ls", "yardstick"]
    assert 0 <= errors["mean"][1] < errors["mean"][0]
    assert load_results("mine").traces(name, 5, 0.5, cycle=2)["iteration"].max() == 10


def test_one_algorithm_one_seed_and_one_customer_then_verify(tmp_path, run_here, capsys):
    run_here(
        plan_of(tmp_path, instances=[{"generate": {"customers": 1}}], algorithms=["acs"], seeds=1)
    )
    assert "nothing to be compared" in (tmp_path / "figures/mine/table2.md").read_text()
    assert not verify("mine")
    for command in ("init", "add figures", "-c user.name=a -c user.email=a@b.c commit -m figures"):
        subprocess.run(["git", *command.split()], check=True, capture_output=True)
    assert verify("mine")
    fresh = tmp_path / "results/mine/statistics/table1.csv"
    fresh.write_text(fresh.read_text().replace(",acs,", ",acs,9"))
    assert not verify("mine")
    assert "magnitude=0.5 algorithm=acs cycle=0, mean: committed" in capsys.readouterr().out


def test_the_replication_report_in_small(public, run_here, monkeypatch):
    monkeypatch.setenv("ACO_DVRP_MIRROR", str(public("F-n45-k4.vrp").parent))
    config = read_config("replication") | {
        "readings": [{"low": 1}],
        "search": [{"low": [0, 1], "list_used_up": ["sample", "heaviest"]}],
        "noise": {"schedules": [1, 2], "seeds": 1},
    }
    files = {"replication": config, "published": read_config("published")}
    monkeypatch.setattr(replication_plan, "read_config", files.get)
    small = {"iterations": 3, "seeds": 2, "magnitudes": [0.1, 0.75]}
    small["figure2"] = load_study("paper").figure2 | {"rates": [1]}
    plans = [StudyPlan(replace(load_study(name), **small)) for name in ("paper", "reconstructed")]
    for plan in plans:
        plan.jobs = {key: job for key, job in plan.jobs.items() if key[0] != "figures"}
    for plan in [*plans, replication_plan.ReplicationPlan(*plans)]:
        run_here(plan)
    assert sorted(read_csv("figures/replication/search.csv")["setting"]) == ["as written", "low: 1"]
    assert len(read_csv("figures/replication/noise.csv")) == 2 * 36
    claims = read_csv("figures/replication/claims.csv")
    assert claims["claim"].nunique() == len(CLAIMS)
    assert set(claims["acs_tau0"]) == {"paper", "conventional"}


@given(
    st.integers(1, 40),
    st.integers(1, 40),
    st.lists(st.tuples(st.integers(0, 45), st.integers(1, 20))),
)
def test_batches_take_each_seed_once_and_never_redo_one(seeds, per_job, spans):
    stored = [range(start, start + length) for start, length in spans]
    cover = _cover(seeds, per_job, stored)
    assert [seed for _, taken in cover for seed in taken] == list(range(seeds))
    for batch, taken in cover:
        assert set(taken) <= set(batch)
        if batch not in stored:
            assert len(batch) <= per_job
            assert not any(set(batch) & set(old) for old in stored)


def test_a_cluster_is_asked_for_more_on_a_larger_instance(tmp_path):
    instances = [{"generate": {"customers": n}} for n in (20, 1000)]
    plan = plan_of(tmp_path, instances=instances, algorithms=["acs"], iterations=1000)
    small, large = (job for job in plan.jobs.values() if job.stage == "runs")
    assert large.megabytes > small.megabytes
    assert large.minutes > small.minutes


@pytest.mark.parametrize("stage", ["runs", "schedules"])
def test_a_solver_job_imports_no_heavy_library(project, stage):
    recipe = json.loads(next(project.results.glob(f"recipes/{stage}/**/*.json")).read_text())
    program = f"import sys, aco_dvrp.pipeline.job as j; j.run_job({recipe}); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], cwd=project.folder, text=True)
    assert {"numpy", "pandas", "matplotlib", "snakemake"} & set(loaded.split()) == {"numpy"}

"""The target `tuning`, from a study file to the settings that go back into one."""

import json
import re
import shutil
import warnings

import numpy as np
import pytest
import yaml

from aco_dvrp import load_results
from aco_dvrp.analysis.csv_file import read_csv
from aco_dvrp.installation import ROOT
from aco_dvrp.pipeline.paths import home_of
from aco_dvrp.pipeline.tuning_plan import tuning_jobs
from aco_dvrp.problem.generate import generate_instance
from aco_dvrp.runs import training
from aco_dvrp.runs.run import run_seed
from aco_dvrp.runs.tuner import _final, _search, tune
from aco_dvrp.study.sources import copy_or_generate
from aco_dvrp.study.study_file import load_study
from tests.workflow.project import Project

RANGES = {
    "eiaco": {"beta": {"low": 1, "high": 10, "step": 0.5}, "memory_size": {"low": 1, "high": 30}},
    "Max-min": {"rho": {"low": 0, "high": 1}, "restart": [False, True]},
}


def test_tuning_repeats_goes_stale_and_gives_settings_to_paste(tmp_path, capsys):
    project = Project.fresh(tmp_path)
    shutil.copy(ROOT / "docs/example/max_min.py", tmp_path / "config")
    project.configure(
        instances=[{"generate": {"customers": 15}}],
        **{"frequencies": [5], "magnitudes": [0.5], "iterations": 20, "seeds": 2, "figure2": None},
        algorithms={"eiaco": {"ants": 20, "beta": 1}, "Max-min": {"class": "max_min:MaxMin"}},
        tuning={"trials": 12, "iterations": 10, "parameters": RANGES},
    )
    assert "tune" not in [job.rule for job in project.jobs()]
    project.run_here("all", "tuning")
    said, first = capsys.readouterr().err, project.outputs("figures/*/tun*")
    assert "EIACO: trial 6 of 12" in said
    table = (project.figures / "tuning.md").read_text()
    assert re.search(r"TPE.*EIACO's first failed trial had .*is more than the 20 ants", table)
    assert {path.suffix for path in first} == {".csv", ".md", ".tex", ".pdf", ".png", ".yaml"}

    trials = load_results("demo", tmp_path).tuning
    search = trials.query("stage == 'search'")
    assert search["algorithm"].value_counts().tolist() == [12, 12]
    assert list(map(json.loads, search.query("trial == 1")["setting"])) == [
        {"beta": 1, "memory_size": 10},
        {"rho": 0.8, "restart": False},
    ]
    assert f"| failed trials |  | {np.isinf(search['score'][:12]).sum()} |" in table
    best = trials.query("stage == 'final'").groupby("algorithm")["score"].idxmin()
    assert set(best) == set(trials.index[trials["chosen"]])

    shutil.rmtree(project.results / "trials")
    project.run_here("tuning", "--forcerun", "tune")
    assert project.outputs("figures/*/tun*") == first

    tuned = yaml.safe_load((project.figures / "tuned.yaml").read_text())
    chosen = json.loads(trials["setting"][best["eiaco"]])
    assert tuned["algorithms"]["eiaco"] == {"class": "eiaco", "ants": 20, **chosen}
    assert chosen != {"beta": 1, "memory_size": 10}
    project.configure(**tuned)  # the manual's recipe keeps the tuning that led to these
    assert "tune" not in [job.rule for job in project.jobs("tuning")]
    project.run_here("all", "tuning")
    assert project.outputs("figures/*/tun*") == first
    with warnings.catch_warnings(action="error"):
        assert (
            chosen.items()
            <= load_results("demo", tmp_path).algorithms["eiaco"]["parameters"].items()
        )

    project.edit("config/max_min.py", "% 25", "% 5")
    stale = [job.wildcards.solver for job in project.jobs("tuning") if job.rule == "tune"]
    assert stale == ["max_min_MaxMin"]
    project.run("all")  # this process has imported the colony as it was
    with pytest.warns(UserWarning, match="Out of date: .*tuning. .*before_tuning.* all tuning"):
        load_results("demo", tmp_path)


def test_the_search_finds_a_known_least_and_starts_outside_its_range():
    ranges = {"x": {"low": 0, "high": 10, "whole": False}, "kind": ["a", "b"]}

    def score(setting):
        return {"score": (setting["x"] - 3) ** 2 + (setting["kind"] == "a")}

    rows = list(_search(score, ranges, {"x": 50, "kind": "a"}, 40))
    best = min(rows, key=lambda row: row["score"])["setting"]
    assert (len(rows), rows[0]["setting"]["x"]) == (40, 50)
    assert (best["kind"], best["x"]) == ("b", pytest.approx(3, abs=0.3))


def test_luck_does_not_pick_the_winner():
    tried = [{"setting": {"x": x}, "score": -x} for x in [0, 9, 9, *range(1, 9)]]
    final = _final(lambda setting: {"score": abs(setting["x"] - 6)}, tried)
    assert [row["setting"]["x"] for row in final] == [0, 9, 8, 7, 6, 5]
    assert min(final, key=lambda row: row["score"])["setting"] == {"x": 6}


def test_training_is_on_no_reported_run_and_the_unit_of_costs_does_not_count(monkeypatch):
    small = generate_instance(9, 0)
    large = type(small)(small.demands, small.capacity, distances=1024 * small.distances)
    traffic = {"nodes": 10, "frequency": 5, "iterations": 10, "magnitude": 0.5, "seed": 0}
    seen = []

    def watched(environments, algorithm, seed, *others):
        seen.extend([seed, environments.traffic.seed])
        return run_seed(environments, algorithm, seed, *others)

    monkeypatch.setattr(training, "run_seed", watched)
    first, second = (training.TrainingRuns([(one, traffic)], range(2)) for one in (small, large))
    assert first.score("eiaco", {}, {}) == pytest.approx(second.score("eiaco", {}, {}))
    assert min(seen) > 10**6


def test_the_final_round_has_runs_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "s.yaml").write_text(
        "{instances: [generate: {customers: 5}], algorithms: [acs], frequencies: [2],"
        " iterations: 2, magnitudes: [0.5],"
        " tuning: {trials: 2, seeds: 2, parameters: {acs: {rho: [0.1]}}}}"
    )
    study, seeds = load_study("s.yaml"), []
    (job,), (source,) = tuning_jobs(study).values(), study.sources.values()
    copy_or_generate("a.vrp", source.origin, source.sha256)

    def watched(environments, algorithm, seed, *others):
        seeds.append(seed - 10**9)
        return run_seed(environments, algorithm, seed, *others)

    monkeypatch.setattr(training, "run_seed", watched)
    key = job.path("s").removesuffix(".json").rpartition("-")[2]
    tune("trials.json", key, "ACS", ["a.vrp"], home_of(study, job.algorithm), **job.arguments)
    assert seeds == [0, 1] * 2 + list(range(2, 10)) * 2


def test_the_tuned_study_has_the_settings_that_its_tuning_chose():
    study, trials = load_study("tuned"), read_csv(ROOT / "figures/tuned/tuning.csv")
    tuned = yaml.safe_load((ROOT / "figures/tuned/tuned.yaml").read_text())["algorithms"]
    listed = {name.lower(): entry for name, entry in study.content["algorithms"].items()}
    assert [name.lower() for name in tuned] == list(study.tuning.ranges)
    for (name, entry), row in zip(
        tuned.items(), trials[trials["chosen"]].itertuples(), strict=True
    ):
        label = next(one.label for one in study.algorithms if one.name == name.lower())
        assert listed[f"{label} tuned".lower()] == entry
        assert json.loads(row.setting).items() <= entry.items()

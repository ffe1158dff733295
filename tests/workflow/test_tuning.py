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
    assert f"| failed trials |  |  | {np.isinf(search['score'][:12]).sum()} |" in table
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


def test_settings_that_the_tuning_did_not_choose_are_told_and_get_no_archive(tmp_path):
    project = Project.fresh(tmp_path)
    unreported = [{"generate": {"customers": 12, "seed": 7}}]
    ranges = {"eiaco": {"beta": {"low": 4, "high": 5, "step": 1}}}
    project.configure(
        instances=[{"generate": {"customers": 9}}],
        **{"frequencies": [5], "magnitudes": [0.5], "iterations": 10, "seeds": 1, "figure2": None},
        algorithms={"eiaco": {"beta": 2}},
        before_tuning={"eiaco": {"beta": 0}},
        tuning={"trials": 3, "instances": unreported, "parameters": ranges},
    )
    assert "its tuning has not run here" in project.attempt("table1")[1]
    status, output = project.attempt("archive")
    assert status == 1
    assert "error: archive: EIACO runs with beta = 2.0, but its" in output
    assert re.search(
        r"\| beta \| 4 to 5 \| 0 \| [45]\\\* ", (project.figures / "tuning.md").read_text()
    )
    assert "warning: EIACO runs with beta = 2" in project.attempt("table1")[1]
    project.configure(**yaml.safe_load((project.figures / "tuned.yaml").read_text()))
    status, output = project.attempt("archive")
    assert status == 0
    assert "warning" not in output
    assert "rule tune:" not in output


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

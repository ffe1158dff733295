"""The project's own promises: its public names, its pins, and what earlier releases stored."""

import ast
import json
import re
import tomllib
import warnings
from collections import defaultdict

import numpy as np
import pytest
import yaml
from packaging.requirements import Requirement

import aco_dvrp
from aco_dvrp import load_results, load_schedule, make_schedule
from aco_dvrp.analysis.run_tables import sample_table
from aco_dvrp.analysis.run_times import mean_run_times
from aco_dvrp.analysis.trials import trial_table
from aco_dvrp.installation import ROOT
from aco_dvrp.keys.code import modules_of
from aco_dvrp.problem.generate import generate_instance
from aco_dvrp.study.study_file import load_study


def test_every_public_name_imports_and_has_a_docstring():
    assert sorted(aco_dvrp.MODULE_OF) == sorted(aco_dvrp.__all__)
    for name in aco_dvrp.__all__:
        assert getattr(aco_dvrp, name).__doc__


def test_the_version_is_one():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    cited = yaml.safe_load((ROOT / "CITATION.cff").read_text())
    assert project["version"] == cited["version"] == aco_dvrp.__version__
    for name in (
        "aco_dvrp.runs.batch",
        "aco_dvrp.runs.tuning.search",
        "aco_dvrp.solvers.colony.colony",
    ):
        assert "aco_dvrp" not in modules_of(name).digests  # so that raising it makes no run stale


def test_no_package_uses_anothers_private_names():
    defined, used = defaultdict(set), defaultdict(set)
    for path in (ROOT / "src/aco_dvrp").rglob("*.py"):
        package = path.relative_to(ROOT / "src/aco_dvrp").parts[0]
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            name = (
                getattr(node, "attr", None)
                or getattr(node, "id", None)
                or getattr(node, "name", "")
            )
            is_stored = isinstance(getattr(node, "ctx", None), ast.Store)
            is_of_another = (
                isinstance(node, ast.Attribute) and getattr(node.value, "id", "") != "self"
            )
            if is_of_another or isinstance(node, ast.alias):
                used[package].add(name)
            elif is_stored or isinstance(node, ast.FunctionDef | ast.ClassDef):
                defined[package].add(name)
    private = {name for names in defined.values() for name in names if re.match("_[^_]", name)}
    assert {package: (used[package] & private) - defined[package] for package in used} == {
        package: set() for package in used
    }


def test_environment_yml_agrees_with_the_lock():
    lock = (ROOT / "requirements.lock").read_text()
    assert not re.search(r"://|^-", lock, re.MULTILINE)
    python = {"python_full_version": "3.11.0", "python_version": "3.11"}
    pins = [Requirement(line) for line in lock.splitlines()]
    locked = {f"{p.name}{p.specifier}" for p in pins if not p.marker or p.marker.evaluate(python)}
    conda = yaml.safe_load((ROOT / "environment.yml").read_text())["dependencies"]
    listed = {line for line in conda[-1]["pip"] if not line.startswith("-")}
    assert "python=3.11" in conda
    assert listed <= locked
    names = {"snakemake", "numpy", "numba", "pandas", "matplotlib", "scipy", "jupyter"}
    assert {line.partition("==")[0] for line in listed} == names


def test_files_of_format_1_still_open():
    """These files were stored by release 1.0.0, and must never be made again."""
    folder = ROOT / "tests/format1"
    assert load_study(folder / "old.yaml").seeds == 2
    results = load_results("old", folder)
    means = results.traces("tiny", 2, 0.5).groupby("seed")["cost"].mean()
    np.testing.assert_allclose(means, results.runs["offline_performance"])
    assert results.instance("tiny").customers == 3
    (path,) = folder.glob("results/old/schedules/*.npz")
    assert np.array(list(load_schedule(path))).shape == (2, 4, 4)


def test_files_of_format_2_still_open():
    """A recorded schedule, and the study around it. These too must never be made again."""
    folder = ROOT / "tests/format2"
    results = load_results("day", folder)
    costs = list(results.schedule("tiny", 2).costs(results.instance("tiny")))
    assert [matrix[0].tolist() for matrix in costs] == [[0, 0.1, 3], [0, 2, np.inf]]
    assert results.traces("tiny", 2)["cost"].mean() == pytest.approx(results.table1["mean"][0])
    assert load_study(folder / "day.yaml").measures


def test_files_of_format_3_still_open():
    """A schedule whose jams last, and the trials of a tuning. These too stay as they are."""
    stored = load_schedule(ROOT / "tests/format3/lasting.npz")
    drawn = make_schedule(generate_instance(3, 0), 2, 0.5, 8, persistence=0.75)
    assert stored.traffic == drawn.traffic
    assert np.array(list(stored)).tolist() == np.array(list(drawn)).tolist()
    (trials,) = ROOT.glob("tests/format3/*.json")
    assert trial_table({"acs": str(trials)})["chosen"].sum() == 1


def test_runs_and_samples_of_format_2_still_open():
    """They hold several schedules, each with seeds of its own, and are never made again."""
    results = load_results("batched", ROOT / "tests/format5")
    for row in results.runs.itertuples():
        stored = results.traces("tiny", 2, 0.5, schedule=row.schedule).query(f"seed == {row.seed}")
        schedule = results.schedule("tiny", 2, 0.5, schedule=row.schedule)
        run = aco_dvrp.solve(results.instance("tiny"), schedule, "acs", seed=row.solver_seed)
        assert stored["cost"].tolist() == run.trace.tolist()
    (path,) = ROOT.glob("tests/format5/*.npz")
    sample = {"file": path, "key": path.stem, "cases": [["tiny", 2, 0.5, 0, 1]], "columns": {}}
    assert len(sample_table([sample])) == 2


def test_runs_of_format_3_still_open():
    """They hold the legs of working days, and are never made again."""
    results = load_results("shift", ROOT / "tests/format6")
    legs = results.legs("tiny", 2)
    driven = (legs["arrival"] - legs["departure"]).groupby(legs["seed"]).sum()
    assert driven.tolist() == pytest.approx(results.runs["offline_performance"].tolist())
    assert results.traces("tiny", 2).groupby("seed")["cost"].last().tolist() == pytest.approx(
        driven.tolist()
    )


def test_times_of_format_1_still_open():
    cell = {"instance": "bakery", "frequency": 10, "magnitude": 0.1, "cycle": 0, "algorithm": "acs"}
    (row,) = mean_run_times([cell], [ROOT / "tests/format6/times.json"]).itertuples()
    assert row.runs == 4
    assert row.cpu == "AMD EPYC"
    assert round(row.mean, 5) == 0.00125


def test_a_drawn_day_of_format_1_still_opens():
    day = aco_dvrp.read_instance(ROOT / "tests/format7/drawn.vrp")
    assert day.name == "tiny-3"
    assert day.order_times.tolist() == [0, 0, 0, 20, 20]
    assert len(aco_dvrp.drive(day, "lookahead", deliveries=True, iterations=1).legs) > 4


def test_a_tuned_study_of_the_third_release_opens_without_a_word():
    with warnings.catch_warnings(action="error"):
        results = load_results("third", ROOT / "tests/third_release")
    assert results.tuning["chosen"].sum() == 1
    assert results.diversity["algorithm"].unique().tolist() == ["acs", "eiaco"]
    assert len(results.differences) == 1
    assert list(results.sweeps) == ["sweep-acs-rho"]
    assert results.traces("tiny", 2, 0.5)["cost"].mean() == pytest.approx(
        results.table1["mean"].mean()
    )


def test_a_study_of_the_fourth_release_opens_without_a_word():
    with warnings.catch_warnings(action="error"):
        results = load_results("fourth", ROOT / "tests/fourth_release")
    assert len(results.table3) == 2
    assert len(results.differences) == 1
    assert results.schedule("tiny", 2, 0.5, schedule=1).traffic.seed == 1
    traces = results.traces("tiny", 2, 0.5, schedule=1)
    assert traces["cost"].mean() == pytest.approx(
        results.runs.query("schedule == 1")["offline_performance"].mean()
    )


@pytest.mark.parametrize("name", ["explore", "watch", "build"])
def test_a_notebook_can_be_read_without_running_it(name):
    text = (ROOT / f"notebooks/{name}.ipynb").read_text()
    assert '"image/png"' in text
    assert len(text) < 300_000
    assert not re.search(r'"stderr"|site-packages|(?<!\w)/(home|tmp|root|work|Users)/', text)


def test_the_build_notebook_starts_from_the_example_eiaco():
    example = (ROOT / "docs/example/eiaco.py").read_text("utf-8")
    notebook = json.loads((ROOT / "notebooks/build.ipynb").read_text("utf-8"))
    cells = ["".join(cell["source"]).strip() for cell in notebook["cells"]]
    assert example[example.index("class EIACO") :].strip() in cells

"""An old result never passes for a new one."""

import os
import random
import shutil
import subprocess
import time
import warnings
import zipfile

import pytest

from aco_dvrp import load_results
from aco_dvrp.cli import main
from aco_dvrp.installation import ROOT
from tests.workflow.project import PARTS, Project, runs

THREE = {"acs": {}, "riaco": {}, "eiaco": {}}
# ACO_DVRP_EDITS=60 makes the random test a long one.
EDITS = int(os.getenv("ACO_DVRP_EDITS", "5"))


def test_a_partial_target_is_not_mixed_with_the_rest_in_silence(project):
    project.configure(algorithms=THREE | {"acs": {"beta": 1}})
    project.run_here("table1")
    with pytest.warns(UserWarning, match="Out of date: runs, .*only table1 is new.*--study demo"):
        load_results("demo", project.folder)
    project.run_here("results/demo/manifest.json")
    with pytest.warns(UserWarning, match="Out of date: table2, figure1, figure2. To"):
        load_results("demo", project.folder)
    project.run_here()
    with warnings.catch_warnings(action="error"):
        assert load_results("demo", project.folder).algorithms["acs"]["parameters"]["beta"] == 1


def lose_records(project):
    shutil.rmtree(project.folder / ".snakemake", ignore_errors=True)


def lose_times(project, seed=0):
    """As after a copy that does not keep them. Runs stay newer than the scripts."""
    rng, now = random.Random(seed), time.time()
    for path in sorted([*project.results.rglob("*"), *project.figures.iterdir()]):
        os.utime(path, (now, now - rng.random()))


def git(project, command):
    words = ["git", "-c", "user.name=a", "-c", "user.email=a@b.c", *command.split()]
    subprocess.run(words, cwd=project.folder, check=True, capture_output=True)


def commit_figures(project):
    for command in ("init", "add figures", "commit -m figures"):
        git(project, command)


@pytest.mark.parametrize("target", ["table1", "figures/demo/table1.csv"])
@pytest.mark.parametrize("mishap", ["none", "copied", "checkout", "times", "overwritten", "touch"])
def test_a_table_is_right_whatever_became_of_times_and_records(project, built, mishap, target):
    table, right = (one.figures / "table1.csv" for one in (project, built))
    project.configure(algorithms=THREE | {"acs": {"beta": 1}}, seeds=2)
    project.run_here("table1")
    commit_figures(project)
    project.configure(algorithms=THREE, seeds=30)
    if mishap == "copied":
        shutil.rmtree(project.results)
        shutil.copytree(built.results, project.results)
    if mishap in ("checkout", "overwritten"):
        project.run_here("table1")
    if mishap == "checkout":
        git(project, "checkout figures")
    if mishap == "overwritten":
        table.write_text(table.read_text().replace("1", "2"))
    if mishap == "times":
        lose_times(project)
    if mishap == "touch":
        project.run("table1", "--touch")
    lose_records(project)
    assert table.read_text() != right.read_text()
    project.run_here(target)
    assert table.read_text() == right.read_text()


def test_a_warning_of_a_result_is_said_once_in_every_build(unbuilt):
    (unbuilt.folder / "config/helper.py").write_text("RHO = 0.5\n")
    (unbuilt.folder / "config/own.py").write_text(
        "import aco_dvrp, importlib\n"
        "class Own(aco_dvrp.Colony):\n"
        "    def update(self, pheromone, tours, best, name='helper'):\n"
        "        pheromone[best.arcs] += importlib.import_module(name).RHO\n"
    )
    unbuilt.configure(algorithms={"own": {"class": "own:Own"}}, seeds=2, figure2=None)
    for _ in range(2):
        status, output = unbuilt.attempt("table1", config=["seeds_per_job=1"])
        assert status == 0
        assert output.count("helper.py in a way that cannot be followed") == 1
    assert "Nothing to be done" in output
    status, output = unbuilt.attempt("archive")
    assert status == 1
    assert "error: archive: own:Own imports" in output
    assert not list(unbuilt.results.rglob("*.zip"))
    unbuilt.configure(depends_on={"own": "helper.py"})
    status, output = unbuilt.attempt("archive")
    assert status == 0
    assert "cannot be followed" not in output
    assert "helper.py" in zipfile.ZipFile(unbuilt.results / "demo.zip").namelist()


def test_verify_refuses_results_that_are_out_of_date(project, monkeypatch, capsys):
    commit_figures(project)
    monkeypatch.chdir(project.folder)
    monkeypatch.setattr("aco_dvrp.cli.commands.ROOT", project.folder)
    assert main(["verify", "--study", "demo"]) == 0
    assert "figures/demo/table2.csv: 3 of 3 rows checked, and equal" in capsys.readouterr().out
    project.configure(significance=1e-30)
    assert main(["verify", "--study", "demo"]) == 1
    said = capsys.readouterr()
    assert "same" not in said.out
    assert "out of date, or were never made here: table2.csv" in said.err
    project.run_here()
    assert main(["verify", "--study", "demo"]) == 1
    assert ", sign: stored +, fresh ~" in capsys.readouterr().out


def test_a_file_that_an_algorithm_reads_makes_its_runs_stale(unbuilt):
    (unbuilt.folder / "config/own.py").write_text(
        "import aco_dvrp, pathlib\n"
        "RANK = pathlib.Path(__file__).with_name('data') / 'rank.txt'\n"
        "class Own(aco_dvrp.Colony):\n"
        "    def update(self, pheromone, tours, best):\n"
        "        pheromone[tours[int(RANK.read_text())].arcs] += 9\n"
    )
    algorithms = {"own": {"class": "own:Own"}, "acs": {}}
    unbuilt.configure(algorithms=algorithms, depends_on={"own": ["data"]}, seeds=4, figure2=None)
    status, output = unbuilt.attempt("-n")
    assert status == 1
    assert "depends_on: " in output
    assert "data: no such file" in output
    (unbuilt.folder / "config/data").mkdir()
    tables = []
    for rank, expected in [("0", 2), ("9", 1)]:
        (unbuilt.folder / "config/data/rank.txt").write_text(rank)
        assert len(runs(unbuilt.run("table1"))) == expected
        tables.append((unbuilt.figures / "table1.csv").read_text())
    assert tables[0] != tables[1]


def test_random_edits_end_with_the_tables_of_a_build_from_nothing(tmp_path):
    project, rng = Project.fresh(tmp_path / "edited"), random.Random(EDITS)
    choose = rng.choice
    shutil.copytree(ROOT / "docs/example", project.folder / "config", dirs_exist_ok=True)
    colony = project.folder / "config/max_min.py"
    matrix = project.folder / "config/bakery-day/hour 8.csv"
    texts = {path: path.read_text() for path in (colony, matrix)}
    mine = {"mine": {"class": "max_min:MaxMin"}}
    project.configure(
        instances=[
            {"file": "bakery.vrp", "matrices": "bakery-day"},
            {"generate": {"customers": 9}},
        ],
        tuning={"trials": 2, "parameters": {"mine": {"rho": [0.1, 0.8]}}},
        **{"magnitudes": [0.5], "iterations": 6, "figure2": None},
        **{"frequencies": [3], "seeds": 2, "algorithms": mine | {"acs": {}}},
    )
    edits = [
        lambda: project.configure(algorithms=mine | {"acs": {"beta": choose([1, 5])}}),
        lambda: project.configure(seeds=choose([1, 2, 3])),
        lambda: project.configure(significance=choose([0.05, 0.9])),
        lambda: colony.write_text(texts[colony].replace("% 25", choose(["% 25", "% 2"]))),
        lambda: matrix.write_text(texts[matrix].replace("inf", choose(["inf", "1"]))),
        lambda: lose_records(project),
        lambda: lose_times(project, rng.random()),
        lambda: git(project, "checkout figures"),
        lambda: bring_back("results"),
        lambda: bring_back("results", "config", ".snakemake"),
    ]

    def bring_back(*parts):
        for part in parts:
            shutil.rmtree(project.folder / part, ignore_errors=True)
        project.copy_from(tmp_path / "cluster", parts)

    everything = "table1", "table2", "tuning"
    project.run(*everything)
    commit_figures(project)
    Project(tmp_path / "cluster").copy_from(project.folder, ["results", "config", ".snakemake"])
    colony.write_text(texts[colony].replace("% 25", "% 3"))  # after its tuning, whatever is drawn
    for step in range(EDITS):
        if step % 5 == 0:  # five steps make every edit once
            waiting = rng.sample(edits, len(edits))
        waiting.pop()()
        waiting.pop()()
        project.run(choose(everything))
        if not waiting:
            fresh = Project(tmp_path / f"fresh-{step}").copy_from(project.folder, PARTS)
            project.run(*everything)
            fresh.run(*everything)
            assert project.outputs("figures/*/*") == fresh.outputs("figures/*/*")

"""An old result never passes for a new one."""

import os
import random
import shutil
import warnings

import pytest
from aco_dvrp.pipeline.options import Options

from aco_dvrp import load_results
from aco_dvrp.installation import ROOT
from aco_dvrp.pipeline.planner import Planner
from aco_dvrp.study.study_file import load_study
from tests.workflow.project import PARTS, Project, runs

THREE = {"acs": {}, "riaco": {}, "eiaco": {}}
# ACO_DVRP_EDITS=60 makes the random test a long one.
EDITS = int(os.getenv("ACO_DVRP_EDITS", "2"))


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


@pytest.mark.parametrize("records", ["lost", "of other results", "ignored"])
def test_going_back_is_noticed_without_snakemakes_records(project, built, records):
    project.configure(algorithms=THREE | {"acs": {"beta": 1}})
    project.run_here("table1")
    if records != "ignored":
        shutil.rmtree(project.folder / ".snakemake")
    if records == "of other results":
        shutil.copytree(built.folder / ".snakemake", project.folder / ".snakemake")
    project.configure(algorithms=THREE)
    flags = ["--rerun-triggers", "mtime"] if records == "ignored" else []
    assert project.run("table1", *flags) == ["statistics/table1", "tables/table1"]
    assert project.outputs("figures/*/*") == built.outputs("figures/*/*")


def test_every_option_of_every_job_is_in_its_key(monkeypatch):
    study = load_study("tuned")
    steps = [("records", name) for name in ("manifest", "findings", "tuned")]
    steps += [("statistics", "differences"), ("tables", "table2"), ("figures", "differences")]
    for stage, name in steps:
        job = Planner(study, None).job("tuned", stage, name)
        for option in job.arguments:
            with monkeypatch.context() as patch:
                patch.setattr(Options, option, lambda _: "another", raising=False)
                assert Planner(study, None).job("tuned", stage, name).key != job.key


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
    assert (status, "depends_on: " in output, "data: no such file" in output) == (1, True, True)
    (unbuilt.folder / "config/data").mkdir()
    tables = []
    for rank, expected in [("0", 2), ("9", 1)]:
        (unbuilt.folder / "config/data/rank.txt").write_text(rank)
        assert len(runs(unbuilt.run("table1"))) == expected
        tables.append((unbuilt.figures / "table1.csv").read_text())
    assert tables[0] != tables[1]


@pytest.mark.long
def test_random_edits_end_with_the_tables_of_a_build_from_nothing(tmp_path):
    project, choose = Project.fresh(tmp_path / "edited"), random.Random(EDITS).choice
    shutil.copytree(ROOT / "docs/example", project.folder / "config", dirs_exist_ok=True)
    colony, matrix = (
        project.folder / "config/max_min.py",
        project.folder / "config/bakery-day/hour 8.csv",
    )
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
        lambda: shutil.rmtree(project.folder / ".snakemake", ignore_errors=True),
        lambda: shutil.rmtree(project.folder / ".snakemake/metadata", ignore_errors=True),
    ]
    everything = "table1", "table2", "tuning"
    project.run(*everything)
    colony.write_text(texts[colony].replace("% 25", "% 3"))  # after its tuning, whatever is drawn
    for step in range(1, EDITS + 1):
        choose(edits)()
        choose(edits)()
        project.run(choose(everything))
        if step % 6 == 0 or step == EDITS:
            edits[-1]()
            project.configure(significance=step / 100)
            fresh = Project(tmp_path / f"fresh-{step}").copy_from(project.folder, PARTS)
            project.run(*everything)
            fresh.run(*everything)
            assert project.outputs("figures/*/*") == fresh.outputs("figures/*/*")

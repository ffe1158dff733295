"""An old result never passes for a new one."""

import os
import random
import shutil
import warnings

import pytest

from aco_dvrp import load_results
from aco_dvrp.installation import ROOT
from tests.workflow.project import PARTS, Project

THREE = {"acs": {}, "riaco": {}, "eiaco": {}}
# ACO_DVRP_EDITS=60 makes the random test a long one.
EDITS = int(os.getenv("ACO_DVRP_EDITS", "4"))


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


@pytest.mark.parametrize("records", ["lost", "of other results"])
def test_going_back_is_noticed_without_snakemakes_records(project, built, records):
    project.configure(algorithms=THREE | {"acs": {"beta": 1}})
    project.run_here("table1")
    shutil.rmtree(project.folder / ".snakemake")
    if records != "lost":
        shutil.copytree(built.folder / ".snakemake", project.folder / ".snakemake")
    project.configure(algorithms=THREE)
    assert project.run("figures/demo/table1.csv") == ["statistics/table1", "tables/table1"]
    assert project.outputs("figures/*/*") == built.outputs("figures/*/*")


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
        instances=[{"file": "bakery.vrp", "matrices": "bakery-day"}],
        **dict.fromkeys(["magnitudes", "iterations", "figure2"]),
        **{"frequencies": [3], "seeds": 2, "algorithms": mine | {"acs": {}}},
    )
    edits = [
        lambda: project.configure(algorithms=mine | {"acs": {"beta": choose([1, 5])}}),
        lambda: project.configure(seeds=choose([1, 2, 3])),
        lambda: project.configure(significance=choose([0.05, 0.9])),
        lambda: colony.write_text(texts[colony].replace("% 25", choose(["% 25", "% 2"]))),
        lambda: matrix.write_text(texts[matrix].replace("inf", choose(["inf", "1"]))),
        lambda: shutil.rmtree(project.folder / ".snakemake", ignore_errors=True),
    ]
    everything = "table1", "table2", "results/demo/runs.csv"
    for step in range(1, EDITS + 1):
        choose(edits)()
        choose(edits)()
        project.run(choose(["table1", "table2", "results/demo/statistics/table1.csv"]))
        if step % 6 == 0 or step == EDITS:
            fresh = Project(tmp_path / f"fresh-{step}").copy_from(project.folder, PARTS)
            for one in (project, fresh):
                one.run(*everything)
            tables = "figures/*/*", "results/*/runs.csv"
            assert project.outputs(*tables) == fresh.outputs(*tables)

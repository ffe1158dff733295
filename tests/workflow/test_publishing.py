"""What a referee asks for, by the manual's own examples, and the notebooks on a user's studies."""

import re
import shutil
import zipfile
from contextlib import chdir

import nbformat
import numpy as np
import pandas as pd
import pytest
import yaml
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError
from scipy.stats import mannwhitneyu

from aco_dvrp import load_results
from aco_dvrp.installation import ROOT
from tests.render.test_latex import typeset
from tests.workflow.project import Project

PLAIN = dict.fromkeys(["figure1", "figure2", "note"])
BAKERY = {"file": "bakery.vrp", "name": "Bakery"}
COLONY = {"acs": {}, "eiaco": {}, "Max-min": {"class": "max_min:MaxMin"}}
TAKES_TIME = """
import time
from greedy import NoisyGreedy
class Slow(NoisyGreedy):
    seconds = 1  # at first, as if it compiled
    def advance(self, costs, iterations):
        end, Slow.seconds = time.process_time() + Slow.seconds, 0
        while time.process_time() < end:
            pass
        time.sleep(0.2)
        return super().advance(costs, iterations)
"""


def users_project(folder, **keys):
    project = Project.fresh(folder)
    shutil.copytree(ROOT / "docs/example", folder / "config", dirs_exist_ok=True)
    small = {"instances": [BAKERY], "frequencies": [20], "magnitudes": [0.1, 0.5], "seeds": 4}
    project.configure(**PLAIN | small | {"iterations": 40} | keys)
    return project


def example(page, language, words):
    blocks = re.findall(
        rf"(?s)```{language}\n(.*?)```", (ROOT / "docs/guide" / page).read_text("utf-8")
    )
    return re.sub(r"\bstudy\b", "demo", next(block for block in blocks if words in block))


def test_a_rival_joins_the_tables_and_the_archive(tmp_path):
    project = users_project(tmp_path, algorithms=["acs", "eiaco"], correction="holm")
    project.run_here()
    with chdir(tmp_path):
        exec(example("rivals.md", "python", "savetxt"), {})
        exec(example("publishing.md", "python", "dvrp.figure"), {})
    results, cases = load_results("demo", tmp_path), pd.read_csv(tmp_path / "cases.csv")
    costs = list(results.schedule("Bakery", 20, 0.5).costs(results.instance("Bakery")))
    assert (
        np.loadtxt(tmp_path / f"case-{cases['case'][1]}-1.txt")[:, 1:].tolist() == costs[1].tolist()
    )
    assert r"\label{fig:own-traces}" in (tmp_path / "figures/own/traces.tex").read_text()

    rival = results.runs.query("algorithm == 'eiaco'").assign(algorithm="any name")
    rival["offline_performance"] *= 0.9
    rival.to_csv(tmp_path / "config/rival.csv", index=False)
    algorithms = {"Far away": {"results": "rival.csv"}, "acs": {}, "eiaco": {}}
    sweeps = [{"traffic": "high", "values": [5]}]
    project.configure(algorithms=algorithms, reference="far away", ranks=True, sweeps=sweeps)
    assert "runs" not in [job.rule for job in project.jobs()]
    project.run_here("archive")
    results = load_results("demo", tmp_path)
    assert results.differences.set_index("algorithm")["difference_percent"]["eiaco"] == 11.1111
    assert results.ranks.iloc[0][["algorithm", "mean_rank"]].tolist() == ["far away", 1]
    first = results.runs.query("magnitude == 0.1").groupby("algorithm")["offline_performance"]
    p_value = mannwhitneyu(first.get_group("acs"), first.get_group("far away")).pvalue
    assert results.table2.iloc[0][["p_value", "p_holm"]].tolist() == pytest.approx(
        [p_value, 6 * p_value]
    )
    for name in ("table1.md", "table2.md", "differences.md", "ranks.md", "ranks_figure.tex"):
        assert "Far away came from outside, and were not" in (project.figures / name).read_text()
    assert "outside" not in (project.figures / "figure1.tex").read_text()
    with zipfile.ZipFile(project.results / "demo.zip") as archive:
        assert "rival.csv" in archive.namelist()
        assert b"--study=demo.yaml" in archive.read("README.md")  # not the package's own demo

    rival.assign(offline_performance=1234).to_csv(tmp_path / "config/rival.csv", index=False)
    project.run_here("table1")
    assert "| Far away | 1234.0 ± 0.0 |" in (project.figures / "table1.md").read_text()

    manuscript = example("publishing.md", "latex", "numbers")
    body = re.sub(r"\\(documentclass|usepackage|(begin|end)\{document).*", "", manuscript)
    mean = results.table1.query("algorithm == 'eiaco'")["mean"].iloc[0]
    assert f"reaches {mean:.1f} in" in "".join(
        typeset(tmp_path, body, packages="booktabs,graphicx")
    )


def test_run_times_count_work_alone_and_change_no_other_output(tmp_path):
    algorithms = {"eiaco": {}, "slow": {"class": "slow:Slow"}}
    project = users_project(tmp_path, algorithms=algorithms, magnitudes=[0.5], iterations=20)
    (tmp_path / "config/slow.py").write_text(TAKES_TIME)
    project.configure(seeds=2, schedules=2, run_times=True)
    project.run()
    before = project.outputs()
    times = load_results("demo", tmp_path).run_times.set_index("algorithm")
    assert 0 < times["mean"]["eiaco"] < times["mean"]["slow"] < 0.2  # less than it slept
    assert f"CPU time on {times['cpu'].iloc[0]}," in (project.figures / "run_times.md").read_text()
    shutil.rmtree(project.results / "times")
    project.run()
    changed = {path.name for path, content in project.outputs().items() if content != before[path]}
    assert "run_times.csv" in changed
    assert [name for name in changed if not name.startswith("run_times")] == []


CONTROLS = """
title = pick_case.value = pick_case.options[-1]
worst = results.table1.sort_values("mean")["algorithm"].iloc[-1]
assert overview(results, [worst]).axes[0].collections[0].get_offsets()[:, 0].max() > 0
assert overview(results, ["acs"]).axes[0].collections[0].get_facecolor()[0][:3].max() == 0
pick_algorithms.value = ["acs", "eiaco"]
assert f"{rows_of(results.table1, cases_of(results)[title])['mean'][0]:.2f}" in numbers.value
assert "p_value" in numbers.value and "<td>eiaco</td>" in numbers.value
pick_algorithms.value = []
assert not upper.value and not lower.value
pick_study.value = "old"
assert list(results.algorithms) == list(pick_algorithms.value) and study == "old"
"""


@pytest.mark.parametrize(
    "keys",
    [
        {"instances": [BAKERY | {"matrices": "bakery-day"}], "frequencies": [3]},
        {"instances": [{"generate": {"customers": 15}}], "working_day": {"cutoff": 0.5}},
    ],
    ids=["recorded traffic", "a working day"],
)
def test_the_notebooks_run_on_a_users_colony(tmp_path, monkeypatch, keys):
    project = users_project(tmp_path, algorithms=COLONY, magnitudes=None, iterations=None, **keys)
    project.run_here()
    shutil.copytree(ROOT / "tests/format1/results/old", tmp_path / "results/old")
    monkeypatch.setenv("ACO_DVRP_STUDY", "demo")
    for name in ("explore", "watch", "build"):
        notebook = nbformat.read(ROOT / f"notebooks/{name}.ipynb", as_version=4)
        if name == "explore":
            notebook.cells.append(nbformat.v4.new_code_cell(CONTROLS))
        else:  # the animations are slow, and are drawn in the test of the demo
            notebook.cells = [cell for cell in notebook.cells if not cell.metadata.get("tags")]
        if name == "watch" and "working_day" in keys:
            changed = notebook.cells[3].source.replace('25, "traffic"', '100, "traffic"')
            notebook.cells[3].source = changed.replace("= None", '= "Ruin-Recreate"')
        NotebookClient(notebook, timeout=300, resources={"metadata": {"path": tmp_path}}).execute()
        outputs = str([cell.get("outputs") for cell in notebook.cells])
        assert "study demo" in outputs
        assert re.search("max.min|ruin-recreate", outputs)
    assert len(list(tmp_path.glob("figures/own/demo-*-boxes.tex"))) == 1


def executed(name, folder, cells):
    """Run some cells of a notebook, each given by its number or as code."""
    notebook = nbformat.read(ROOT / f"notebooks/{name}.ipynb", as_version=4)
    sources = [notebook.cells[cell].source if isinstance(cell, int) else cell for cell in cells]
    notebook.cells = [nbformat.v4.new_code_cell(source) for source in sources]
    NotebookClient(notebook, timeout=300, resources={"metadata": {"path": folder}}).execute()


def test_the_notebooks_follow_edits_and_choices(tmp_path):
    days = [{"generate": {"customers": 8, "seed": [1, 2]}}]
    keys = {"instances": days, "working_day": {"slices": 3}, "seeds": 1}
    users_project(tmp_path, algorithms=COLONY, magnitudes=None, iterations=None, **keys).run_here()
    edit = "with open(folder / 'max_min.py', 'a') as file: file.write('MaxMin.is_edited = True')"
    executed("watch", tmp_path, [1, 3, edit, 3, "assert solver.is_edited"])
    with pytest.raises(CellExecutionError, match='Run the cell under "A memory" again'):
        executed("build", tmp_path, [1, 3, 5, 3, 7])
    check = (
        "shown = means_and_tests(results, title, picked)\n"
        "assert '<td>~</td>' in shown and 'NaN' not in shown and '=' not in title"
    )
    only_acs = "picked = ['acs']", 9, "assert [line.get_label() for line in ax.lines] == ['ACS']"
    executed("explore", tmp_path, [1, 3, 5, check, 9, *only_acs])
    assert len(list(tmp_path.glob("figures/own/*-traces.png"))) == 2


def test_the_build_notebooks_last_steps_give_a_study(tmp_path):
    cells = nbformat.read(ROOT / "notebooks/build.ipynb", as_version=4).cells
    imports, keys = re.findall(r"(?s)```\w+\n(.*?)```", cells[-1].source)
    classes = [cell.source for cell in cells if cell.source.startswith("class ")]
    keys = yaml.safe_load(keys)
    keys["algorithms"]["none"] = {"class": "remembering:Remembering", "remembered": 0}
    keys["algorithms"]["plain"] = {"class": "remembering:EIACO"}
    project = users_project(
        tmp_path, **keys | {"cycles": [2], "frequencies": [1]}, magnitudes=[0.5]
    )
    (tmp_path / "config/remembering.py").write_text("\n".join([imports, *classes]), "utf-8")
    project.run_here("table1")
    means = pd.read_csv(project.figures / "table1.csv", index_col="algorithm")["mean"]
    assert max(means["remembering"], means["only costing"]) < means["none"] == means["plain"]


@pytest.mark.parametrize(
    ("keys", "rows"),
    [
        ({"seconds": 0.01}, ["| rival | **101.0** ± 1.4 |"]),
        (
            {"working_day": {"slices": 3}, "iterations": None},
            ["| rival | **101.0†** ± 1.4 |", "| rival, overtime | – |"],
        ),
    ],
    ids=["at equal time", "in a working day"],
)
def test_a_rival_with_nothing_but_scores_leaves_no_gaps(tmp_path, keys, rows):
    algorithms = {"rival": {"results": "r.csv"}, "acs": {}}
    instances = [{"name": "a", "generate": {"customers": 9}}]
    project = users_project(tmp_path, instances=instances, algorithms=algorithms, magnitudes=[0.5])
    project.configure(seeds=1, schedules=2, reference="acs", run_times=True, **keys)
    header = "instance,frequency,magnitude,schedule,seed,offline_performance"
    (tmp_path / "config/r.csv").write_text(f"{header}\na,20,0.5,0,7,100\na,20,0.5,1,7,102\n")
    project.run_here()
    table = (project.figures / "table1.md").read_text()
    assert re.findall(r"(?m)^\| rival.*|nan", table) == rows
    assert load_results("demo", tmp_path).run_times["algorithm"].tolist() == ["acs"]

"""What a new user does: the demo, its notebooks and report, and an installed copy."""

import json
import os
import pty
import re
import subprocess
import sys
import tarfile
import termios

import nbformat
import pytest
from nbclient import NotebookClient

from aco_dvrp import AcoDvrpError, load_results, solve
from aco_dvrp.analysis.verify import stored_tables, verify
from aco_dvrp.files import sha256
from aco_dvrp.installation import ROOT
from tests.workflow.project import Project, environment_with


def test_the_demo_with_its_notebooks_and_report(tmp_path, monkeypatch):
    project = Project.fresh(tmp_path)
    with pytest.raises(AcoDvrpError, match=r"aco.dvrp reproduce --study demo"):
        load_results("demo", tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path / "src"))
    monkeypatch.delenv("ACO_DVRP_STUDY", raising=False)
    (tmp_path / "notebooks").mkdir()
    # With no results, the first runs the demo.
    for name in ("explore", "watch", "build"):
        notebook = nbformat.read(ROOT / f"notebooks/{name}.ipynb", as_version=4)
        place = {"metadata": {"path": tmp_path / "notebooks"}}
        if name == "watch":  # the committed outputs show traffic alone
            cell = notebook.cells[3]
            assert '25, "traffic"' in cell.source
            cell.source = cell.source.replace('25, "traffic"', '25, ["traffic", "arrivals"]')
        NotebookClient(notebook, timeout=300, resources=place).execute()
        assert "study demo" in str(notebook.cells[1].outputs)
        assert '"image/png"' in nbformat.writes(notebook)

    committed = stored_tables("demo", ROOT / "figures/demo")
    assert verify(committed, {path.name: path for path in project.figures.glob("*.csv")})

    results = load_results("demo", tmp_path)
    case = {"instance": "demo-35", "frequency": 50, "magnitude": 0.75}
    run = solve(results.instance("demo-35"), results.schedule(**case), "eiaco", seed=3)
    stored = results.traces(**case).query("algorithm == 'eiaco' and seed == 3")
    assert stored["cost"].tolist() == run.trace.tolist()
    assert len(results.runs) == 30 * 8
    means = results.runs.groupby([*case, "algorithm"])["offline_performance"].mean()
    table = results.table1.set_index([*case, "algorithm"])["mean"]
    assert table.tolist() == pytest.approx(means[table.index].tolist())

    for name, start in {
        "table1.csv": "instance,frequency,magnitude,algorithm,mean,std,",
        "table2.csv": "instance,frequency,magnitude,first,second,p_value,sign,",
    }.items():
        assert (project.figures / name).read_text().startswith(start)
    for name in ("table1.md", "table2.tex"):
        assert "These are not the paper" in (project.figures / name).read_text()
    assert b"CreationDate" not in (project.figures / "figure1.pdf").read_bytes()

    manifest = json.loads((project.results / "manifest.json").read_text())
    assert manifest["study"]["seeds"] == 8
    assert {"numba", "snakemake"} <= manifest["versions"].keys()
    assert len(manifest["sha256"]) == 2 + 8 + 30
    assert all(sha256(tmp_path / path) == digest for path, digest in manifest["sha256"].items())

    project.run("--report", "report.html")
    report = (tmp_path / "report.html").read_text()
    assert "Wilcoxon tests between" in report
    assert "has the best offline performance" in report
    assert {"Table 1", "Figure 1", "Figure 2"} <= set(re.findall(r'"result": "(.*?)"', report))


def test_the_wheel_runs_the_example_study_from_an_awkward_folder(tmp_path):
    def run(*command, **options):
        done = subprocess.run(command, capture_output=True, text=True, **options)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout + done.stderr

    run(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path, cwd=ROOT)
    python = environment_with(next(tmp_path.glob("*.whl")), tmp_path / "an env")

    folder = tmp_path / "it's {a} $HOME: & more"
    options = {"cwd": tmp_path, "env": {**os.environ, "PYTHONPATH": ""}}
    assert "an env" in run(python, "-c", "import aco_dvrp as a; print(a.__file__)", **options)
    advice = run(tmp_path / "an env/bin/aco-dvrp", "init", folder, **options)
    assert len(list(folder.glob("notebooks/*.ipynb"))) == 3
    lines = run("bash", "-ec", re.search(r"(?s)Next:(.*?)\n\n", advice)[1], **options).splitlines()
    assert "  figures/study/  day, figure1, numbers, table1, table2" in lines
    assert len(lines) < 10
    assert "Max-min ⇔ EIACO" in (folder / "figures/study/table2.md").read_text()
    assert (folder / "figures/study/figure1.png").is_file()


def test_a_terminal_gets_a_bar_with_the_time_left(project):
    next(project.results.glob("originals/*/figure1.png")).unlink()
    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    assert project.start("--logger", "acodvrp", stderr=terminal).wait() == 0
    shown = os.read(screen, 10_000).decode()
    assert re.search(r" 20% .* 1/5 jobs, 00:\d\d gone, 00:\d\d left", shown)
    assert "figures/demo/  figure1" in shown


def test_the_workflow_can_be_archived(unbuilt):
    subprocess.run("git init -q && git add .", shell=True, cwd=unbuilt.folder, check=True)
    unbuilt.run("--archive", "all.tar")
    with tarfile.open(unbuilt.folder / "all.tar") as archive:
        assert {"Snakefile", "src/aco_dvrp/solvers/algorithms/acs.py"} <= set(archive.getnames())


def test_the_manuals_rule_graph_is_snakemakes(unbuilt):
    command = [sys.executable, "-m", "snakemake", "--rulegraph"]
    graph = subprocess.check_output(command, cwd=unbuilt.folder, text=True)
    names = dict(re.findall(r'(\d+)\[label = "(\w+)"', graph))
    picture = (ROOT / "docs/project/rule-graph.svg").read_text("utf-8")
    drawn = dict(re.findall(r"(?s)<title>(\d+)</title>.*?>(\w+)</text>", picture))
    arrows = re.findall(r"<title>(\d+)&#45;&gt;(\d+)", picture)
    assert len(arrows) > 20
    assert {(drawn[a], drawn[b]) for a, b in arrows} == {
        (names[a], names[b]) for a, b in re.findall(r"(\d+) -> (\d+)", graph)
    }

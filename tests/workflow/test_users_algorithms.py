"""A user's algorithm that fails, prints or does not repeat, in processes of its own."""

import json
import shutil
import subprocess
import sys

import pytest

from aco_dvrp import load_results
from aco_dvrp.analysis.csv_file import read_csv
from aco_dvrp.installation import ROOT

MISTAKES = ROOT / "tests/mistakes.py"


def line_of(mark):
    lines = MISTAKES.read_text().splitlines()
    return (
        f"(mistakes.py, line {1 + next(k for k, x in enumerate(lines) if x.endswith(f'# {mark}'))})"
    )


def solve(how):
    command = [sys.executable, "-m", "aco_dvrp", "solve", ROOT / "docs/example/bakery.vrp"]
    command += ["--iterations=2", "--frequency=1", "--json", "--algorithm=mistakes:Fails"]
    return subprocess.run(
        [*command, f"--set=how={how}"], cwd=MISTAKES.parent, capture_output=True, text=True
    )


@pytest.mark.parametrize(
    ("how", "cause"),
    [
        ("exit", f"it called sys.exit() {line_of('exit')}"),
        ("crash", f"it was stopped by signal 11 (Segmentation fault) {line_of('crash')}"),
        ("vanish", "it ended the process, with status 0"),
    ],
)
def test_a_failure_is_one_line_with_its_true_cause(how, cause):
    done = solve(how)
    assert done.returncode == 1
    assert done.stdout == ""
    assert done.stderr == f"aco-dvrp: error: algorithm mistakes:Fails failed: {cause}\n"


def test_what_it_prints_does_not_spoil_the_json():
    done = solve("print")
    assert json.loads(done.stdout)["algorithm"] == "mistakes:Fails"
    assert done.stderr.splitlines() == ["from Python", "from C"]


@pytest.fixture
def study(project):
    shutil.copy(MISTAKES, project.folder / "config")
    project.configure(figure2=None, seeds=4)
    return project


def test_a_study_says_which_algorithms_do_not_repeat(study):
    names = ["PassesOn", "GlobalGenerator", "SharedGenerator"]
    study.configure(algorithms={name: {"class": f"mistakes:{name}"} for name in names})
    status, output = study.attempt("results/demo/manifest.json")
    warned = {line.split()[2] for line in output.splitlines() if line.startswith("warning: ")}
    assert status == 0
    assert warned == {"mistakes:GlobalGenerator", "mistakes:SharedGenerator"}
    with pytest.warns(UserWarning, match="Out of date"):  # only the manifest was asked for
        algorithms = load_results("demo", study.folder).algorithms
    assert [one["repeats"] for one in algorithms.values()] == [True, False, False]
    held = {"rule": "<mean>", "keep": 0.9, "beta": 2, "ants": 50}
    assert held.items() <= algorithms["passeson"]["parameters"].items()


def test_a_job_names_the_true_cause(study):
    study.configure(
        algorithms={how: {"class": "mistakes:Fails", "how": how} for how in ("crash", "file")}
    )
    status, output = study.attempt("table1")
    ends = output[output.index("Failed: ") :]
    assert status != 0
    assert f"(Segmentation fault) {line_of('crash')}" in ends
    missing = "FileNotFoundError: [Errno 2] No such file or directory: 'no such weights'"
    assert f"{missing} {line_of('file')}" in ends


def test_the_tuner_counts_every_failure_and_stops_when_most_fail(study):
    choices = ["crash", "exit", None, "nor", "neither", "never"]
    study.configure(algorithms={"mine": {"class": "mistakes:Fails"}}, iterations=11)
    study.configure(tuning={"trials": 9, "parameters": {"mine": {"how": choices}}})
    study.run("results/demo/statistics/tuning.csv")
    search = read_csv(study.results / "statistics/tuning.csv").query("stage == 'search'").fillna("")
    errors = {json.loads(row.setting)["how"]: row.error for row in search.itertuples()}
    assert len(search) == 9
    assert errors[None] == ""
    assert all(errors[how].endswith(line_of(how)) for how in ("crash", "exit"))

    study.configure(tuning={"trials": 9, "parameters": {"mine": {"how": ["exit"]}}})
    status, output = study.attempt("tuning")
    assert status != 0
    assert 'more than half of its 9 trials fail. The first had {"how": "exit"}: it called' in output
    assert not (study.figures / "tuning.md").exists()


def test_the_process_around_a_run_is_the_same_in_every_job(study, monkeypatch):
    study.configure(algorithms=["mistakes:Restless"], seeds=1, iterations=11)
    study.configure(tuning={"trials": 1, "parameters": {"mistakes:Restless": {"keep": [0.5]}}})
    monkeypatch.setenv("PYTHONHASHSEED", "7")
    status, output = study.attempt("results/demo/manifest.json", "results/demo/runs.csv", "tuning")
    assert (status, "warning" in output) == (0, False), output
    assert '"repeats": true' in (study.results / "manifest.json").read_text()

    monkeypatch.delenv("PYTHONHASHSEED")
    command = [sys.executable, "-m", "aco_dvrp", "solve", *study.results.glob("instances/*.vrp")]
    command += ["--frequency=10", "--magnitude=0.75", "--iterations=11", "--json"]
    alone = subprocess.check_output(
        [*command, "--algorithm=mistakes:Restless"], cwd=MISTAKES.parent
    )
    (in_job,) = read_csv(study.results / "runs.csv")["offline_performance"]
    assert json.loads(alone)["offline_performance"] == pytest.approx(in_job, rel=1e-14)

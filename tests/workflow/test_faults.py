"""Kills, damage and failing jobs never give a wrong table."""

import base64
import errno
import logging
import os
import resource
import shutil
import signal
import subprocess
import sys
import time
from contextlib import suppress
from itertools import cycle
from unittest.mock import Mock

import pytest

from aco_dvrp.pipeline.hooks import OneCause
from tests.workflow.project import runs, words_of


def test_ten_kills_lose_no_finished_job(unbuilt, built):
    finished = {}
    moments = zip(cycle([signal.SIGKILL, signal.SIGINT]), [0, 0.05, 0.3, 0, 0.6] * 2)
    for kind, delay in moments:
        logs = unbuilt.stamps("logs/**/*.log")
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        process = unbuilt.start(start_new_session=True, preexec_fn=allow_ctrl_c, **quiet)
        # Two jobs start at once, so a third means that one has finished.
        wanted = 3 if delay == 0 else 1
        while len(unbuilt.stamps("logs/**/*.log").items() - logs.items()) < wanted:
            assert process.poll() is None, "the workflow ended before it could be killed"
            time.sleep(0.02)
        time.sleep(delay)
        os.killpg(process.pid, kind)
        process.wait(60)
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        finished = recorded(unbuilt) | finished
    unbuilt.run()
    assert unbuilt.outputs() == built.outputs()
    assert finished
    assert finished.items() <= unbuilt.stamps("**/*").items()
    assert not list(unbuilt.folder.rglob("*.partial"))
    unbuilt.run("--report", "report.html")
    unbuilt.run("--delete-all-output")
    assert unbuilt.outputs() == {}


@pytest.mark.parametrize("rule", ["own_instance", "schedules", "compile"])
def test_an_early_job_that_runs_again_hides_no_target(project, rule):
    project.configure(significance=0.01)
    (project.figures / "table1.csv").unlink()
    rules = {job.rule for job in project.jobs("--forcerun", rule)}
    assert {rule, "significance_table", "copy_to_figures"} <= rules
    assert "runs" not in rules


def test_a_kill_just_after_compiling_leaves_the_whole_build_to_do(unbuilt, built):
    unbuilt.run("--until", "compile", "schedules")
    (mark,) = unbuilt.results.glob("compiled/load/eiaco-*.done")
    name = base64.urlsafe_b64encode(bytes(mark.relative_to(unbuilt.folder))).decode()
    (unbuilt.folder / ".snakemake/incomplete" / name).write_text('{"external_jobid": null}')
    unbuilt.run("table1")
    assert unbuilt.outputs("figures/*/table1.csv") == built.outputs("figures/*/table1.csv")


def recorded(project):
    """The results of the jobs that Snakemake does not hold to be under way."""
    marks = (project.folder / ".snakemake/incomplete").glob("*")
    unfinished = {project.folder / base64.urlsafe_b64decode(mark.name).decode() for mark in marks}
    stamps = project.stamps("**/*.npz") | project.stamps("originals/*/*.csv")
    return {path: stamp for path, stamp in stamps.items() if path not in unfinished}


def allow_ctrl_c():
    """A shell's background jobs inherit an ignored SIGINT."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


def test_truncated_and_foreign_runs_are_named(project, built):
    (acs,), (eiaco,) = (project.results.glob(f"runs/*/{name}-*/*") for name in ("acs", "eiaco"))
    for content, message in [
        (acs.read_bytes()[:999], "damaged"),
        (eiaco.read_bytes(), "holds the"),
    ]:
        acs.write_bytes(content)
        status, output = project.attempt("table1")
        assert status != 0
        assert f"{acs.relative_to(project.folder)}: {message}" in output
    acs.unlink()
    assert len(runs(project.run("table1"))) == 1
    assert project.outputs() == built.outputs()


def test_a_write_that_fails_names_the_file_and_leaves_none(project):
    (output,) = project.results.glob("runs/*/acs-*/*")
    output.unlink()
    (planned,) = project.jobs(output.relative_to(project.folder))
    job = subprocess.run(
        [sys.executable, "-m", *words_of(planned)],
        cwd=project.folder,
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000)),
    )
    assert job.returncode == 1
    assert f"{output.relative_to(project.folder)}: cannot be written" in job.stderr
    assert not list(output.parent.iterdir())


def test_a_failing_job_leaves_the_others_and_points_to_its_log(project):
    (project.folder / "config/liar.py").write_text(
        "class Liar:\n"
        "    def __init__(self, instance, seed): pass\n"
        "    def advance(self, costs, k): return [1] * k, [[j] for j in range(1, len(costs))]\n"
    )
    project.configure(algorithms=["liar:Liar", "acs", "riaco"])
    shutil.rmtree(project.results / "runs")
    status, output = project.attempt("--cores", "1", "table1")
    (log,) = project.results.glob("logs/runs/*/liar*/*.log")
    assert status != 0
    assert f"Failed: {log.relative_to(project.folder)}\n  error: algorithm liar" in output
    assert output.count("Failed: ") == 1
    assert "algorithm liar:Liar gave a wrong answer" in log.read_text()
    assert len(list(project.results.glob("runs/**/*.npz"))) == 2


def with_algorithm(project, statement):
    """A study with one more algorithm, which does just this."""
    (project.folder / "config/odd.py").write_text(
        "import os, time\n"
        "class Odd:\n"
        f"    def __init__(self, instance, seed): {statement}\n"
        "    def advance(self, costs, k): ...\n"
    )
    project.configure(algorithms=["odd:Odd", "acs", "riaco"])


def test_a_running_workflow_turns_a_second_away_but_not_a_dry_run(project):
    with_algorithm(project, "open('started', 'w'); time.sleep(300)")
    first = project.start(start_new_session=True, stderr=subprocess.DEVNULL)
    try:
        while not (project.folder / "started").exists():
            assert first.poll() is None
            time.sleep(0.05)
        assert [project.attempt(flag)[0] for flag in ("--dry-run", "--summary")] == [0, 0]
        status, output = project.attempt()
    finally:
        os.killpg(first.pid, signal.SIGKILL)
    assert status != 0
    assert "another workflow is at work in results/demo" in output
    assert "Traceback" not in output


def test_a_job_killed_without_a_word_is_named_at_the_end(project):
    with_algorithm(project, "os.kill(os.getppid(), 9); os.kill(os.getpid(), 9)")
    status, output = project.attempt("table1", "--logger", "acodvrp")
    *_, log, cause = output.splitlines()
    assert status != 0
    assert log.startswith("Failed: results/demo/logs/runs/demo-20-f10-m0.75/odd_Odd-")
    assert "killed" in cause
    assert len(output.splitlines()) < 10


def test_code_edited_under_a_running_workflow_stores_no_run(project):
    project.configure(seeds=31)
    planned = next(job for job in project.jobs("table1") if "/acs-" in job.output[0])
    project.edit("src/aco_dvrp/solvers/algorithms/acs.py", "rho * deposit", "deposit")
    job = subprocess.run(
        [sys.executable, "-m", *words_of(planned)],
        cwd=project.folder,
        env={**os.environ, "PYTHONPATH": "src"},
        capture_output=True,
    )
    assert b"the code changed while the workflow ran" in job.stderr
    assert not list(project.results.glob("runs/**/seeds-30-30-*.npz"))


def test_a_runs_warning_names_the_entries_of_the_study_that_it_is_about(project):
    crowds = {f"{ants} ants": {"class": "eiaco", "ants": ants} for ants in (400, 500)}
    project.configure(
        **dict.fromkeys(["figure1", "figure2"]),
        **{"frequencies": [5], "magnitudes": [0.1], "iterations": 10, "evaluations": 100},
        instances=[{"generate": {"customers": 8}}],
        algorithms={"eiaco": {}, **crowds},
    )
    (warning,) = [line for line in project.attempt("table1")[1].splitlines() if "too small" in line]
    assert warning.endswith("raise the budget (in the runs of 400 ants, 500 ants)")


def test_a_colonys_warning_is_repeated_at_the_end(project):
    (project.folder / "config/idle.py").write_text(
        "import aco_dvrp\nclass Idle(aco_dvrp.Colony):\n    def update(self, *_): pass\n"
    )
    project.configure(algorithms=["idle:Idle", "riaco"], seeds=1)
    status, output = project.attempt("results/demo/statistics/table1.csv", "--logger", "acodvrp")
    assert status == 0
    assert output.splitlines()[-1].startswith("warning: Idle never changed the pheromone")


def test_reproduce_needs_no_home_that_can_be_written(project):
    nowhere = dict.fromkeys(["HOME", "XDG_CACHE_HOME", "XDG_CONFIG_HOME"], f"{os.devnull}/home")
    command = [sys.executable, "-m", "aco_dvrp", "reproduce", "--study", "demo", "--", "-n"]
    done = subprocess.run(
        command, cwd=project.folder, env=os.environ | nowhere, capture_output=True
    )
    assert done.returncode == 0, done.stderr


def test_a_full_disk_is_said_once_in_place_of_all_other_errors(tmp_path, monkeypatch, capsys):
    def is_shown(level):
        return one_cause.filter(logging.makeLogRecord({"levelno": level}))

    monkeypatch.chdir(tmp_path)
    one_cause = OneCause()
    assert is_shown(logging.ERROR)
    full = OSError(errno.ENOSPC, "No space left on device")
    monkeypatch.setattr("tempfile.TemporaryFile", Mock(side_effect=full))
    assert list(map(is_shown, [logging.ERROR, logging.INFO, logging.ERROR])) == [False, True, False]
    assert capsys.readouterr().err.count("No space left on device. Make room") == 1

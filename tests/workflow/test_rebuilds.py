"""A change runs what it affects, and nothing else."""

import os
import shutil
from pathlib import Path

import pytest
import yaml

from aco_dvrp import load_results, solve
from aco_dvrp.installation import ROOT
from tests.workflow.project import runs, stages

THREE = {"acs": {}, "riaco": {}, "eiaco": {}}
RETESTED = ["records/findings", "records/manifest", "records/numbers", "tables/table2"]


def means(project):
    return load_results("demo", project.folder).table1.set_index("algorithm")["mean"]


def test_nothing_runs_after_sources_are_only_touched(project):
    for folder in ("src", "config", "workflow"):
        for path in (project.folder / folder).rglob("*"):
            if path.parent.name != "scripts":  # Snakemake goes by their age
                os.utime(path)
    assert project.run() == []


def test_comments_docstrings_layout_and_a_new_algorithm_make_nothing_stale(project):
    for path in (project.folder / "src/aco_dvrp").rglob("*.py"):
        text = path.read_text().replace('    """', '    """ ').replace("\n\n\n", "\n\n")
        path.write_text(f"# A comment.\n{text}")
    solvers = project.folder / "src/aco_dvrp/solvers"
    shutil.copy(solvers / "algorithms/riaco.py", solvers / "algorithms/other.py")
    line = '"other": "aco_dvrp.solvers.algorithms.other:RIACO",'
    project.edit(solvers / "registry.py", "BUILT_IN = {", f"BUILT_IN = {{{line}")
    assert project.run() == []
    project.configure(algorithms=[*THREE, "other"])
    assert [job.rule for job in project.jobs("table1")].count("runs") == 1


def test_nothing_runs_without_the_profile_or_as_a_module(project):
    assert project.run("--workflow-profile", "none") == []
    (project.folder / "outer").mkdir()
    (project.folder / "outer/Snakefile").write_text(
        'module ants:\n    snakefile: "../Snakefile"\n    config: config\n'
        "use rule * from ants as ants_*\n"
    )
    outer = "--snakefile", "outer/Snakefile", "ants_all"
    assert project.run(*outer) == []
    project.configure(significance=0.01)
    assert project.run(*outer) == RETESTED


def test_a_dry_run_gives_the_true_reason_and_writes_nothing(project):
    def stamps():
        paths = [*project.folder.glob("results/**/*"), *project.folder.glob("figures/**/*")]
        return {path: path.stat().st_mtime_ns for path in paths}

    before = stamps()
    project.configure(significance=0.01)
    _, output = project.attempt("-n", "-p", "table2")
    assert "Missing output files: results/demo/originals/" in output
    assert "rule significance_table:" in output
    commands = [job.command for job in project.jobs("replication") if job.command]
    assert 100 < max(map(len, commands)) < 1000
    assert stamps() == before
    project.configure(significance=0.05)
    assert project.run() == []


def test_a_deleted_copy_is_only_copied_and_a_deleted_original_only_rendered(project, built):
    (project.figures / "figure2.pdf").unlink()
    next(project.results.glob("originals/*/figure1.png")).unlink()
    assert project.run() == ["figures/figure1"]
    assert project.outputs() == built.outputs()


def test_an_edit_to_plotting_code_only_renders(project, built):
    project.edit("src/aco_dvrp/render/figures/line_styles.py", "#E69F00", "#FF00FF")
    assert project.run() == ["figures/figure1", "figures/figure2"]
    assert project.outputs("figures/*/*.png") != built.outputs("figures/*/*.png")


def test_the_significance_level_reruns_the_tests(project):
    project.configure(significance=1e-30)
    assert project.run() == RETESTED
    assert set(load_results("demo", project.folder).table2["sign"]) == {"~"}


def test_a_parameter_reruns_its_algorithm_and_going_back_runs_none(project, built):
    project.configure(algorithms=THREE | {"acs": {"rho": 0.1}})
    assert ["/acs-" in job for job in runs(project.run("table1"))] == [True]
    assert project.outputs("figures/*/table1.csv") != built.outputs("figures/*/table1.csv")
    project.configure(algorithms=THREE)
    assert project.run("table1") == []
    assert project.outputs("figures/*/*") == built.outputs("figures/*/*")


def test_additions_run_only_what_is_new(project):
    old = {"name": "demo-20", "generate": {"customers": 20, "seed": 1}}
    new = {"name": "new", "generate": {"customers": 9}}
    project.configure(magnitudes=[0.75, 0.5], algorithms=["acs"], figure2=None)
    assert ["m0.5/acs" in job for job in runs(project.run("table1"))] == [True]
    project.configure(magnitudes=[0.75], instances=[old, new], algorithms=["acs", "riaco"])
    assert ["/new-" in job for job in runs(project.run("table1"))] == [True, True]
    project.configure(instances=[old], algorithms=["acs", "hiaco"])
    assert ["/hiaco-" in job for job in runs(project.run("table1"))] == [True]


def test_ten_more_seeds_run_alone(project):
    project.configure(seeds=40)
    assert [job.rpartition("/")[2] for job in runs(project.run())] == [
        "seeds-30-39-schedules-0-0"
    ] * 4
    assert set(load_results("demo", project.folder).table1["runs"]) == {40}


def test_more_schedules_run_alone_and_any_batching_gives_the_same_runs(unbuilt):
    unbuilt.configure(algorithms=["acs"], changes="swaps", seeds=2, schedules=3, figure2=None)
    unbuilt.run_here("table1")
    unbuilt.configure(seeds=3, schedules=5)
    jobs = [Path(job.output[0]).name for job in unbuilt.jobs("--until", "runs")]
    assert sorted(jobs) == ["3-4", "seeds-0-2-schedules-3-4.npz", "seeds-2-2-schedules-0-2.npz"]
    unbuilt.run_here("results/demo/runs.csv")
    grown = (unbuilt.results / "runs.csv").read_text()
    shutil.rmtree(unbuilt.results)
    unbuilt.configure(seeds_per_job=1)
    unbuilt.run_here()
    assert (unbuilt.results / "runs.csv").read_text() == grown

    next(unbuilt.results.glob("schedules/*/*/4.npz")).unlink()
    assert stages(unbuilt.run()) == {"schedules": 1, "records": 1}
    results = load_results("demo", unbuilt.folder)
    last, schedule = results.runs.iloc[-1], results.schedule("demo-20", 10, 0.75, schedule=4)
    run = solve(results.instance("demo-20"), schedule, "acs", seed=last["solver_seed"])
    assert run.offline_performance == pytest.approx(last["offline_performance"], rel=1e-14)


def test_an_edited_kernel_is_compiled_and_run_where_it_is_used(project, built):
    # Only eiaco.py's cached loop calls this file's inver-over, so numba alone would miss the edit.
    project.configure(algorithms=["acs", "eiaco"], figure2={"rates": [0.4]})
    project.edit("src/aco_dvrp/solvers/kernels/immigrants.py", "= 0.02", "= 0.9")
    assert ["/eiaco-" in job for job in runs(project.run())] == [True]
    assert means(project)["acs"] == means(built)["acs"]
    assert means(project)["eiaco"] != means(built)["eiaco"]


def test_edits_to_a_users_instance_and_to_a_module_that_their_algorithm_imports(project):
    shutil.copytree(ROOT / "docs/example", project.folder / "config", dirs_exist_ok=True)
    (project.folder / "config/helper.py").write_text("NOISE = 0.3\n")
    project.edit("config/greedy.py", "import numpy as np", "import numpy as np, helper")
    project.edit("config/greedy.py", "= 0.3", "= helper.NOISE")
    algorithms = {"mine": {"class": "greedy:NoisyGreedy"}, "acs": {}}
    project.configure(instances=["bakery.vrp"], algorithms=algorithms, seeds=2, figure2=None)
    tables = []
    for edit, expected in [
        (None, 2),
        (("helper.py", "0.3", "30"), 1),
        (("bakery.vrp", ": 60", ": 40"), 2),
    ]:
        if edit:
            project.edit(f"config/{edit[0]}", *edit[1:])
        assert len(runs(project.run("results/demo/statistics/table1.csv"))) == expected
        tables.append((project.results / "statistics/table1.csv").read_text())
    assert len(set(tables)) == 3


def test_a_clone_with_figures_recomputes_table1_without_the_sweep(project, built):
    shutil.rmtree(project.folder / "results")
    shutil.rmtree(project.folder / ".snakemake")
    counts = stages(project.run("table1"))
    assert counts["runs"] == 3
    assert counts["tables"] == 1
    assert counts["figures"] == 0
    assert project.outputs("figures/*/*") == built.outputs("figures/*/*")


def test_one_core_and_other_batches_give_the_same_bytes(unbuilt, built):
    assert len(runs(unbuilt.run("--cores", "1", config=["seeds_per_job=16"]))) == 2 * 4
    results = "figures/*/*", "results/*/runs.csv", "results/*/schedules/*/*/*.npz"
    assert unbuilt.outputs(*results) == built.outputs(*results)


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"sweeps": [{"algorithm": "acs", "parameter": "beta", "values": [1, 5]}]}, ["acs"]),
        ({"schedules": 2}, ["acs", "eiaco", "riaco", "riaco"]),
        ({"seconds": 0.01}, ["acs", "eiaco", "riaco", "riaco"]),
        ({"ranks": True, "magnitudes": [0.75, 0.5], "figure2": None}, ["acs", "eiaco", "riaco"]),
        ({"reference": "acs"}, []),
        ({"sweeps": [{"traffic": "persistence", "values": [0, 0.9]}]}, ["acs", "eiaco", "riaco"]),
        ({"correction": "holm", "figures": {"width": 3.3}}, []),
        ({"evaluations": 500, "figure2": None}, ["acs", "eiaco", "riaco"]),
        ({"measures": True}, ["acs", "eiaco", "riaco"]),
    ],
    ids=lambda value: next(iter(value), "none"),
)
def test_a_further_question_runs_only_what_it_needs(project, keys, expected):
    project.configure(**keys)
    outputs = [Path(job.output[0]) for job in project.jobs() if job.rule == "runs"]
    assert sorted(path.parent.name.partition("-")[0] for path in outputs) == expected


def test_an_edited_matrix_makes_just_its_runs_stale(unbuilt):
    shutil.copytree(ROOT / "docs/example", unbuilt.folder / "config", dirs_exist_ok=True)
    day = {"file": "bakery.vrp", "name": "day", "matrices": "bakery-day"}
    unbuilt.configure(instances=["bakery.vrp", day], algorithms=["acs"], seeds=1, figure2=None)
    unbuilt.run_here("--until", "runs")
    unbuilt.edit("config/bakery-day/hour 7.csv", "Made-up", "Another title, and the same")
    assert unbuilt.jobs("--until", "runs") == []
    unbuilt.edit("config/bakery-day/hour 8.csv", "inf", "9")
    jobs = [(job.rule, "day-" in job.output[0]) for job in unbuilt.jobs("--until", "runs")]
    assert jobs == [("record", True), ("runs", True)]


def test_the_target_recorded_traffic_still_answers_to_its_earlier_name(unbuilt):
    shutil.copytree(ROOT / "docs/example", unbuilt.folder / "config", dirs_exist_ok=True)
    bakery = {"file": "bakery.vrp", "matrices": "bakery-day"}
    unbuilt.configure(instances=[bakery], algorithms=["acs"], seeds=1, figure2=None)
    new, old = (
        {job.output[0] for job in unbuilt.jobs(target)} for target in ("recorded_traffic", "day")
    )
    assert new == old
    assert "figures/demo/day.png" in new


def test_an_edit_to_a_reader_or_to_the_working_day_redoes_no_run(project):
    for name in ("formats/matrices/spreadsheet", "formats/schedule_file", "day/simulation"):
        with (project.folder / f"src/aco_dvrp/{name}.py").open("a") as file:
            file.write("EDITED = True\n")
    assert not {"runs", "schedules", "compile"} & {job.rule for job in project.jobs()}


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("printed=published_tables,", "prnted=published_tables,", "has a parameter 'prnted'"),
        ('script:\n        "../scripts/table.py"', 'shell:\n        "true"', "needs a `script:`"),
        ("runs=runs_in(cells_of_tables)", "runs_in(cells_of_tables)", "needs a name"),
    ],
)
def test_a_rule_that_its_key_cannot_cover_is_refused(project, old, new, cause):
    project.edit("workflow/rules/tables.smk", old, new)
    status, output = project.attempt("table1")
    assert status == 1
    assert cause in output


def test_pruning_frees_what_no_present_key_refers_to_and_nothing_else(project):
    def files():
        return {path for path in project.results.rglob("*") if path.is_file()}

    project.run("archive")
    needed = files()
    assert "Pruning frees 0.0 MB in 0 file(s)" in project.attempt("-n", "prune")[1]
    project.configure(algorithms=THREE | {"acs": {"beta": 1}})
    project.run_here("table1")
    project.configure(
        algorithms=yaml.safe_load((ROOT / "config/demo.yaml").read_text())["algorithms"]
    )
    outgrown = files() - needed
    assert f"in {len(outgrown)} file(s)" in project.attempt("-n", "prune")[1]
    assert files() == needed | outgrown != needed
    project.run("prune")
    assert {path for path in files() if path.stem != "pruned"} == needed
    assert project.run() == []


def test_a_name_stays_text_in_the_report(project):
    project.configure(algorithms={"a </script><b>": {"class": "acs"}}, figure2=None)
    project.run()
    assert project.attempt("--report", "report.html")[0] == 0
    page = (project.folder / "report.html").read_text()
    assert "a \\u003c/script>" in page
    assert "</script><b>" not in page

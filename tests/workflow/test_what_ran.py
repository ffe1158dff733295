"""A table says what ran, nothing is lost, and a key covers the code that made its result."""

import shutil

import pytest

from aco_dvrp import load_results
from aco_dvrp.analysis.csv_file import read_csv
from aco_dvrp.installation import ROOT
from tests.workflow.project import runs

PLAIN = dict.fromkeys(["iterations", "magnitudes", "figure2"]) | {"frequencies": [2], "seeds": 1}
DAYS = [{"generate": {"customers": 8, "seed": [1, 2]}}]


def rules_to_run(project, *targets):
    return {job.rule for job in project.jobs(*targets)}


def test_an_original_that_was_cut_short_is_made_again(project, built):
    (original,) = project.results.glob("originals/*/table1.csv")
    original.write_text(original.read_text()[:80])
    assert project.run("table1") == ["tables/table1"]
    assert project.outputs("figures/*/*") == built.outputs("figures/*/*")


def test_pruning_spares_a_users_files_and_a_dry_run_lists_the_others(project):
    (copy,) = project.results.glob("instances/*.vrp")
    (batch,) = project.results.glob("runs/*/acs-*/*.npz")
    read = shutil.copy(copy, copy.with_name(f"read-{16 * 'a'}.vrp"))
    names = "share-0.3333333333333333.txt", "runs/rival-2026122510120000.csv"
    own = [*(project.results / name for name in names), batch.with_name("notes.txt")]
    for path in own:
        path.write_text("mine")
    project.configure(instances=[str(read)])
    assert f"{batch.relative_to(project.folder)}\n" in project.attempt("-n", "prune")[1]
    project.run("prune")
    assert not batch.exists()
    assert all(path.exists() for path in [*own, read])


def test_a_comment_in_a_script_or_an_edit_to_decoding_redoes_no_run(project):
    for script in project.folder.glob("workflow/scripts/*.py"):
        script.write_text(f"# A comment.\n{script.read_text()}")
    assert project.run() == []
    with (project.folder / "src/aco_dvrp/text_files.py").open("a") as file:
        file.write("EDITED = True\n")
    assert not {"runs", "schedules", "compile"} & rules_to_run(project)


@pytest.mark.parametrize("module", ["runs/seeds", "runs/run", "runs/run_file", "jobs/runs"])
def test_an_edit_to_how_runs_are_seeded_or_stored_redoes_them(project, module):
    with (project.folder / f"src/aco_dvrp/{module}.py").open("a") as file:
        file.write("EDITED = True\n")
    assert "runs" in rules_to_run(project, "table1")


def test_a_new_numpy_redoes_all_runs_and_a_rivals_file_none(project):
    rival = project.folder / "config/r.csv"
    header = "instance,frequency,magnitude,seed,offline_performance\n"
    project.configure(seeds=1, algorithms={"acs": {}, "r": {"results": "r.csv"}}, figure2=None)
    rival.write_text(f"{header}demo-20,10,0.75,0,900\n")
    project.run_here("table1")
    rival.write_text(f"{header}demo-20,10,0.75,0,901\n")
    assert project.run("table1") == ["tables/table1"]
    (installed := project.folder / "src/numpy-9.0.dist-info").mkdir()
    (installed / "METADATA").write_text("Name: numpy\nVersion: 9.0\n")
    assert "runs" in rules_to_run(project, "table1")


def test_a_reader_that_changes_a_known_instance_is_named(unbuilt, public):
    public("c50D.vrp")
    unbuilt.configure(**PLAIN, instances=["c50D"], working_day={"slices": 2}, algorithms=["acs"])
    assert len(runs(unbuilt.run("table1"))) == 1
    unbuilt.edit(
        "src/aco_dvrp/formats/instances/kilby.py", "service_times=", "service_times=0 and "
    )
    status, output = unbuilt.attempt("table1")
    assert status == 1
    assert "c50D no longer has the numbers that config/ pins" in output


def test_an_algorithm_named_yardstick_is_not_pooled_with_hindsight(unbuilt):
    twins = {name: {"class": "ruin-recreate"} for name in ("Yardstick", "Twin")}
    unbuilt.configure(
        **PLAIN, instances=DAYS, working_day={}, algorithms=twins, yardstick={"steps": 20}
    )
    unbuilt.run_here("table3")
    rows = [
        line.split("|")[1:] for line in (unbuilt.figures / "table3.md").read_text().splitlines()
    ]
    cells = {row[0].strip(): row[1:] for row in rows if row}
    assert cells["Yardstick"] == cells["Twin"]
    assert set(read_csv(unbuilt.figures / "table3.csv")["runs"]) == {1}


def test_each_row_has_the_rules_of_its_own_day(unbuilt):
    text = (ROOT / "tests/format7/drawn.vrp").read_text()
    own_rules = text.replace(
        '"usual_day": {}', '"usual_day": {"deliveries": true, "slice_length": 20}'
    )
    assert own_rules != text
    (unbuilt.folder / "config/own.vrp").write_text(own_rules)
    unbuilt.configure(
        **PLAIN, instances=["own.vrp", *DAYS], working_day={}, algorithms=["acs", "eiaco"]
    )
    status, output = unbuilt.attempt("table1", "table2")
    assert status == 0
    assert "the days run under different rules" in output
    rows = read_csv(unbuilt.figures / "table1.csv").query("algorithm == 'acs'")
    assert rows["deliveries"].tolist() == [True, False, False]
    assert rows["slice_length"].fillna("").tolist() == ["20", "", ""]
    assert rows["slices"].tolist()[1:] == [25, 25]
    for name in ("table1", "table2"):
        assert "Some days are of deliveries" in (unbuilt.figures / f"{name}.md").read_text()


def test_a_sweep_is_pooled_by_day_and_shows_its_overtime(unbuilt):
    sweeps = [{"algorithm": "acs", "parameter": "waiting", "values": [0, 1]}]
    keys = {"magnitudes": [0.9], "traffic": {"high": 60}, "sweeps": sweeps}
    unbuilt.configure(**PLAIN | keys, instances=DAYS, working_day={}, algorithms=["acs"])
    unbuilt.run_here()
    results = load_results("demo", unbuilt.folder)
    sweep = results.sweeps["sweep-acs-waiting"]
    assert sweep["instance"].tolist() == ["all days"] * 2
    assert sweep["overtime"][0] == pytest.approx(results.table1["overtime"].mean())
    assert sweep["overtime"][0] > 0
    assert "flattered by overtime" in (unbuilt.figures / "sweep-acs-waiting.tex").read_text()


def test_a_drawn_day_can_serve_as_a_town(unbuilt):
    shutil.copy(ROOT / "tests/format7/drawn.vrp", unbuilt.folder / "config")
    day = {"draw": {"town": "drawn.vrp", "orders": {0: 3}, "seed": 1}}
    unbuilt.configure(**PLAIN, instances=[day], working_day={}, algorithms=["acs"])
    unbuilt.run_here()
    assert load_results("demo", unbuilt.folder).instance("tiny-3-1").customers == 3


@pytest.mark.parametrize("budget", [{}, {"evaluations": 1200}])
def test_an_algorithms_own_numbers_are_drawn_over_time(unbuilt, budget):
    shutil.copytree(ROOT / "docs/example", unbuilt.folder / "config", dirs_exist_ok=True)
    shutil.copy(ROOT / "docs/example/adaptive.yaml", unbuilt.folder / "config/demo.yaml")
    unbuilt.configure(**budget)
    unbuilt.run_here()
    results = load_results("demo", unbuilt.folder)
    assert results.attributes["algorithm"].unique().tolist() == ["adaptive"]
    rates = results.attributes.set_index("iteration")["mean"]
    assert rates[1] == pytest.approx(0.35)  # the first iteration has no immigrants
    assert rates[20:].max() == 0
    assert results.measures is not None
    assert (unbuilt.figures / "attributes.png").is_file()

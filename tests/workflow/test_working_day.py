"""A study of working days, through the same rules as any other."""

import shutil
import zipfile

import pytest
import yaml
from scipy.stats import wilcoxon

from aco_dvrp import drive, load_results
from aco_dvrp.installation import ROOT
from tests.workflow.project import Project


def test_a_study_of_working_days(tmp_path):
    project = Project.fresh(tmp_path)
    days = [{"generate": {"customers": 9, "seed": k}, "best_known": 200.0} for k in range(2)]
    ranges = {"eiaco": {"waiting": {"low": 0, "high": 1}}}
    project.configure(
        **dict.fromkeys(["frequencies", "magnitudes", "iterations", "figure1", "figure2", "note"]),
        **{"instances": days, "working_day": {"slices": 6}, "seeds": 2, "ranks": True},
        algorithms={"acs": {}, "eiaco": {"waiting": 0.5}, "first-plan": {}},
        reference="eiaco",
        sweeps=[{"algorithm": "acs", "parameter": "waiting", "values": [0, 0.9]}],
        tuning={"trials": 3, "instances": [{"generate": {"customers": 8}}], "parameters": ranges},
    )
    project.run_here("archive")
    results, name = load_results("demo", tmp_path), "generated-9-1"
    row = results.runs.query("instance == @name and algorithm == 'eiaco'").iloc[1]
    day = drive(results.instance(name), slices=6, waiting=0.5, seed=row["solver_seed"])
    assert (row["offline_performance"], row["overtime"]) == pytest.approx((day.cost, day.overtime))
    legs = results.legs(name, 40).query("algorithm == 'eiaco' and seed == 1")
    assert list(legs.iloc[:, 2:].itertuples(index=False, name=None)) == day.legs
    errors = 100 * (results.table1["mean"] / 200 - 1)
    assert results.table3["mean"].tolist() == pytest.approx(errors.tolist(), abs=1e-3)
    swept = results.sweeps["sweep-acs-waiting"].query("value == 0")["mean"]
    assert swept.tolist() == results.table1.query("algorithm == 'acs'")["mean"].tolist()
    assert (
        "waiting"
        in yaml.safe_load((project.figures / "tuned.yaml").read_text())["algorithms"]["eiaco"]
    )

    assert "deposited/figure1.png" in zipfile.ZipFile(project.results / "demo.zip").namelist()
    floats = [one for one in project.figures.glob("*.tex") if "\\caption" in one.read_text()]
    for path in [*floats, project.results / "report/findings.rst"]:
        text = path.read_text().lower()
        assert "offline" not in text
        assert "time driven" in text
        assert "cutoff of 1" in text
    assert ("overtime" in (project.figures / "table1.md").read_text()) == results.table1[
        "overtime"
    ].any()

    project.configure(magnitudes=[0.2], schedules=2, evaluations=200, tuning=None, seeds=1)
    project.configure(algorithms=["acs", "eiaco"], ranks=None)
    project.run_here("table1")
    assert "200 evaluations in each slice" in (project.figures / "table1.md").read_text()


def test_a_rivals_digits_and_overtime_show_in_every_table(tmp_path):
    project = Project.fresh(tmp_path)
    (tmp_path / "config/line.csv").write_text("x,y,demand\n0,0,0\n10,10,1\n10,0,1\n")
    rows = [f"line,{f},0,{seed},34.1421,3,2,1" for f in (1, 2) for seed in range(8)]
    header = "instance,frequency,magnitude,seed,offline_performance,overtime,slices,cutoff"
    (tmp_path / "config/rival.csv").write_text("\n".join([header, *rows]))
    project.configure(
        **dict.fromkeys(["magnitudes", "iterations", "figure1", "figure2", "note"]),
        instances=[{"file": "line.csv", "capacity": 5, "max_duration": 99, "best_known": 34.1}],
        algorithms={"acs": {}, "eiaco": {}, "Rival": {"results": "rival.csv"}},
        **{"working_day": {"slices": 2}, "frequencies": [1, 2], "seeds": 8, "ranks": True},
        reference="acs",
    )
    project.run_here()
    results = load_results("demo", tmp_path)
    assert set(results.table2["sign"]) == {"~"}
    assert results.ranks["mean_rank"].tolist() == [2, 2, 2]
    assert results.table3.query("algorithm == 'rival'")["overtime"].tolist() == [3, 3]
    for name in ("table1", "table2", "table3", "differences", "ranks"):
        caption, *lines = (project.figures / f"{name}.md").read_text().splitlines()
        assert "† marks what is flattered by overtime" in caption
        assert {"†" in line for line in lines if "Rival |" in line or "Rival ⇔" in line} == {True}
        assert not [line for line in lines if "†" in line and "Rival" not in line]


LEAKS = """import aco_dvrp
class Leaks:
    seen = []
    def __init__(self, instance, seed):
        self.seen += instance.kept_routes  # which only a day has
        self.solver = aco_dvrp.make_solver(instance, "acs", seed=seed + len(self.seen))
    def advance(self, costs, iterations):
        return self.solver.advance(costs, iterations)
"""


def test_the_check_of_a_day_sees_what_leaks_and_our_kernels_are_not_compiled_again(tmp_path):
    project = Project.fresh(tmp_path)
    (tmp_path / "config/leaks.py").write_text(LEAKS)
    project.configure(
        **dict.fromkeys(["magnitudes", "iterations", "figure1", "figure2"]),
        **{"instances": [{"generate": {"customers": 20}}], "working_day": {"slices": 5}},
        **{"frequencies": [1], "seeds": 1, "algorithms": ["leaks:Leaks"]},
    )
    status, output = project.attempt("table1")
    assert status == 0
    assert "algorithm leaks:Leaks does not repeat" in output
    assert not list(project.results.rglob("*.bin"))


def test_the_example_of_a_dispatcher_takes_the_day_as_its_unit(tmp_path):
    project = Project.fresh(tmp_path)
    shutil.copytree(ROOT / "docs/example", tmp_path / "config", dirs_exist_ok=True)
    shutil.copy(tmp_path / "config/days.yaml", tmp_path / "config/demo.yaml")
    # The example as it was released, which reckons by hand and has a parameter to sweep.
    shutil.copy(ROOT / "tests/sixth_release/patient.py", tmp_path / "config")
    (entry,) = yaml.safe_load((tmp_path / "config/days.yaml").read_text())["instances"]
    training = {"draw": entry["draw"] | {"seed": [21, 22]}}
    entry["draw"]["seed"] = list(range(7))
    ranges = {"Patient": {"spare": {"low": 0, "high": 20}}}
    project.configure(
        **{"instances": [entry], "frequencies": [3], "yardstick": {"steps": 48}},
        sweeps=[{"algorithm": "patient", "parameter": "spare", "values": [0, 30]}],
        tuning={"trials": 2, "instances": [training], "parameters": ranges},
    )
    project.run_here("archive")
    results = load_results("demo", tmp_path)
    costs = results.runs.pivot(index="instance", columns="algorithm", values="offline_performance")
    (test,) = results.table2.itertuples()
    assert test.p_value == pytest.approx(wilcoxon(costs["patient"], costs["at once"]).pvalue)
    above = 100 * (costs["patient"] / costs["yardstick"] - 1)
    errors = results.table3.query("algorithm == 'patient'")["mean"]
    assert errors.tolist() == pytest.approx(above.tolist(), abs=1e-3)
    terms = costs["patient"] - costs["at once"] * costs["patient"].mean() / costs["at once"].mean()
    reach = 2.446912 * 100 * terms.sem() / costs["at once"].mean()  # Student's t for 7 days
    assert results.differences["ci95_percent"].tolist() == pytest.approx([reach], abs=1e-3)
    assert "paired over the means of 7 days" in (project.figures / "table2.md").read_text()
    caption, *lines = (project.figures / "table3.md").read_text().splitlines()
    assert "waiting is 0" in caption
    assert lines[-1].endswith(f"| {above.mean():.2f} ± {2.446912 * above.sem():.2f} |")
    day = drive(
        results.instance("deliveries-3"),
        "ruin-recreate",
        deliveries=True,
        slice_length=60,
        iterations=3,
        seed=results.runs.query("instance == 'deliveries-3'")["solver_seed"].iloc[0],
    )
    assert day.cost == pytest.approx(costs.loc["deliveries-3", "at once"])


def test_lookahead_is_keyed_by_a_users_solver_and_drawn_against_its_time(tmp_path):
    project = Project.fresh(tmp_path)
    shutil.copytree(ROOT / "docs/example", tmp_path / "config", dirs_exist_ok=True)
    study = yaml.safe_load((tmp_path / "config/days.yaml").read_text())
    study["instances"][0]["draw"]["seed"] = [1, 2]
    study |= {"frequencies": [2], "yardstick": {"steps": 5}, "run_times": ["deliveries-1"]}
    study["algorithms"] = {
        "lookahead": {"solver": "max_min:MaxMin", "forecasts": 2},
        "theirs": {"results": "theirs.csv"},
    }
    study["reference"] = "lookahead"
    (tmp_path / "config/demo.yaml").write_text(yaml.safe_dump(study))
    rows = [f"deliveries-{day},2,0,900,{3 * day}" for day in (1, 2)]
    header = "instance,frequency,seed,offline_performance,cpu_seconds"
    (tmp_path / "config/theirs.csv").write_text("\n".join([header, *rows]))
    project.run()
    results = load_results("demo", tmp_path)
    assert results.algorithms["lookahead"]["repeats"] is True
    points = results.trade_off.set_index("algorithm")
    means = results.table3.groupby("algorithm")["mean"].mean()
    assert points["mean"].tolist() == pytest.approx(
        means[["lookahead", "theirs"]].tolist(), abs=1e-4
    )
    assert points.loc["theirs", "cpu_seconds"] == 3
    assert points["is_rival"].tolist() == [False, True]

    with (tmp_path / "config/max_min.py").open("a") as module:
        module.write("\nEDITED = True\n")
    assert project.attempt("--dry-run", "table1")[1].count("rule runs:") == 2


def test_prize_collecting_is_swept_and_tuned_on_days_with_traffic(tmp_path):
    project = Project.fresh(tmp_path)
    shutil.copytree(ROOT / "docs/example", tmp_path / "config", dirs_exist_ok=True)
    study = yaml.safe_load((tmp_path / "config/days.yaml").read_text())
    training = {"draw": study["instances"][0]["draw"] | {"seed": [21, 22]}}
    study["instances"][0]["draw"]["seed"] = [1, 2]
    study["algorithms"] = {"prize-collecting": {}, "At once": {"class": "ruin-recreate"}}
    study |= {"frequencies": [2], "magnitudes": [0.1], "traffic": {"high": 0.2}}
    study["sweeps"] = [
        {"algorithm": "prize-collecting", "parameter": "company_weight", "values": [2.45, 100]}
    ]
    ranges = {"prize-collecting": {"slack_power": {"low": 1, "high": 2}}}
    study["tuning"] = {"trials": 2, "instances": [training], "parameters": ranges}
    del study["yardstick"]
    (tmp_path / "config/demo.yaml").write_text(yaml.safe_dump(study))
    project.run_here("archive")
    results = load_results("demo", tmp_path)
    (swept,) = results.sweeps.values()
    at_default = swept.query("value == 2.45")["mean"].tolist()
    days = results.table1.query("algorithm == 'prize-collecting'")["mean"]
    assert at_default == pytest.approx([days.mean()], abs=1e-3)
    assert at_default != swept.query("value == 100")["mean"].tolist()
    tuned = yaml.safe_load((project.figures / "tuned.yaml").read_text())
    assert 1 <= tuned["algorithms"]["prize-collecting"]["slack_power"] <= 2

import json
import subprocess
import sys
from unittest.mock import Mock

import numpy as np
import pandas as pd
import pytest

import aco_dvrp
from aco_dvrp import evaluate, make_schedule, read_instance, read_solution, save_schedule, solve
from aco_dvrp.cli import main
from aco_dvrp.installation import ROOT
from tests.solvers.helpers import SOLVERS

BAKERY = str(ROOT / "docs/example/bakery.vrp")
DAY = ROOT / "docs/example/bakery-day"


@pytest.fixture
def command(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *words: (main([str(word) for word in words]), *capsys.readouterr())


@pytest.mark.parametrize("algorithm", SOLVERS)
def test_every_algorithm_solves_the_static_problem(command, algorithm):
    flags = f"--algorithm {algorithm} --magnitude 0 --iterations 15 --frequency 4 --json"
    status, out, err = command("solve", BAKERY, *flags.split())
    result = json.loads(out)
    assert status == 0
    assert err == ""
    assert result["cost"] == pytest.approx(evaluate(read_instance(BAKERY), result["routes"]))
    assert result["offline_performance"] >= result["cost"] - 1e-9


def test_flags_and_a_stored_schedule_mean_what_the_api_does(command):
    instance = read_instance(BAKERY)
    schedule = make_schedule(instance, 7, 0.5, 30, seed=2, low=1, cycle=2)
    save_schedule("traffic.npz", schedule)
    expected = solve(instance, schedule, "acs", seed=3, rho=0.2, lockstep=True).offline_performance
    flags = "--frequency 7 --magnitude .5 --iterations 30 --schedule-seed 2 --low 1 --cycle 2"
    for traffic in (flags, "--schedule traffic.npz"):
        words = f"--algorithm ACS --seed 3 --rho 0.2 --lockstep --json {traffic}".split()
        assert json.loads(command("solve", BAKERY, *words)[1])["offline_performance"] == expected


def test_a_written_solution_evaluates_to_the_printed_cost(command, tmp_path):
    _, out, _ = command("solve", BAKERY, "--magnitude", 0, "--solution", "a.sol", "--plot", "a.png")
    cost = f"{evaluate(read_instance(BAKERY), read_solution('a.sol')):.3f}"
    assert f"Final cost           {cost}" in out
    assert cost in command("evaluate", BAKERY, "a.sol")[1]
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")


def test_evaluate_prints_both_costs(command, public):
    _, out, _ = command("evaluate", public("F-n135-k7.vrp"), public("F-n135-k7.sol"))
    assert "1170.653" in out
    assert out.endswith(" 1162\n")


def test_a_users_class_in_the_current_folder(command, monkeypatch):
    monkeypatch.chdir(ROOT / "docs/example")
    words = "--algorithm greedy:NoisyGreedy --set noise=0.5 --iterations 5 --json"
    assert json.loads(command("solve", BAKERY, *words.split())[1])["parameters"] == {"noise": 0.5}


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["solve", "none.vrp"], "none.vrp: cannot be read"),
        (["solve", BAKERY, "--magnitude", 2], "magnitude must be"),
        (["solve", BAKERY, "--rho", 0.1], "eiaco has no parameter 'rho'"),
        (["solve", BAKERY, "--algorithm", "tabu"], "unknown algorithm 'tabu'"),
        (["solve", BAKERY, "--plot", "a.doc"], "a.doc: a plot's name must end"),
        (["solve", BAKERY, "--solution", BAKERY], "would overwrite"),
        (["solve", BAKERY, "--schedule", "a.npz", "--low", 1], "takes no other traffic flag"),
        (["solve", BAKERY, "--matrices", DAY, "--low", 1], "no traffic flag but --frequency"),
        (["solve", BAKERY, "--matrices", "none"], "none: cannot be read"),
        (["solve", BAKERY, "--matrices", DAY, "--plan", DAY / "a.csv"], "among the matrices"),
        (["init", "short.sol"], "short.sol: is a file"),
        (["evaluate", BAKERY, "short.sol"], "short.sol: infeasible: customer 2 is visited 0"),
        (["reproduce", "--cores", 0], "--cores must be"),
    ],
)
def test_an_error_is_one_line(command, tmp_path, words, message):
    (tmp_path / "short.sol").write_text("Route #1: 1\n")
    status, out, err = command(*words)
    assert status == 1
    assert out == ""
    assert err.count("\n") == 1
    assert message in err


@pytest.mark.parametrize(("words", "slow"), [(["--version"], "numpy"), (["solve", "-h"], "numba")])
def test_help_and_version_do_not_wait_for_slow_imports(words, slow):
    program = f"import sys; sys.modules['{slow}'] = None; import aco_dvrp.cli as c; c.main({words})"
    assert "aco-dvrp" in subprocess.check_output([sys.executable, "-c", program], text=True)


def test_the_days_plan(command, tmp_path):
    for name in ("plan.json", "plan.csv"):
        flags = "--matrices", DAY, "--frequency", 5, "--plan", name, "--plot", "a.png"
        assert "f = 5, 6 recorded environment(s)" in command("solve", BAKERY, *flags)[1]
    plan, table = json.loads((tmp_path / "plan.json").read_text()), pd.read_csv("plan.csv")
    assert table["matrix"].tolist() == [f"hour {hour}.csv" for hour in range(6, 12)]
    for entry, row in zip(plan["environments"], table.itertuples(), strict=True):
        times = np.array(pd.read_csv(DAY / row.matrix, skiprows=1, index_col=0))
        assert [[*map(int, route.split())] for route in row.routes.split("|")] == entry["routes"]
        cost = evaluate(read_instance(BAKERY), entry["routes"], times)
        assert [entry["cost"], row.cost] == pytest.approx([cost, cost])


@pytest.mark.parametrize(
    ("name", "words"), [("F-n45-k4", "44 customer"), ("Rifki-2", "60 recorded")]
)
def test_a_public_instance_by_its_name(command, public, name, words, tmp_path, monkeypatch):
    monkeypatch.setenv("ACO_DVRP_MIRROR", str(public("Rifki-2.vrp.json").parent))
    monkeypatch.setattr(
        "aco_dvrp.study.known.platformdirs", Mock(user_cache_dir=lambda _: tmp_path)
    )
    assert words in command("solve", name, "--frequency", 2)[1]


def test_init_overwrites_nothing(command, tmp_path):
    (tmp_path / "study.yaml").write_text("mine")
    assert "kept your study.yaml\nwrote bakery.vrp" in command("init", ".")[1]
    assert (tmp_path / "study.yaml").read_text() == "mine"


def test_a_folder_that_cannot_be_written_is_named(tmp_path, monkeypatch, capsys):
    def refuse(**_):  # permissions would not hold for root
        raise PermissionError(13, "Permission denied")

    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("tempfile.TemporaryFile", refuse)
    monkeypatch.setattr("os.execv", None)
    assert main(["reproduce", "--study", "demo"]) == 1
    (line,) = capsys.readouterr().err.splitlines()
    assert f"{tmp_path}: cannot be written: Permission denied" in line


@pytest.mark.parametrize("kinds", [["traffic,arrivals"], ["arrivals", "traffic"]])
def test_customers_change_from_the_command_line(kinds, capsys):
    flags = ["--iterations=4", "--frequency=2", "--present=0.4", "--json", "--changes", *kinds]
    assert main(["solve", *flags, str(ROOT / "docs/example/bakery.vrp")]) == 0
    result = json.loads(capsys.readouterr().out)
    assert result["traffic"]["changes"] == ["traffic", "arrivals"]
    assert sum(map(len, result["routes"])) == round(0.4 * (result["traffic"]["nodes"] - 1))


def test_read_instance_takes_a_known_name(public, tmp_path, monkeypatch):
    monkeypatch.setenv("ACO_DVRP_MIRROR", str(public("F-n45-k4.vrp").parent))
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    assert aco_dvrp.read_instance("F-n45-k4").customers == 44

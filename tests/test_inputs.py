"""Ordinary mistakes, and files as other tools write them."""

import inspect
import re
import subprocess
import sys

import numpy as np
import pytest

import aco_dvrp as dvrp
from aco_dvrp.cli import main
from aco_dvrp.installation import ROOT

INPUTS = ROOT / "tests/inputs"
PLAIN = (INPUTS / "plain.vrp").read_text()


def with_keyword(folder, line):
    (folder / "a.vrp").write_text(f"{line}\n{PLAIN}")
    return dvrp.read_instance(folder / "a.vrp")


@pytest.mark.parametrize("name", ["exact-2d", "zero-based", "demands-section"])
def test_other_spellings_of_one_instance(name):
    instance = dvrp.read_instance(INPUTS / f"{name}.vrp")
    routes = dvrp.read_solution(INPUTS / "depot-zeros.sol")
    assert dvrp.evaluate(instance, routes) == pytest.approx(49.708, abs=0.001)


@pytest.mark.parametrize("name", ["diagonal-inf", "diagonal-minus-one"])
def test_any_diagonal(name):
    assert dvrp.read_instance(INPUTS / f"{name}.vrp").distances[1].tolist() == [5, 0, 5, 11, 11]


def test_the_depot_keyword(tmp_path):
    assert dvrp.read_instance(INPUTS / "depot-keyword.vrp").coordinates[0].tolist() == [6, 8]
    with pytest.raises(dvrp.AcoDvrpError, match="several depots"):
        with_keyword(tmp_path, "DEPOT : 3")


@pytest.mark.parametrize(
    "name", ["MAXIMUM_ROUTE_LENGTH", "MaxDist", "Max tour duration", "ROUTE_LIMIT", "RANGE"]
)
def test_a_route_length_limit_by_any_name(tmp_path, name):
    with pytest.raises(dvrp.AcoDvrpError, match="a route-length limit"):
        with_keyword(tmp_path, f"{name} : 27")
    assert with_keyword(tmp_path, f"{name} : inf").customers == 4


def test_an_unknown_keyword_with_a_number_is_named(tmp_path):
    with pytest.warns(UserWarning, match="line 1: SCALE is no keyword that we know"):
        with_keyword(tmp_path, "SCALE : 1000")


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("solve just-too-heavy.vrp", "1000001 is above the capacity 1000000"),
        ("solve route-length-keyword.vrp", "route-length limit"),
        ("solve empty-route.sol", "this is a solution"),
        ("evaluate plain.vrp plain.vrp", "this is an instance"),
        ("evaluate plain.vrp empty-route.sol", "route 3 carries 8"),
        ("evaluate depot-zeros.sol plain.vrp", "look swapped"),
    ],
)
def test_the_cause_is_named(words, message, capsys, monkeypatch):
    monkeypatch.chdir(INPUTS)
    assert main(words.split()) == 1
    assert message in capsys.readouterr().err


def test_a_tsp_is_named(tmp_path):
    tsp = re.sub(r"(?s)TYPE : CVRP|CAPACITY : 5|DEMAND_SECTION.*", "", PLAIN)
    for text in (tsp, f"TYPE : TSP\n{tsp}"):
        (tmp_path / "a.tsp").write_text(text)
        with pytest.raises(dvrp.AcoDvrpError, match="a TSP"):
            dvrp.read_instance(tmp_path / "a.tsp")


def test_routes_on_a_closed_arc_have_no_cost():
    with pytest.raises(dvrp.AcoDvrpError, match="closed arc from the depot to customer 1"):
        dvrp.evaluate(dvrp.Instance([0, 1], 1, distances=[[0, np.inf], [1, 0]]), [[1]])


@pytest.mark.parametrize("wrong", ["acs", [np.ones((5, 5))], object(), {"a": 1}])
@pytest.mark.parametrize(
    "name", [name for name in dvrp.__all__ if inspect.isfunction(getattr(dvrp, name))]
)
def test_every_argument_of_a_wrong_kind_gets_our_error(name, wrong, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    instance = dvrp.read_instance(INPUTS / "plain.vrp")
    schedule = dvrp.make_schedule(instance, iterations=1)
    run = dvrp.solve(instance, schedule)
    right = {"instance": instance, "schedule": schedule, "run": run, "routes": run.routes}
    right |= {"cost": 1, "path": "file", "matrices": [instance.distances]}
    right |= {"town": instance, "orders": {0: 3}, "day": instance}
    taken = inspect.signature(getattr(dvrp, name)).parameters
    fitting = {str: {"path", "algorithm", "caption"}, list: {"matrices"}}.get(type(wrong), set())
    for argument in taken.keys() - fitting:
        given = {key: right[key] for key in taken.keys() & right.keys()} | {argument: wrong}
        with pytest.raises(dvrp.AcoDvrpError):
            result = getattr(dvrp, name)(**given)
            if name == "figure":
                result.__enter__()


def test_an_algorithm_in_the_place_of_the_schedule():
    with pytest.raises(dvrp.AcoDvrpError, match=r"write solve\(instance, algorithm='acs'\)"):
        dvrp.solve(dvrp.read_instance(INPUTS / "plain.vrp"), "acs")


ALIASES = "".join(f"k{k + 1}: &k{k + 1} [{f'*k{k}, ' * 9}]\n" for k in range(12))
STUDY = "instances: [F-n45-k4]\nalgorithms: [acs]\n"
TOO_MUCH = {
    "20,000 values": f"k0: &k0 1\n{ALIASES}",
    "20,000 values, aliases": "note: &a [*a]",
    "30 levels": f"note: {'[' * 600}{']' * 600}",
    "1 MiB": f"note: {'a' * 2**20}",
    "limit of 2,000": f"{STUDY}frequencies: {[*range(1, 101)]}\ncycles: {[*range(75)]}",
    "maximum of 10000": f"{STUDY}seeds: 100000",
    "limit of 10,000": f"{STUDY}seeds: 9000\nseeds_per_job: 1",
}


@pytest.mark.parametrize("message", TOO_MUCH)
def test_a_study_past_a_limit_is_refused_in_little_memory(message, tmp_path):
    (tmp_path / "a.yaml").write_text(TOO_MUCH[message])
    program = (
        "import resource, aco_dvrp.study.study_file as s\n"
        "resource.setrlimit(resource.RLIMIT_DATA, (2**29, 2**29)); s.load_study('a.yaml')"
    )
    done = subprocess.run([sys.executable, "-c", program], cwd=tmp_path, capture_output=True)
    assert re.match(f".*AcoDvrpError: .*{message}", done.stderr.decode().splitlines()[-1])


def test_windows_is_told_in_one_line(monkeypatch, capsys):
    monkeypatch.setattr("aco_dvrp.installation.sys", type("System", (), {"platform": "win32"}))
    assert main(["reproduce"]) == 1
    assert "on Windows, run it in WSL" in capsys.readouterr().err

import pytest
import vrplib

from aco_dvrp import AcoDvrpError, Instance, evaluate, read_instance, read_solution, write_solution
from aco_dvrp.problem.instance import rounded

THREE = Instance([0, 0.1, 0.2, 0.3], 0.3, coordinates=[[0, 0], [3, 0], [3, 4], [0, 1]])


@pytest.mark.parametrize(
    ("name", "whole", "unrounded"),
    [
        ("F-n45-k4", 724, 724.569),
        ("F-n72-k4", 237, 248.809),
        ("F-n135-k7", 1162, 1170.653),
        ("E-n13-k4", 247, 247),
    ],
)
def test_known_solutions(name, whole, unrounded, public):
    instance, routes = read_instance(public(f"{name}.vrp")), read_solution(public(f"{name}.sol"))
    assert evaluate(instance, routes, rounded(instance.distances, "nearest")) == whole
    assert evaluate(instance, routes) == pytest.approx(unrounded, abs=5e-4)


def test_decimal_demands_can_fill_a_vehicle():
    assert evaluate(THREE, [[1, 2], [], [3]]) == 3 + 4 + 5 + 1 + 1


@pytest.mark.parametrize(
    ("routes", "message"),
    [
        ([[1, 2]], "customer 3 is visited 0 times"),
        ([[1, 2], [3], [1]], "customer 1 is visited 2 times"),
        ([[2], [1, 3]], "route 2 carries 0.4"),
        ([[1, 2], [3], [4]], "there is no customer 4"),
        ([[1, 2, 0, 3]], "lists the depot"),
        ([1, 2, 3], "lists of whole customer numbers"),
    ],
)
def test_infeasible_routes(routes, message):
    with pytest.raises(AcoDvrpError, match=message):
        evaluate(THREE, routes)


def test_sol_files(tmp_path):
    path = tmp_path / "routes.sol"
    write_solution(path, [[1, 2], [3]], 14.5)
    assert vrplib.read_solution(path) == {"routes": [[1, 2], [3]], "cost": 14.5}
    path.write_bytes(path.read_text().upper().replace(" ", "\t").encode("utf-16"))
    assert read_solution(path) == [[1, 2], [3]]
    path.write_text("Route #1: 1 2\nRoute #2: 3 x\n")
    with pytest.raises(AcoDvrpError, match=r"routes\.sol, line 2"):
        read_solution(path)


@pytest.mark.parametrize(
    ("demands", "options", "message"),
    [
        ([0, 1], {}, "needs coordinates or distances"),
        ([0, 3], {"distances": [[0, 1], [1, 0]]}, "customer 1 has demand 3"),
        ([0, 1], {"distances": [[0, -1], [1, 0]]}, r"distances\[0, 1\] is -1"),
        ([0, 1], {"coordinates": [[0, 0]]}, "must have shape"),
        ([0] * 5001, {"coordinates": [[0, 0]] * 5001}, "from 2 to 5,000"),
    ],
)
def test_bad_arrays(demands, options, message):
    with pytest.raises(AcoDvrpError, match=message):
        Instance(demands, 2, **options)

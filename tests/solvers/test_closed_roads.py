"""Closed roads and units, for every algorithm."""

import pickle
from functools import cache

import numpy as np
import pytest

from aco_dvrp import AcoDvrpError, Instance, evaluate, make_solver, read_instance, solve
from aco_dvrp.installation import ROOT
from aco_dvrp.problem.generate import generate_instance
from tests.solvers.helpers import SOLVERS, plain_cost

INPUTS = ROOT / "tests/inputs"
everyone = pytest.mark.parametrize("algorithm", SOLVERS)


@cache
def total(algorithm, mark, unit=1.0):
    """The cost on six networks with from 10% to 60% of the arcs between customers marked."""
    costs = 0
    for seed in range(6):
        plain = generate_instance(14, seed)
        is_marked = np.random.default_rng(seed).random((15, 15)) < 0.1 * (seed + 1)
        is_marked[0] = is_marked[:, 0] = False
        distances = np.where(is_marked, mark, plain.distances * unit)
        instance = Instance(plain.demands, plain.capacity, distances=distances)
        found = []
        for run in range(5 if algorithm in ("mmas", "paco") else 1):  # these settle by chance
            trace, routes = make_solver(instance, algorithm, seed=seed + run).advance(distances, 40)
            assert (trace[1:] <= trace[:-1]).all()
            assert trace[-1] == pytest.approx(plain_cost(distances, routes), rel=1e-9, abs=0)
            found.append(evaluate(instance, routes) / unit)
        costs += np.median(found)
    return costs


@everyone
@pytest.mark.parametrize("mark", [1e9, 2.0**31 - 1, 2.0**63 - 1, 1e99, 1.7e308, np.inf])
def test_a_mark_of_any_size_is_as_good_as_a_mild_one(algorithm, mark):
    assert total(algorithm, mark) < 1.03 * total(algorithm, 1e4)


@everyone
@pytest.mark.parametrize("unit", [1e-6, 1e-3, 1e6, 1e12])
def test_any_unit_is_about_as_good(algorithm, unit):
    # Eq. 2 adds 1/C to a τ0 without a unit, so ACS does depend on it.
    slack = 1.1 if algorithm == "acs" else 1.02
    assert total(algorithm, 1e4 * unit, unit) < slack * total(algorithm, 1e4)


@pytest.mark.parametrize("algorithm", [name for name in SOLVERS if name != "first-plan"])
def test_a_ring_road_that_closes_and_opens(algorithm):
    """Only 0 → 1 → 2 → 3 → 4 → 0 is open, and the depot's other arcs out."""
    ring = np.where(np.roll(np.eye(5), 1, axis=1), 2, np.inf)
    ring[0, 2:] = 1.5
    solver = make_solver(Instance([0, 1, 1, 1, 1], 4, distances=ring), algorithm)
    solver.advance(np.ones((5, 5)), 2)
    trace, routes = solver.advance(ring, 30)
    assert trace[-1] == 10
    assert routes == [[1, 2, 3, 4]]
    assert pickle.loads(pickle.dumps(solver)).advance(np.ones((5, 5)), 9).trace[-1] == 5


@everyone
def test_without_open_routes_the_error_names_a_customer_or_an_arc(algorithm):
    costs = np.ones((3, 3))
    costs[2, 0] = np.inf  # and customer 1 has no room for 2's load
    with pytest.raises(AcoDvrpError, match="the closed arc from customer 2 to the depot"):
        solve(Instance([0, 1, 1], 1, distances=costs), algorithm=algorithm)
    costs[2, 1] = np.inf
    with pytest.raises(AcoDvrpError, match="every arc from customer 2 is closed"):
        solve(Instance([0, 1, 1], 1, distances=costs), algorithm=algorithm)


@pytest.mark.parametrize("options", [{}, {"q0": 1}, {"beta": 0}, {"candidates": 1}])
def test_an_ant_with_no_open_arc_goes_to_the_depot(options):
    star = np.full((20, 20), np.inf)
    star[0] = star[:, 0] = 1
    solver = make_solver(Instance([0] + [1] * 19, 99, distances=star), "riaco", **options)
    solver.advance(star, 1)
    assert {len(routes) for routes in solver.population} == {19}


@pytest.mark.parametrize("algorithm", ["eiaco-ls", "pyvrp"])
def test_the_sample_files(algorithm):
    def cost(name):
        instance = read_instance(INPUTS / f"{name}.vrp")
        return make_solver(instance, algorithm).advance(instance.distances, 100).trace[-1]

    assert cost("closed-inf") == pytest.approx(cost("closed-int64"))
    assert cost("mostly-closed") < 601.75
    assert cost("half-pallets") == pytest.approx(103.225, abs=0.001)


@everyone
@pytest.mark.parametrize(
    ("load", "capacity"), [(0.1, 0.3), (1 / 3, 1), (1, 2**63 - 1), (10**17, 3 * 10**17)]
)
def test_three_loads_share_a_vehicle(algorithm, load, capacity):
    instance = Instance([0, *[load] * 3], capacity, coordinates=[[0, 0], [9, 0], [9, 1], [9, 2]])
    assert len(make_solver(instance, algorithm).advance(instance.distances, 9).routes) == 1

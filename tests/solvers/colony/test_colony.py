"""The colony that users subclass, and the controls."""

import runpy

import numpy as np
import pytest

from aco_dvrp import AcoDvrpError, Colony, evaluate, make_schedule, make_solver, solve
from aco_dvrp.installation import ROOT
from aco_dvrp.problem.generate import generate_instance
from tests.solvers.helpers import SOLVERS

EXAMPLE = ROOT / "docs/example/max_min.py"
MaxMin = runpy.run_path(str(EXAMPLE))["MaxMin"]
SMALL = generate_instance(25, seed=3)
TRAFFIC = make_schedule(SMALL, 30, 0.5, 90)
COSTS = list(TRAFFIC.costs(SMALL))


def colony(update, **methods):
    return type("Mine", (Colony,), {"update": update, **methods})


def test_the_example_in_plain_numpy_is_the_built_in_mmas():
    assert len(EXAMPLE.read_text().splitlines()) <= 25
    for options in ({}, {"rho": 0.3, "beta": 2, "q0": 0.5}, {"restart": True}):
        ours, theirs = (solve(SMALL, TRAFFIC, a, seed=2, **options) for a in ("mmas", MaxMin))
        assert ours.trace.tolist() == theirs.trace.tolist()


def test_what_update_and_on_change_are_given():
    calls = []

    def update(self, pheromone, tours, best):
        calls.append((tours, best))

    mine = colony(update, on_change=lambda self, pheromone: calls.append("change"))
    solver = mine(SMALL, 0, ants=7)
    traces = [solver.advance(costs, 2).trace for costs in COSTS[:2]]
    assert calls.pop(2) == "change"
    for k, (tours, best) in enumerate(calls):
        costs = [tour.cost for tour in tours]
        assert len(costs) == 7
        assert costs == sorted(costs)
        assert best.cost == traces[k // 2][k % 2] <= costs[0]
        for tour in (*tours, best):
            assert COSTS[k // 2][tour.arcs].sum() == pytest.approx(tour.cost)
            assert evaluate(SMALL, tour.routes, COSTS[k // 2]) == pytest.approx(tour.cost)


def test_the_ants_follow_the_pheromone():
    def update(self, pheromone, tours, best):
        pheromone[:] = 0
        pheromone[best.arcs] = 1

    instance = generate_instance(25, seed=3)
    instance.capacity = 1e9
    solver = colony(update)(instance, 0)
    routes = solver.advance(instance.distances, 2).routes
    assert solver.population == [routes] * 50


@pytest.mark.parametrize(
    ("update", "message"),
    [
        (lambda _, tau, *__: tau.fill(-1), r"update left pheromone\[0, 0\] at -1"),
        (lambda _, tau, *__: tau[2, 3:].fill(np.nan), r"pheromone\[2, 3\] at nan"),
        (lambda _, tau, *__: tau[:3], r"the shape \(3, 26\), not \(26, 26\)"),
        (lambda self, *_: setattr(self, "pheromone", np.ones(3)), r"the shape \(3,\)"),
        (lambda _, tau, *__: tau * 2, "returned a new matrix"),
        (Colony.update, "Mine needs a method update"),
    ],
)
def test_a_wrong_pheromone_is_named(update, message):
    with pytest.raises(AcoDvrpError, match=message):
        solve(SMALL, TRAFFIC, colony(update))


def test_immigrants_and_local_search_are_feasible_and_count():
    found = []

    def update(self, pheromone, tours, best):
        found.extend([self.immigrant(), self.immigrant(best), self.improve(tours[0]), tours[0]])

    trace, _ = colony(update)(SMALL, 0).advance(COSTS[0], 1)
    for tour in found:
        assert evaluate(SMALL, tour.routes, COSTS[0]) == pytest.approx(tour.cost)
    random, _, improved, ant = (tour.cost for tour in found)
    assert trace[0] <= improved < ant < random


@pytest.mark.parametrize("algorithm", [*list(SOLVERS)[:8], MaxMin])
def test_after_a_restart_only_the_random_numbers_tell_of_the_past(algorithm):
    traces = {}
    for restart in (False, True):
        solver = make_solver(SMALL, algorithm, restart=restart)
        traces[restart] = [solver.advance(COSTS[0], 20).trace.tolist()]
        fresh = make_solver(SMALL, algorithm)
        fresh._ants.rng[:] = solver._ants.rng
        for one in (solver, fresh):
            traces[restart].append(one.advance(COSTS[1], 20).trace.tolist())
    assert traces[True][0] == traces[False][0]
    assert traces[True][1] == traces[True][2] != traces[False][1]


def test_the_first_plan_is_good_and_never_changes():
    kept, again = (solve(SMALL, TRAFFIC, name) for name in ("first-plan", "ruin-recreate"))
    assert kept.routes_in(0) == kept.routes_in(1) == kept.routes_in(2)
    expected = [evaluate(SMALL, kept.routes, costs) for costs in COSTS]
    assert kept.trace == pytest.approx(np.repeat(expected, 30))
    assert kept.final_costs[0] <= again.final_costs[0] + 1e-9
    assert (kept.final_costs[1:] > again.final_costs[1:]).all()

"""Eqs. 2 to 5 and the baselines' updates, on cases small enough to work out."""

import numpy as np
import pytest
from hypothesis import given

from aco_dvrp import Instance, evaluate, make_solver
from aco_dvrp.problem.generate import generate_instance
from aco_dvrp.solvers.algorithms import mmas
from aco_dvrp.solvers.algorithms.acs import global_update, local_update
from aco_dvrp.solvers.kernels.memory import deposit, withdraw
from tests.solvers.helpers import instances, tours_of

FOUR = Instance([0, 1, 1, 1, 1], 4, distances=np.ones((5, 5)))  # τ0 = 1/4


def pheromone(**arcs):
    """τ0 everywhere but on arcs named like a01."""
    expected = np.full((5, 5), 0.25)
    for name, tau in arcs.items():
        expected[int(name[1]), int(name[2])] = tau
    return pytest.approx(expected)


def test_equations_2_and_3():
    trails, tour = make_solver(FOUR, "acs")._trails, tours_of(4, [0, 1, 2, 3, 4, 0])
    tour.costs[0] = 10
    global_update(trails, tour, 0.7)  # 0.3 × 0.25 + 0.7 / 10
    assert trails.pheromone == pheromone(a01=0.145, a12=0.145, a23=0.145, a34=0.145, a40=0.145)
    local_update(trails, tours_of(4, [0, 1, 2, 4, 3, 0]), 0, 0, 0.7)  # 0.3 × 0.145 + 0.7 × 0.25
    assert trails.pheromone == pheromone(a01=0.2185, a12=0.2185, a23=0.145, a34=0.145, a40=0.145)


def test_equations_4_and_5():
    solver = make_solver(FOUR, "riaco", memory_size=2)
    memory = solver._memory._replace(tours=tours_of(4, [0, 1, 2, 3, 4, 0], [0, 1, 2, 4, 3, 0]))
    deposit(solver._trails, memory)  # (1 − 0.25) / 2 for each ant
    once = dict.fromkeys(["a23", "a34", "a40", "a24", "a43", "a30"], 0.625)
    assert solver.pheromone == pheromone(a01=1, a12=1, **once)
    withdraw(solver._trails, memory)
    assert (solver.pheromone == 0.25).all()


@pytest.mark.parametrize("lockstep", [False, True])
def test_acs_applies_both_updates_in_an_iteration(lockstep):
    one = Instance([0, 1], 1, distances=[[0, 4], [6, 0]])  # τ0 = 1, and every tour costs 10
    solver = make_solver(one, "acs", ants=2, lockstep=lockstep)
    solver.advance(one.distances, 2)
    # Eq. 2 gives 0.37, two ants lift it to 1 − 0.63 × 0.3², and Eq. 2 comes again.
    assert solver.pheromone[0, 1] == pytest.approx(0.3 * (1 - 0.63 * 0.09) + 0.07)


def test_conventional_tau0():
    line = Instance([0, 1, 1, 1], 3, coordinates=[[0, 0], [1, 0], [2, 0], [3, 0]])
    solver = make_solver(line, "acs", tau0="conventional")
    solver.advance(line.distances, 1)
    assert solver.pheromone[1, 1] == pytest.approx(1 / (3 * 6))


@pytest.mark.parametrize("algorithm", ["riaco", "eiaco", "hiaco", "miaco", "paco"])
@given(instance=instances())
def test_pheromone_stays_between_tau0_and_tau_max(algorithm, instance):
    solver = make_solver(instance, algorithm, ants=12)
    for costs in (instance.distances, instance.distances.T, instance.distances):
        solver.advance(costs, 3)
        assert solver.pheromone.min() == 1 / instance.customers
        assert solver.pheromone.max() <= 1


def test_the_max_min_update():
    tau, tours = np.full((5, 5), 0.25), tours_of(4, [0, 4, 3, 2, 1, 0], [0, 1, 2, 3, 4, 0])
    tau[0, 1], tau[1, 0], tours.costs[:] = 0.5, 0.05, [20, 10]
    mmas.update(tau, tours, 0.8, 0.02, 0.16)
    expected = np.full((5, 5), 0.05)
    expected[[1, 2, 3, 4], [2, 3, 4, 0]] = 0.05 + 1 / 10
    expected[0, 1], expected[1, 0] = 0.16, 0.02  # for 0.2 and 0.01
    assert tau == pytest.approx(expected)


def test_a_converged_max_min_colony_rebuilds_its_tour_once_in_twenty():
    # Each of 10 choices is between the tour's arc and a mean of 4 others.
    assert (1 / (1 + 4 * mmas.least_share(10))) ** 10 == pytest.approx(0.05)


def test_paco_holds_the_last_three_iterations_best_tours():
    instance = generate_instance(12, 1)
    solver, bests = make_solver(instance, "paco", ants=3, q0=0, beta=1), []
    for _ in range(8):
        solver.advance(instance.distances, 1)
        bests.append(min(solver.population, key=lambda routes: evaluate(instance, routes)))
        expected = np.full((13, 13), 1 / 12)
        for route in (route for routes in bests[-3:] for route in routes):
            expected[[0, *route], [*route, 0]] += (1 - 1 / 12) / 3
        assert solver.pheromone == pytest.approx(expected)
    assert len({str(routes) for routes in bests}) > 3

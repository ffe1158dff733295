"""The split, the moves and the search of eiaco-ls, and the yardstick."""

from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from aco_dvrp import (
    AcoDvrpError,
    Instance,
    evaluate,
    make_schedule,
    make_solver,
    read_instance,
    solve,
)
from aco_dvrp.problem.generate import generate_instance
from aco_dvrp.problem.instance import rounded
from aco_dvrp.solvers.kernels.rng import new_rng
from aco_dvrp.solvers.kernels.tours import add_depots, new_tours
from aco_dvrp.solvers.search.annealing import new_search
from aco_dvrp.solvers.search.descent import descend, wake_relinked
from aco_dvrp.solvers.search.moves import Move, apply_move, is_allowed, removed_and_added
from aco_dvrp.solvers.search.rebuild import rank_sources, rebuild
from aco_dvrp.solvers.search.routes import (
    begin_trial,
    flip_trial,
    new_linked_routes,
    read_tour,
    trial_change,
    write_tour,
)
from aco_dvrp.solvers.search.split import new_splitter, split
from tests.solvers.helpers import best_split, instances, optimum, problem_of, routes_of


def random_tour(instance, seed):
    order = np.random.default_rng(seed).permutation(instance.customers).astype(np.uint16) + 1
    tours = new_tours(1, instance.customers)
    add_depots(problem_of(instance), order, tours, 0)
    return tours, order.tolist()


def recosted(instance, routes):
    tours = new_tours(1, instance.customers)
    write_tour(problem_of(instance), routes, tours, 0)
    return evaluate(instance, routes_of(tours))


def close_to(value, instance):
    return pytest.approx(value, abs=1e-10 * instance.distances.max())


@given(instances(most=9), st.integers(0, 99))
def test_the_split_is_optimal(instance, seed):
    tours, order = random_tour(instance, seed)
    split(problem_of(instance), new_splitter(instance.customers), tours, 0)
    assert [customer for route in routes_of(tours) for customer in route] == order
    assert evaluate(instance, routes_of(tours)) == close_to(best_split(instance, order), instance)


@settings(max_examples=25)
@given(instances(most=7), st.integers(0, 99))
def test_every_move_has_the_delta_of_full_recosting(instance, seed):
    """Every pair of segments, which includes all relocate, or-opt, swap and 2-opt* moves."""
    problem, (tours, _) = problem_of(instance), random_tour(instance, seed)
    routes = new_linked_routes(instance.customers)
    read_tour(problem, tours, 0, routes)
    segments = [
        (start, end)
        for start, end in product(range(1, routes.stop_count[0]), repeat=2)
        if routes.route[start] == routes.route[end] and routes.rank[start] <= routes.rank[end]
    ]
    for first, second in product(segments, repeat=2):
        read_tour(problem, tours, 0, routes)
        move = Move(*first, *second)
        if is_allowed(problem, routes, move):
            removed, added = removed_and_added(problem, routes, move)
            apply_move(problem, routes, move)
            assert recosted(instance, routes) == close_to(
                tours.costs[0] + added - removed, instance
            )
        elif routes.route[move.a] != routes.route[move.b]:
            apply_move(problem, routes, move)
            with pytest.raises(AcoDvrpError, match="above the capacity"):
                recosted(instance, routes)


@given(instances(), st.integers(0, 99))
def test_a_trial_has_its_true_change_and_can_be_undone_and_redone(instance, seed):
    problem, (tours, _), rng = problem_of(instance), random_tour(instance, seed), new_rng(seed)
    routes, descent, rebuilder, _ = new_search(np.argsort(problem.costs).astype(np.uint16), 12)
    rank_sources(rebuilder, problem.costs)
    read_tour(problem, tours, 0, routes)

    def state():
        customers = slice(1, instance.customers + 1)
        return [array[customers].tolist() for array in routes[:5]], recosted(instance, routes)

    for _ in range(5):
        before = state()
        rebuild(problem, routes, rebuilder, rng)
        rebuilt = recosted(instance, routes)
        wake_relinked(descent, routes)
        descend(problem, routes, descent)
        after = state()
        assert after[1] <= rebuilt * (1 + 1e-12)
        assert after[1] == close_to(before[1] + trial_change(problem, routes), instance)
        for expected in (before, after):
            flip_trial(problem, routes)
            assert state() == expected
        begin_trial(routes)


@settings(max_examples=20)
@given(instances(most=5))
def test_eiaco_ls_finds_the_optimum_of_a_small_instance(instance):
    trace, _ = make_solver(instance, "eiaco-ls").advance(instance.distances, 10)
    assert trace[-1] == close_to(optimum(instance), instance)


@pytest.mark.parametrize("algorithm", ["eiaco-ls", "pyvrp"])
def test_the_search_starts_from_the_last_routes(algorithm):
    instance = generate_instance(100, seed=2)
    solver = make_solver(instance, algorithm)
    before = solver.advance(instance.distances, 60).trace[-1]
    assert solver.advance(2 * instance.distances, 1).trace[0] <= 2 * before + 1e-9


@pytest.mark.parametrize("algorithm", ["eiaco-ls", "pyvrp"])
@pytest.mark.parametrize(("name", "best"), [("F-n45-k4", 724), ("F-n72-k4", 237)])
def test_known_optima_are_reached(algorithm, name, best, public):
    instance = read_instance(public(f"{name}.vrp"))
    answer = make_solver(instance, algorithm).advance(rounded(instance.distances, "nearest"), 500)
    assert answer.trace[-1] == best


@settings(max_examples=15)
@given(instances(most=12))
def test_the_yardstick_is_feasible_and_repeats(instance: Instance):
    schedule = make_schedule(instance, frequency=3, iterations=7)
    first, second = (solve(instance, schedule, "pyvrp", seed=5) for _ in range(2))
    assert (first.trace == second.trace).all()

"""What holds for whole algorithms."""

import os
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.stats import ttest_ind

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
from aco_dvrp.solvers.kernels.immigrants import inver_over
from aco_dvrp.solvers.kernels.rng import new_rng
from tests.reference import Reference
from tests.solvers.helpers import instances, plain_cost, routes_of

COLONIES = ["acs", "riaco", "eiaco", "hiaco", "miaco", "eiaco-ls", "mmas", "paco"]
SMALL = generate_instance(30, seed=3)

readings = st.fixed_dictionaries(
    {
        "candidates": st.sampled_from([0, 1, 20]),
        "list_used_up": st.sampled_from(["sample", "heaviest"]),
        "depot_candidate": st.booleans(),
        "q0": st.sampled_from([0, 0.9, 1]),
    }
)


@pytest.mark.parametrize("algorithm", COLONIES)
@given(instance=instances(), options=readings, lockstep=st.booleans())
def test_ants_and_immigrants_are_feasible_and_truly_costed(algorithm, instance, options, lockstep):
    extra = {"lockstep": lockstep} if algorithm == "acs" else {}
    solver = make_solver(instance, algorithm, ants=10, **options, **extra)
    for costs in (instance.distances, instance.distances.T):
        trace, best = solver.advance(costs, 2)
        assert trace[-1] == pytest.approx(evaluate(instance, best, costs))
        has_full_memory = algorithm not in ("acs", "mmas", "paco")
        for tours in [solver._ants.tours] + ([solver._memory.tours] if has_full_memory else []):
            for k, cost in enumerate(tours.costs):
                evaluate(instance, routes_of(tours, k))
                assert cost == pytest.approx(plain_cost(costs, routes_of(tours, k)))
                assert trace[-1] <= cost * (1 + 1e-12)


@pytest.mark.slow
@pytest.mark.parametrize("algorithm", ["acs", "riaco", "eiaco"])
def test_whole_runs_agree_with_the_reference(algorithm):
    schedule = make_schedule(SMALL, frequency=10, magnitude=0.25, iterations=100)
    fast = [solve(SMALL, schedule, algorithm, seed=s).offline_performance for s in range(100)]
    plain = [
        solve(SMALL, schedule, lambda i, s: Reference(i, s, algorithm), seed=s).offline_performance
        for s in range(100)
    ]
    assert ttest_ind(fast, plain).pvalue > 0.001
    assert np.mean(fast) == pytest.approx(np.mean(plain), rel=0.004)


@pytest.mark.parametrize("algorithm", [*COLONIES, "ruin-recreate", "first-plan"])
def test_the_result_does_not_depend_on_how_iterations_are_asked_for(algorithm):
    whole, pieces = (make_solver(SMALL, algorithm, seed=4) for _ in range(2))
    parts = [pieces.advance(SMALL.distances, count).trace for count in (1, 30, 99)]
    assert (whole.advance(SMALL.distances, 130).trace == np.concatenate(parts)).all()


def test_the_best_cost_resets_at_a_change_even_if_the_array_is_reused():
    solver, costs = make_solver(SMALL, "eiaco"), SMALL.distances.copy()
    before = solver.advance(costs, 20).trace[-1]
    costs *= 3
    assert solver.advance(costs, 1).trace[0] > 2 * before


def test_without_immigrants_the_schemes_are_one_algorithm():
    schedule = make_schedule(SMALL, 10, iterations=40)
    first, *others = (solve(SMALL, schedule, name, replacement_rate=0) for name in COLONIES[1:4])
    assert all((run.trace == first.trace).all() for run in others)


@pytest.mark.parametrize(("algorithm", "random"), [("riaco", 4), ("hiaco", 2), ("eiaco", 0)])
def test_how_many_immigrants_are_random(algorithm, random):
    instance = generate_instance(100, seed=1)
    solver = make_solver(instance, algorithm)
    best = solver.advance(instance.distances, 30).trace[-1]
    assert (solver._memory.tours.costs > 2.5 * best).sum() == random


def test_inver_over_moves_an_order_toward_its_guide():
    successors = np.array([[0, 2, 3, 4, 5, 6, 1]], np.uint16)
    outcomes = set()
    for seed in range(40):
        order = np.array([1, 2, 5, 4, 3, 6], np.uint16)
        inver_over(order, successors, new_rng(seed))
        assert sorted(order) == [1, 2, 3, 4, 5, 6]
        outcomes.add(tuple(np.roll(order, -order.argmin()).tolist()))
    assert (1, 2, 3, 4, 5, 6) in outcomes


def test_miaco_resumes_where_it_was_when_traffic_recurs():
    run = solve(SMALL, make_schedule(SMALL, 10, 0.5, 300, cycle=3), "miaco")
    by_environment = run.trace.reshape(30, 10)
    assert (by_environment[3:, 0] <= by_environment[:-3, -1] + 1e-9).all()


@pytest.mark.parametrize("algorithm", COLONIES)
def test_arcs_of_length_zero(algorithm, public):
    instance = read_instance(public("F-n135-k7.vrp"))
    assert (instance.distances == 0).sum() == 135 + 4
    run = solve(instance, make_schedule(instance, magnitude=0, iterations=20), algorithm)
    assert 1162 < run.cost < 1550


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"beta": -1}, "beta must be a number from 0"),
        ({"ants": 2.5}, "ants must be a whole number"),
        ({"ants": 5}, "memory_size 10 is more than the 5 ants"),
        ({"rho": 0.1}, "eiaco has no parameter 'rho'"),
        ({"list_used_up": "best"}, "must be sample or heaviest"),
        ({"tau_max": 0.001}, "below τ0"),
        ({"seed": -1}, "the seed must be"),
    ],
)
def test_bad_parameters_are_named(parameters, message):
    with pytest.raises(AcoDvrpError, match=message):
        make_solver(SMALL, "eiaco", **parameters)


@pytest.mark.parametrize("costs", [np.ones((3, 3)), [[0, np.nan], [1, 0]], [[0, -1], [1, 0]]])
def test_bad_costs_are_refused(costs):
    with pytest.raises(AcoDvrpError, match="costs"):
        make_solver(Instance([0, 1], 1, distances=np.ones((2, 2)))).advance(costs, 1)


@pytest.mark.slow
@pytest.mark.parametrize("setting", [{"NUMBA_CPU_NAME": "generic"}, {"NUMBA_DISABLE_JIT": "1"}])
def test_a_seed_gives_the_same_bits_on_a_generic_cpu_and_in_plain_python(setting):
    names = ["acs", "hiaco"] + ["eiaco-ls"] * ("NUMBA_DISABLE_JIT" in setting)
    program = f"""
import hashlib, aco_dvrp as a
from aco_dvrp.problem.generate import generate_instance
for instance in generate_instance(20, 1), generate_instance(270, 1):
    for name in {names}:
        run = a.solve(instance, a.make_schedule(instance, 2, 0.5, 4), name, ants=10)
        print(hashlib.sha256(run.trace).hexdigest(), run.routes)
"""
    native, other = (
        subprocess.check_output([sys.executable, "-Werror", "-c", program], env=os.environ | cpu)
        for cpu in ({}, setting)
    )
    assert native.count(b"\n") == 2 * len(names)
    assert native == other

"""Equal time and measuring, on a clock that the tests move themselves."""

import multiprocessing
import os
import sys
import time
from types import SimpleNamespace

import numba
import numpy as np
import pytest

from aco_dvrp import Instance, make_schedule, make_solver
from aco_dvrp.harness.cpu_time import seconds_of_children
from aco_dvrp.harness.supervisor import LOADING, our_loading
from aco_dvrp.problem.generate import generate_instance
from aco_dvrp.problem.solution import tour_cost
from aco_dvrp.runs.batch import without_loading
from aco_dvrp.runs.budget import _next_count
from aco_dvrp.runs.clocks import CpuClock
from aco_dvrp.runs.environments import Environments
from aco_dvrp.runs.run import run_seed
from aco_dvrp.solvers.abilities import diversity_of
from aco_dvrp.solvers.kernels.fit import problem_of
from aco_dvrp.solvers.kernels.jit import kernel
from aco_dvrp.solvers.kernels.repair import nearest_neighbour
from aco_dvrp.solvers.kernels.tours import nodes_of
from tests.solvers.colony.test_colony import MaxMin
from tests.solvers.helpers import SOLVERS

# The nearest-neighbour route, 1 2 3, ends with the one dear arc, and costs 7.
THREE = Instance(
    [0, 1, 1, 1], 3, distances=[[0, 1, 1, 1], [1, 0, 1, 1], [1, 1, 0, 1], [4, 1, 1, 0]]
)
ROUTES = {9: [[1], [2], [3]], 5: [[3, 2], [1]], 4: [[3, 2, 1]]}  # by their cost


@pytest.fixture
def timed(monkeypatch):
    """Four samples in each of two seconds, of a solver that answers as a script says."""
    now = [0.0]
    monkeypatch.setattr(
        "aco_dvrp.runs.clocks.time",
        SimpleNamespace(process_time=lambda: now[0], monotonic=lambda: now[0]),
    )
    monkeypatch.setattr("aco_dvrp.runs.clocks.seconds_of_children", lambda: 0)

    def run(script, set_up=0.0, iterations=8):
        answers = iter(script)

        class Scripted:
            def __init__(self, instance, seed):
                now[0] += set_up

            def advance(self, costs, iterations):
                seconds, cost = next(answers)
                now[0] += seconds
                return [cost] * iterations, ROUTES[cost]

        schedule = make_schedule(THREE, frequency=4, magnitude=0, iterations=iterations)
        return run_seed(Environments(THREE, schedule), Scripted, 0, {}, budget={"seconds": 1})

    return run


def test_an_answer_counts_from_when_it_was_given(timed):
    run = timed([(0.3, 5), (0.4, 4), (0.4, 4), (0.2, 5), (0.9, 4)])
    assert run.trace.tolist() == [7, 5, 4, 4, 5, 5, 5, 5]
    assert [run.routes_in(0), run.routes_in(1)] == [ROUTES[4], ROUTES[5]]


def test_a_solver_written_for_one_call_keeps_its_best(timed):
    run = timed([(0.2, 4), (0.2, 9), (0.6, 5)] * 2)
    assert run.trace.tolist() == [4] * 8
    assert run.routes == ROUTES[4]


def test_setting_up_counts_and_a_late_solver_drives_its_old_routes(timed):
    assert timed([(0.2, 4), (9, 4), (9, 4)], set_up=0.5).trace.tolist() == [7, 7] + [4] * 6


def test_a_call_that_overruns_is_charged_to_the_next_environments(timed):
    assert timed([(1000, 4)], iterations=12).trace.tolist() == [7] * 12
    run = timed([(2.4, 5), (0.3, 4), (9, 4)], iterations=12)
    assert run.trace.tolist() == [7] * 9 + [5, 4, 4]
    assert run.routes_in(1) == [[1, 2, 3]]


@pytest.mark.parametrize(
    ("count", "spent", "ahead", "wanted"),
    [
        (2, 0.02, [1.0, 2.0], 95),  # 95% of the way to the next sample
        (2, 0.02, [0.005, 0.505], 47),  # no iteration can reach the first
        (1, 3.0, [1.0, 2.0], 1),
        (1, 0.1, [], 1),
    ],
)
def test_a_call_aims_just_short_of_the_first_sample_in_reach(count, spent, ahead, wanted):
    assert _next_count(count, spent, np.array(ahead)) == wanted


def burn(seconds):
    end = time.process_time() + seconds
    while time.process_time() < end:
        pass


def test_the_cpu_of_a_pool_that_stays_alive_counts():
    with multiprocessing.get_context("fork").Pool(2) as pool:
        clock = CpuClock()
        pool.map(burn, [0.1, 0.1])
        assert clock.spent(None) > 0.15


def test_the_cpu_of_a_child_that_has_ended_counts():
    clock = CpuClock()
    child = multiprocessing.get_context("fork").Process(target=burn, args=[0.2])
    child.start()
    child.join()
    assert clock.spent(None) > 0.15


def test_the_clock_looks_for_no_process_where_there_is_none(monkeypatch):
    def no_child(*_):
        raise ChildProcessError

    monkeypatch.setattr(os, "waitid", no_child, raising=False)
    monkeypatch.setattr("psutil.Process", None)
    assert CpuClock().spent(None) >= 0


def test_pyvrp_starts_from_the_nearest_neighbour_routes():
    instance = generate_instance(200, 1)
    start = nodes_of(nearest_neighbour(problem_of(instance, instance.distances)), 0)
    first = make_solver(instance, "pyvrp", steps=1).advance(instance.distances, 1).trace[0]
    assert first <= tour_cost(start, instance.distances)


@pytest.mark.parametrize("algorithm", [*SOLVERS, MaxMin])
def test_measuring_keeps_the_bits_and_every_algorithm_can_be_timed(algorithm):
    instance = generate_instance(15, 1)
    environments = Environments(instance, make_schedule(instance, 5, 0.5, 12))
    has_ants = hasattr(make_solver(instance, algorithm), "population")
    for options in [{}, {"restart": True}][: 1 + has_ants]:
        plain, measured = (run_seed(environments, algorithm, 1, options, measure=m) for m in (0, 1))
        assert plain.trace.tolist() == measured.trace.tolist()
        assert np.isfinite(measured.diversities).tolist() == [has_ants] * 12
    trace = run_seed(environments, algorithm, 1, {}, budget={"seconds": 0.005}, measure=True).trace
    assert len(trace) == 12
    assert (np.diff(trace[:10].reshape(2, 5)) <= 0).all()


def test_diversity_worked_by_hand_and_in_the_kernel():
    def of(population):
        return diversity_of(type("Solver", (), {"population": population}))

    # The second shares 0-1 alone, of four arcs each. The third is the first again.
    assert of([[[1, 2, 3]], [[1, 3, 2]], [[1, 2, 3]]]) == pytest.approx((3 / 4 + 0 + 3 / 4) / 3)
    assert np.isnan([of([]), of([[[1]]]), diversity_of(object())]).all()
    for customers in (1, 9, 70):
        instance = generate_instance(customers, 2)
        solver = make_solver(instance, "riaco", depot_candidate=True)
        solver.advance(instance.distances, 2)
        assert diversity_of(solver) == pytest.approx(of(solver.population))


def test_a_clock_that_ticks_seldom_does_not_make_the_next_call_too_long(monkeypatch):
    now, counts = [0.0], []
    clock = SimpleNamespace(process_time=lambda: 0, monotonic=lambda: now[0])
    monkeypatch.setattr("aco_dvrp.runs.clocks.time", clock)
    monkeypatch.setattr("aco_dvrp.runs.clocks.seconds_of_children", lambda: now[0] // 0.01 / 100)

    class InWorker:
        def __init__(self, instance, seed): ...

        def advance(self, costs, iterations):
            now[0] += 0.001 * iterations
            counts.append(iterations)
            return [4] * iterations, ROUTES[4]

    schedule = make_schedule(THREE, frequency=4, magnitude=0, iterations=4)
    run_seed(Environments(THREE, schedule), InWorker, 0, {}, budget={"seconds": 0.1})
    assert max(counts) <= 25  # the time from one sample to the next


@pytest.mark.skipif(sys.platform != "linux", reason="only there has each process a clock")
def test_a_living_child_is_timed_more_finely_than_in_ticks():
    with multiprocessing.get_context("fork").Pool(1) as pool:
        charges = []
        for _ in range(5):
            before = seconds_of_children()
            pool.apply(burn, [0.002])
            charges.append(seconds_of_children() - before)
        assert min(charges) > 0


@pytest.mark.parametrize("loads", ["nothing", "a module", "a kernel", "ever more"])
def test_a_timed_run_that_loads_code_is_done_again_once(loads, monkeypatch):
    compiled, runs = numba.njit(lambda x: x + 1), []

    def run():
        if loads == "a kernel":
            compiled(1)
        elif loads != "nothing":
            monkeypatch.setitem(sys.modules, f"made_up_{loads == 'ever more' and len(runs)}", os)
        runs.append(len(runs))
        return runs[-1]

    numba.njit(lambda x: x)(1)  # so that numba imports nothing more
    assert without_loading(run) == (loads != "nothing")


def load_a_kernel(seconds):
    with our_loading():
        burn(seconds)


def test_loading_our_kernels_is_charged_neither_here_nor_in_a_worker():
    with multiprocessing.get_context("fork").Pool(1) as pool:
        clock = CpuClock()
        load_a_kernel(0.3)
        pool.apply(load_a_kernel, [0.3])
        pool.apply(burn, [0.05])
        assert 0.04 < clock.spent(None) < 0.29


def test_the_first_call_of_a_kernel_is_such_loading():
    @kernel
    def doubled(x):
        return 2 * x

    before = LOADING.value
    assert doubled(2) == 4
    loaded = LOADING.value
    assert doubled(2.5) == 5  # another signature
    assert before < loaded < LOADING.value

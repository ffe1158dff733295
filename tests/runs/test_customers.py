"""Customers that change, against enumeration and a plain checker."""

import math
from itertools import pairwise, permutations, product

import numpy as np
import pytest

from aco_dvrp import (
    AcoDvrpError,
    Instance,
    evaluate,
    load_schedule,
    make_schedule,
    make_solver,
    plot_routes,
    save_schedule,
    solve,
)
from aco_dvrp.installation import ROOT
from aco_dvrp.problem.generate import generate_instance
from aco_dvrp.runs.environments import Environments
from aco_dvrp.runs.run import run_seed
from aco_dvrp.solvers.kernels.fit import problem_of
from aco_dvrp.solvers.kernels.repair import repaired
from tests.runs.test_evaluations import Keeper, Uncounted
from tests.solvers.colony.test_mistakes import Meant
from tests.solvers.helpers import SOLVERS

KINDS = ["swaps", "arrivals", ["traffic", "swaps"], ["traffic", "arrivals"]]


def tight(customers, seed=0):
    """Given by an asymmetric matrix, with two or three customers to a vehicle."""
    rng = np.random.default_rng(seed)
    demands = [0, *rng.integers(1, 10, customers)]
    return Instance(demands, 12, distances=rng.uniform(1, 9, (customers + 1, customers + 1)))


TIGHT = tight(20)


def plain_cost(instance, routes, present, factors):
    assert sorted(customer for route in routes for customer in route) == sorted(present[1:])
    assert max(sum(instance.demands[route]) for route in routes) <= instance.capacity
    arcs = [arc for route in routes for arc in pairwise([0, *route, 0])]
    return sum(instance.distances[arc] * factors[arc] for arc in arcs)


def optimum(instance, costs):
    least, customers = math.inf, range(1, instance.customers + 1)
    for order, returns in product(permutations(customers), product([0, 1], repeat=len(customers))):
        tour, load = [0], 0
        for customer, goes_home in zip(order, returns, strict=True):
            load += instance.demands[customer]
            if load > instance.capacity:
                break
            tour += [customer, 0] if goes_home else [customer]
            load *= not goes_home
        else:
            least = min(least, sum(costs[arc] for arc in pairwise([*tour, 0])))
    return least


def test_every_swapped_environment_has_the_same_optimum():
    tiny = tight(5)
    schedule = make_schedule(tiny, 1, 0.6, 5, changes="swaps")
    found = list(map(optimum, schedule.instances(tiny), schedule.costs(tiny)))
    assert found == pytest.approx([optimum(tiny, tiny.distances)] * 5)
    assert len({costs.tobytes() for costs in schedule.costs(tiny)}) == 5


@pytest.mark.parametrize(
    ("changes", "magnitude", "slots", "moved"),
    [
        ("swaps", 0.01, 20, 2),
        ("swaps", 0.125, 20, 3),
        ("swaps", 1, 20, 20),
        ("arrivals", 0.01, 10, 1),
        ("arrivals", 0.25, 10, 3),
        ("arrivals", 1, 10, 10),
    ],
)
def test_m_is_the_share_of_slots_that_get_another_customer(changes, magnitude, slots, moved):
    customers = list(make_schedule(TIGHT, 1, magnitude, 30, changes=changes).customers(TIGHT))
    assert customers[0].tolist() == list(range(slots + 1))
    for before, after in pairwise(customers):
        assert after[0] == 0
        assert len(set(after)) == slots + 1
        assert (before != after).sum() == moved
        assert len(set(after) - set(before)) == (moved if changes == "arrivals" else 0)


def test_traffic_belongs_to_the_roads_and_a_cycle_recurs():
    both = make_schedule(TIGHT, 1, 0.5, 7, changes=["swaps", "traffic"], cycle=3)
    roads = make_schedule(TIGHT, 1, 0.5, 7, cycle=3).costs(TIGHT)
    customers = list(both.customers(TIGHT))
    for costs, nodes, plain in zip(both.costs(TIGHT), customers, roads, strict=True):
        assert (costs == plain[np.ix_(nodes, nodes)]).all()
    assert np.array_equal(customers[:4], customers[3:])
    assert not np.array_equal(customers[1], customers[2])


@pytest.mark.parametrize(
    ("kept", "fitting"),
    [
        ([0, 1, 2, 3, 0, 5, 4, 0], [0, 1, 0, 2, 3, 0, 5, 4, 0]),
        ([0, 1, 2, 4, 3, 5, 0], [0, 1, 0, 2, 0, 4, 0, 3, 5, 0]),
    ],
)
def test_the_repair_worked_by_hand(kept, fitting):
    instance = Instance([0, 6, 5, 4, 9, 1], 10, distances=np.ones((6, 6)))
    assert repaired(np.array(kept), problem_of(instance, instance.distances)).tolist() == fitting


@pytest.mark.parametrize("changes", KINDS)
@pytest.mark.parametrize("algorithm", [*SOLVERS, Keeper])
def test_a_plain_checker_confirms_every_environment(algorithm, changes):
    schedule = make_schedule(TIGHT, 3, 0.5, 21, changes=changes, cycle=4)
    environments = Environments(TIGHT, schedule)
    variants = [({}, None), ({}, {"seconds": 0.002})]
    if hasattr(make_solver(TIGHT, algorithm), "evaluations"):
        variants += [({"restart": True}, None), ({"candidates": 4}, {"evaluations": 35})]
    for parameters, budget in variants:
        run = run_seed(environments, algorithm, 1, parameters, budget=budget)
        for k, place in enumerate(zip(schedule.customers(TIGHT), schedule, strict=True)):
            assert plain_cost(TIGHT, run.routes_in(k), *place) == pytest.approx(run.final_costs[k])
    if changes == "swaps":
        assert evaluate(TIGHT, run.routes) == pytest.approx(run.cost)


@pytest.mark.parametrize("algorithm", [*SOLVERS, Keeper])
def test_no_change_gives_the_static_bits(algorithm):
    static = solve(TIGHT, make_schedule(TIGHT, 4, 0, 12), algorithm)
    for options in [{"changes": "swaps"}, {"changes": "arrivals", "present": 1}]:
        run = solve(TIGHT, make_schedule(TIGHT, 4, 0, 12, **options), algorithm)
        assert run.trace.tolist() == static.trace.tolist()
        assert run.routes == static.routes


@pytest.mark.parametrize("restart", [False, True])
def test_a_colony_and_its_candidate_lists_follow_the_customers(restart):
    class Remembers(Meant):
        def __init__(self, instance, seed, **shared):
            super().__init__(instance, seed, **shared)
            self.built_on = instance

    schedule = make_schedule(TIGHT, 1, 0.5, 3, changes="swaps")
    colony = Remembers(TIGHT, 0, candidates=3, restart=restart)
    for now, costs in zip(schedule.instances(TIGHT), schedule.costs(TIGHT), strict=True):
        colony.advance(costs, 1, instance=now)
    assert colony.instance == now
    assert colony.built_on == (now if restart else TIGHT)
    assert (colony._trails.listed == Meant(now, 0, candidates=3)._trails.listed).all()


def test_the_pheromone_is_that_of_the_repaired_memory():
    solver = make_solver(TIGHT, "paco", memory_size=1)
    solver.advance(TIGHT.distances, 2)
    *_, moved = make_schedule(TIGHT, 1, 1, 2, changes="swaps").instances(TIGHT)
    tours = solver._memory.tours
    before = tours.nodes[0, : tours.arcs[0] + 1].copy()
    solver._take_customers(moved)
    solver._repair()
    after = repaired(before, problem_of(moved, moved.distances)).tolist()
    assert len(after) > len(before)
    assert set(zip(*np.nonzero(solver.pheromone > 0.5), strict=True)) == set(pairwise(after))


def test_miaco_recalls_a_tour_as_it_was_when_its_customers_return():
    run = solve(TIGHT, make_schedule(TIGHT, 20, 1, 80, changes="swaps", cycle=2), "miaco")
    assert (run.trace[[40, 60]] <= run.final_costs[:2]).all()


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"changes": "swap"}, "one of traffic, swaps, arrivals"),
        ({"changes": []}, "one of traffic"),
        ({"changes": ["swaps", "arrivals"]}, "choose one"),
        ({"changes": "swaps", "high": 3}, "high has no meaning unless `changes` has traffic"),
        ({"present": 0.7}, "present has no meaning"),
        ({"changes": "arrivals", "present": 0.01}, "leaves none"),
        ({"changes": "arrivals", "present": 0.9}, "replaces 5 of the 18 .* only 2 are absent"),
    ],
)
def test_what_has_no_meaning_is_refused(options, message):
    with pytest.raises(AcoDvrpError, match=message):
        make_schedule(TIGHT, **options)


def test_a_solver_that_cannot_be_told_is_refused_and_one_that_ignores_it_is_caught():
    class Deaf(Meant):
        def advance(self, costs, iterations, instance=None):
            return super().advance(costs, iterations)

    swaps = make_schedule(TIGHT, 2, 1, 20, changes="swaps")
    with pytest.raises(AcoDvrpError, match=r"advance\(self, costs, iterations, instance=None\)"):
        solve(TIGHT, swaps, Uncounted)
    with pytest.raises(AcoDvrpError, match=r"Deaf gave a wrong answer.*above the capacity"):
        solve(TIGHT, swaps, Deaf)


def test_a_plot_shows_who_is_absent():
    instance = generate_instance(12, 0)
    run = solve(instance, make_schedule(instance, 2, 0.5, 6, changes="arrivals"))
    (absent,) = [
        one for one in plot_routes(instance, run.routes).lines if one.get_label() == "absent"
    ]
    served = [customer for route in run.routes for customer in route]
    assert absent.get_xydata().tolist() == np.delete(instance.coordinates, [0, *served], 0).tolist()


@pytest.mark.parametrize("changes", ["swaps", "traffic+arrivals"])
def test_version_4_opens_whole_and_is_drawn_and_written_as_it_was(changes, tmp_path):
    path, instance = ROOT / f"tests/format4/{changes}.npz", generate_instance(8, 0)
    drawn = make_schedule(instance, 5, 0.5, 20, seed=3, changes=changes.split("+"))
    save_schedule(tmp_path / "again.npz", drawn)
    for stored in (load_schedule(path), load_schedule(tmp_path / "again.npz")):
        assert stored.traffic == drawn.traffic
        assert np.array_equal(list(stored.customers(instance)), list(drawn.customers(instance)))
        assert np.array_equal(list(stored.costs(instance)), list(drawn.costs(instance)))
    with np.load(path) as old, np.load(tmp_path / "again.npz") as new:
        assert old.files == new.files
        assert old["header.json"] == new["header.json"]

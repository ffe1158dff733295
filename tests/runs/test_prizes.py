"""Routes for the orders that are worth their prizes, and the dispatcher that sets them."""

import copy
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from aco_dvrp import AcoDvrpError, Instance, Simulation, draw_day, drive, evaluate, read_instance
from aco_dvrp.dispatchers.prize_collecting import PrizeCollecting
from aco_dvrp.problem.solution import split_at_depot
from aco_dvrp.solvers.array_search.orders import orders_of
from aco_dvrp.solvers.array_search.search import ArraySearch
from aco_dvrp.solvers.kernels.fit import problem_of
from aco_dvrp.solvers.kernels.rng import new_rng
from aco_dvrp.solvers.kernels.tours import new_tours, nodes_of
from tests.runs.test_dispatchers import DELIVERIES, ORDERS, TOWN, on_budget
from tests.runs.test_simulation import random_day
from tests.runs.test_windows import all_solutions, is_feasible, random_instance
from tests.solvers.helpers import plain_cost

INF = np.inf


def routes_of_subsets(customers):
    """Every way to serve some of the customers."""
    yield []
    for count in range(1, customers + 1):
        solutions = {tuple(sorted(map(tuple, routes))) for routes in all_solutions(count)}
        for chosen in combinations(range(1, customers + 1), count):
            for routes in solutions:
                yield [[chosen[k - 1] for k in route] for route in routes]


def first_slice(day, **options):
    return Simulation(day, deliveries=True, **options).reset()[0]


@pytest.mark.parametrize("seed", range(40))
@pytest.mark.parametrize("waiting_cost", [1, 0.6])
def test_a_plan_is_the_best_of_all_though_costs_break_the_triangle_inequality(seed, waiting_cost):
    day, rng = random_instance(5, seed), np.random.default_rng(seed)
    day.dispatch_windows = np.tile([0, INF], (6, 1))
    now = first_slice(day, slice_length=20)
    prizes = np.array([0, *rng.choice([0, 3.5, 9.5, 20.5, INF], 5)])

    def objective(routes):
        left_out = set(range(1, 6)).difference(*routes)
        weights = (waiting_cost if now.can_wait(route) else 1 for route in routes)
        costs = (plain_cost(day.distances, [route]) for route in routes)
        return np.dot(list(weights), list(costs)) + prizes[list(left_out)].sum()

    def is_allowed(routes):
        return all(
            is_feasible(day, route, day.distances) and prizes[route].all() for route in routes
        )

    routes = now.plan(prizes, waiting_cost=waiting_cost)
    assert is_allowed(routes)
    least = min(map(objective, filter(is_allowed, routes_of_subsets(5))))
    assert objective(routes) == pytest.approx(least)


@pytest.mark.parametrize("seed", range(12))
def test_the_search_keeps_dispatch_windows_and_its_best_cost_is_true(seed):
    instance, best = random_instance(5, seed), new_tours(1, 5)
    search = ArraySearch(orders_of(problem_of(instance, instance.distances)), best, 0.3)
    search.start_afresh(rng := new_rng(seed))
    search.run(3000, 20.0, rng)
    feasible = [
        routes
        for routes in all_solutions(5)
        if all(is_feasible(instance, route, instance.distances) for route in routes)
    ]
    assert split_at_depot(nodes_of(best, 0)) in feasible
    assert best.costs[0] == min(plain_cost(instance.distances, routes) for routes in feasible)


def test_a_cluster_gets_a_trip_that_none_of_its_orders_could_pay_for():
    places = [[0, 0], *([50, k] for k in range(4))]
    now = first_slice(Instance([0, 1, 1, 1, 1], 9, coordinates=places, max_duration=999))
    assert [sorted(route) for route in now.plan([0, 30, 30, 30, 30])] == [[1, 2, 3, 4]]
    assert now.plan([0, 20, 20, 20, 20]) == now.plan(np.zeros(5)) == []


@pytest.mark.parametrize(
    ("prizes", "options", "cause"),
    [
        ([1, 1], {}, r"each of the 3 nodes .* not the shape \(2,\)"),
        ([0, -1, 1], {}, r"prizes\[1\] is -1.0"),
        ([0, 1, np.nan], {}, r"prizes\[2\] is nan"),
        ("abc", {}, "must be numbers"),
        ([0, 1, 1], {"waiting_cost": 2}, "waiting_cost must be"),
    ],
)
def test_wrong_prizes_are_named(prizes, options, cause):
    now = first_slice(Instance([0, 1, 1], 9, coordinates=[[0, 0], [1, 0], [0, 1]], max_duration=9))
    with pytest.raises(AcoDvrpError, match=cause):
        now.plan(prizes, **options)
    with pytest.raises(AcoDvrpError, match="for pick-ups, use"):
        replace(now, deliveries=False).plan([0, 1, 1])


def test_prizes_worked_by_hand():
    """Order 1 must go. Orders 2 and 3 lie 6 apart, and their windows force a wait of 20."""
    roads = [[0, 10, 20, 20], [10, 0, 9, 9], [20, 9, 0, 6], [20, 9, 6, 0]]
    windows = [[0, 400], [0, 15], [0, 60], [96, 200]]
    day = Instance([0, 1, 2, 5], 10, distances=roads, time_windows=windows, service_times=10)
    now = first_slice(day, slice_length=20)
    dispatcher = PrizeCollecting(
        0,
        companions=2,
        wait_weight=0.1,
        company_weight=2,
        trip_weight=0.1,
        service_weight=1,
        demand_weight=0.5,
        slack_power=2,
    )
    company = (6 + 0.1 * 20 + 40) / 2  # the missing second one counts as the round trip
    second = (2 * company + 40 * (0.1 + 10 / 20 + 0.5 * 0.2)) / ((60 - 20) / 20) ** 2
    third = (2 * company + 40 * (0.1 + 10 / 20 + 0.5 * 0.5)) / ((200 - 20) / 20) ** 2
    assert dispatcher.prizes(now)[1:] == pytest.approx([INF, second, third])


@pytest.mark.filterwarnings("ignore:.*there is overtime", "error::RuntimeWarning")
@given(
    st.integers(0, 999), st.sampled_from(["none", "jams", "closures"]), st.sampled_from([0, 900])
)
def test_it_serves_a_planners_own_day_under_any_traffic(seed, traffic, opens):
    day, schedule = random_day(seed, opens, traffic)
    result = drive(day, "prize-collecting", traffic=schedule, **DELIVERIES)
    assert sorted(np.concatenate(result.routes)) == list(range(1, day.customers + 1))


@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_orders_without_windows_need_only_the_end_of_the_day():
    roads = [[0, 10, 10], [10, 0, 1], [10, 1, 0]]
    day = Instance([0, 1, 1], 9, distances=roads, order_times=[0, 0, 30], max_duration=90)
    assert drive(day, "prize-collecting", deliveries=True, slices=6).cost == 21


def test_the_unit_of_time_does_not_matter():
    day = draw_day(TOWN, ORDERS, seed=4)
    scaled = copy.copy(day)
    for name in ("distances", "time_windows", "service_times", "order_times"):
        setattr(scaled, name, 64 * getattr(day, name))
    day.drawn_from = scaled.drawn_from = None
    first = drive(day, "prize-collecting", deliveries=True, slice_length=60)
    assert (
        drive(scaled, "prize-collecting", deliveries=True, slice_length=3840).routes == first.routes
    )


def test_it_keeps_to_a_budget_of_seconds_and_says_what_suits_pick_ups():
    day = draw_day(TOWN, ORDERS)
    assert on_budget(day, "prize-collecting", {"seconds": 0.02}, deliveries=True).cost > 0
    with pytest.raises(AcoDvrpError, match="for pick-ups, use ruin-recreate with `waiting`"):
        drive(day, "prize-collecting", deliveries=False)


def test_it_beats_waiting_on_a_training_day(public):
    public("ORTEC-VRPTW-ASYM-00c5356f-d1-n258-k12.txt")
    day = read_instance("euro-train-1")
    collected = drive(day, "prize-collecting", iterations=5)
    assert collected.cost < 0.93 * drive(day, "ruin-recreate", waiting=1).cost
    assert not collected.overtime


def test_a_search_that_stays_near_its_last_centre_still_reaches_all_of_a_large_slice():
    # Each place fills one vehicle, so nothing is cheaper than a round trip to each.
    places = np.random.default_rng(0).uniform(-100, 100, (130, 2))
    coordinates = np.vstack([[0, 0], places.repeat(5, axis=0)])
    day = Instance([0] + [1] * 650, 5, coordinates=coordinates, max_duration=1000)
    now, _ = Simulation(day, deliveries=True, iterations=15).reset()
    optimum = 2 * np.hypot(*places.T).sum()
    assert evaluate(day, now.plan(np.full(651, INF))) == pytest.approx(optimum, rel=0.01)

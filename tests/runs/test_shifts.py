"""A limit on a route's duration, against enumeration and a plain checker."""

import math
from itertools import pairwise, permutations, product

import numpy as np
import pytest

from aco_dvrp import (
    AcoDvrpError,
    Instance,
    evaluate,
    make_schedule,
    read_instance,
    read_solution,
    record_schedule,
    solve,
)
from aco_dvrp.runs.environments import Environments
from aco_dvrp.runs.run import run_seed
from aco_dvrp.solvers.kernels.fit import problem_of
from aco_dvrp.solvers.kernels.repair import repaired
from tests.mistakes import Sound
from tests.solvers.helpers import SOLVERS

pytestmark = pytest.mark.filterwarnings("ignore:.*even a route for one customer")
LINE = [[0, 1, 2, 3], [1, 0, 1, 2], [2, 1, 0, 1], [3, 2, 1, 0]]


def shift(customers, seed, max_duration=22):
    """Asymmetric, and far from the triangle inequality."""
    rng = np.random.default_rng(seed)
    demands, service = ([0, *rng.integers(low, 5, customers)] for low in (1, 0))
    roads = rng.uniform(1, 9, (customers + 1, customers + 1))
    return Instance(demands, 12, distances=roads, service_times=service, max_duration=max_duration)


def plain_cost(instance, routes, costs):
    """Inf unless every route fits."""
    total = 0
    for route in routes:
        driven = sum(costs[arc] for arc in pairwise([0, *route, 0]))
        is_late = driven + sum(instance.service_times[route]) > instance.max_duration + 1e-9
        if sum(instance.demands[route]) > instance.capacity or (is_late and len(route) > 1):
            return math.inf
        total += driven
    return total


def optimum(instance):
    least, n = math.inf, instance.customers
    for order, cuts in product(permutations(range(1, n + 1)), product([0, 1], repeat=n - 1)):
        routes = [list(part) for part in np.split(order, np.flatnonzero(cuts) + 1)]
        least = min(least, plain_cost(instance, routes, instance.distances))
    return least


class UsesAll(Sound):
    kept = None

    def update(self, pheromone, tours, best):
        self.kept = self.tour((self.kept or best).routes)
        made = [self.immigrant(), self.immigrant(self.kept), self.improve(self.kept)]
        for tour in [*tours, *made, self.kept]:
            assert tour.cost > 1000 or plain_cost(self.instance, tour.routes, self.costs) < math.inf
        super().update(pheromone, tours, best)


@pytest.mark.parametrize("seed", range(6))
def test_the_searches_reach_the_optimum_of_tiny_instances(seed):
    tiny = shift(5, seed)
    least = optimum(tiny)
    for algorithm in ("ruin-recreate", "eiaco-ls", "pyvrp"):
        run = solve(tiny, make_schedule(tiny, 40, 0, 40), algorithm)
        assert run.cost == pytest.approx(least)


def test_the_limit_binds_on_those():
    assert sum(optimum(shift(5, seed, math.inf)) < optimum(shift(5, seed)) for seed in range(6)) > 2


@pytest.mark.parametrize("changes", ["traffic", "swaps", ["traffic", "arrivals"], "closures"])
@pytest.mark.parametrize("algorithm", [*SOLVERS, UsesAll])
def test_a_plain_checker_confirms_every_environment(algorithm, changes):
    town = shift(20, 0)
    if changes == "closures":
        closed = np.random.default_rng(0).random((6, 21, 21)) < 0.2
        closed[:, 0] = closed[:, :, 0] = False
        matrices = np.where(closed, np.inf, town.distances)
        schedule, roads = record_schedule(town, matrices, 3), matrices
    else:
        schedule = make_schedule(town, 3, 0.4, 18, changes=changes, cycle=4)
        roads = [town.distances * factors for factors in schedule]
    for budget in (None, {"seconds": 0.002}):
        run = run_seed(Environments(town, schedule), algorithm, 1, {}, budget=budget)
        for k, costs in enumerate(roads):
            assert plain_cost(town, run.routes_in(k), costs) == pytest.approx(run.final_costs[k])


def test_a_route_that_is_too_long_is_a_wrong_answer_unless_it_has_one_stop():
    line = Instance([0, 1, 1, 1], 9, distances=LINE, service_times=0.5, max_duration=7)
    assert evaluate(line, [[1], [2, 3]]) == 8
    assert evaluate(line, [[1], [2], [3]], 9 * line.distances) == 108

    class Hasty:
        def __init__(self, instance, seed): ...

        def advance(self, costs, iterations):
            return [6] * iterations, [[1, 2, 3]]

    with pytest.raises(AcoDvrpError, match=r"wrong answer.*takes 7\.5, above the max_duration 7"):
        solve(line, algorithm=Hasty)


def test_the_repair_leaves_a_route_that_fits_although_its_start_could_not_go_home():
    roads = np.array(LINE, float)
    roads[2, 0] = 50
    line = Instance([0, 1, 1, 1], 9, distances=roads, max_duration=6)
    tour = np.array([0, 1, 2, 3, 0])
    assert repaired(tour, problem_of(line, roads)).tolist() == [0, 1, 2, 3, 0]
    roads[0, 1] = 1.5
    assert repaired(tour, problem_of(line, roads)).tolist() == [0, 1, 0, 2, 3, 0]


def test_who_is_too_far_is_refused_and_who_is_only_jammed_is_told_once(recwarn):
    line = Instance([0, 1, 1, 1], 9, distances=LINE, max_duration=5)
    with pytest.raises(AcoDvrpError, match="customer 3 cannot be served in time even alone"):
        solve(line)
    run = solve(line, record_schedule(line, [line.distances / 2, LINE, LINE], 2))
    assert [3] in run.routes
    assert len(run.routes_in(0)) == 1
    assert [str(one.message).endswith(": customer 3") for one in recwarn] == [True]


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"service_times": [1, 1, 1]}, "one for each of the 4 nodes"),
        ({"service_times": [1, 1, 1, 1]}, "0 for the depot"),
        ({"service_times": -1}, "below 0"),
        ({"max_duration": math.nan}, "above 0"),
        ({"max_duration": "8:00"}, "above 0"),
    ],
)
def test_times_that_have_no_meaning_are_refused(given, message):
    with pytest.raises(AcoDvrpError, match=message):
        Instance([0, 1, 1, 1], 9, distances=LINE, **given)


@pytest.mark.parametrize(("name", "cost"), [("CMT6", 555.43), ("Golden_1", 5623.47)])
def test_the_published_solutions_just_keep_their_limits(public, name, cost):
    instance, routes = read_instance(public(f"{name}.vrp")), read_solution(public(f"{name}.sol"))
    assert round(evaluate(instance, routes), 2) == cost
    instance.max_duration *= 0.99
    with pytest.raises(AcoDvrpError, match="above the max_duration"):
        evaluate(instance, routes)

"""Equal evaluations: the counts against a count by hand, and the budget that they drive."""

import numpy as np
import pytest

from aco_dvrp import AcoDvrpError, Colony, make_schedule, make_solver, solve
from aco_dvrp.problem.generate import generate_instance
from aco_dvrp.runs.environments import Environments
from aco_dvrp.runs.run import run_seed
from tests.runs.test_equal_time import ROUTES, THREE
from tests.solvers.colony.test_mistakes import Meant

SMALL = generate_instance(15, 1)
TRAFFIC = make_schedule(SMALL, 5, 0.5, 15)  # three environments of five iterations


class Keeper(Meant):
    def update(self, pheromone, tours, best):
        super().update(pheromone, tours, best)
        self.kept = min(self.immigrant(), self.immigrant(best), best, key=lambda tour: tour.cost)

    def on_change(self, pheromone):
        self.tour(self.kept)


class CountsForItself(Meant):
    def update(self, pheromone, tours, best):
        super().update(pheromone, tours, best)
        self.evaluations = getattr(self, "evaluations", 0) + 1


def on_budget(algorithm, evaluations, instance=SMALL, schedule=TRAFFIC, **parameters):
    budget = {"evaluations": evaluations}
    return run_seed(Environments(instance, schedule), algorithm, 0, parameters, budget=budget)


@pytest.mark.parametrize(
    ("algorithm", "parameters", "wanted"),
    [
        ("acs", {}, 15 * 50),
        ("acs", {"tau0": "conventional", "restart": True}, 15 * 50 + 3),  # nearest neighbour
        ("mmas", {"ants": 7}, 15 * 7),
        ("paco", {}, 15 * 50),
        ("riaco", {}, 15 * (50 + 4)),
        ("eiaco", {}, 15 * 50 + 14 * 4),  # the first iteration has no elite
        ("eiaco", {"restart": True}, 15 * 50 + 12 * 4),
        ("hiaco", {"replacement_rate": 0.5}, 15 * (50 + 2) + 14 * 3),
        ("miaco", {}, 15 * 50 + 14 * 4 + 1 + 2),  # its long-term memory, at two changes
        (Keeper, {"ants": 9}, 15 * (9 + 2) + 2),
    ],
)
def test_the_count_is_that_by_hand(algorithm, parameters, wanted):
    solver = make_solver(SMALL, algorithm, **parameters)
    for costs in TRAFFIC.costs(SMALL):
        solver.advance(costs, 2)
        solver.advance(costs, 3)
    assert solver.evaluations == wanted


def test_a_budget_of_whole_iterations_gives_the_bits_of_those_iterations():
    assert on_budget("mmas", 5 * 50).trace.tolist() == solve(SMALL, TRAFFIC, "mmas").trace.tolist()


def test_ten_times_the_ants_get_a_tenth_of_the_iterations():
    calls = []

    class Watched(Meant):
        def update(self, pheromone, tours, best):
            super().update(pheromone, tours, best)
            calls.append(len(tours))

    for ants in (5, 50):
        on_budget(Watched, 100, ants=ants)
    assert calls.count(5) == 3 * 20
    assert calls.count(50) == 3 * 2


def test_a_colony_keeps_its_own_evaluations_and_is_still_counted_by_ours():
    assert on_budget(CountsForItself, 200).trace.tolist() == on_budget(Meant, 200).trace.tolist()
    colony = CountsForItself(SMALL, 0)
    colony.advance(SMALL.distances, 3)
    assert colony.evaluations == 3


def scripted(*script):
    class Scripted:
        def __init__(self, instance, seed):
            self.evaluations, self.answers = 0, iter(script)

        def advance(self, costs, iterations):
            spent, cost = next(self.answers)
            self.evaluations += spent
            return [cost] * iterations, ROUTES[cost]

    return Scripted


def test_an_answer_counts_from_the_evaluation_that_gave_it_and_an_overrun_is_owed():
    static = make_schedule(THREE, frequency=4, magnitude=0, iterations=8)
    run = on_budget(scripted((30, 5), (100, 4), (70, 4)), 100, THREE, static)
    assert run.trace.tolist() == [7, 5, 5, 5, 5, 4, 4, 4]  # at 25, 50, 75 and 100


class Improves(Meant):
    def update(self, pheromone, tours, best):
        super().update(pheromone, tours, self.improve(best))


class Uncounted:
    def __init__(self, instance, seed):
        pass

    def advance(self, costs, iterations):
        raise AssertionError("it is refused before this")


@pytest.mark.parametrize(
    ("algorithm", "message"),
    [
        *((name, "local search") for name in ("eiaco-ls", "ruin-recreate", "first-plan", "pyvrp")),
        (Improves, "Improves cannot run here: it uses local search"),
        (Uncounted, "Uncounted cannot run here: it has no count"),
        (scripted(*[(0, 5)] * 100), "stay at 0"),
        (scripted((9, 5), (-9, 5)), "fell from 9 to 0"),
    ],
)
def test_what_cannot_be_counted_is_refused(algorithm, message):
    with pytest.raises(AcoDvrpError, match=message):
        on_budget(algorithm, 100, THREE, make_schedule(THREE, 4, 0, 8))


def test_inf_is_a_wrong_answer_where_no_arc_is_closed():
    class StartsAtInfinity(Colony):
        update = Meant.update

        def advance(self, costs, iterations):
            trace, routes = super().advance(costs, iterations)
            return [np.inf, *trace[1:]], routes

    with pytest.raises(AcoDvrpError, match="holds inf, though no arc is closed"):
        solve(SMALL, TRAFFIC, StartsAtInfinity)


@pytest.mark.parametrize(("budget", "is_told"), [(5, True), (45, True), (60, False)])
def test_a_budget_below_one_iteration_is_told(recwarn, budget, is_told):
    instance = generate_instance(9, 0)
    environments = Environments(instance, make_schedule(instance, 5, 0.5, 10))
    run_seed(environments, "acs", 0, {}, budget={"evaluations": budget})
    assert ["too small for its first" in str(one.message) for one in recwarn] == [True] * is_told

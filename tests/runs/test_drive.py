"""The working day, against cases worked by hand and against what it must never do."""

import copy
import json
import math
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from aco_dvrp import (
    AcoDvrpError,
    Instance,
    drive,
    evaluate,
    make_schedule,
    make_solver,
    read_instance,
    record_schedule,
    solve,
)
from aco_dvrp.cli import main
from aco_dvrp.day.rules import DayRules
from aco_dvrp.harness.day_check import check_day
from aco_dvrp.installation import ROOT
from aco_dvrp.problem.generate import generate_day
from aco_dvrp.runs.drive import drive_seed
from aco_dvrp.runs.environments import Environments
from aco_dvrp.solvers.abilities import hand_over
from aco_dvrp.solvers.handover import SliceHandover
from tests.mistakes import Sound
from tests.solvers.helpers import SOLVERS

pytestmark = pytest.mark.filterwarnings("ignore:.*there is overtime")
DIAGONAL = 200**0.5
TOWN = generate_day(25, 0)


def two_orders(second_at=15, capacity=2):
    places, times = [[0, 0], [10, 0], [10, 10]], [0, 0, second_at]
    return Instance(
        [0, 1, 1],
        capacity,
        coordinates=places,
        service_times=5,
        order_times=times,
        max_duration=100,
    )


@pytest.mark.parametrize(
    ("instance", "options", "legs"),
    [
        (two_orders(), {}, [(0, 1, 0), (0, 2, 30), (0, 0, 60)]),
        (two_orders(20), {}, [(0, 1, 0), (0, 2, 30), (0, 0, 60)]),
        (two_orders(21), {}, [(0, 1, 0), (0, 2, 40), (0, 0, 60)]),
        # With no cutoff, the vehicle stays until one more slice would make it late.
        (two_orders(), {"cutoff": 1}, [(0, 1, 0), (0, 2, 30), (0, 0, 80)]),
        (two_orders(capacity=1), {}, [(0, 1, 0), (1, 2, 30), (0, 0, 60), (1, 0, 60)]),
        # A takes 25 in all, so leaving at 30 would end after 50. B then ends at 64.1 anyway.
        (two_orders(), {"waiting": 0.5}, [(0, 1, 20), (0, 2, 35), (0, 0, 60)]),
    ],
)
def test_days_worked_by_hand(instance, options, legs):
    day = drive(instance, **{"slices": 10, "cutoff": 0.5} | options)
    assert [(leg.vehicle, leg.destination, leg.departure) for leg in day.legs] == legs
    assert day.cost == pytest.approx(evaluate(instance, day.routes))
    assert day.overtime == 0


def test_an_order_after_the_cutoff_is_in_the_first_plan_and_a_late_one_is_overtime():
    early = drive(two_orders(51), slices=10, cutoff=0.5)
    assert early.legs[1].departure < 20
    assert early.cost == pytest.approx(20 + DIAGONAL)
    with pytest.warns(UserWarning, match="there is overtime"):
        late = drive(two_orders(95), slices=10)
    assert late.routes == [[1], [2]]
    assert late.legs[2].departure == 110
    assert late.overtime == pytest.approx(15 + 2 * DIAGONAL)


def test_a_leg_takes_the_time_of_the_environment_in_which_it_starts():
    instance = two_orders()
    traffic = record_schedule(
        instance, [factor * instance.distances for factor in (1, 1.5, 0.5, 2)]
    )
    day = drive(instance, traffic=traffic, slices=10, cutoff=0.5)
    times = [leg.arrival - leg.departure for leg in day.legs]
    assert times == pytest.approx([10, 15, DIAGONAL / 2])


def test_a_vehicle_waits_at_a_closed_road_unless_that_never_opens():
    instance, closed = two_orders(), two_orders().distances.copy()
    closed[2, 0] = np.inf
    roads = [instance.distances] * 2 + [closed, instance.distances]
    day = drive(instance, traffic=record_schedule(instance, roads), slices=10, cutoff=0.5)
    assert day.legs[-1].departure == 80
    with pytest.raises(AcoDvrpError, match="from customer 2 to the depot stays closed"):
        drive(instance, traffic=record_schedule(instance, roads[1:3]), slices=10, cutoff=0.5)


class Keeps:
    """No colony: it drives the plan that it is handed."""

    def __init__(self, instance, seed):
        self.instance = instance
        self.routes = instance.kept_routes or [[j] for j in range(1, instance.customers + 1)]

    def advance(self, costs, iterations):
        return [evaluate(self.instance, self.routes, costs)] * iterations, self.routes


@pytest.mark.parametrize("algorithm", [*SOLVERS, Sound, Keeps])
def test_a_later_order_changes_no_earlier_leg(algorithm):
    options = {"slices": 12, "cutoff": 0.8, "iterations": 2, "waiting": 0.5}
    options["traffic"] = make_schedule(TOWN, 1, 0.2, 5, high=1)
    other, is_later = copy.copy(TOWN), (TOWN.order_times > 200) & (TOWN.order_times < 380)
    other.order_times = np.where(is_later, 300, TOWN.order_times)
    other.demands = np.where(is_later, 1, TOWN.demands)
    other.distances = TOWN.distances * np.where(is_later | is_later[:, None], 0.5, 1)
    days = [drive(instance, algorithm, **options) for instance in (TOWN, other)]
    before = [[leg for leg in day.legs if leg.departure < 240] for day in days]
    assert before[0] == before[1]
    assert len(before[0]) > 5
    assert days[0].legs != days[1].legs


def test_the_answer_is_driven_as_it_is():
    everything = copy.copy(TOWN)
    everything.order_times = 0 * TOWN.order_times
    assert sorted(drive(everything, Keeps).routes) == [[j] for j in range(1, 26)]


@pytest.mark.parametrize("budget", [{"evaluations": 120}, {"evaluations": 20}, {"seconds": 0.003}])
def test_each_slice_can_have_a_budget(budget, recwarn):
    environments = Environments(TOWN, make_schedule(TOWN, 4, 0, 4))
    day = drive_seed(
        environments, "eiaco", 0, {"tau_max": 0.1}, None, budget, slices=10, cutoff=0.5
    )
    assert day.cost == pytest.approx(evaluate(TOWN, day.routes))
    if "evaluations" in budget:
        is_told = any("too small" in str(one.message) for one in recwarn)
        assert is_told == (budget["evaluations"] < 50)


LINE = Instance([0, 1, 1, 1], 2, coordinates=[[0, 0], [1, 0], [2, 0], [-1, 0]], max_duration=99)


def test_a_handover_worked_by_hand():
    handover = SliceHandover(np.array([0, 9, 7, 5]), np.array([0, 5, 6, 7]), LINE)
    assert handover.tour(np.array([0, 2, 0, 1, 3, 0])).tolist() == [0, 3, 0, 2, 1, 0]
    old = np.arange(16).reshape(4, 4)
    assert handover.matrix(old, -1)[1].tolist() == [12, 15, -1, 14]


@pytest.mark.parametrize("algorithm", ["acs", "mmas", "paco", "eiaco", "miaco", Sound])
@pytest.mark.parametrize("restart", [False, True])
def test_a_colony_keeps_its_pheromone_unless_it_restarts(algorithm, restart):
    old, new = (make_solver(TOWN, algorithm, restart=restart) for _ in range(2))
    old.advance(TOWN.distances, 5)
    hand_over(old, new, SliceHandover(np.arange(26), np.arange(26), TOWN))
    new._change(TOWN.distances, TOWN.distances, math.inf, None)
    assert np.allclose(new.pheromone, old.pheromone) != restart
    assert new._has_routes != restart


def test_a_users_colony_keeps_its_tours_and_its_counters():
    class Counts(Sound):
        def __init__(self, instance, seed):
            super().__init__(instance, seed)
            self.size, self.updates, self.elites = instance.customers, 0, []

        def update(self, pheromone, tours, best):
            assert self.size == len(pheromone) - 1
            assert len(self.elites) == self.updates
            for tour in self.elites:
                assert evaluate(self.instance, tour.routes) == pytest.approx(tour.cost)
            self.updates, self.elites = self.updates + 1, [*self.elites, best]
            seen.append(self.updates)
            super().update(pheromone, tours, best)

    seen = []
    drive(TOWN, Counts, slices=6, iterations=2)
    assert seen == list(range(1, len(seen) + 1))
    assert len(seen) > 6


@pytest.mark.parametrize(
    ("index", "fault", "message"),
    [
        (1, {"destination": 1}, "not every order"),
        (1, {"origin": 0}, "starts elsewhere"),
        (2, {"departure": 44}, "is early"),
        (1, {"departure": 20, "arrival": 30}, "before its order"),
        (1, {"arrival": 39}, "takes 10"),
        (None, {"cost": 30}, "its legs cost"),
        (None, {"overtime": 1}, "its overtime is 0"),
        ("load", {}, "carries 2"),
    ],
)
def test_the_check_of_a_day_finds_each_fault(index, fault, message):
    day = drive(two_orders(), slices=10, cutoff=0.5)
    if index is None:
        day = replace(day, **fault)
    elif fault:
        day.legs[index] = day.legs[index]._replace(**fault)
    instance = two_orders(capacity=1 if index == "load" else 2)
    with pytest.raises(AcoDvrpError, match=message):
        check_day(instance, [instance.distances], 1, DayRules(100, 10, 0.5), day)


@pytest.mark.parametrize(
    ("instance", "options", "message"),
    [
        (Instance([0, 1], 1, distances=[[0, 1], [1, 0]]), {}, "no length of the day"),
        (TOWN, {"waiting": 2}, "waiting must be"),
        (TOWN, {"slices": 0}, "slices must be"),
        (TOWN, {"traffic": make_schedule(TOWN, changes="swaps")}, "only traffic may"),
    ],
)
def test_what_has_no_meaning_is_refused(instance, options, message):
    with pytest.raises(AcoDvrpError, match=message):
        drive(instance, **options)


def test_kilbys_file(public, tmp_path):
    c50, static = read_instance(public("c50D.vrp")), read_instance(public("CMT1.vrp"))
    assert c50.demands.sum() == 777
    assert c50.capacity == 160
    assert c50.max_duration == 351
    assert set(c50.service_times) == {0, 15}
    assert (c50.order_times > 351 / 2).sum() == 27
    assert np.array_equal(c50.distances, static.distances)
    assert drive(c50, iterations=1).cutoff == 0.5
    with pytest.warns(UserWarning, match="order times, which are ignored here.*drive"):
        solve(c50, make_schedule(c50, iterations=1))
    text = public("c50D.vrp").read_text()
    for old, new, message in [
        ("DURATION_SECTION\n  1 15\n", "DURATION_SECTION\n", "DURATION_SECTION has no row for 1"),
        ("TIME_AVAIL_SECTION", "TIME_WINDOW_SECTION", "TIME_WINDOW_SECTION is not modelled"),
        ("  1 -7", "  1 7", "pick-ups with deliveries"),
    ]:
        (tmp_path / "a.vrp").write_text(text.replace(old, new))
        with pytest.raises(AcoDvrpError, match=message):
            read_instance(tmp_path / "a.vrp")


def test_a_dispatchers_command(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    command = [
        "drive",
        str(ROOT / "docs/example/orders.csv"),
        "--capacity=60",
        "--max-duration=360",
    ]
    command += ["--matrices", str(ROOT / "docs/example/bakery-day"), "--waiting=0.8"]
    assert main([*command, "--legs=legs.csv", "--plot=day.png"]) == 0
    said, legs = capsys.readouterr().out, pd.read_csv("legs.csv")
    assert main([*command, "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert result["cutoff"] == 1
    assert "Cutoff 1:" in said
    assert "  Shop 14\n" in said
    assert (legs["arrival"] - legs["departure"]).sum() == pytest.approx(result["cost"])
    assert legs["destination_name"].nunique() == 15
    assert (tmp_path / "day.png").is_file()


def test_a_day_follows_its_seed():
    first, again, other = (drive(TOWN, seed=seed, iterations=1).legs for seed in (1, 1, 2))
    assert first == again != other


def test_a_slice_has_what_is_left_of_the_day_and_of_a_busy_vehicles_work():
    seen = []

    class Notes(Keeps):
        def __init__(self, instance, seed):
            super().__init__(instance, seed)
            seen.append((instance.max_duration, instance.service_times.tolist()))

    # The vehicle is at the first customer from 10 to 45, and the second order is planned at 30.
    instance = two_orders()
    instance.service_times = np.array([0, 35, 5.0])
    drive(instance, Notes, slices=10, cutoff=0.5)
    assert seen[:2] == [(100, [0, 35]), (70, [0, 15, 5])]

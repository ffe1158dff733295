"""Dispatchers, days of deliveries and drawn days."""

import copy

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from aco_dvrp import (
    AcoDvrpError,
    Instance,
    draw_day,
    drive,
    evaluate,
    make_schedule,
    make_solver,
    plot_trace,
    read_instance,
    solve,
    solve_in_hindsight,
)
from aco_dvrp.day.rules import DayRules
from aco_dvrp.dispatchers.waiting import Waiting
from aco_dvrp.formats.instances.writer import instance_text
from aco_dvrp.harness.day_check import check_day
from aco_dvrp.installation import ROOT
from aco_dvrp.runs.drive import drive_seed
from aco_dvrp.runs.environments import Environments

TWO = Instance(
    [0, 1, 1],
    2,
    coordinates=[[0, 0], [10, 0], [10, 10]],
    service_times=5,
    order_times=[0, 0, 15],
    time_windows=[[0, 100], [0, 35], [50, 90]],
)
TOWN = read_instance(ROOT / "docs/example/deliveries.csv", capacity=60)
ORDERS = {0: 8, 60: 5, 120: 5, 170: 4}
DELIVERIES = {"deliveries": True, "slice_length": 60, "iterations": 5}


def scripted(decide):
    return type("Mine", (), {"__init__": lambda self, seed: None, "decide": staticmethod(decide)})


def each_alone(now):
    return [[node] for node in range(1, now.instance.customers + 1)]


@pytest.mark.parametrize(
    ("waiting", "cost", "legs"),
    [
        (0, 48.284, [(0, 1, 0), (0, 0, 15), (1, 2, 20), (1, 0, 55)]),
        (1, 34.142, [(0, 1, 20), (0, 2, 35), (0, 0, 55)]),
    ],
)
def test_deliveries_worked_by_hand(waiting, cost, legs):
    day = drive(TWO, deliveries=True, slice_length=20, waiting=waiting)
    assert [(leg.vehicle, leg.destination, leg.departure) for leg in day.legs] == legs
    assert day.cost == pytest.approx(cost, abs=1e-3)
    assert day.overtime == 0
    assert plot_trace(day).get_title() == f"Time driven {day.cost:.6g}"


def test_a_pick_up_that_misses_its_window_has_overtime():
    late = copy.copy(TWO)
    late.order_times = np.array([0, 15, 15.0])  # planned at 40, and reached at 50
    with pytest.warns(UserWarning, match="there is overtime"):
        assert drive(late, slices=5).overtime == 15


def test_one_object_sees_the_clock_and_the_days_numbers_and_gets_copies():
    seen = []

    class Notes:
        def __init__(self, seed, waiting):
            self.calls = waiting

        def decide(self, now):
            self.calls += 1
            seen.append(
                (
                    self.calls,
                    now.time,
                    now.slice_length,
                    now.nodes.tolist(),
                    now.vehicles,
                    now.instance.time_windows[-1].tolist(),
                    now.seconds,
                    now.forecast(None),
                )
            )
            now.nodes[:], now.instance.capacity = 0, 0
            return each_alone(now)

    drive(TWO, Notes, slice_length=30, waiting=10)
    assert seen == [
        (11, 0, 30, [0, 1], [], [0, 35], None, None),
        (12, 60, 30, [0, 1, 2], [1], [0, 30], None, None),
    ]


def test_the_last_slice_may_be_shorter():
    rules = DayRules(100, 4, 1, slice_length=30)
    assert list(map(rules.start_of, range(6))) == [0, 30, 60, 90, 100, 130]


@pytest.mark.parametrize(
    ("decide", "options", "cause"),
    [
        (lambda now: [], {}, r"Mine .* at 20.*keeps back the order of customer 1, .* until 40"),
        (lambda now: [[None, 1]], {}, r"at 20.*keeps back the order of customer 1"),
        (lambda now: [[1, 1]], {}, "customer 1 is visited 2 times"),
        (lambda now: None, {}, "must return a list of routes"),
        (
            lambda now: [[2, 1]] if now.time else [],
            {},
            "reaches customer 1 at 45, after its window",
        ),
        (lambda now: [[1, None, 2]] if now.time else [], {}, "a route of deliveries is final"),
        (
            lambda now: [[2, 1]] if now.time else [[1]],
            {"deliveries": False},
            "only stand at the start",
        ),
        (
            lambda now: [[2]] if now.time == 80 else [] if now.time else [[1]],
            {"deliveries": False, "far": True},
            r"at 80.*keeps back the vehicle at customer 1",
        ),
    ],
)
def test_a_wrong_decision_names_the_class_the_order_and_the_time(decide, options, cause):
    instance, options = copy.copy(TWO), {"deliveries": True, "slice_length": 20} | options
    if options.pop("far", False):
        instance.order_times = np.array([0, 0, 55.0])
    with pytest.raises(AcoDvrpError, match=cause):
        drive(instance, scripted(decide), **options)


@pytest.mark.filterwarnings("ignore:.*there is overtime")
@given(st.integers(0, 999), st.booleans(), st.sampled_from([0, 0.7, 1]), st.sampled_from([0, 0.3]))
def test_a_copy_of_our_dispatcher_passes_the_check_that_a_users_gets(
    seed, deliveries, waiting, jams
):
    class Copied(Waiting):
        def __init__(self, seed):
            super().__init__(seed, self.routes, waiting)

        def routes(self, now):
            return (
                make_solver(now.instance, "ruin-recreate").advance(now.instance.distances, 2).routes
            )

    day = draw_day(TOWN, ORDERS, seed=seed)
    traffic = make_schedule(day, 1, jams, 5, high=1)
    driven = drive(day, Copied, traffic=traffic, slice_length=50, deliveries=deliveries)
    assert sorted(stop for route in driven.routes for stop in route) == list(
        range(1, day.customers + 1)
    )


def test_the_manuals_dispatcher_beats_sending_at_once(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "docs/example")
    days = [draw_day(TOWN, ORDERS, seed=seed) for seed in range(8)]
    patient, at_once = (
        [drive(day, name, **DELIVERIES) for day in days]
        for name in ("patient:Patient", "ruin-recreate")
    )
    assert sum(day.cost for day in patient) < 0.95 * sum(day.cost for day in at_once)
    assert [day.overtime for day in patient] == pytest.approx([day.overtime for day in at_once])
    source = (ROOT / "docs/example/patient.py").read_text()
    assert (
        source[source.index("from aco_dvrp") :] in (ROOT / "docs/guide/dispatchers.md").read_text()
    )


def test_the_check_of_a_day_finds_a_delivery_that_was_not_on_board():
    day = drive(TWO, slices=10, cutoff=1)
    assert day.routes == [[1, 2]]
    with pytest.raises(AcoDvrpError, match="leaves before its order"):
        check_day(TWO, [TWO.distances], 1, DayRules(100, 10, 1, deliveries=True), day)


def test_a_day_is_drawn_as_the_competition_drew_its_first(public, recwarn):
    town = read_instance(public("ORTEC-VRPTW-ASYM-57977bd6-d1-n281-k17.txt"))
    day = draw_day(town, dict.fromkeys(range(3600, 21601, 3600), 100), seed=473)
    assert day.customers == 473
    assert day.demands.sum() == 2972
    assert day.coordinates[1].tolist() == town.coordinates[92].tolist()
    assert [*day.time_windows[1], day.demands[1], day.service_times[1]] == [23400, 30300, 9, 900]


def test_a_forecast_is_a_fresh_draw_that_tells_nothing_of_the_day(tmp_path):
    def seen_on(day):
        seen = []

        def decide(now):
            seen.append((now, now.forecast(np.random.default_rng(5))))
            return each_alone(now)

        drive(day, scripted(decide), **DELIVERIES)
        return seen

    day = draw_day(TOWN, ORDERS, seed=1)
    (tmp_path / "copy.vrp").write_text(instance_text(day))
    seen = seen_on(read_instance(tmp_path / "copy.vrp"))
    (now, both), known = seen[1], len(seen[1][0].nodes)
    assert now.instance.drawn_from is both.drawn_from is None
    assert 0 < both.customers - now.instance.customers <= 5
    assert (both.distances[:known, :known] == now.instance.distances).all()
    assert both.dispatch_windows[:, 0].tolist() == [0] * known + [60] * (len(both.demands) - known)
    assert both.time_windows[known:, 1].max() <= TOWN.time_windows[1:, 1].max() - 60
    assert solve(both, make_schedule(both, 1, 0, 1)).cost > 0
    assert seen[-1][1].customers == seen[-1][0].instance.customers
    other = seen_on(draw_day(TOWN, ORDERS, seed=2))[1]
    assert other[1].demands[len(other[0].nodes) :].tolist() == both.demands[known:].tolist()


def test_a_dispatcher_with_the_days_own_seed_does_not_forecast_the_true_orders():
    day, rng = draw_day(TOWN, {0: 10, 60: 10}, seed=0), np.random.default_rng(0)
    forecasts = []

    def decide(now):
        if now.time == 0:
            forecasts.extend(now.forecast(rng).demands[len(now.nodes) :] for _ in range(5))
        return each_alone(now)

    drive(day, scripted(decide), **DELIVERIES)
    true_demands = day.demands[day.order_times == 60].tolist()
    assert len(forecasts) == 5
    assert true_demands not in [demands.tolist() for demands in forecasts]


def on_budget(instance, algorithm, budget=None, **options):
    environments = Environments(instance, make_schedule(instance, 4, 0, 4))
    return drive_seed(
        environments, algorithm, 0, {}, None, budget, **{"slices": 5, "cutoff": 1} | options
    )


def test_under_a_budget_the_last_answer_is_driven_and_not_the_cheapest():
    class ChangesItsMind:
        def __init__(self, instance, seed):
            self.instance, self.evaluations = instance, 0

        def advance(self, costs, iterations):
            self.evaluations += 1
            routes = [[1, 2]] if self.evaluations == 1 else [[1], [2]]
            return [evaluate(self.instance, routes)], routes

    known = copy.copy(TWO)
    known.order_times = np.zeros(3)
    assert on_budget(known, ChangesItsMind, {"evaluations": 4}, deliveries=True).routes == [
        [1],
        [2],
    ]


def test_a_dispatcher_is_told_its_seconds_and_warned_if_it_takes_more():
    def slowly(now):
        assert now.seconds == 1e-6
        sum(range(100_000))
        return each_alone(now)

    with pytest.warns(UserWarning, match="its decisions take more than the budget"):
        on_budget(TWO, scripted(slowly), {"seconds": 1e-6})


def test_hindsight_knows_all_orders_and_sends_none_before_its_slice():
    day = solve_in_hindsight(TWO, iterations=5, deliveries=True, slices=5)
    assert day.cost == pytest.approx(34.142, abs=1e-3)
    check_day(TWO, [TWO.distances], 1, DayRules(100, 5, 1, deliveries=True), day)
    assert solve_in_hindsight(TWO, iterations=5, deliveries=True, slices=3).cost > 48


def test_new_names_take_nothing_from_a_solver():
    class Own:
        def __init__(self, instance, seed, deliveries):
            assert deliveries == 7
            self.advance = make_solver(instance).advance

        def advance(self, costs, iterations): ...

        def decide(self, now):
            raise AssertionError

    assert drive(TWO, Own, slices=10, deliveries=7).routes == [[1, 2]]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"slices": 5, "slice_length": 20}, "give one of them"),
        ({"deliveries": True, "cutoff": 0.5}, "no cutoff"),
        ({"slice_length": 0}, "slice_length must be"),
    ],
)
def test_what_has_no_meaning_is_refused(options, cause):
    with pytest.raises(AcoDvrpError, match=cause):
        drive(TWO, **options)


def test_a_dispatcher_needs_a_working_day(recwarn):
    with pytest.raises(AcoDvrpError, match="Mine is a dispatcher, so it needs a working day"):
        solve(TWO, algorithm=scripted(each_alone))

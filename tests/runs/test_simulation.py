"""A working day, stepped through by its user."""

import copy
import pickle
import re
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from aco_dvrp import (
    AcoDvrpError,
    Instance,
    Simulation,
    draw_day,
    drive,
    make_schedule,
    read_instance,
    record_schedule,
    solve_in_hindsight,
)
from aco_dvrp.day.departure import as_rows, latest_departures
from aco_dvrp.dispatchers.lookahead import Lookahead
from aco_dvrp.installation import ROOT
from aco_dvrp.problem.reach import out_of_reach
from aco_dvrp.study.study_file import load_study
from tests.runs.test_dispatchers import ORDERS, TOWN, each_alone, scripted
from tests.runs.test_windows import is_feasible, random_instance

pytestmark = pytest.mark.filterwarnings("ignore:.*there is overtime")
INF = np.inf
NEAR = [[0, 10, 10], [10, 0, 1], [10, 1, 0]]


def first_fit(now):
    """Put each order at the end of the first route that it fits, and hold what can wait."""
    instance, routes = now.instance, [[vehicle] for vehicle in now.vehicles]
    costs = instance.distances
    routes = [route for route in routes if costs[route[0], 0] < INF]
    for order in range(1 + len(now.vehicles), len(now.nodes)):
        if costs[0, order] + costs[order, 0] < INF:
            fitting = (route for route in routes if fits(instance, [*route, order]))
            route = next(fitting, None)
            route.append(order) if route else routes.append([order])
    return [route for route in routes if not now.can_wait(route)]


def fits(instance, route):
    time, here = 0, 0
    for node in [*route, 0]:
        time += instance.distances[here, node]
        if time > instance.time_windows[node, 1] or time == INF:
            return False
        time = max(time, instance.time_windows[node, 0]) + instance.service_times[node]
        here = node
    return instance.demands[route].sum() <= instance.capacity


def random_day(seed, opens, traffic):
    drawn, rng = draw_day(TOWN, ORDERS, seed=seed), np.random.default_rng(seed)
    day = Instance(
        drawn.demands,
        drawn.capacity,
        distances=drawn.distances,
        service_times=drawn.service_times,
        time_windows=drawn.time_windows + opens,
        order_times=[0, *(drawn.order_times[1:] + opens)],
    )
    roads = np.where(rng.random((5, *day.distances.shape)) < 0.15, INF, day.distances)
    schedules = {
        "none": None,
        "jams": make_schedule(day, 1, 0.3, 7, high=1, seed=seed),
        "closures": record_schedule(day, [day.distances, *roads, day.distances]),
    }
    return day, schedules[traffic]


def stepped(simulation, policy, **options):
    now, _ = simulation.reset(**options)
    rewards = []
    while now is not None:
        now, reward, terminated, truncated, _ = simulation.step(policy(now))
        assert (terminated, truncated) == (now is None, False)
        rewards.append(reward)
    return simulation.result, rewards


@settings(max_examples=120)
@given(
    st.integers(0, 999),
    st.booleans(),
    st.sampled_from(["none", "jams", "closures"]),
    st.sampled_from([0, 900]),
)
def test_stepping_is_driving_and_a_refusal_changes_nothing(seed, deliveries, traffic, opens):
    day, schedule = random_day(seed, opens, traffic)
    options = {"traffic": schedule, "deliveries": deliveries, "slice_length": 45}
    simulation = Simulation(day, **options)

    def after_a_refusal(now):
        routes = first_fit(now)
        for wrong in ([*each_alone(now), [1]], [*routes, [len(now.nodes)]], [[None]]):
            with pytest.raises(AcoDvrpError):
                simulation.step(wrong)
        if now.must_go:
            with pytest.raises(AcoDvrpError, match="cannot wait"):
                simulation.step([])
        return routes

    result, rewards = stepped(simulation, after_a_refusal)
    driven = drive(day, scripted(first_fit), **options)
    assert result.legs == driven.legs
    assert result.course.tolist() == driven.course.tolist()
    assert sum(rewards) == pytest.approx(-result.cost)


@pytest.mark.parametrize("deliveries", [False, True])
@pytest.mark.parametrize("traffic", ["none", "jams", "closures"])
@pytest.mark.parametrize("opens", [900, 1_780_000_000])
def test_a_day_starts_when_its_depot_opens(opens, traffic, deliveries):
    costs = []
    for start in (0, opens):
        day, schedule = random_day(3, start, traffic)
        rules = {"slices": 7, "deliveries": deliveries, "cutoff": None if deliveries else 0.3}
        result = drive(day, "ruin-recreate", traffic=schedule, iterations=20, waiting=0.8, **rules)
        costs.append([result.cost, result.overtime, result.legs[0].departure - start])
    assert costs[1] == pytest.approx(costs[0], abs=1e-3)


def test_a_delivery_is_charged_when_it_leaves_and_a_later_jam_when_it_is_met():
    day = Instance(
        [0, 1, 1], 9, distances=NEAR, service_times=30, order_times=[0, 0, 20], max_duration=100
    )
    jam = record_schedule(day, [NEAR, NEAR, *[2 * day.distances] * 3])
    _, rewards = stepped(Simulation(day, traffic=jam, deliveries=True, slices=5), each_alone)
    assert rewards == [-20, -20 - 10 - 10]


@given(st.integers(0, 10**6), st.permutations(range(1, 6)), st.integers(1, 3))
def test_the_latest_departure_is_the_last_one_that_a_plain_clock_allows(seed, order, size):
    instance, route = random_instance(5, seed), order[:size]
    instance.dispatch_windows = np.tile([0, INF], (6, 1))
    instance.capacity = 99

    def is_in_time(departure):
        later = copy.copy(instance)
        later.dispatch_windows = np.tile([departure, INF], (6, 1))
        return is_feasible(later, [*route, 0], instance.distances)  # which is no single stop

    latest = latest_departures(instance, route)[0]
    assert [time for time in range(101) if is_in_time(time)] == [
        t for t in range(101) if t <= latest
    ]


@given(st.integers(0, 10**6), st.permutations(range(1, 6)), st.sampled_from([None, 70]))
def test_routes_of_unequal_length_leave_together_as_each_does_alone(seed, order, home_by):
    instance, routes = random_instance(5, seed), [order[:1], order[1:4], order[3:]]
    together = latest_departures(instance, as_rows(routes), home_by)
    for route, latest in zip(routes, together, strict=True):
        alone = latest_departures(instance, route, home_by)
        assert latest[: len(alone)] == pytest.approx(alone)


def test_a_held_route_counts_its_service_times():
    windows = [[0, 200], [0, 100], [0, 50]]
    day = Instance([0, 1, 1], 9, distances=NEAR, service_times=[0, 25, 0], time_windows=windows)
    simulation = Simulation(day, deliveries=True, slice_length=20)
    now, _ = simulation.reset()
    assert not now.must_go
    assert [now.can_wait(route) for route in ([1, 2], [2, 1])] == [False, True]
    with pytest.raises(AcoDvrpError, match="a route that goes on to customer 1"):
        simulation.step([[None, 1, 2]])
    assert simulation.step([[None, 2, 1]])[0].time == 20


@pytest.mark.parametrize(("dispatch", "late"), [([0, INF], []), ([45, INF], [1]), ([0, 4], [1])])
def test_a_dispatch_window_can_put_a_customer_out_of_reach(dispatch, late):
    windows = {"time_windows": [[5, 99], [0, 50]], "dispatch_windows": [[0, INF], dispatch]}
    instance = Instance([0, 1], 1, distances=[[0, 10], [10, 0]], **windows)
    assert out_of_reach(instance, instance.distances).tolist() == late


def test_lookahead_plans_its_kept_routes_again_when_one_can_no_longer_be_driven():
    day = Instance([0, 1, 1], 9, distances=[[0, 10, 10], [10, 0, 1], [10, 2, 0]], max_duration=99)
    now, _ = Simulation(day, deliveries=True, slice_length=10).reset()
    dispatcher = Lookahead(0, forecasts=1)
    assert dispatcher.decide(replace(now, forecast=lambda rng: now.instance)) == []
    assert dispatcher.kept == [[1, 2]]
    closed = Instance(
        [0, 1, 1], 9, distances=[[0, 10, 10], [10, 0, INF], [10, 2, 0]], max_duration=25
    )
    assert dispatcher.decide(replace(now, instance=closed, forecast=lambda rng: closed)) == [[2, 1]]


def test_a_day_ends_whatever_a_dispatcher_leaves_out():
    day = Instance([0, 1], 9, distances=[[0, 10], [10, 0]], max_duration=100, order_times=[0, 60])
    traffic = record_schedule(day, [[[0, 10], [10, 0]], [[0, INF], [10, 0]]])
    with pytest.raises(AcoDvrpError, match="the road from the depot to customer 1 stays closed"):
        drive(day, scripted(lambda now: []), traffic=traffic, deliveries=True, slices=4)


def test_a_delivery_is_final_only_when_it_leaves():
    day = Instance([0, 1, 1], 9, distances=NEAR, max_duration=100, order_times=[0, 0, 10])
    jam = record_schedule(day, [[[0, 500, 500], *NEAR[1:]], NEAR])
    assert drive(day, "ruin-recreate", traffic=jam, deliveries=True, slices=10).cost == 21


def test_deliveries_behind_a_road_that_stays_closed_go_back_to_the_depot():
    day = Instance([0, 1, 1], 9, distances=NEAR, max_duration=100, service_times=20)
    traffic = record_schedule(day, [NEAR, *[[[0, 10, 10], [10, 0, INF], [10, INF, 0]]] * 3])
    simulation = Simulation(day, traffic=traffic, deliveries=True, slices=4)
    result, rewards = stepped(simulation, lambda now: [list(range(1, len(now.nodes)))])
    assert [leg[1:] for leg in result.legs] == [
        (0, 1, 0, 10),
        (1, 0, 100, 110),
        (0, 2, 125, 135),
        (2, 0, 155, 165),
    ]
    assert sum(rewards) == -40


def test_a_plan_that_is_in_time_is_not_dropped_for_a_late_one():
    roads = [[0, 38, 4, 32], [38, 0, 34, 10], [4, 34, 0, 28], [32, 10, 28, 0]]
    day = Instance(
        [0, 1, 1, 1], 2, distances=roads, time_windows=[[0, 200], [80, 130], [20, 20], [60, 110]]
    )
    assert drive(day, "acs", waiting=1, slices=10).overtime == 0


def test_now_tells_nothing_of_later_orders():
    def first_seen(day):
        now, _ = Simulation(day, deliveries=True, slices=4).reset()
        return pickle.dumps([vars(now.instance), now.nodes, now.more_may_come])

    days = [
        Instance(
            [0, 1, 1],
            9,
            distances=NEAR,
            order_times=[0, 0, 50],
            time_windows=[[0, 99], [0, INF], [0, closes]],
            name=name,
        )
        for closes, name in ((INF, "day-1"), (90, "day-2"))
    ]
    assert first_seen(days[0]) == first_seen(days[1])


def test_more_may_come_until_the_last_wave_or_the_cutoff():
    def seen(day, **rules):
        times = []
        drive(
            day,
            scripted(lambda now: times.append((now.time, now.more_may_come)) or each_alone(now)),
            **rules,
        )
        return times

    drawn = draw_day(TOWN, {0: 3, 50: 3, 200: 0})
    assert seen(drawn, deliveries=True, slice_length=60) == [(0, True), (60, False)]
    day = Instance([0, 1, 1], 9, distances=NEAR, order_times=[0, 0, 25], max_duration=100)
    assert seen(day, deliveries=True, slices=4) == [(0, True), (25, True)]
    assert seen(day, slices=4, cutoff=0.25) == [(0, True), (50, False)]


def test_more_days_of_a_kind(tmp_path, public):
    public("ORTEC-VRPTW-ASYM-00c5356f-d1-n258-k12.txt")
    model = read_instance("euro-train-1")
    assert draw_day(model, seed=1).distances.tolist() == model.distances.tolist()
    other = draw_day(model, seed=5)
    simulation = Simulation(model, traffic=make_schedule(model, 1, 0.1, 3))
    now, _ = simulation.reset(seed=5)
    assert (now.deliveries, now.slice_length) == (True, 3600)
    assert now.instance.demands.tolist() == other.demands[now.nodes].tolist()
    assert simulation.reset()[0].instance.demands.tolist() != now.instance.demands.tolist()
    days = "[draw: {like: euro-train-1, seed: [5, 6]}]"
    (tmp_path / "s.yaml").write_text(f"instances: {days}\nworking_day: {{}}\nalgorithms: [acs]")
    loaded = load_study(tmp_path / "s.yaml")
    assert loaded.sources[other.name].nodes == other.customers + 1
    assert loaded.options_on(loaded.sources[other.name])["deliveries"]


def test_what_a_day_leaves_out_is_said():
    with pytest.warns(UserWarning, match="drawn without rules, so it is a day of pick-ups"):
        Simulation(draw_day(TOWN, ORDERS))
    with pytest.warns(UserWarning, match="release times or dispatch windows, which a drawn day"):
        draw_day(random_instance(5, 0), {0: 9})
    with pytest.raises(AcoDvrpError, match="no drawn day, so say how many orders"):
        draw_day(TOWN)
    with pytest.raises(AcoDvrpError, match="call reset first"):
        Simulation(TOWN).step([])
    with pytest.raises(AcoDvrpError, match="the day is not over"):
        _ = Simulation(TOWN).result


def test_a_day_on_lyons_file_has_its_length_and_its_traffic(public):
    public("Rifki-1.atf.json.gz")
    lyon, whole = read_instance("Rifki-1"), read_instance("Rifki-1", max_duration=43200)
    given = drive(whole, traffic=record_schedule(whole, "Rifki-1"), iterations=1)
    assert drive(lyon, iterations=1).legs == given.legs
    with pytest.warns(UserWarning, match="lasts 43200, and is made to fit a day of 14400"):
        Simulation(read_instance("Rifki-1", max_duration=14400))
    with pytest.warns(UserWarning, match="leaves its recorded traffic out"):
        solve_in_hindsight(lyon, iterations=1)


@pytest.mark.slow
def test_the_manuals_examples_of_dispatchers_run(public, capsys):
    public("ORTEC-VRPTW-ASYM-00c5356f-d1-n258-k12.txt")
    page, names = (ROOT / "docs/guide/dispatchers.md").read_text("utf-8"), {}
    for block in re.findall(r"(?s)```python\n(.*?)```", page):
        exec(block, names)
    scores = re.findall(r"euro-\d: ([-+\d.]+)% against the winner", capsys.readouterr().out)
    assert len(scores) == 3
    published = (ROOT / "config/competition/published.csv").read_text("utf-8")
    for name, cost in names["winners_costs"].items():
        assert f"Kleopatra,{name},40,0,{cost}," in published
    assert max(map(float, scores)) < 10

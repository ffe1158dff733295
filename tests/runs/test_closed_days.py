"""Working days on which roads close, or cost more than the day."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from aco_dvrp import AcoDvrpError, Instance, drive, make_schedule, record_schedule, solve
from aco_dvrp.installation import ROOT
from aco_dvrp.problem.generate import generate_day
from tests.mistakes import Sound

pytestmark = pytest.mark.filterwarnings("ignore:.*there is overtime")
PLACES = [[0, 0], [10, 10], [0, 10], [10, 0]]
TOWN = Instance(
    [0, 1, 1, 1],
    1,
    coordinates=PLACES,
    service_times=5,
    order_times=[0, 25, 45, 0],
    max_duration=100,
)


def driven(arcs, cost, slices=slice(4, 6), town=TOWN):
    roads = np.array([town.distances] * 10)
    roads[(slices, *arcs)] = cost
    return drive(town, traffic=record_schedule(town, roads), slices=10, cutoff=0.5)


@pytest.mark.parametrize("cost", [np.inf, 9999, 1e9])
@pytest.mark.parametrize(("arcs", "waits"), [((3, 0), (3, 0)), (([0, 2, 3], 1), (0, 1))])
def test_a_vehicle_or_an_order_waits_until_its_road_opens(arcs, waits, cost):
    day = driven(arcs, cost)
    assert [leg.departure for leg in day.legs if leg[1:3] == waits] == [60]
    assert day.cost == pytest.approx(40 + 2 * 200**0.5)
    assert np.isfinite(day.course).all()


@pytest.mark.parametrize("cost", [1e9, 1e99])
def test_a_road_that_stays_dear_is_taken_after_the_day_and_at_once(cost):
    day = driven(([0, 2, 3], 1), cost, slice(4, None))
    assert day.cost == pytest.approx(cost + 40 + 200**0.5)


@pytest.mark.parametrize(
    ("arcs", "road"),
    [((3, 0), "customer c to the depot"), (([0, 2, 3], 1), "the depot to customer a")],
)
def test_a_road_that_stays_closed_is_named_in_the_users_ids(arcs, road):
    town = Instance(**{name: getattr(TOWN, name) for name in PARTS})
    town.ids = ["yard", "a", "b", "c"]
    with pytest.raises(AcoDvrpError, match=f"the road from {road} stays closed"):
        driven(arcs, np.inf, slice(4, None), town)


PARTS = ("demands", "capacity", "distances", "service_times", "order_times", "max_duration")


def test_a_wrong_answer_names_the_days_own_customer():
    class Forgets:
        def __init__(self, instance, seed): ...

        def advance(self, costs, iterations):
            return [0] * iterations, []

    with pytest.raises(AcoDvrpError, match="customer 3 is visited 0 times"):
        drive(TOWN, Forgets, cutoff=0.5)


@given(
    seed=st.integers(0, 10**6),
    share=st.sampled_from([0.05, 0.3, 0.9]),
    cost=st.sampled_from([np.inf, 1e12]),
    waiting=st.sampled_from([0, 0.9]),
    algorithm=st.sampled_from(["acs", "eiaco", "ruin-recreate", "first-plan", "pyvrp", Sound]),
)
def test_every_order_is_served_if_the_roads_open_again(seed, share, cost, waiting, algorithm):
    """`drive` has the legs checked by code of its own, with the time of each."""
    town, rng = generate_day(8, seed), np.random.default_rng(seed)
    roads = np.where(rng.random((6, 9, 9)) < share, cost, town.distances)
    roads[-1] = town.distances
    options = {"slices": int(rng.integers(1, 12)), "iterations": 2, "waiting": waiting}
    day = drive(town, algorithm, traffic=record_schedule(town, roads), **options)
    assert sorted(stop for route in day.routes for stop in route) == list(range(1, 9))
    assert day.cost < 1e4


def test_what_has_no_effect_gets_a_warning():
    class Patient(Sound):
        waiting = 0.9

    with pytest.warns(UserWarning, match="`waiting = 0.9` on a class has no effect"):
        drive(TOWN, Patient)
    minutes = Instance([0, 1, 1, 1], 3, coordinates=PLACES, order_times=510, max_duration=480)
    with pytest.warns(UserWarning, match=r"3 order\(s\) come after the day's end at 480"):
        drive(minutes)


def test_the_example_colony_copes_with_a_slice_that_costs_nothing(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "docs/example")
    at_depot = Instance([0, 1], 1, coordinates=[[0, 0], [0, 0]], max_duration=9)
    assert drive(at_depot, "max_min:MaxMin").cost == 0


def test_pyvrp_puts_all_into_one_vehicle_that_holds_it():
    places = [[0, 0], [50, 0], [52, 5], [48, 9], [55, -4], [45, -6]]
    loads = [0, 5.82313096, 4.89128264, 0.99909688, 1.50841221, 7.35470539]
    instance = Instance(loads, 100, coordinates=places)
    run = solve(instance, make_schedule(instance, 100, 0, 100), "pyvrp")
    assert run.cost == pytest.approx(121.9, abs=0.05)

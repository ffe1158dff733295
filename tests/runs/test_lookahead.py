"""The dispatcher that looks ahead, and the competition's days."""

import csv
import json
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from aco_dvrp import AcoDvrpError, Answer, Instance, draw_day, drive, make_solver, read_instance
from aco_dvrp.day.now import Now
from aco_dvrp.dispatchers.lookahead import Lookahead
from aco_dvrp.installation import ROOT
from aco_dvrp.problem.traffic.schedule import make_schedule
from aco_dvrp.solvers.factory import solver_class
from aco_dvrp.study.known import known_instance, local_file
from aco_dvrp.study.score_bounds import ScoreBounds
from aco_dvrp.study.sources import find_source
from tests.conftest import MIRROR
from tests.solvers.helpers import SOLVERS

TOWN = read_instance(ROOT / "docs/example/deliveries.csv", capacity=60)
ORDERS = {0: 10, 60: 6, 120: 6}
DELIVERIES = {"deliveries": True, "slice_length": 60}


@pytest.fixture
def competition(monkeypatch, tmp_path):
    """Read a file of the competition's results, which lie beside the mirror."""
    if not (MIRROR and (MIRROR.parent / "competition").is_dir()):
        pytest.skip("needs the competition's files beside the folder ACO_DVRP_MIRROR")
    monkeypatch.setenv("ACO_DVRP_MIRROR", str(MIRROR))
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    return lambda name: (MIRROR.parent / "competition" / name).read_text()


def now_with_company(share):
    """Order 1 must leave now. Order 2 is a small detour, and has company in some forecasts."""
    points, windows = [[0, 0], [20, 0], [20, 15], [20, 15]], [[0, 500], [0, 30], [0, 400], [0, 400]]
    has_company = {}

    def instance(nodes, far_company=False):
        released = [[0, np.inf]] * 3 + [[60, np.inf]]
        places = [*points[:3], [-20, 0] if far_company else points[3]]
        parts = {"coordinates": places, "time_windows": windows, "dispatch_windows": released}
        return Instance([0, 1, 1, 1][:nodes], 9, **{k: v[:nodes] for k, v in parts.items()})

    def forecast(rng):
        drawn = has_company.setdefault(rng.random(), len(has_company) < 10 * share)
        return instance(4, far_company=not drawn)

    return Now(0, 60, instance(3), np.arange(3), [], True, 6, None, forecast)


@pytest.mark.parametrize(("share", "sent"), [(0, [1, 2]), (0.3, [1, 2]), (0.7, [1]), (1, [1])])
def test_an_order_stays_if_most_forecasts_bring_it_company(share, sent):
    assert Lookahead(0, forecasts=10).decide(now_with_company(share)) == [sent]


def test_under_a_budget_it_decides_alike():
    now = replace(now_with_company(1), seconds=0.05)
    assert Lookahead(0, forecasts=10).decide(now) == [[1]]


def test_it_beats_waiting_on_a_training_day(competition):
    day = read_instance("euro-train-1")
    ahead = drive(day, "lookahead", forecasts=6, iterations=20)
    assert ahead.cost < 0.95 * drive(day, "ruin-recreate", waiting=1).cost
    assert not ahead.overtime


class EachAlone:
    def __init__(self, instance, seed):
        self.routes = [[node] for node in range(1, instance.customers + 1)]

    def advance(self, costs, iterations):
        return Answer([0] * iterations, self.routes)


@pytest.mark.parametrize("solver", [*SOLVERS, EachAlone])
def test_any_solver_will_do_and_a_seed_repeats(solver):
    day = draw_day(TOWN, ORDERS, seed=1)
    options = {"solver": solver, "forecasts": 2, "iterations": 2, **DELIVERIES}
    assert drive(day, "lookahead", **options).legs == drive(day, "lookahead", **options).legs


def test_a_solver_that_ignores_dispatch_windows_is_found_out():
    def ignoring(instance, seed):
        parts = {"distances": instance.distances, "time_windows": instance.time_windows}
        plain = Instance(instance.demands, 60, service_times=instance.service_times, **parts)
        return make_solver(plain, "ruin-recreate")

    with pytest.raises(AcoDvrpError, match="lookahead's solver gave a wrong answer"):
        drive(draw_day(TOWN, ORDERS), "lookahead", solver=ignoring, **DELIVERIES)


@pytest.mark.parametrize(
    ("day", "options", "words"),
    [
        (TOWN, DELIVERIES, "no forecast; use a solver with `waiting`"),
        (draw_day(TOWN, ORDERS), {}, "no deliveries"),
        (draw_day(TOWN, ORDERS), {"solver": "lookahead"}, "cannot be a dispatcher"),
        (draw_day(TOWN, ORDERS), {"solver": "none"}, "unknown algorithm"),
    ],
)
def test_it_says_what_it_lacks(day, options, words):
    with pytest.raises(AcoDvrpError, match=words):
        drive(day, "lookahead", **options)


def test_kept_routes_are_planned_again_when_traffic_spoils_them():
    day = draw_day(TOWN, {0: 20})
    traffic = make_schedule(day, 1, 0.5, 8, high=1)
    result = drive(day, "lookahead", traffic=traffic, forecasts=1, iterations=5, **DELIVERIES)
    assert sorted(np.concatenate(result.routes)) == list(range(1, day.customers + 1))


@pytest.mark.parametrize("algorithm", ["lookahead", "patient:Patient"])
def test_a_route_leaves_if_one_of_its_orders_could_not_wait_alone(algorithm, monkeypatch):
    """The way to customer 2 through 1 takes 20, and the direct road takes 50."""
    monkeypatch.syspath_prepend(ROOT / "docs/example")
    roads, windows = [[0, 10, 50], [10, 0, 10], [10, 10, 0]], [[0, 500], [0, 400], [0, 90]]
    instance = Instance([0, 1, 1], 2, distances=roads, time_windows=windows)
    now = Now(0, 60, instance, np.arange(3), [], True, 6, None, lambda rng: instance)
    assert solver_class(algorithm)(0).decide(now) == [[1, 2]]


@pytest.mark.filterwarnings("ignore:.*there is overtime")
@given(seed=st.integers(0, 999), jams=st.sampled_from([0.1, 0.5]))
def test_its_decisions_pass_the_check_under_any_traffic(seed, jams):
    day = draw_day(TOWN, ORDERS, seed=seed)
    traffic = make_schedule(day, 1, jams, 8, seed=seed)
    result = drive(day, "lookahead", traffic=traffic, forecasts=2, iterations=2, **DELIVERIES)
    assert sorted(np.concatenate(result.routes)) == list(range(1, day.customers + 1))


class Replay:
    def __init__(self, seed, routes):
        self.routes = routes

    def decide(self, now):
        nodes = now.nodes.tolist()
        return [list(map(nodes.index, route)) for route in self.routes.get(f"{now.time:.0f}", [])]


@pytest.mark.parametrize("number", range(1, 11))
def test_the_winners_routes_cost_what_was_published(competition, number):
    published = list(csv.DictReader(competition("scores.csv").splitlines()))[number - 1]
    routes = json.loads(competition("winners-routes.json"))[str(number)]
    day = drive(read_instance(f"euro-{number}"), Replay, routes=routes)
    assert day.cost == int(published["Kleopatra"])
    assert day.overtime == 0


def test_the_listed_days_and_scores_are_the_published_ones(competition):
    lines = (ROOT / "config/competition/published.csv").read_text().splitlines()
    ours = {(row["instance"], row["algorithm"].lower()): row for row in csv.DictReader(lines)}
    for row in csv.DictReader(competition("scores.csv").splitlines()):
        known = known_instance(name := f"euro-{row['day']}")
        assert known["town"]["url"].endswith(f"{row['instance']}.txt")
        assert known["seed"] == int(row["seed"])
        assert known["nodes"] == int(row["orders"]) + 1
        assert known["best_known"] == int(row["hindsight"])
        for entrant in list(row)[5:]:
            assert ours[name, entrant.lower()]["offline_performance"] == row[entrant]


def test_what_is_listed_of_a_day_is_what_its_file_gives(competition, tmp_path):
    listed, read = (
        find_source(entry, tmp_path, {}) for entry in ("euro-7", {"file": local_file("euro-7")})
    )
    assert replace(
        listed, origin={}, best_known=None, credit="", downloads={}, is_pinned=False
    ) == replace(read, origin={})
    still = make_schedule(read_instance("euro-7"), 1, 0, 1).traffic
    assert ScoreBounds(listed).under(still) == ScoreBounds(read).under(still)
    assert "CC BY-NC" in listed.credit


def test_a_day_that_is_drawn_otherwise_is_refused(competition, monkeypatch):
    monkeypatch.setattr(
        np.random, "default_rng", lambda seed: np.random.Generator(np.random.SFC64(seed))
    )
    with pytest.raises(AcoDvrpError, match="not those of euro-1"):
        read_instance("euro-1")

"""Time windows, against enumeration, a plain clock and the published solutions."""

import pickle
import re
from itertools import pairwise, permutations, product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from aco_dvrp import (
    AcoDvrpError,
    Instance,
    evaluate,
    make_schedule,
    make_solver,
    read_instance,
    read_solution,
    solve,
)
from aco_dvrp.cli import main
from aco_dvrp.formats.instances.writer import instance_text
from aco_dvrp.installation import ROOT
from aco_dvrp.problem.solution import split_at_depot
from aco_dvrp.solvers.kernels.fit import problem_of
from aco_dvrp.solvers.kernels.repair import nearest_neighbour, repaired
from aco_dvrp.solvers.kernels.rng import new_rng
from aco_dvrp.solvers.search.annealing import anneal, new_search
from tests.runs.test_shifts import UsesAll
from tests.solvers.helpers import SOLVERS, plain_cost

TOWNS = [
    "51a6250b-d1-n243-k20",
    "57977bd6-d1-n281-k17",
    "92f528a9-d1-n304-k35",
    "e4d359d2-d1-n408-k35",
]
SOLVED = [
    f"{name}.txt" for name in ("C104", "C204", "R104", "R112", "R201", "R208", "RC106", "RC204")
]
SOLVED += [
    "C1_10_4.vrp",
    "R1_10_4.vrp",
    "RC2_10_4.vrp",
    *(f"ORTEC-VRPTW-ASYM-{town}.txt" for town in TOWNS),
]


def random_instance(customers, seed):
    """Whole, asymmetric and far from the triangle inequality. Each customer alone is in time."""
    rng, size = np.random.default_rng(seed), customers + 1
    costs, service = rng.integers(1, 6, (size, size)) ** 2, [0, *rng.integers(0, 5, customers)]
    released = np.array([0, *rng.choice([0, 0, 10, 20], customers)])
    opens = np.array([0, *rng.integers(0, 60, customers)])
    closes = np.maximum(opens, released + costs[0]) + rng.integers(0, 40, size)
    closes[0] = 100
    leaves_by = released + rng.choice([0, 10, np.inf], size)
    leaves_by[0] = np.inf
    windows = {
        "time_windows": np.column_stack([opens, closes]),
        "dispatch_windows": np.column_stack([released, leaves_by]),
    }
    return Instance(
        [0, *rng.integers(1, 5, customers)], 12, distances=costs, service_times=service, **windows
    )


def is_feasible(instance, route, costs):
    """A plain clock, which shares nothing with the package."""
    time, here = max(instance.dispatch_windows[j, 0] for j in route), 0
    in_time = all(time <= instance.dispatch_windows[j, 1] for j in route)
    for j in [*route, 0]:
        time = max(time + costs[here, j], instance.time_windows[j, 0])
        in_time &= time <= instance.time_windows[j, 1] + 1e-7
        time, here = time + instance.service_times[j], j
    return len(route) == 1 or (in_time and sum(instance.demands[list(route)]) <= instance.capacity)


def all_solutions(customers):
    for order, cuts in product(
        permutations(range(1, customers + 1)), product([0, 1], repeat=customers - 1)
    ):
        ends = [0, *(k + 1 for k, cut in enumerate(cuts) if cut), customers]
        yield [list(order[start:end]) for start, end in pairwise(ends)]


@pytest.mark.parametrize("seed", range(12))
def test_the_check_and_the_search_agree_with_enumeration(seed):
    instance, costs = random_instance(5, seed), []
    for routes in all_solutions(5):
        is_right = all(is_feasible(instance, route, instance.distances) for route in routes)
        if is_right:
            costs.append(evaluate(instance, routes))
            assert costs[-1] == plain_cost(instance.distances, routes)
        else:
            with pytest.raises(AcoDvrpError):
                evaluate(instance, routes)
    for algorithm in ("ruin-recreate", "pyvrp"):
        assert solve(instance, make_schedule(instance, 60, 0, 60), algorithm).cost == min(costs)


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("origin", [0, 1_700_000_000.25])
@pytest.mark.parametrize("algorithm", ["ruin-recreate", "pyvrp"])
def test_the_optimum_is_found_where_jams_make_customers_late_alone(algorithm, origin, seed):
    usual = random_instance(5, seed)
    windows = usual.time_windows + origin
    windows[0] = 0, 2**31 - 1  # as people write "no end"
    instance = Instance(
        usual.demands,
        12,
        distances=usual.distances,
        service_times=usual.service_times,
        time_windows=windows,
        dispatch_windows=[[origin, np.inf]] * 6,
    )
    jam = usual.distances.copy()
    jam[0, 1:3] += 80
    feasible = (
        routes
        for routes in all_solutions(5)
        if all(is_feasible(instance, route, jam) for route in routes)
    )
    least = min(plain_cost(jam, routes) for routes in feasible)
    assert make_solver(instance, algorithm).advance(jam, 100).trace[-1] == least


@pytest.mark.parametrize("window", [(10.123456, 10.123456), (10, 15), (0, 15)])
def test_pyvrp_joins_customers_whose_windows_are_narrow_beside_an_endless_day(window):
    windows = [[0, 2**31 - 1], window, [0, 2**31 - 1], [0, 25]]
    places = [[0, 0], [10, 0], [20, 0], [20, 10]]
    instance = Instance([0, 1, 1, 1], 10, coordinates=places, time_windows=windows)
    run = solve(instance, make_schedule(instance, 20, 0, 20), "pyvrp")
    assert run.cost == pytest.approx(40 + 200**0.5)


def test_a_customer_stays_unserved_while_its_price_is_below_every_detour():
    """Two customers lie 100 from the depot and 10 apart, and share a route."""
    roads = [[0, 100, 100], [100, 0, 10], [100, 10, 0]]
    instance = Instance([0, 1, 1], 2, distances=roads, time_windows=[[0, 900]] * 3)
    problem, rng = problem_of(instance, instance.distances), new_rng(0)
    search = new_search(np.argsort(roads).astype(np.uint16), 12)
    walker, best = nearest_neighbour(problem), nearest_neighbour(problem)
    search.rebuilder.prices[:] = 3
    anneal(problem, search, walker, best, 50, 0.1, np.inf, 0.0, rng)
    assert walker.costs[0] == 400
    assert best.costs[0] == 210
    anneal(problem, search, walker, best, 50, 0.1, np.inf, 5.0, rng)
    assert walker.costs[0] == 210


@given(st.integers(2, 12), st.integers(0, 10**6))
def test_a_repair_keeps_the_routes_that_fit_and_mends_the_others(customers, seed):
    instance, rng = random_instance(customers, seed), np.random.default_rng(seed)
    *kept, added = rng.permutation(customers) + 1
    tour = np.array([0, *np.insert(kept, rng.integers(0, len(kept), 3), 0), 0])
    problem = problem_of(instance, instance.distances)
    mended = split_at_depot(repaired(tour, problem))
    for route in split_at_depot(tour):
        assert (route in mended) == is_feasible(instance, route, instance.distances)
    choices = [[*mended, [added]]]
    for k, route in enumerate(mended):
        longer = ([*route[:at], added, *route[at:]] for at in range(len(route) + 1))
        fitting = (new for new in longer if is_feasible(instance, new, instance.distances))
        choices += [[*mended[:k], new, *mended[k + 1 :]] for new in fitting]
    whole = split_at_depot(repaired(tour, problem, np.array([added], np.uint16)))
    assert evaluate(instance, whole) == min(plain_cost(instance.distances, one) for one in choices)


@pytest.mark.filterwarnings("ignore:.*even a route for one customer")
@pytest.mark.parametrize("changes", ["traffic", ["traffic", "swaps"], "arrivals"], ids=str)
@pytest.mark.parametrize("algorithm", [*SOLVERS, UsesAll])
def test_every_algorithm_keeps_the_windows(algorithm, changes):
    instance = random_instance(24, 1)
    schedule = make_schedule(instance, 3, 0.3, 12, changes=changes)
    run = solve(instance, schedule, algorithm)
    for k, (over_slots, nodes) in enumerate(
        zip(schedule.costs(instance), schedule.customers(instance), strict=True)
    ):
        costs = np.zeros((25, 25))
        costs[np.ix_(nodes, nodes)] = over_slots
        assert all(is_feasible(instance, route, costs) for route in run.routes_in(k))
        assert len(run.routes_in(k)) < len(nodes) - 1


@pytest.mark.parametrize("algorithm", ["acs", "eiaco"])
def test_an_ant_goes_home_only_when_it_can_serve_nobody(algorithm):
    instance = random_instance(20, 2)
    colony = make_solver(instance, algorithm)
    colony.advance(instance.distances, 2)
    for routes in colony.population:
        for k, route in enumerate(routes):
            later = [j for other in routes[k + 1 :] for j in other]
            assert is_feasible(instance, route, instance.distances)
            assert not [j for j in later if is_feasible(instance, [*route, j], instance.distances)]


def line(**windows):
    return Instance(
        [0, 1, 1], 2, coordinates=[[0, 0], [10, 0], [20, 0]], service_times=5, **windows
    )


def test_the_first_late_stop_is_named_with_its_times():
    instance = line(time_windows=[[0, 99], [30, 40], [0, 44]])
    assert evaluate(instance, [[2, 1]]) == 40
    with pytest.raises(
        AcoDvrpError, match="route 1 reaches customer 2 at 45, after its window of 0 to 44"
    ):
        evaluate(instance, [[1, 2]])
    with pytest.raises(AcoDvrpError, match=r"cannot leave before 9, and .* customer 1 ends at 8"):
        evaluate(line(dispatch_windows=[[0, 99], [0, 8], [9, 99]]), [[1, 2]])


def test_who_cannot_be_reached_is_refused_and_under_traffic_is_served_alone_with_a_warning():
    with pytest.raises(AcoDvrpError, match="customer 2 cannot be served in time even alone"):
        solve(line(time_windows=[[0, 99], [0, 99], [0, 19]]))
    instance = line(time_windows=[[0, np.inf], [0, np.inf], [0, 20]])
    for algorithm in ("eiaco", "ruin-recreate", "pyvrp"):
        with pytest.warns(UserWarning, match="is allowed all the same: customer 2"):
            run = solve(instance, make_schedule(instance, 2, 1, 2, low=1), algorithm)
        assert sorted(run.routes) == [[1], [2]]


def test_a_shift_is_the_depots_window():
    assert line(max_duration=70).time_windows.tolist() == [[0, 70], [0, np.inf], [0, np.inf]]
    assert line(time_windows=[[0, 70]] * 3).max_duration == 70
    for wrong, cause in [
        ({"max_duration": 60}, "give one of them"),
        ({"dispatch_windows": [[2, 1]] * 3}, "from ≤ to"),
    ]:
        with pytest.raises(AcoDvrpError, match=cause):
            line(time_windows=[[0, 70]] * 3, **wrong)
    earlier = line()
    del earlier.time_windows, earlier.dispatch_windows
    vars(earlier)["max_duration"] = 70.0  # as release 1.2 pickled it
    assert pickle.loads(pickle.dumps(earlier)).time_windows[0].tolist() == [0, 70]


@pytest.mark.filterwarnings("ignore:.*VEHICLES is not taken")
@pytest.mark.parametrize("file", SOLVED)
def test_every_best_known_solution_is_accepted_at_its_cost(public, file):
    solution = public(file).with_suffix(".sol")
    instance = read_instance(public(file), rounding=None if "ORTEC" in file else "dimacs")
    stated = float(solution.read_text().split()[-1])
    assert evaluate(instance, read_solution(solution)) == pytest.approx(stated, abs=1e-6)


@pytest.mark.parametrize(
    ("rounding", "arcs"), [("nearest", [2, 3, 1]), ("dimacs", [2.3, 2.5, 1.4])]
)
def test_rounding(rounding, arcs):
    points = [[0, 0], [2.3, 0], [0, 2.5], [1, 1]]
    assert (
        Instance([0, 1, 1, 1], 3, coordinates=points, rounding=rounding).distances[0, 1:].tolist()
        == arcs
    )


def test_windows_and_release_times_in_a_file(tmp_path):
    instance, path = random_instance(4, 0), tmp_path / "a.vrp"
    path.write_text(instance_text(instance))
    assert read_instance(path).time_windows.tolist() == instance.time_windows.tolist()
    assert read_instance(path).dispatch_windows.tolist() == instance.dispatch_windows.tolist()
    released = "RELEASE_TIME_SECTION\n1 0\n2 7\n3 0\nDEPOT_SECTION"
    path.write_text(instance_text(line()).replace("DEPOT_SECTION", released))
    assert read_instance(path).dispatch_windows[:, 0].tolist() == [0, 7, 0]
    path.write_text("DISTANCE : 50\n" + instance_text(instance))
    with pytest.raises(
        AcoDvrpError, match="a limit on a route's duration would let a route start late"
    ):
        read_instance(path)


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ("8:00,16:00 8:30,9:15 ,", [[0, 480], [30, 75], [0, np.inf]]),
        ("8:00:00, 7:00:00,8:01:30 ,", [[0, np.inf], [0, 90], [0, np.inf]]),
        (", 8:30,9:15 ,25:00", [[0, np.inf], [510, 555], [0, 1500]]),
        ("0,99 5,7.5 ,", [[0, 99], [5, 7.5], [0, np.inf]]),
        ("8:00,16:00 30,75 ,", "row 3, column 'From' is '30', among clock times like h:mm"),
        ("8:00,16:00 9:00,8:30 ,", "row 3, column 'closes' lies before its window opens"),
        ("22:00, 23:00,1:00 ,", "lies before the depot opens; after midnight, count on"),
        ("22:00,30:00 23:00,1:00 ,", [[0, 480], [60, 180], [0, np.inf]]),
        ("22:00,6:00 2:00,3:00 21:00,23:00", [[0, 480], [240, 300], [0, 60]]),
        ("22:00,6:00 0:00,23:59 5:00,7:00", [[0, 480], [0, 119], [420, 540]]),
        ("7am,5pm 12:30pm,1P.M. 12am,12PM", [[0, 600], [330, 360], [0, 300]]),
        ("2026-02-28T22:00, 2026-03-01T01:00, ,", [[0, np.inf], [180, np.inf], [0, np.inf]]),
        ("2026-02-28T22:00, 23:00, ,", "give a date with every time, or with none"),
        ("8:00, 11/05/2026_9:00, ,", "no time that we read; write h:mm, 7:00 AM, or a date"),
        ("0700,1700 0750,0800 ,", "is '0700', which may be the clock time 7:00"),
        ("0000,0990 0075,0120 ,", [[0, 990], [75, 120], [0, np.inf]]),
        ("0,0 30,90 ,", "row 2, column 'closes' has the depot close as soon as it opens"),
    ],
)
def test_a_tables_windows(tmp_path, cells, expected):
    rows = [f"{k},0,{min(k, 1)},{window}" for k, window in enumerate(cells.split())]
    (path := tmp_path / "a.csv").write_text("\n".join(["x,y,demand,From,closes", *rows]))
    if isinstance(expected, str):
        with pytest.raises(AcoDvrpError, match=expected):
            read_instance(path, capacity=2, columns={"opens": "From"})
    else:
        assert (
            read_instance(path, capacity=2, columns={"opens": "From"}).time_windows.tolist()
            == expected
        )


@pytest.mark.filterwarnings("ignore:.*has order times")
@pytest.mark.parametrize("command", [["solve", "--magnitude=0"], ["drive", "--deliveries"]])
def test_a_sheet_shows_each_window_the_arrival_and_the_wait(command, capsys, tmp_path):
    table = str(ROOT / "docs/example/deliveries.csv")
    assert (
        main([*command, table, "--capacity=60", "--iterations=5", f"--plot={tmp_path}/a.png"]) == 0
    )
    said = capsys.readouterr().out
    assert "Time counts from 06:00; driving, service and windows are in minutes" in said
    waits = re.findall(r"\d\d:\d\d +(\d\d):(\d\d) +(\d\d):(\d\d) - \S+ +([\d.]+)  Shop", said)
    assert waits
    for hour, minute, open_hour, open_minute, wait in (map(float, row) for row in waits):
        assert 60 * (open_hour - hour) + open_minute - minute == pytest.approx(wait, abs=0.6)

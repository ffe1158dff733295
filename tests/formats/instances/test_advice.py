"""A table's refusal names all that is wrong, and its advice works when it is followed."""

import json
import shlex
from xml.dom import minidom

import pytest

from aco_dvrp import AcoDvrpError, evaluate, read_instance, record_schedule
from aco_dvrp.cli import main
from tests.formats.instances.test_customer_table import PLAIN

SOLVE = ["solve", "stops.csv", "--magnitude=0", "--iterations=2", "--algorithm=ruin-recreate"]
ROWS = "0,0,0,0,0,400,0\n1,10,0,2,120,150,5\n2,0,10,3,20,160,5\n"
HEADERS = [
    "id,x,y,demand,ready_time,due_time,service_time",
    "Customer,XCord,YCord,Demand,Earliest,Latest,Unloading time",
    "No,pos_x,pos_y,Pallets,tw_start,tw_end,service",
    "id,x,y,Order size,Time Window Start,Time Window End,service_time",
    "CUST NO.,XCOORD.,YCOORD.,DEMAND,READY TIME,DUE DATE,SERVICE TIME",
    "id,X (km),Y (km),Crates,open_from,open_until,duration",
]
SOLOMON = "T\n{}\nCUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME\n{}"


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Write some files, give a command, and return its status and all that it printed."""
    monkeypatch.chdir(tmp_path)

    def give(words, **files):
        for name, text in files.items():
            (tmp_path / name.replace("_", ".")).write_text(text)
        status = main(words)
        return status, "".join(capsys.readouterr())

    return give


def advised(said):
    words = shlex.split(said.splitlines()[-1])
    return words[words.index("solve") :]


@pytest.mark.parametrize("header", HEADERS)
@pytest.mark.parametrize("given", [[], ["--column", "demand=Missing"]])
def test_the_advised_command_reads_every_column_rightly(run, header, given):
    status, said = run([*SOLVE, *given], stops_csv=f"{header}\n{ROWS}")
    assert status == 1
    assert all(repr(heading) in said for heading in header.split(","))
    status, said = run(advised(said))
    assert status == 0
    assert "Route 1 (load 5, duration 154.142)" in said
    assert "120.0 - 150.0" in said
    assert "warning" not in said


@pytest.mark.parametrize(
    ("old", "new", "remaining"),
    [
        ("", "", None),
        ("demand", "mass", None),
        (",x,y,", ",East,North,", None),
        ("Depot,0", "Depot,-", "row 2, column 'demand' is '-', not a number of 0 or more; for the"),
        ("Depot,0,0,0,0", "Depot,0,0,0,15", "row 2, column 'service_time' is the depot's"),
        ("=Mill,2.5,0,1.5,0.1", "Total,7,,,", "row 4 is a total"),
        ("Café,7", "Café,x", "row 3, column 'demand' is 'x'"),
    ],
)
def test_after_the_advice_only_a_cause_that_was_named_remains(run, old, new, remaining):
    _, first = run(SOLVE, stops_csv=PLAIN.replace(old, new))
    assert "has no capacity" in first
    status, second = run(advised(first) if "then try" in first else [*SOLVE, "--capacity=99"])
    assert status == bool(remaining)
    if remaining:
        assert remaining in first
        assert remaining in second
        assert "faults" not in second


def test_in_python_the_advice_is_arguments(tmp_path):
    (tmp_path / "a.csv").write_text(f"{HEADERS[0]}\n{ROWS}")
    with pytest.raises(AcoDvrpError) as refusal:
        read_instance(tmp_path / "a.csv", capacity=9)
    assert "columns={'opens': 'ready_time', 'closes': 'due_time'}" in str(refusal.value)


@pytest.mark.parametrize(
    ("text", "flags", "words"),
    [
        (ROWS, [], "it has no header"),
        ("demand,x,y\n0E+00,0,0\n1E+00,3,4", [], "Final cost           10.000"),
        (
            "demand,x,y,opens\n0,0,0,540\n1,3,4,0",
            ["--max-duration=480"],
            "opens at 540; for a shift",
        ),
        ("demand,x,y,Time window\n0,0,0,8:00-18:00\n1,3,4,9 AM to 1 PM", [], "09:00 - 13:00"),
        ("demand,x,y,window\n0,0,0,0-99\n1,3,4,20 - 30", [], "20.0 - 30.0"),
        ("demand,x,y,window\n0,0,0,\n1,3,4,20", [], "is '20', and no window"),
        ("demand,x,y,closes\n0,0,0,8:00-18:00\n1,3,4,", [], "a whole window; name its column"),
        ("demand,x,y,closes (h),service (min)\n0,0,0,9,0\n1,3,4,8,5", [], "is in hours and column"),
        ("demand,x,y,service (min)\n0,0,0,0\n1,3,4,5", [], "windows are in minutes"),
        ("demand,x,y,opens,closes\n0,0,0,1780000000,\n1,301,0,,1780000300", [], "even alone"),
    ],
)
def test_times_are_read_or_their_fault_is_named(run, text, flags, words):
    assert words in run([*SOLVE, "--capacity=9", *flags], stops_csv=text)[1]


def test_a_window_of_two_dates_in_one_cell(tmp_path):
    cells = "2026-05-11 07:00 - 2026-05-12 07:00", "2026-05-11 09:00-2026-05-11 10:30"
    (tmp_path / "a.csv").write_text("demand,x,y,window\n0,0,0,{}\n1,3,4,{}".format(*cells))
    windows = read_instance(tmp_path / "a.csv", capacity=1).time_windows
    assert windows.tolist() == [[0, 1440], [120, 210]]


def test_a_late_opening_in_a_night_shift_is_named(tmp_path):
    (tmp_path / "a.csv").write_text("demand,x,y,opens,closes\n0,0,0,21:00,29:00\n1,3,4,2:00,27:00")
    with pytest.warns(UserWarning, match="row 3, column 'opens' .* taken as after midnight"):
        assert read_instance(tmp_path / "a.csv", capacity=1).time_windows[1].tolist() == [300, 360]


def test_units_are_converted_or_refused_and_never_mixed(tmp_path):
    (tmp_path / "osrm.json").write_text(json.dumps({"durations": [[0, 120], [120, 0]]}))
    (tmp_path / "sheet.csv").write_text("0:00:00,0:02:00\n0:02:00,0:00:00")
    table = "demand,service_time_min,opens\n0,0,{0}\n1,45,{0}"
    (tmp_path / "seconds.csv").write_text(table.format("8:00:00"))
    (tmp_path / "minutes.csv").write_text(table.format("8:00"))
    in_seconds = read_instance(tmp_path / "seconds.csv", capacity=1)
    in_minutes = read_instance(tmp_path / "minutes.csv", capacity=1)
    assert in_seconds.service_times[1] == 60 * in_minutes.service_times[1] == 2700
    for name in ("osrm.json", "sheet.csv"):
        (costs,) = record_schedule(in_seconds, tmp_path / name).costs(in_seconds)
        assert evaluate(in_seconds, [[1]], costs) == 240
        with pytest.raises(AcoDvrpError, match="are in seconds, but minutes counts in minutes"):
            record_schedule(in_minutes, tmp_path / name)


def test_evaluate_says_that_a_solution_counts_rows_and_not_ids(run):
    table = "id,demand,x,y\n0,0,0,0\n3,1,10,0\n1,1,-10,0\n4,1,12,0\n2,1,-12,0"
    words = ["evaluate", "ids.csv", "ids.sol", "--capacity=2"]
    _, said = run(words, ids_csv=table, ids_sol="Route #1: 3 4\nRoute #2: 1 2")
    assert "are not their ids. If ids were meant, the routes are [[1, 3], [2, 4]]" in said
    assert "cost 48" in said


def test_evaluate_names_the_rounding_that_a_published_solution_assumes(run):
    text = SOLOMON.format(
        "NUMBER CAPACITY\n3 10", "0 0 0 0 0 100 0\n1 10 1 1 0 50 5\n2 20 2 1 0 25 5"
    )
    status, said = run(["evaluate", "cut.txt", "cut.sol"], cut_txt=text, cut_sol="Route #1: 1 2")
    assert status == 1
    assert "With --rounding dimacs the routes are feasible, and cost 40.0" in said
    assert "NUMBER is not taken as a limit" in said


def test_solomons_layout_with_the_depot_numbered_1(tmp_path):
    text = SOLOMON.format("VEHICLE CAPACITY = 40", "1 10 10 0 0 300 0\n2 13 14 5 20 90 10")
    (tmp_path / "a.txt").write_text(text)
    instance = read_instance(tmp_path / "a.txt")
    assert (instance.capacity, instance.distances[0, 1]) == (40, 5)
    assert instance.words_for(1) == "customer 2"


@pytest.mark.filterwarnings("ignore:Glyph")
@pytest.mark.parametrize("command", ["solve", "drive"])
def test_a_name_stays_on_its_line_and_is_no_command(run, command):
    shops = "".join(f"Shop number {k} of the old town,1,{k},1\n" for k in range(9))
    table = f'name,demand,x,y\nDepot,0,0,0\n"Shop\nLane 2",1,1,0\n"a\x1b[31mb",1,0,1\n{shops}'
    words = [command, "names.csv", "--capacity=99", "--max-duration=99", "--iterations=1"]
    status, said = run([*words, "--plot=names.svg"], names_csv=table)
    assert status == 0
    assert "\x1b" not in said
    assert "Shop Lane 2" in said
    assert said.count(" of the old town") == 9
    minidom.parse("names.svg")

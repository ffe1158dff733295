"""Tables of customers, as people save them."""

import json
import re

import numpy as np
import pandas as pd
import pytest

from aco_dvrp import (
    AcoDvrpError,
    Instance,
    evaluate,
    make_schedule,
    read_instance,
    record_schedule,
    solve,
)
from aco_dvrp.cli import main
from aco_dvrp.formats.instances.writer import instance_text
from aco_dvrp.study.study_file import load_study

PLAIN = "name,demand,x,y,service_time\nDepot,0,0,0,0\nCafé,7,3,-4,2\n=Mill,2.5,0,1.5,0.1\n"
NAMES = ["Depot", "Café", "=Mill"]
NO_MAP = re.sub(r"(?m)^([^,]*,[^,]*),[^,]*,[^,]*", r"\1", PLAIN)


@pytest.fixture
def read(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def write_and_read(text, encoding="utf-8", capacity=10, **options):
        (tmp_path / "stops.csv").write_text(text, encoding)
        return read_instance("stops.csv", capacity=capacity, **options)

    return write_and_read


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "text",
    [
        PLAIN,
        PLAIN.replace(",", "\t"),
        "Monday's stops;;\n\n" + PLAIN.replace(",", ";").replace(".", ",") + ";;;;\n",
        PLAIN.replace(
            "name,demand,x,y,service_time", "STOP,Demand (kg),XCOORD,Y Coordinate,Service [min]"
        ),
        PLAIN.replace("Depot,0,0,0,0", "Depot,,0,0,"),
        re.sub(r"(\d)\.(\d)", r'"\1,\2"', PLAIN),
        "y,x,Service Time,demand,Customer\n0,0,0,0,Depot\n-4,3,2,7,Café\n1.5,0,0.1,2.5,=Mill",
    ],
)
def test_forms_of_one_table(read, tmp_path, text):
    table = read(text, "utf-16")
    (tmp_path / "copy.vrp").write_text(instance_text(table))
    for instance in (table, read_instance("copy.vrp")):
        assert instance.names == NAMES
        assert instance.demands.tolist() == [0, 7, 2.5]
        assert instance.distances[0].tolist() == [0, 5, 1.5]
        assert instance.service_times.tolist() == [0, 2, 0.1]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            "Depot,0",
            "Depot,3",
            "row 2 has the demand 3, so it is no depot; add a row for the depot",
        ),
        ("0,0,0,0\nCafé,7", "3,0,0,0\nCafé,0", "if row 3 is the depot, move it right below"),
        ("2.5", '"2,5"', "is '1.5', where a mark may stand for decimals or for thousands"),
        ("Café,7", "Café,70", "row 3, column 'demand' is 70, above the capacity 10"),
        ("-4,2", "-4,0:02", "row 3, column 'service_time' is the clock time '0:02'; write a"),
        ("Café,7", "Café,", "row 3, column 'demand' is empty"),
        ("Café,7", "Café,-7", "'-7', not a number of 0 or more"),
        ("2.5", "2,5", "row 4 has more cells than the header"),
        ("=Mill", "Total:", "row 4 is a total"),
        (
            "demand",
            "mass",
            "columns={'demand': 'mass'}",
        ),
        (",y,", ",z,", "it lacks the column `y`"),
        ("service_time", "Demand (t)", "two columns are named like"),
        ("service_time", "Due Date", "time windows"),
    ],
)
def test_faults_are_named(read, old, new, message):
    with pytest.raises(AcoDvrpError, match=r"(?s)stops\.csv: .*" + re.escape(message)):
        read(PLAIN.replace(old, new))


def test_what_is_unused_or_lacking_is_said(read):
    with pytest.warns(UserWarning, match="not used: 'phone'"):
        assert not read(PLAIN.replace("service_time", "phone")).service_times.any()
    with pytest.raises(AcoDvrpError, match="--capacity"):
        read(PLAIN, capacity=None)


@pytest.mark.parametrize(
    ("text", "why"), [(PLAIN.replace(",x,y,", ",lon,lat,"), "no plane"), (NO_MAP, "no columns x")]
)
def test_without_a_plane_it_needs_matrices_whose_names_agree(read, text, why):
    instance = read(text)
    for use in (solve, lambda one: evaluate(one, [[1, 2]])):
        with pytest.raises(AcoDvrpError, match=f"{why}.*or matrices"):
            use(instance)
    times = pd.DataFrame([[0, 1, 9], [9, 0, 1], [1, 9, 0]], NAMES, NAMES)
    assert solve(instance, record_schedule(instance, [times], 5), candidates=1).cost == 3
    times.rename(index={"Café": "Inn"}, columns={"Café": "Inn"}).to_csv("8.csv")
    with pytest.raises(AcoDvrpError, match="number 2 is 'Inn', and in stops it is 'Café'"):
        record_schedule(instance, "8.csv")


def test_a_plan_has_names_loads_and_durations(read, tmp_path, capsys):
    read(NO_MAP)
    np.save("times.npy", [[[0, 9, 0.1], [0.2, 0, 9], [9, 0.4, 0]]])
    command = ["solve", "stops.csv", "--capacity=10", "--max-duration=20", "--matrices=times.npy"]
    assert main([*command, "--plan=plan.csv"]) == main([*command, "--plan=plan.json"]) == 0
    assert "Route 1 (load 9.5, duration 2.8): 2 =Mill, 1 Café" in capsys.readouterr().out
    assert (
        (tmp_path / "plan.csv")
        .read_text()
        .splitlines()[1]
        .endswith(",0.7,2 1,9.5,2.8,'=Mill > Café")
    )
    (row,) = json.loads((tmp_path / "plan.json").read_text())["environments"]
    assert row["durations"] == [2.8]
    assert row["stops"] == [["=Mill", "Café"]]


@pytest.mark.filterwarnings("error")
def test_its_own_headings_are_named(read, tmp_path, capsys):
    text = "Monday\n" + PLAIN.replace("name,demand,x", "Shop,Pallets,load")
    columns = {"name": "shop", "demand": "Pallets", "x": "load"}
    assert read(text, columns=columns).demands.tolist() == [0, 7, 2.5]
    flags = [f"--column={column}={heading}" for column, heading in columns.items()]
    assert main(["solve", "stops.csv", "--capacity=10", "--iterations=1", *flags]) == 0
    assert "1 Café" in capsys.readouterr().out
    entry = {"file": "stops.csv", "capacity": 10, "columns": columns}
    (tmp_path / "s.yaml").write_text(json.dumps({"instances": [entry], "algorithms": ["acs"]}))
    assert load_study("s.yaml").sources["stops"].nodes == 3
    for wrong, cause in [
        ({"demand": "Boxes"}, "no heading 'Boxes'"),
        ({"z": "x"}, "no column 'z'"),
    ]:
        with pytest.raises(AcoDvrpError, match=cause):
            read(text, columns=wrong)


@pytest.mark.parametrize(
    ("rows", "x", "demand"),
    [
        ("0,5;0;0 10,5;0;1.400", 10.5, 1400),
        ("50,50,0 53.125,54.375,3", 53.125, 3),
        ("0;0;0 1,250;0;3", 1.25, 3),
        ("0.5;0;0 1.400;0;1,700", 1.4, 1700),
        ("0;0;0 1.000.000;0;1,400", 1e6, 1.4),
        ("0;0;0 9;0;1.400", None, None),
        ("0|0|0 9|0|1,400", None, None),
    ],
)
def test_a_file_has_one_decimal_mark(read, rows, x, demand):
    delimiter = next(mark for mark in ";|," if mark in rows)
    text = "\n".join([delimiter.join(["x", "y", "demand"]), *rows.split()])
    if x is None:
        with pytest.raises(AcoDvrpError, match=r"row 3, column 'demand' is '1.400', where a mark"):
            read(text, capacity=2000)
        return
    instance = read(text, capacity=2000)
    assert instance.coordinates[1, 0] == x
    assert instance.demands[1] == demand


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("x,y,demand 0,0,0 99,0,0 0,10,2", "row 3 has no demand, as a second depot would"),
        ("x,y,demand 0,0,0 3,4,2 6,8,3 9,12,5", "row 5 has the demand of all others together"),
        ("x,y,demand 24.94102,60.17214,0 25.04102,60.17214,1", "x and y look like degrees"),
        ("x,y,demand,until 0,0,0,600 9,0,1,320", "name them, as with --column closes=until"),
        ("x,y,demand,h2 0,0,0,600 9,0,1,320", "none is kept until you name them, as with --col"),
    ],
)
def test_what_may_be_meant_otherwise_gets_a_warning(read, text, warning):
    with pytest.warns(UserWarning, match=warning):
        read(text.replace(" ", "\n"))


def test_the_users_ids_stay(read, tmp_path, capsys):
    table = read("id,demand,x,y\n1,0,50,50\n2,9,10,10\n3,9,90,90\n")
    (tmp_path / "copy.vrp").write_text(instance_text(table))
    with pytest.raises(AcoDvrpError, match="customer 3 is visited 0 times"):
        evaluate(read_instance("copy.vrp"), [[1]])
    command = ["stops.csv", "--capacity=10", "--max-duration=900", "--iterations=1"]
    assert main(["solve", *command, "--plan=plan.json"]) == 0
    assert sorted(re.findall(r"\): (.*)", capsys.readouterr().out)) == ["2", "3"]
    (row,) = json.loads((tmp_path / "plan.json").read_text())["environments"]
    assert sorted(row["ids"]) == [["2"], ["3"]]
    assert main(["drive", *command, "--legs=legs.csv"]) == 0
    assert sorted(re.findall(r"(?m)\d  (\d)$", capsys.readouterr().out)) == ["1", "1", "2", "3"]
    assert set(pd.read_csv("legs.csv")["destination_id"]) == {1, 2, 3}


def test_a_file_of_the_type_dcvrp(tmp_path):
    arms = Instance([0, 1, 1], 10, coordinates=[[0, 0], [20, 0], [0, 20]], max_duration=50)
    (tmp_path / "a.vrp").write_text(instance_text(arms).replace("CVRP", "DCVRP"))
    instance = read_instance(tmp_path / "a.vrp")
    assert solve(instance, make_schedule(instance, 1, 0, 1)).cost == 80

"""Tables of customers, as people save them."""

import json
import re

import numpy as np
import pandas as pd
import pytest

from aco_dvrp import AcoDvrpError, evaluate, read_instance, record_schedule, solve
from aco_dvrp.cli import main
from aco_dvrp.formats.instances.writer import instance_text

PLAIN = "name,demand,x,y,service_time\nDepot,0,0,0,0\nCafé,7,3,-4,2\n=Mill,2.5,0,1.5,0.1\n"
NAMES = ["Depot", "Café", "=Mill"]
NO_MAP = re.sub(r"(?m)^([^,]*,[^,]*),[^,]*,[^,]*", r"\1", PLAIN)


@pytest.fixture
def read(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def write_and_read(text, encoding="utf-8", capacity=10):
        (tmp_path / "stops.csv").write_text(text, encoding)
        return read_instance("stops.csv", capacity=capacity)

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
        PLAIN.replace("Depot,0,0,0,0", "Depot,,0,0,").replace("2.5", '"2,5"'),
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
        ("Depot,0", "Depot,3", "row 2 has the demand 3, so it is no depot"),
        ("-4,2", "-4,0:02", "row 3, column 'service_time' is the clock time '0:02'; write a"),
        ("Café,7", "Café,", "row 3, column 'demand' is empty"),
        ("Café,7", "Café,-7", "'-7', not a number of 0 or more"),
        ("2.5", "2,5", "row 4 has more cells than the header"),
        ("=Mill", "Total:", "row 4 is a total"),
        ("demand", "mass", "the column `demand`"),
        (",y,", ",z,", "no column `y` beside `x`"),
        (",x,", ",Demand (t),", "two columns are named like"),
        ("service_time", "Due Date", "time windows"),
    ],
)
def test_faults_are_named(read, old, new, message):
    with pytest.raises(AcoDvrpError, match=r"stops\.csv: .*" + re.escape(message)):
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

"""Recorded traffic, from Python and from each kind of file."""

import gzip
import json
import re
import tracemalloc
import zipfile

import numpy as np
import pytest

from aco_dvrp import (
    AcoDvrpError,
    Instance,
    evaluate,
    load_schedule,
    read_instance,
    record_schedule,
    save_schedule,
    solve,
)
from aco_dvrp.problem.generate import generate_instance

THREE = Instance([0, 1, 1], 2, coordinates=[[0, 0], [0, 0], [3, 4]])
MATRIX = [[0, 1.5, 1200], [3, 0, np.inf], [0.1, 7.25, 0]]
DAY = np.array([MATRIX, np.transpose(MATRIX)])
CLEAN = "0,1.5,1200\n3,0,inf\n0.1,7.25,0\n"


def costs(matrices, instance=THREE):
    return np.array(list(record_schedule(instance, matrices).costs(instance))).tolist()


def test_costs_are_used_and_stored_exactly_also_where_the_distance_is_0(tmp_path):
    save_schedule(tmp_path / "day.npz", record_schedule(THREE, (m for m in DAY), 7))
    schedule = load_schedule(tmp_path / "day.npz")
    assert np.array(list(schedule.costs(THREE))).tolist() == DAY.tolist()
    run = solve(THREE, schedule, "acs")
    assert len(run.trace) == 14
    assert run.final_costs.tolist() == [evaluate(THREE, run.routes_in(k), DAY[k]) for k in (0, 1)]


def test_numpy_files(tmp_path):
    np.save(tmp_path / "c.npy", DAY)
    np.save(tmp_path / "fortran.npy", np.asfortranarray(DAY.astype(">f8")))
    np.savez_compressed(tmp_path / "one.npz", DAY)
    np.savez(tmp_path / "two.npz", h10=np.asfortranarray(DAY[1]), h9=DAY[0])
    assert [costs(path) for path in tmp_path.iterdir()] == [DAY.tolist()] * 4


def test_a_folder_of_osrm_answers_in_natural_order(tmp_path):
    for name, matrix in zip(("hour 9", "Hour 10"), DAY, strict=True):
        text = json.dumps({"code": "Ok", "durations": matrix.tolist()})
        (tmp_path / f"{name}.json").write_text(text.replace("Infinity", "null"))
    for name in ("README.md", "._hour 9.json"):
        (tmp_path / name).write_text("no matrix")
    assert costs(tmp_path) == DAY.tolist()
    (tmp_path / "hour 12.json").write_text(text)
    with pytest.warns(UserWarning, match="taken as .*Hour 10.json, hour 12.json"):
        costs(tmp_path)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", "  "),
        "0,1,2\n" + CLEAN,
        ",0,1,2\n0,0,1.5,1200\n1,3,0,inf\n2,0.1,7.25,0\n",
        "from/to,9,17,4\n9,,1.5,1200\n17,3,,inf\n4,0.1,7.25,\n",
        'Times, 8 am,,,\n\n,Dépôt,"A, b",7\nDépôt,-,1.5,"1,200.0"\n"A, b",3,-,inf\n7,0.1,7.25,-\n',
        "sep=;\nHour;8\n;;;\n;;a;b;c\n;a;0;1,5;1200\n;;;\n;b;3;0;Inf\n;c;0,1;7,25;0;\n\nBy us\n",
        "0;1,50;1.200,00\n3,00;0;inf\n0,10;7,25;0",
        '0,"1,5",1200\n3,0,inf\n"0,1","7,25",0\n',
        "0\t1,5\t1 200\n3\t0\tinf\n0,1\t7,25\t0\n",
        '"V1" "V2" "V3"\n"1" 0 1.5 1200\n"2" 3 0 Inf\n"3" 0.1 7.25 0\n',
    ],
)
def test_a_sheet_as_people_save_it(tmp_path, text, encoding):
    (tmp_path / "a.csv").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert costs(tmp_path) == [MATRIX]


def test_a_symmetric_sheet_with_a_blank_diagonal_has_no_labels(tmp_path):
    (tmp_path / "a.csv").write_text(",5,8\n5,,3\n8,3,\n")
    assert costs(tmp_path) == [[[0, 5, 8], [5, 0, 3], [8, 3, 0]]]


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"a.csv": "T\n\n" + CLEAN.replace("3,", "-3,")}, "a.csv: row 4, column 1 is '-3'"),
        ({"a.csv": CLEAN.replace("inf", "")}, "a.csv: row 2, column 3 is empty"),
        ({"a.csv": CLEAN.replace("inf", "#N/A")}, "row 2, column 3 is '#N/A'"),
        ({"a.csv": CLEAN.replace("7.25", '"7\n25"')}, "column 2 is '7\\n25'"),
        ({"a.csv": CLEAN.replace("7.25", "nan")}, "row 3, column 2 is 'nan'"),
        ({"a.csv": CLEAN.replace("7.25", "7,25")}, "row 3, column 4 is beyond the 3 nodes"),
        (
            {"a.csv": "0;1.200;5\n1;0;2\n3;4;0"},
            "column 2 is '1.200', where a mark may stand for decimals",
        ),
        ({"a.csv": "0;1.5;5\n1,5;0;2,5\n3;4;0"}, "row 2, column 1 is '1,5', where"),
        ({"a.csv": "0,1\n1,0\n"}, "has 2 rows of 2 numbers, from row 1, column 1 on"),
        ({"a.csv": ",1,2\n1,0,5\n2,6,0\n"}, "has 2 rows of 2 numbers"),
        ({"a.csv": "0,1,2\n0,4,5\n6,0,7\n"}, "row 1 looks like labels"),
        ({"a.csv": ",a,b,c\na,0,1,1\nc,1,1,0\nb,1,0,1"}, "in different orders"),
        ({"1.csv": "a,b,c\n" + CLEAN, "2.csv": "a,c,b\n" + CLEAN}, "2.csv: lists the places in"),
        ({"h1.csv": CLEAN, "h01.csv": CLEAN}, "which comes first"),
        ({"a.csv": CLEAN, "b.json": "{}"}, "both CSV and JSON"),
        ({"a.json": '{"durations": [[0,1,1],[1,0,"5"],[1,1,0]]}'}, "durations[1][2] is '5'"),
        ({"a.json": '{"code": "TooBig", "message": "Too many"}'}, "(it says: Too many)"),
        ({"a.npy": "text"}, "a.npy: damaged"),
        ({"a.csv": ""}, "has 0 rows"),
        ({}, "holds no file"),
    ],
)
def test_a_fault_is_named_with_its_file_and_cell(tmp_path, files, message):
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    with pytest.raises(AcoDvrpError, match=re.escape(message)):
        costs(tmp_path)


def test_nothing_is_unpickled_or_unpacked_without_bounds(tmp_path, monkeypatch):
    np.save(tmp_path / "objects.npy", DAY.astype(object))
    with zipfile.ZipFile(tmp_path / "long.npz", "w") as archive, archive.open("a.npy", "w") as file:
        header = {"descr": "<f8", "fortran_order": False, "shape": (10**9, 3, 3)}
        np.lib.format.write_array_header_1_0(file, header)
    (tmp_path / "a.json.gz").write_bytes(gzip.compress(b" " * 2**21))
    np.savez_compressed(tmp_path / "packed.npz", DAY)
    monkeypatch.setattr("aco_dvrp.text_files.MAX_JSON_BYTES", 2**20)
    monkeypatch.setattr("aco_dvrp.formats.matrices.reader.MAX_UNPACKED_BYTES", 100)
    for name, message in {
        "objects.npy": "nothing is unpickled",
        "long.npz": "above the limit of 100,000",
        "a.json.gz": "larger than the limit of 1 MiB",
        "packed.npz": "unpacks to more than",
    }.items():
        with pytest.raises(AcoDvrpError, match=message):
            costs(tmp_path / name)


def test_a_long_day_is_not_held_in_memory(monkeypatch):
    monkeypatch.setattr("aco_dvrp.formats.matrices.recording._MOST_BYTES_IN_MEMORY", 10**5)
    instance = generate_instance(99, 0)
    tracemalloc.start()
    schedule = record_schedule(instance, (np.full((100, 100), k) for k in range(1, 201)))
    seen = [matrix[0, 1] for matrix in schedule.costs(instance)]
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert seen == list(range(1, 201))
    assert peak < 200 * instance.distances.nbytes / 5


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("Rifki-1", [160, 253, 326, 179, 64_659_833]),
        ("Rifki-2", [184, 165, 252, 328, 56_824_913]),
        ("Rifki-3", [155, 172, 67, 271, 59_436_054]),
    ],
)
def test_the_lyon_files(public, name, values):
    path = public(f"{name}.vrp.json")
    c = np.array(costs(path, read_instance(path)))
    assert [c[0, 0, 1], c[0, 1, 0], c[30, 5, 7], c[59, 60, 0], c.sum()] == values

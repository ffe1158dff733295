import re
from itertools import product

import numpy as np
import pytest
import vrplib

from aco_dvrp import AcoDvrpError, read_instance

PLAIN = """NAME : café
COMMENT : no EOF here
TYPE : CVRP
DIMENSION : 3
EDGE_WEIGHT_TYPE : EUC_2D
CAPACITY : 10
NODE_COORD_SECTION
1 0 0
2 3 4
3 0 1.5
DEMAND_SECTION
1 0
2 7
3 2.5
DEPOT_SECTION
1
-1
EOF
"""


@pytest.fixture
def read(tmp_path):
    def write_and_read(content):
        path = tmp_path / "my file.vrp"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_instance(path)

    return write_and_read


SAME = {
    "plain": PLAIN,
    "lower case": PLAIN.lower(),
    "tabs": PLAIN.replace(" ", "\t"),
    "blank lines and CRLF": PLAIN.replace("\n", " \r\n\r\n"),
    "colons": PLAIN.replace("SECTION", "SECTION :"),
    "no end": PLAIN.partition("DEPOT_SECTION")[0].rstrip(),
    "rows reordered": PLAIN.replace("1 0 0\n2 3 4", "2 3 4\n1 0 0").replace(
        "2 7\n3 2.5", "3 2.5\n2 7"
    ),
    "depot is node 2": PLAIN.replace("1 0 0\n2 3 4", "2 0 0\n1 3 4")
    .replace("1 0\n2 7", "1 7\n2 0")
    .replace("1\n-1", "2\n-1"),
    **{name: PLAIN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "latin-1")},
}


@pytest.mark.parametrize("form", SAME)
def test_forms_of_one_instance(read, form):
    instance = read(SAME[form])
    assert instance.name == "café"
    assert instance.capacity == 10
    assert instance.demands.tolist() == [0, 7, 2.5]
    assert instance.distances[0].tolist() == [0, 5, 1.5]


def test_ceil_2d(read):
    assert read(PLAIN.replace("EUC_2D", "CEIL_2D")).distances[0].tolist() == [0, 5, 2]


def explicit(layout, numbers):
    return (
        f"DIMENSION: 4\nCAPACITY: 1\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: {layout}\n"
        f"EDGE_WEIGHT_SECTION\n{' '.join(map(str, numbers))}\nDEMAND_SECTION\n1 0\n2 1\n3 0\n4 1\n"
    )


@pytest.mark.parametrize(
    ("half", "diagonal", "by"), list(product(["UPPER", "LOWER"], ["", "_DIAG"], ["ROW", "COL"]))
)
def test_triangular_layouts(read, half, diagonal, by):
    matrix = [[0, 1, 2, 3], [1, 0, 4, 5], [2, 4, 0, 6], [3, 5, 6, 0]]
    places = [(a, b) if by == "ROW" else (b, a) for a, b in product(range(4), repeat=2)]
    kept = [(i, j) for i, j in places if (diagonal if i == j else (i < j) == (half == "UPPER"))]
    instance = read(explicit(f"{half}{diagonal}_{by}", [matrix[i][j] for i, j in kept]))
    assert instance.distances.tolist() == matrix
    assert instance.coordinates is None


def test_an_asymmetric_matrix_keeps_its_direction(read):
    distances = read(explicit("FULL_MATRIX", range(16))).distances
    assert distances[0, 1] == 1
    assert distances[1, 0] == 4
    assert distances[3, 3] == 0


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("2 3 4\n", "", "line 7: node 2 is missing"),
        ("3 0 1.5", "2 0 1.5", "line 10: node 2 is repeated from line 9"),
        ("DIMENSION : 3", "DIMENSION : 2", "line 14: node 3 is outside 1 to the DIMENSION"),
        ("DIMENSION : 3", "DIMENSION : 4", "node 4 is missing"),
        ("DIMENSION : 3", "DIMENSION : 900000000", "line 4: DIMENSION 900000000 is outside"),
        ("2 3 4", "2 nan 4", "line 9: coordinate 'nan' is not a finite number"),
        ("2 7", "2 -7", "line 13: demand -7 is negative"),
        ("2 7", "2 11", "line 13: demand 11 is above the capacity 10"),
        ("3 2.5", "3 2,5", "line 14: demand '2,5' is not a finite number (use a decimal point"),
        ("EUC_2D", "GEO", "line 5: EDGE_WEIGHT_TYPE GEO is unsupported"),
        ("TYPE : CVRP", "MAX_LENGTH : 200", "line 3: MAX_LENGTH states a route-length limit"),
        ("TYPE : CVRP", "DISTANCE: 2\nVEHICLES_MAX_DURATION: 3", "line 4: DISTANCE and VEHICLES_"),
        ("TYPE : CVRP", "KINDS\nTYPE : HFVRP", "line 4: TYPE HFVRP is not modelled"),
        ("NAME : café", "3 12 999999 0", "line 1: expected 'KEYWORD : value'"),
        ("EOF\n", "BACKHAUL_SECTION\n2\n", "line 18: BACKHAUL_SECTION states a further"),
        ("1\n-1", "1\n3\n-1", "line 15: several depots"),
        ("CAPACITY : 10\n", "", "CAPACITY is missing"),
    ],
)
def test_faults_are_named_with_their_line(read, old, new, message):
    with pytest.raises(AcoDvrpError, match=r"my file\.vrp.*" + re.escape(message)):
        read(PLAIN.replace(old, new))


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        ("VEHICLES: 2\n" + PLAIN, "line 1: VEHICLES is not taken as a limit"),
        ("OPEN_ROUTES: YES\n" + PLAIN, "line 1: OPEN_ROUTES is no keyword that we know"),
        ("MAX_STOPS: 0\n" + PLAIN, "line 1: MAX_STOPS is no keyword that we know"),
        (PLAIN + "TIME_WINDOW_SECTION\n1 0 9", "line 19: what stands after EOF is ignored"),
    ],
)
def test_nothing_is_dropped_silently(read, text, notice):
    with pytest.warns(UserWarning, match=notice):
        read(text)


@pytest.mark.parametrize("name", ["A-n32-k5", "E-n13-k4", "CMT1", "F-n135-k7", "X-n1001-k43"])
@pytest.mark.filterwarnings("error")
def test_public_files_read_as_in_vrplib(name, public):
    ours, theirs = read_instance(public(f"{name}.vrp")), vrplib.read_instance(public(f"{name}.vrp"))
    assert (ours.demands == theirs["demand"]).all()
    np.testing.assert_allclose(ours.distances, theirs["edge_weight"], atol=1e-5)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("lines", "service", "limit"),
    [
        ("DISTANCE : 200\nSERVICE_TIME : 10", [0, 10, 10], 200),
        ("DISTANCE : 0\nVEHICLES_MAX_DURATION: 50", [0, 0, 0], 50),
        ("SERVICE_TIME_SECTION\n1 0\n3 4\n2 1.5", [0, 1.5, 4], np.inf),
    ],
)
def test_service_times_and_a_limit_on_the_duration(read, lines, service, limit):
    instance = read(PLAIN.replace("EOF\n", lines))
    assert instance.service_times.tolist() == service
    assert instance.max_duration == limit


def test_given_limits_override_those_of_the_file(tmp_path):
    (tmp_path / "a.vrp").write_text(
        "DISTANCE: 9\n" + PLAIN.replace("CAPACITY : 10", "CAPACITY : 1")
    )
    instance = read_instance(tmp_path / "a.vrp", capacity=8, max_duration=30)
    assert instance.capacity == 8
    assert instance.max_duration == 30

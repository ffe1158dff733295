"""Recorded matrices are read right or with a message, and never otherwise in silence."""

import json
import re
import warnings

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from aco_dvrp import AcoDvrpError, Instance, evaluate, record_schedule, solve
from aco_dvrp.cli import main
from aco_dvrp.installation import ROOT

FOUR = Instance([0, 1, 1, 1], 3, distances=np.ones((4, 4)))
PLACES = ["Main depot", "Oak Road", "Elm Road", "Ash Lane"]
TIMES = np.array([[0, 2940, 960, 3780], [600, 0, 1140, 60], [3661, 75, 0, 30], [9, 8, 7, 0]])
FRAME = pd.DataFrame(TIMES, PLACES, PLACES)


def read(matrices, instance=FOUR):
    """The costs, and the warnings as one text."""
    with warnings.catch_warnings(record=True, action="always") as caught:
        costs = np.array(list(record_schedule(instance, matrices).costs(instance)))
    return costs, "\n".join(str(one.message) for one in caught)


def save_day(folder, names):
    for k, name in enumerate(names, start=1):
        (k * FRAME).to_csv(folder / f"{name}.csv")
    return [k * TIMES for k in range(1, len(names) + 1)]


def clock(seconds):
    return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"


@pytest.mark.parametrize(
    "names",
    [
        "7 8 9 10",
        "0800 0830 1000",
        "2024-01-31 2024-02-01",
        "2023-12-31T23-30 2024-01-01T00-00 2024-01-01T00-30",
        "20240131_2300 20240201_0100",
        "07:45 08:00 17:15",
        "day1_0800 day1_1700",
    ],
)
def test_names_that_sort_give_no_warning(tmp_path, names):
    day = save_day(tmp_path, names.split())
    costs, said = read(tmp_path)
    assert costs.tolist() == np.array(day).tolist()
    assert said == ""


@pytest.mark.parametrize(
    "names",
    [
        "8_00_AM 11_00_AM 1_00_PM",
        "12pm 1pm 2pm",
        "30.01.2024 31.01.2024 01.02.2024",
        "31012024 01022024",
        "23-01 01-02",
        "12-31-2023 01-01-2024",
        "Mon Tue Wed Thu",
        "7.0 7.25 7.5",
        "7 7.5 8",
        "a b",
        "9h30 10h00 10h30",
        "1_morning 2_noon 3_evening",
        "6 7 9",
        "0800_2024-01-01 1700_2024-01-01 0800_2024-01-02",
        "08h00_day1 17h00_day1 08h00_day2",
        "8 830 9 930",
        "300124 310124 010224",
        "t-30 t-15 t-0",
        "0800 08:30",
    ],
)
def test_other_names_give_the_order_taken_and_a_list_sets_it(tmp_path, names):
    day = save_day(tmp_path, names.split())
    assert re.search(r"which is taken as .*\.csv.*--matrices A B C", read(tmp_path)[1])
    costs, said = read([tmp_path / f"{name}.csv" for name in names.split()])
    assert costs.tolist() == np.array(day).tolist()
    assert said == ""


def test_an_npz_file_whose_two_orders_disagree_says_which_was_taken(tmp_path):
    np.savez(tmp_path / "day.npz", t15=TIMES, t0=2 * TIMES)
    costs, said = read(tmp_path / "day.npz")
    assert costs[:, 3, 0].tolist() == [18, 9]
    assert "taken as t0, t15" in said


def test_an_npz_file_keeps_its_own_order(tmp_path):
    np.savez(tmp_path / "day.npz", morning=TIMES, noon=2 * TIMES, evening=3 * TIMES)
    costs, said = read(tmp_path / "day.npz")
    assert costs[:, 3, 0].tolist() == [9, 18, 27]
    assert said == ""


@pytest.mark.parametrize("name", ["1000.txt", "1000.xlsx", "0900 - Copy.csv", "0900 (1).csv"])
def test_a_stray_file_is_named(tmp_path, name):
    save_day(tmp_path, ["0800", "0900"])
    FRAME.to_csv(tmp_path / name)
    assert name in read(tmp_path)[1]


def test_the_summary_says_how_the_input_was_read(tmp_path, capsys):
    day, bakery = ROOT / "docs/example/bakery-day", ROOT / "docs/example/bakery.vrp"
    listed = "--matrices", day / "hour 9.csv", day / "hour 6.csv"
    depot = pd.read_csv(listed[1], skiprows=1).iloc[0, 0]
    for words in ([bakery, *listed], [*listed, bakery]):
        assert main(["solve", "--frequency", "1", *map(str, words)]) == 0
        assert f"hour 9.csv first, hour 6.csv last\nDepot: {depot}\n" in capsys.readouterr().out


def osrm(sources, destinations, **more):
    places = {
        key: [{"name": "Main Street", "location": [8, k]} for k in order]
        for key, order in (("sources", sources), ("destinations", destinations))
    }
    return json.dumps({"durations": TIMES.tolist(), **places, **more})


IN_ORDER, SWAPPED = [0, 1, 2, 3], [0, 2, 1, 3]


@pytest.mark.parametrize(
    ("files", "message"),
    [
        (
            {
                "a.csv": FRAME.rename(columns=lambda x: x.upper().replace(" ", "."))
                .iloc[SWAPPED]
                .to_csv()
            },
            "different orders",
        ),
        ({"a.json": osrm(IN_ORDER, SWAPPED)}, "`sources` and its `destinations`"),
        ({"1.json": osrm(IN_ORDER, IN_ORDER), "2.json": osrm(SWAPPED, SWAPPED)}, "another order"),
        *(
            (
                {"a.csv": FRAME.map("{:,}".format).replace(",", ".", regex=True).to_csv(sep=mark)},
                "'2.940'",
            )
            for mark in ",;\t"
        ),
        ({"a.csv": FRAME.map(lambda x: clock(x)[3:]).to_csv()}, "'49:00', which may be hours"),
        ({"a.csv": FRAME.map(clock).replace("00:16:00", "16").to_csv()}, "'16', which has no unit"),
        ({"a.csv": FRAME.stack().to_csv()}, "a row for each pair of places.*Other formats"),
        ({"a.csv": "name,lat,lon,demand\nA,50.1,8.2,0\n"}, "a table of customers"),
        ({"a.json": '{"sources_to_targets": []}'}, "Valhalla"),
        ({"a.json": '{"times": [], "info": {}}'}, "GraphHopper"),
        ({"a.json": '{"rows": [], "status": "OK"}'}, "Google"),
        ({"a.json": '{"matrices": {}}'}, "VROOM"),
        ({"a.xlsx": "PK\0"}, "workbooks"),
    ],
)
def test_what_has_two_meanings_or_another_format_is_refused(tmp_path, files, message):
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    with pytest.raises(AcoDvrpError, match=message):
        read(tmp_path)


LOWER = np.tril(TIMES) + np.tril(TIMES).T


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (FRAME.map(clock).to_csv(), TIMES),
        (FRAME.map(lambda x: pd.Timedelta(seconds=x)).to_csv(), TIMES),
        ((FRAME / 1000).to_csv(float_format="%.3f"), TIMES / 1000),
        (FRAME.where(np.tri(4, dtype=bool)).to_csv(), LOWER),
        (FRAME.where(np.tri(4, k=-1, dtype=bool)).to_csv(), LOWER),
        (FRAME.where(np.tri(4, dtype=bool)).T.to_csv(header=False, index=False), LOWER),
        (pd.DataFrame(TIMES, [101, 7, 5, 9], ["X101", "X7", "X5", "X9"]).to_csv(), TIMES),
    ],
    ids=["clock", "pandas", "three decimals", "lower", "no diagonal", "upper", "R's ids"],
)
def test_what_has_one_meaning_is_read(tmp_path, text, expected):
    (tmp_path / "a.csv").write_text(text)
    costs, said = read(tmp_path)
    assert costs.tolist() == [expected.tolist()]
    assert said == ""


def test_zeros_and_guesses_are_warned_of(tmp_path):
    assert "one triangle" in read([np.tril(TIMES)])[1]
    assert read([TIMES * (TIMES > 8)])[1] == ""
    (tmp_path / "a.json").write_text(osrm(IN_ORDER, IN_ORDER, fallback_speed_cells=[[0, 1]]))
    assert "straight-line guesses" in read(tmp_path)[1]


def test_frames_and_masks_are_checked_wherever_a_matrix_is_taken():
    takers = [
        lambda matrix: Instance([0, 1, 1, 1], 3, distances=matrix),
        lambda matrix: record_schedule(FOUR, [matrix]),
        lambda matrix: evaluate(FOUR, [[1, 2, 3]], matrix),
    ]
    for take in takers:
        with pytest.raises(AcoDvrpError, match="in different orders"):
            take(FRAME.sort_index())
        with pytest.raises(AcoDvrpError, match="masked"):
            take(np.ma.masked_greater(TIMES, 3000))
    with pytest.raises(AcoDvrpError, match="another order than before"):
        read([FRAME, FRAME.iloc[SWAPPED, SWAPPED]])


def test_float32_demands_that_fill_a_vehicle_fit():
    instance = Instance(np.float32([0, 0.1, 0.3, 0.6]), 1, distances=np.ones((4, 4)))
    assert len(solve(instance, algorithm="ruin-recreate").routes) == 1


STYLES = {
    "plain": str,
    "clock": clock,
    "minutes": lambda x: clock(x)[3:],
    "points": lambda x: f"{x:,}".replace(",", "."),
    "commas": "{:,}".format,
    "decimals": "{:.3f}".format,
    "decimal commas": lambda x: f"{x:.2f}".replace(".", ","),
}
NAMES = [["8", "9", "10"], ["11am", "12pm", "1pm"], ["Wed", "Thu", "Fri"], ["7", "7.25", "7.5"]]


@settings(max_examples=300)
@given(st.integers(0, 10**9))
def test_a_random_day_is_read_right_or_with_a_message(tmp_path_factory, seed):
    random, folder = np.random.default_rng(seed), tmp_path_factory.mktemp("day")

    def pick(options):
        return options[random.integers(len(options))]

    nodes = random.integers(4, 9)
    day = random.integers(1, 3500, (3, nodes, nodes)) * ~np.eye(nodes, dtype=bool)
    day[:, 0, 1] = 960  # beside which 2.940 has two meanings
    kept = pick([np.ones((nodes, nodes), bool)] * 3 + [np.tri(nodes, dtype=bool).T])
    day = np.where(kept, day, day.transpose(0, 2, 1))
    ids = random.permutation(900)[:nodes] + 100
    rows, columns = pick(
        [
            ([f"Place {k}" for k in ids], [f"place.{k}" for k in ids]),
            (ids, [f"X{k}" for k in ids]),
            (ids, ids),
            (range(nodes), range(nodes)),
        ]
    )
    style = pick(list(STYLES.values()))
    delimiter = pick(",;\t")
    shuffled = pick(["", "", "rows", "both"])
    for k, (name, matrix) in enumerate(zip(pick(NAMES), day, strict=True)):
        frame = pd.DataFrame(matrix, rows, columns).map(style).where(kept, "")
        order = np.roll(range(nodes), k)
        frame = frame.iloc[order] if shuffled else frame
        frame = frame.iloc[:, order] if shuffled == "both" else frame
        frame.to_csv(folder / f"{name}.csv", sep=delimiter)
    try:
        costs, said = read(folder, Instance([0] * nodes, 1, distances=day[0]))
    except AcoDvrpError:
        assert shuffled or style in [STYLES[name] for name in ("minutes", "points", "commas")]
    else:
        assert said or costs.tolist() == day.tolist()


def test_the_manual_converts_each_other_format(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    pairs = FRAME.stack().rename_axis(["origin", "destination"]).rename("seconds")
    pairs.iloc[[*range(4), *range(15, 3, -1)]].to_csv("pairs.csv")
    FRAME.to_excel("day.xlsx", sheet_name="8")
    rows = TIMES.tolist()
    answers = {
        "valhalla": {"sources_to_targets": [[{"time": x} for x in row] for row in rows]},
        "graphhopper": {"times": rows},
        "google": {
            "rows": [{"elements": [{"duration": {"value": x}} for x in row]} for row in rows]
        },
        "vroom": {"matrices": {"car": {"durations": rows}}},
    }
    for name, answer in answers.items():
        (tmp_path / f"{name}.json").write_text(json.dumps(answer))
    with pytest.raises(AcoDvrpError, match=r"a workbook.*Other formats"):
        read("day.xlsx")

    page = (ROOT / "docs/reference/inputs.md").read_text("utf-8").partition("## Other formats")[2]
    first, *conversions, last = re.findall(r"(?s)```python\n(.*?)```", page)
    names = {}
    exec(first, names)
    for code in conversions:
        for step in code.split("\n\n"):
            names.pop("times", None)
            exec(step, names)
            assert np.array(names["times"]).tolist() == rows
    exec(last, names)
    assert read("8.csv")[0].tolist() == [rows]

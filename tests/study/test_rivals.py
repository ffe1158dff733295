"""A rival's file of runs."""

import warnings

import pytest
import yaml

from aco_dvrp import AcoDvrpError
from aco_dvrp.analysis.performance import summarise
from aco_dvrp.pipeline.study_plan import StudyPlan
from aco_dvrp.study.study import Case
from aco_dvrp.study.study_file import load_study

HEADER = "instance,frequency,magnitude,schedule,seed,offline_performance"
ROWS = [f"a,5,0.5,{k},{seed},{100 + 10 * k + seed}.5" for k in range(6) for seed in (1, 0)]
STUDY = {"instances": [{"name": "a", "generate": {"customers": 5}}], "schedules": 6, "seeds": 2}
STUDY |= {"frequencies": [5], "magnitudes": [0.5]}
STUDY["algorithms"] = {"acs": {}, "Rival": {"results": "r.csv"}}


def loaded(folder, lines, **keys):
    (folder / "r.csv").write_text("\n".join(lines))
    (folder / "s.yaml").write_text(yaml.safe_dump(STUDY | keys))
    return load_study(folder / "s.yaml")


@pytest.mark.parametrize(
    "lines",
    [
        [HEADER, *ROWS],
        ["\ufeff" + HEADER.upper(), "", *reversed(ROWS)],
        [line.replace(",", ";").replace(".", ",") for line in [HEADER, *ROWS]],
        [f"{HEADER},algorithm", *(f"{row},{name}" for row in ROWS for name in ("RIVAL", "acs"))],
    ],
)
def test_its_runs_are_read_as_people_save_them(tmp_path, lines):
    runs = loaded(tmp_path, lines).outside_runs["rival"][Case("a", 5, 0.5), 3]
    assert [(run["seed"], run["offline_performance"]) for run in runs] == [(0, 130.5), (1, 131.5)]


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ([HEADER, *ROWS[:-2]], "no runs of the case a, f = 5, m = 0.5, schedule 5"),
        ([HEADER, *ROWS[1:]], "1 runs of .* schedule 0, where the study has 2"),
        ([HEADER, *ROWS, "a,5,0.5,0,2,101"], "3 runs of .* schedule 0, where the study has 2"),
        ([HEADER, *ROWS, "a,5,0.5,6,0,1"], "row 14: the study has no case .* schedule 6"),
        ([HEADER, *ROWS, "b,5,0.5,0,0,1"], "row 14: the study has no case b, f = 5"),
        ([HEADER, *ROWS, ROWS[0]], "row 14: it repeats row 2: seed 1 of the case a"),
        ([HEADER, "a,5,0.5,0,0,nan"], "row 2: offline_performance is 'nan'"),
        ([HEADER, "a,5,0.5,0,0,100,5"], "row 2 has more cells"),
        ([HEADER, "a,5,0.5,0,0.5,100"], "seed is '0.5', not a whole number"),
        ([HEADER.replace(",", ";"), "a;5;0,5;0;0;123.4"], "row 2: .* is '123.4', where a mark"),
        ([HEADER, "a,5,0.5,0,0,0"], "row 2: offline_performance is 0, which no routes can have"),
        ([HEADER, "a,5,0.5,0,0,1"], "row 2: offline_performance is 1, which no routes can have"),
        ([HEADER, "a,5,0.5,0,0,1e308"], "row 2: .* which no routes can have"),
        ([HEADER, "a,5,0.5,0,0,inf"], "row 2: .* which no routes can have"),
        ([f"{HEADER},iterations", f"{ROWS[0]},500"], "iterations = 500, and the study has 1000"),
        ([f"{HEADER},slices", f"{ROWS[0]},25"], "slices = 25, and the study has none"),
        (
            [f"{HEADER},best_before_change", f"{ROWS[0]},100", ROWS[1]],
            "row 3: best_before_change is empty",
        ),
        (["instance,frequency,seed"], "lacks the column offline_performance"),
        ([f"{HEADER},algorithm", f"{ROWS[0]},x", f"{ROWS[1]},y"], "but none of 'rival'"),
    ],
)
def test_a_file_that_does_not_fit_the_study_is_refused_by_name(tmp_path, lines, cause):
    with pytest.raises(AcoDvrpError, match=f"r.csv: .*{cause}"):
        loaded(tmp_path, lines)


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"sweeps": [{"algorithm": "rival", "parameter": "x", "values": [1]}]}, "is not run here"),
        ({"figure1": {"algorithms": ["rival"]}}, "is not run here"),
        ({"algorithms": {"rival": {"results": "r.csv"}}}, "at least one must be run here"),
        ({"algorithms": {"acs": {}, "x": {"results": "r.csv", "beta": 1}}}, "only `results`"),
    ],
)
def test_what_needs_a_solver_is_refused(tmp_path, keys, cause):
    with pytest.raises(AcoDvrpError, match=cause):
        loaded(tmp_path, [HEADER, *ROWS], **keys)


def test_a_class_keeps_its_own_parameter_named_results(tmp_path):
    (tmp_path / "has_results.py").write_text(
        "class Own:\n    def __init__(self, instance, seed, results): pass\n"
        "    def advance(self, costs, iterations): pass\n"
    )
    entries = {"has_results:Own": {"results": "x"}, "b": {"class": "has_results:Own", "results": 1}}
    study = loaded(tmp_path, [], algorithms=entries)
    assert [one.parameters["results"] for one in study.algorithms] == [1, "x"]


DAY = {"working_day": {}, "magnitudes": [0], "schedules": 1}
LATE = ["instance,frequency,magnitude,seed,offline_performance,overtime"]
LATE += ["a,5,0,0,200,4", "a,5,0,1,200,8"]


def test_its_overtime_reaches_table_1(tmp_path):
    cells = [cell for cell in StudyPlan(loaded(tmp_path, LATE, **DAY)).tables if "rival" in cell]
    assert summarise(cells)["overtime"].tolist() == [6]


def test_its_rows_hold_for_the_settings_that_they_were_made_under(tmp_path):
    with pytest.warns(UserWarning, match="taken to have had slices = 25, cutoff = 1.0"):
        loaded(tmp_path, LATE, **DAY)
    stated = [f"{LATE[0]},slices,cutoff", *(f"{row},25,1" for row in LATE[1:])]
    with warnings.catch_warnings(record=True) as said:
        loaded(tmp_path, stated, **DAY)
    assert not [warning for warning in said if "taken to have" in str(warning.message)]
    with pytest.raises(AcoDvrpError, match=r"row 2: it was run with cutoff = 1, and .* has 0\.5"):
        loaded(tmp_path, stated, **DAY | {"working_day": {"cutoff": 0.5}})


@pytest.mark.parametrize(
    ("scores", "digits"),
    [
        (["134.142", "134"], [0.001] * 2),
        (["99.1234", "134.1"], [1e-4, 1e-3]),
        (["99", "134"], [1, 1]),
    ],
)
def test_the_last_digit_is_that_of_the_whole_file(tmp_path, scores, digits):
    lines = [HEADER, *(f"a,5,0.5,0,{seed},{score}" for seed, score in enumerate(scores))]
    (runs,) = loaded(tmp_path, lines, schedules=1).outside_runs["rival"].values()
    assert [run["last_digit"] for run in runs] == pytest.approx(digits)

"""Which runs a study has."""

from aco_dvrp.installation import ROOT
from aco_dvrp.pipeline.study_plan import StudyPlan
from aco_dvrp.study.study_file import load_study
from tests.study.test_study_file import MINE


def test_a_run_that_two_outputs_need_is_planned_once(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    cells = StudyPlan(load_study("paper"))
    # Each of six cases adds r = 0 once, and four more rates for each scheme.
    assert len(cells.runs) == 24 * 3 + 6 * (1 + 2 * 4)
    assert len(cells.schedules) == 24


def test_a_value_that_holds_anyway_reuses_the_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(ROOT / "docs/example")
    sweeps = [
        ("mmas", "rho", 0.8),
        ("mmas", "beta", 5),
        ("acs", "beta", 5),
        ("acs", "restart", False),
    ]
    entries = [{"algorithm": a, "parameter": p, "values": [v]} for a, p, v in sweeps]
    entries[0]["values"].append(0.5)
    text = MINE + f"{{class: 'max_min:MaxMin'}}\n  acs:\nsweeps: {entries}"
    (tmp_path / "a.yaml").write_text(text)
    assert len(StudyPlan(load_study("a.yaml")).runs) == 8 * (2 + 1)

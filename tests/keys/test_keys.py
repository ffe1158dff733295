"""A key follows from what its job is given."""

from aco_dvrp.installation import ROOT
from aco_dvrp.jobs.scripts import result_key
from aco_dvrp.pipeline.preparation import preparation
from aco_dvrp.study.study_file import load_study

GIVEN = {
    "runs": ["a.npz"],
    "compute": "aco_dvrp.analysis.ranks:mean_ranks",
    "labels": {"a": "A", "b": "B"},
}


def test_the_script_and_every_input_and_parameter_count():
    others = [
        {"runs": ["b.npz"]},
        {"compute": "aco_dvrp.analysis.ranks:rank"},
        {"labels": {"b": "B", "a": "A"}},
        {"level": 0.05},
    ]
    keys = {result_key("table.py", GIVEN | other) for other in [{}, *others]}
    assert len(keys | {result_key("statistic.py", GIVEN)}) == 6


def test_a_new_kind_of_change_or_budget_is_checked_to_repeat_but_a_new_case_is_not(
    tmp_path, monkeypatch
):
    monkeypatch.syspath_prepend(ROOT / "docs/example")

    def checks(keys):
        (tmp_path / "s.yaml").write_text(
            f"instances: [F-n45-k4]\nalgorithms: ['max_min:MaxMin']\n{keys}"
        )
        study = load_study(tmp_path / "s.yaml")
        traffics = [study.traffic_of(case, k) for case in study.cases for k in range(2)]
        return {preparation(study, study.algorithms[0], traffic) for traffic in traffics}

    assert len(checks("")) == 1
    assert checks("") == checks("magnitudes: [0.3]\nfrequencies: [7]")
    assert len(checks("") | checks("changes: swaps") | checks("evaluations: 500")) == 3

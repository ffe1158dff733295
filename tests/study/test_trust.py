"""What a study's tests take for granted, and what its file can be taken to mean."""

import pytest
import yaml

from aco_dvrp import AcoDvrpError
from aco_dvrp.analysis.performance import summarise
from aco_dvrp.pipeline.study_plan import StudyPlan
from aco_dvrp.runs.run_file import solver_seeds
from aco_dvrp.study.study_file import load_study

DAYS = [{"generate": {"customers": 6, "seed": [1, 2, 3]}}]


@pytest.fixture
def study(tmp_path):
    def load(text="", **keys):
        usual = {"instances": DAYS, "algorithms": ["acs"], "seeds": 2}
        (tmp_path / "s.yaml").write_text(yaml.safe_dump(usual | keys, sort_keys=False) + text)
        return load_study(tmp_path / "s.yaml")

    return load


@pytest.mark.parametrize(
    ("keys", "is_shared"),
    [
        ({}, True),
        ({"magnitudes": [0]}, False),
        ({"changes": "swaps"}, False),
        ({"changes": ["traffic", "swaps"]}, False),
        ({"changes": ["traffic", "arrivals"]}, False),
        ({"working_day": {}}, False),
        ({"working_day": {}, "magnitudes": [0.1, 0.5]}, False),
    ],
)
def test_only_the_papers_design_shares_seeds_among_cases(study, keys, is_shared):
    seeds = [seed for cell in StudyPlan(study(**keys)).tables for seed in solver_seeds(cell)]
    assert len(set(seeds)) == (2 if is_shared else len(seeds))


def test_the_same_days_under_two_names_are_no_new_units(study):
    with pytest.raises(AcoDvrpError, match="generated-6-1 and again-1 have the same numbers"):
        study(instances=[*DAYS, DAYS[0] | {"name": "again"}], working_day={})


def test_days_with_and_without_recorded_traffic_are_not_one_case(study, tmp_path):
    (tmp_path / "hour.csv").write_text("0,9,7\n8,0,7\n6,5,0\n")
    recorded = {"generate": {"customers": 2}, "matrices": "hour.csv", "max_duration": 999}
    with pytest.raises(AcoDvrpError, match="only some of these days have recorded traffic"):
        study(instances=[*DAYS, recorded], working_day={})


def test_a_list_of_one_seed_is_one_day(study):
    assert (
        study(instances=[{"generate": {"customers": 6, "seed": [1]}}], working_day={}).unit == "run"
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("iterations: 6:00", "would read 6:00 as 360"),
        ("iterations: 060", "would read 060 as 48"),
        ("note: {60: 3, 60.0: 5}", "60.0 is repeated"),
    ],
)
def test_a_number_is_never_silently_another(study, text, cause):
    with pytest.raises(AcoDvrpError, match=cause):
        study(text)


def test_published_scores_join_any_of_the_competitions_days(study):
    keys = {"working_day": {}, "frequencies": [3, 7], "instances": ["euro-2", "euro-1"]}
    keys["algorithms"] = {"acs": {}, "Kleopatra": {"published": True}, "icd": {"published": True}}
    loaded = study(**keys)
    rivals = [cell for cell in StudyPlan(loaded).tables if "rival" in cell]
    assert summarise(rivals)["mean"].tolist() == [326272, 330696.9] * 2 + [199921, 204052.2] * 2
    assert loaded.unit == "day"
    for change, cause in [
        ({"instances": ["euro-1", "euro-train-1"]}, "euro-train-1 is none of those"),
        ({"working_day": {"slice_length": 1800}}, "slices of 3600"),
        ({"magnitudes": [0.1]}, "no traffic"),
        ({"algorithms": {"acs": {}, "Winner": {"published": True}}}, "only under Kleopatra"),
    ]:
        with pytest.raises(AcoDvrpError, match=cause):
            study(**keys | change)


def test_a_users_entry_named_prize_collecting_keeps_its_meaning(study):
    for entry, solver in [({"class": "acs"}, "acs"), ({}, "prize-collecting")]:
        keys = {"algorithms": {"prize-collecting": entry}, "working_day": {"deliveries": True}}
        assert [algorithm.solver for algorithm in study(**keys).algorithms] == [solver]

"""A key follows from what its job is given."""

import pytest

from aco_dvrp import AcoDvrpError, read_instance
from aco_dvrp.formats.yaml_file import read_config
from aco_dvrp.installation import ROOT
from aco_dvrp.keys import results
from aco_dvrp.keys.code import modules_of
from aco_dvrp.keys.results import result_key
from aco_dvrp.pipeline.preparation import preparation
from aco_dvrp.pipeline.study_plan import StudyPlan
from aco_dvrp.problem.digest import values_digest
from aco_dvrp.runs.kinds import executed_in
from aco_dvrp.solvers.factory import location
from aco_dvrp.study.known import known_instance
from aco_dvrp.study.study_file import load_study

RUNS = {"runs": [f"results/s/runs/{16 * 'a'}.npz"]}
GIVEN = {"compute": "aco_dvrp.analysis.ranks:mean_ranks", "labels": {"a": "A", "b": "B"}}
# An edit to any of these redoes the paper's runs, so think twice before you add one.
IN_THE_PAPERS_KEYS = {
    "": "errors files",
    "harness": "answers copies cpu_time",
    "problem": "clock closures instance labels reach solution",
    "problem.traffic": "draws parameters schedule",
    "runs": "batch budget clocks environments gauge progress run",
    "solvers": "abilities base_colony base_solver factory memory_colony parameters protocol",
    "solvers.algorithms": "acs eiaco riaco",
    "solvers.kernels": "ants choice compiler fit immigrants jit lanes machine_code memory "
    "repair rng shared_arcs tours trails vectors",
}


def test_the_modules_that_the_papers_runs_depend_on():
    starts = [*executed_in("aco_dvrp.runs.batch", {}), *map(location, ["acs", "riaco", "eiaco"])]
    found = {name for start in starts for name in modules_of(start).digests if "." in name}
    assert found - {"aco_dvrp.solvers.kernels"} == {
        f"aco_dvrp.{folder}.{name}".replace("..", ".")
        for folder, names in IN_THE_PAPERS_KEYS.items()
        for name in names.split()
    }


@pytest.mark.parametrize("name", [*read_config("instances"), *list(read_config("towns"))[::10]])
def test_a_known_instance_has_the_values_that_its_runs_are_keyed_by(public, name, recwarn):
    known = known_instance(name)
    assert values_digest(read_instance(public(known["url"].rpartition("/")[2]))) == known["values"]


def test_the_options_of_a_working_day_are_in_its_key(tmp_path):
    def key(options):
        (tmp_path / "s.yaml").write_text(
            f"{{instances: [c50D], algorithms: [acs], working_day: {options}}}"
        )
        return StudyPlan(load_study(tmp_path / "s.yaml")).tables[0]["key"]

    assert key("{}") == key("{slices: 25, cutoff: 0.5}")
    assert len({key("{}"), key("{slices: 24}"), key("{cutoff: 0.6}")}) == 3


def test_the_script_and_every_input_and_parameter_count():
    others = [
        {"compute": "aco_dvrp.analysis.ranks:rank"},
        {"labels": {"b": "B", "a": "A"}},
        {"level": 0.05},
    ]
    keys = {result_key("table.py", RUNS, GIVEN | other) for other in [{}, *others]}
    keys.add(result_key("table.py", {"runs": [f"results/s/runs/{16 * 'b'}.npz"]}, GIVEN))
    keys.add(result_key("statistic.py", RUNS, GIVEN))
    assert len(keys) == 6


@pytest.mark.parametrize("edited", [GIVEN["compute"], "aco_dvrp.render.tables.markup"])
def test_the_code_of_a_result_counts(monkeypatch, edited):
    keys = set()
    for version in ("old", "new"):
        versions = {edited: version}
        monkeypatch.setattr(results, "code_digest", lambda *x, v=versions: [*map(v.get, x)])
        keys.add(result_key("table.py", RUNS, GIVEN))
    assert len(keys) == 2


def test_a_plain_file_counts_by_its_content(tmp_path):
    path, keys = tmp_path / "prices.csv", []
    with pytest.raises(AcoDvrpError, match=r"there already.*prices\.csv: no such file"):
        result_key("table.py", {"prices": str(path)}, GIVEN)
    for text in ("1", "2", "1"):
        path.write_text(text)
        keys.append(result_key("table.py", {"prices": str(path)}, GIVEN))
    assert keys[0] == keys[2] != keys[1]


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
        return {
            preparation(study, study.algorithms[0], study.sources["F-n45-k4"], traffic)
            for traffic in traffics
        }

    assert len(checks("")) == 1
    assert checks("") == checks("magnitudes: [0.3]\nfrequencies: [7]")
    assert len(checks("") | checks("changes: swaps") | checks("evaluations: 500")) == 3


def test_runs_with_a_limit_on_time_wait_for_kernels_of_their_own(tmp_path):
    (tmp_path / "s.yaml").write_text(
        "{instances: [generate: {customers: 5}, {generate: {customers: 6}, max_duration: 500}],"
        " algorithms: [acs]}"
    )
    study = load_study(tmp_path / "s.yaml")
    marks = [preparation(study, study.algorithms[0], s, None) for s in study.sources.values()]
    assert [mark.split("/")[3] for mark in marks] == ["load", "shift"]

import re

import pytest

from aco_dvrp import AcoDvrpError
from aco_dvrp.installation import ROOT, STUDIES
from aco_dvrp.study.study_file import load_study
from tests.solvers.colony.test_mistakes import Meant

BASE = "instances: [F-n45-k4]\nalgorithms: [acs]\n"
SWEEP = BASE + "sweeps: [{algorithm: %s}]"
LYON = BASE.replace("F-n45-k4", "Rifki-1")
TUNING = BASE + "tuning: {parameters: {acs: {%s}}}\n"
DAY = BASE.replace("F-n45-k4", "c50D") + "working_day: {}\n"
MINE = "instances: [F-n45-k4]\nalgorithms:\n  mmas: "


@pytest.fixture(autouse=True)
def example_on_the_path(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "docs/example")


def test_the_paper_study_has_the_stated_values():
    study = load_study("paper")
    acs, riaco, eiaco = (algorithm.parameters for algorithm in study.algorithms)
    shared = {"ants": 50, "alpha": 1, "beta": 5, "candidates": 0, "depot_candidate": False}
    assert acs.items() >= {**shared, "q0": 0.9, "rho": 0.7, "tau0": "paper"}.items()
    immigrants = {"q0": 0, "memory_size": 10, "tau_max": 1, "replacement_rate": 0.4}
    assert riaco == eiaco
    assert riaco.items() >= {**shared, **immigrants}.items()
    assert len(study.cases) == 24
    assert study.seeds == 30
    assert study.iterations == 1000


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_as_people_save_it(tmp_path, encoding):
    text = BASE + "note: café\t\nsignificance:\xa01e-3\n"
    (tmp_path / "my study.yml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    study = load_study(tmp_path / "my study.yml")
    assert study.name == "my_study"
    assert study.note == "café"
    assert study.significance == 0.001


def test_a_legacy_encoding_is_not_guessed_silently(tmp_path):
    (tmp_path / "mine.yaml").write_text(BASE + "note: “café”", encoding="cp1252")
    with pytest.warns(UserWarning, match="not UTF-8, so its text is read as Latin-1"):
        assert load_study(tmp_path / "mine.yaml").note == "“café”"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (BASE + "sedes: 3", "unknown key 'sedes'; did you mean 'seeds'?"),
        (BASE + "traffic: {lo: 1}", "traffic: unknown key 'lo'"),
        (BASE + "seeds: 2.5", "seeds: 2.5 is not of type 'integer'"),
        (BASE + "magnitudes: [0.1, 2]", "magnitudes[1]: 2 is greater than the maximum of 1"),
        (BASE + "magnitudes: [.nan]", "magnitudes[0]: nan is not of type 'number'"),
        (BASE + "seeds: 3\nseeds: 4", "line 4: not valid YAML: seeds is repeated"),
        (BASE + "traffic: {low: 7}", "high bound must be"),
        (BASE + "figure1: {magnitudes: [0.3]}", "figure1.magnitudes: 0.3 is not among"),
        (BASE + "figure2: {}", "no algorithm has a replacement_rate"),
        (BASE + "format: 2", "format 2 needs a newer aco-dvrp"),
        (BASE.replace("[acs]", "{acs: {rho: 2}}"), "algorithms.acs: rho must be a number"),
        (BASE.replace("[acs]", "{acs: {roh: 1}}"), "acs has no parameter 'roh'"),
        (BASE.replace("acs", "tabu"), "unknown algorithm 'tabu'"),
        (BASE.replace("acs", "'nowhere:Tabu'"), "nowhere:Tabu cannot be imported"),
        (BASE.replace("[acs]", "{=1+1: {class: acs}}"), "would not stay text in a spreadsheet"),
        (BASE.replace("k4", "k4, F-n45-k4"), "two are named 'F-n45-k4'"),
        (BASE.replace("k4", "k5"), "F-n45-k5 is neither a file nor one of"),
        (BASE + "ranks: true", "at least 3 algorithms and 2 cases, and there are 1 and 8"),
        (BASE + "seconds: 1\ncompare_with_print: true", "the paper counts iterations"),
        (BASE + "schedules: 6\nmagnitudes: [0]", "schedules would all be one"),
        (BASE.replace("F-n45-k4", "Rifki-1") + "schedules: 6", "only its one recorded schedule"),
        (SWEEP % "acs, parameter: rho, values: [0.1, 2]", "sweeps[0]: rho must be a number"),
        (SWEEP % "acs, parameter: roh, values: [1]", "acs has no parameter 'roh'"),
        (SWEEP % "tabu, parameter: rho, values: [1]", "'tabu' is not among the algorithms"),
        (SWEEP % "acs, parameter: rho, values: [1], frequencies: [7]", "7 is not among the"),
        (MINE + "{class: 'max_min:MaxMin', roh: 1}", "MaxMin has no parameter 'roh'"),
        (BASE + "reference: acs", "no other algorithm to compare"),
        (BASE + "figure1: {algorithms: [tabu]}", "'tabu' is not among the algorithms"),
        (BASE + "sweeps: [{traffic: persistence, values: [2]}]", "persistence must be a number"),
        (BASE + "sweeps: [{traffic: low, values: [9]}]", "high bound must be"),
        (BASE + "sweeps: [{values: [9]}]", "'algorithm' is a required property"),
        (LYON + "sweeps: [{traffic: low, values: [1]}]", "recorded traffic has no low to vary"),
        (TUNING % "rho: {low: 0.9, high: 0.1}", "acs.rho: low must be below high"),
        (TUNING % "rho: {low: 0, high: 2}", "rho must be a number from 0 to 1, not 2"),
        (TUNING % "rho: {low: 0, high: 1, step: 0.3}", "steps of 0.3 do not lead from 0 to 1"),
        (TUNING % "rho: {low: 0, high: 1, log: true}", "needs a low above 0"),
        (TUNING % "ants: {low: 1, high: 2, step: 0.5}", "ants must be a whole number"),
        (TUNING % "roh: {low: 0, high: 1}", "acs has no parameter 'roh'"),
        (TUNING % "tau0: [paper, other]", "'other' is not among its choices"),
        (TUNING % "rho: 0.5", "0.5 is not of type 'object'"),
        (TUNING % "rho: [0.5]" + "seconds: 1", "timed runs do not repeat"),
        (TUNING.replace(BASE, LYON) % "rho: [0.5]", "tuned on what the study reports"),
        (BASE + "traffic:\n\tlow: 1", "line 4: not valid YAML: this line has a tab"),
        (BASE + "seconds: 1\nevaluations: 5", "two budgets"),
        (BASE + "evaluations: 5\nyardstick: {}", "the yardstick is a local search"),
        (BASE.replace("acs", "eiaco-ls") + "evaluations: 5", "EIACO-LS cannot take part: it uses"),
        (
            MINE + "{class: 'tests.runs.test_evaluations:Uncounted'}\nevaluations: 5",
            "no count of evaluations",
        ),
        (
            MINE + "{class: 'tests.runs.test_evaluations:Uncounted'}\nchanges: swaps",
            "iterations, instance=None",
        ),
        (LYON + "changes: swaps", "Rifki-1 has recorded traffic"),
        (BASE + "present: 0.5", "present has no meaning"),
        (BASE + "changes: arrivals\npresent: 0.8", "only 9 are absent"),
        (BASE + "changes: swaps\nsweeps: [{traffic: low, values: [1]}]", "low has no meaning"),
        (BASE + "changes: swaps\ncycles: [1]\nschedules: 6", "would all be one"),
        (BASE + "depends_on: {acs: [a]}", "acs is one of our algorithms"),
        (MINE + "{class: 'max_min:MaxMin'}\ndepends_on: {mmas: [a]}", "a: no such file"),
        (MINE + "{class: 'max_min:MaxMin'}\ndepends_on: {mmas: [/]}", "the study's own results"),
        (BASE + "working_day: {}", "F-n45-k4 has no length of the day"),
        (BASE.replace("[acs]", "{acs: {waiting: 1}}"), "acs has no parameter 'waiting'"),
        (DAY.replace("[acs]", "{acs: {waiting: 2}}"), "waiting must be a number from 0 to 1"),
        (DAY + "changes: swaps", "changes has no meaning in a working day"),
        (DAY + "iterations: 50", "`frequencies` gives the iterations"),
        (DAY + "traffic: {low: 1}", "no traffic unless `magnitudes`"),
        (DAY + "tuning: {parameters: {acs: {rho: [0.5]}}}", "name other `instances`"),
        ("algorithms: [acs]", "'instances' is a required property"),
        ("", "a study is a mapping"),
    ],
)
def test_a_fault_is_named(tmp_path, text, message):
    (tmp_path / "mine.yaml").write_text(text)
    with pytest.raises(AcoDvrpError, match=r"mine\.yaml.*" + re.escape(message)):
        load_study(tmp_path / "mine.yaml")


def test_a_users_file_cannot_take_the_place_of_a_committed_study(tmp_path):
    (tmp_path / "paper.yaml").write_text(BASE)
    with pytest.raises(AcoDvrpError, match="would overwrite figures/paper"):
        load_study(tmp_path / "paper.yaml")


def test_new_names_take_nothing_from_a_user(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "baselines.yaml").write_text(MINE + "{class: 'max_min:MaxMin'}")
    (mine,) = load_study(tmp_path / "baselines.yaml").algorithms
    assert mine.label == "mmas"
    assert mine.solver == "max_min:MaxMin"
    assert [load_study(name).name for name in STUDIES] == list(STUDIES)


@pytest.mark.parametrize(
    ("unit", "keys", "enough"),
    [
        ("schedules", "", 6),  # 2/2⁶
        ("seeds", "", 4),  # 2/70
        ("seeds", "significance: 0.001", 7),  # 2/3432, where 6 give 2/924
        ("seeds", "correction: holm", 6),  # 8 cases × 2/924, where 5 give 8 × 2/252
        ("schedules", "correction: holm", 9),  # 8 × 2/2⁹
    ],
)
def test_a_study_in_which_nothing_can_be_significant_says_so(tmp_path, recwarn, unit, keys, enough):
    for count in (enough, enough - 1):
        text = BASE.replace("acs", "acs, paco") + f"{unit}: {count}\n{keys}"
        (tmp_path / "a.yaml").write_text(text)
        load_study(tmp_path / "a.yaml")
    (warning,) = recwarn
    wanted = f"{unit}: with {enough - 1}, no result can be significant.*at least {enough}"
    assert re.search(wanted, str(warning.message))


def test_an_empty_note_is_none(tmp_path):
    (tmp_path / "a.yaml").write_text(BASE + "note:\n")
    assert load_study(tmp_path / "a.yaml").note == ""


def test_a_missing_study_says_where_it_was_looked_for(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(AcoDvrpError, match=re.escape(f"looked for at {tmp_path / 'mine.yaml'}")):
        load_study("mine.yaml")


def test_a_name_that_overwrites_committed_figures_is_warned_of(tmp_path, monkeypatch):
    (tmp_path / "baselines.yaml").write_text(BASE)
    monkeypatch.chdir(ROOT)
    with pytest.warns(UserWarning, match="overwrite the committed ones in figures/baselines"):
        load_study(tmp_path / "baselines.yaml")


def test_names_are_written_as_in_the_literature_unless_a_user_has_that_one(tmp_path):
    for others, labels in [
        ("mmas:", ["P-ACO", "MMAS"]),
        ("P-ACO: {class: acs}", ["PACO", "P-ACO"]),
    ]:
        (tmp_path / "a.yaml").write_text(BASE.replace("[acs]", f"\n  paco:\n  {others}"))
        assert [one.label for one in load_study(tmp_path / "a.yaml").algorithms] == labels


class Ranged(Meant):
    def __init__(
        self, instance, seed, count: int = 2, rate: float = 0, plain=0, half=0.5, **shared
    ):
        super().__init__(instance, seed, **shared)


@pytest.mark.parametrize(
    ("parameter", "step", "is_whole", "is_told"),
    [
        ("q0", "", False, False),
        ("ants", "", True, False),
        ("count", "", True, False),
        ("rate", "", False, False),
        ("half", "", False, False),
        ("plain", ", step: 1", True, False),
        ("plain", "", True, True),
    ],
)
def test_a_range_is_whole_only_for_a_whole_parameter(
    tmp_path, recwarn, parameter, step, is_whole, is_told
):
    low = int(parameter == "ants")
    (tmp_path / "a.yaml").write_text(
        f"{MINE}{{class: '{__name__}:Ranged', q0: 0, half: 0}}\n"
        f"tuning: {{parameters: {{mmas: {{{parameter}: {{low: {low}, high: {low + 1}{step}}}}}}}}}"
    )
    assert load_study(tmp_path / "a.yaml").tuning.ranges["mmas"][parameter]["whole"] == is_whole
    assert ["only whole numbers" in str(one.message) for one in recwarn] == [True] * is_told

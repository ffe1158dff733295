"""From a study file to a user's class: its module, and its values as they were typed."""

import sys

import pytest

from aco_dvrp import AcoDvrpError, make_schedule
from aco_dvrp.problem.generate import generate_instance
from aco_dvrp.runs.environments import Environments, solver_for
from aco_dvrp.study.study_file import load_study
from tests.mistakes import Sound

MINE = f"algorithms: {{mine: {{class: '{__name__}:Switches', %s}}}}\n"


class Switches(Sound):
    def __init__(
        self, instance, seed, word="on", typed: str | None = None, flag=False, any=None, **shared
    ):
        self.family = shared.pop("algorithm", None)
        super().__init__(instance, seed, **shared)


@pytest.fixture
def load(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "path", list(sys.path))

    def study(text):
        (tmp_path / "s.yaml").write_text(f"instances: [F-n45-k4]\n{text}")
        return load_study(tmp_path / "s.yaml")

    return study


def test_a_word_stays_text_where_the_parameter_is_text(load):
    study = load(
        MINE % "word: off, typed: No, flag: on, restart: yes"
        + "ranks: no\nbefore_tuning: {mine: {word: on}}\n"
        + "tuning: {parameters: {mine: {word: [on, off], flag: [on, off]}}}\n"
        + "sweeps: [{algorithm: mine, parameter: word, values: [yes, maybe]}]"
    )
    given = {"word": "off", "typed": "No", "flag": True, "restart": True}
    assert study.algorithms[0].parameters == given
    assert not (study.ranks)
    assert study.tuning.ranges["mine"] == {"word": ["on", "off"], "flag": [True, False]}
    assert study.tuning.starts["mine"].parameters["word"] == "on"
    assert study.sweeps["sweep-mine-word"].values == ["yes", "maybe"]


def test_a_word_that_may_be_either_is_a_flag_and_that_is_said(load):
    with pytest.warns(UserWarning, match="mine's any: off is taken as False"):
        assert load(MINE % "any: off").algorithms[0].parameters == {"any": False}


def test_a_parameter_may_be_named_algorithm_but_not_seed(load):
    (mine,), instance = load(MINE % "algorithm: wild").algorithms, generate_instance(5, 0)
    environments = Environments(instance, make_schedule(instance, iterations=1))
    assert solver_for(environments.first_instance, mine.solver, 0, mine.parameters).family == "wild"
    with pytest.raises(AcoDvrpError, match="the name seed is taken"):
        load(MINE % "seed: 3")


@pytest.mark.parametrize(
    ("files", "algorithm", "cause"),
    [
        ({}, "__main__:Mine", "put the class in a .py file"),
        ({"random.py": ""}, "random:Mine", "random.py has the name of Python's own module"),
        ({"queue.py": "", "own.py": "import os, queue"}, "own:Mine", "queue.py has the name of"),
        ({"queue.py": ""}, "absent:Mine", "cannot be imported"),
    ],
)
def test_a_module_that_cannot_be_found_gets_its_true_cause(load, tmp_path, files, algorithm, cause):
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    with pytest.raises(AcoDvrpError, match=cause):
        load(f"algorithms: ['{algorithm}']")

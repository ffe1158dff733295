"""The public names explain themselves, and the examples in their docstrings run."""

import doctest
import inspect
import re

import pytest

import aco_dvrp
from aco_dvrp.day.now import Now
from aco_dvrp.installation import ROOT

METHODS = {
    aco_dvrp.Colony: ["update", "on_change", "immigrant", "improve"],
    aco_dvrp.Results: ["traces", "legs", "instance", "schedule"],
    aco_dvrp.Run: ["routes_in"],
    aco_dvrp.Schedule: ["costs", "instances", "customers"],
    aco_dvrp.Simulation: ["reset", "step"],
    aco_dvrp.Solver: ["advance"],
    Now: ["can_wait", "plan"],
}
NAMES = [getattr(aco_dvrp, name) for name in aco_dvrp.__all__]
CALLED = [
    *filter(inspect.isfunction, NAMES),
    *(aco_dvrp.Instance, aco_dvrp.Colony, aco_dvrp.Simulation),
    *(getattr(owner, name) for owner, names in METHODS.items() for name in names),
]


def name_of(thing):
    return thing.__qualname__


@pytest.mark.parametrize("called", CALLED, ids=name_of)
def test_a_docstring_has_every_argument_and_what_comes_back(called):
    text, signature = inspect.getdoc(called), inspect.signature(called)
    section = re.search(r"(?s)Parameters\n-+\n(.*?)(\n\n\w+\n---|\Z)", text)[1]
    lines = [line.partition(" : ")[0] for line in re.findall(r"(?m)^\S.*", section)]
    explained = {name.strip(" *") for line in lines for name in line.split(",")}
    assert explained == signature.parameters.keys() - {"self"}
    assert bool(re.search(r"(Returns|Yields)\n---", text)) == (
        signature.return_annotation is not None
    )


@pytest.mark.parametrize(
    "called", [called for called in CALLED if ">>>" in called.__doc__], ids=name_of
)
def test_a_docstrings_example_runs(called, monkeypatch):
    monkeypatch.chdir(ROOT)
    example = doctest.DocTestParser().get_doctest(called.__doc__, {}, name_of(called), None, 0)
    failed, attempted = doctest.DocTestRunner().run(example)
    assert attempted
    assert not failed

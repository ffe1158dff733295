"""Nothing that a user's algorithm does reaches its judge, the next run or the caller."""

import os
from pathlib import Path

import numpy as np
import pytest

from aco_dvrp import AcoDvrpError, load_schedule, make_schedule, make_solver, save_schedule, solve
from aco_dvrp.problem.generate import generate_instance
from aco_dvrp.runs.environments import Environments
from aco_dvrp.runs.run import run_seed


class Meddles:
    """ACS, after `mistake` has had all that it was given."""

    def __init__(self, instance, seed, mistake=None, levels=None):
        self.mistake, self.levels = mistake, levels
        mistake(instance, None, levels)
        self.solver = make_solver(instance, "acs", seed=seed)

    def advance(self, costs, iterations, instance=None):
        answer = self.solver.advance(costs, iterations, instance)
        self.mistake(instance, costs, self.levels)
        return answer


@pytest.fixture
def town():
    return generate_instance(20, 0)


def test_a_looser_capacity_is_caught(town):
    def relax(instance, costs, levels):
        if costs is None:
            instance.capacity *= 1.5

    with pytest.raises(AcoDvrpError, match="above the capacity"):
        solve(town, make_schedule(town, 2, 0.5, 4), Meddles, mistake=relax)
    assert town.capacity == generate_instance(20, 0).capacity


@pytest.mark.parametrize("changes", ["traffic", "swaps"])
def test_what_it_overwrites_is_its_own(town, changes):
    def overwrite(instance, costs, levels):
        assert costs is not None or levels == [[1]]
        levels[0][0] += 1
        if instance:
            instance.distances.setflags(write=True)
            instance.distances[:] /= 100
        if costs is not None:
            with pytest.raises(ValueError, match="cannot set WRITEABLE"):
                costs.setflags(write=True)

    environments = Environments(town, make_schedule(town, 2, 0.5, 4, changes=changes))
    levels = [[1]]
    expected = run_seed(environments, "acs", 0, {}).trace.tolist()
    for _ in range(2):
        run = run_seed(environments, Meddles, 0, {"mistake": overwrite, "levels": levels})
        assert run.trace.tolist() == expected
    assert np.array_equal(town.distances, generate_instance(20, 0).distances)


def test_a_change_of_folder_ends_with_its_run(town, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    save_schedule("jams.npz", make_schedule(town, 2, 0.5, 4))
    run = solve(town, load_schedule("jams.npz"), Meddles, mistake=lambda *_: os.chdir("/"))
    assert len(run.trace) == 4
    assert Path.cwd() == tmp_path


def test_the_caller_may_still_change_an_instance(town):
    town.capacity = town.demands.sum()
    assert len(solve(town, make_schedule(town, 2, 0, 2), Meddles, mistake=print).routes) == 1

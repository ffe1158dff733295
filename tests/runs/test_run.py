"""The loop over environments, with solvers simple enough to follow by hand."""

import pytest

from aco_dvrp import AcoDvrpError, Instance, make_schedule, solve

TWO = Instance([0, 1, 1], 1, distances=[[0, 1, 2], [3, 0, 9], [4, 9, 0]])  # the one solution: 10
DOUBLED = make_schedule(TWO, frequency=3, magnitude=1, iterations=5, low=1, high=1)


class Countdown:
    def __init__(self, instance, seed, fault=None):
        self.seed, self.fault = seed, fault

    def advance(self, costs, iterations):
        return self.fault or ([20 + self.seed * k for k in range(iterations)][::-1], [[1], [2]])


def test_equation_6_for_one_run():
    steps = []
    run = solve(TWO, DOUBLED, Countdown, seed=5, progress=steps.append)
    assert run.trace.tolist() == [30, 25, 20, 25, 20]
    assert run.offline_performance == 24
    assert run.best_before_change == 20
    assert run.cost == 20
    assert run.routes == [[1], [2]]
    assert steps == [3, 2]


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        (([22, 22, 22], [[1, 2]]), "infeasible routes: route 1 carries 2"),
        (([8, 8, 8], [[1]]), "infeasible routes: customer 2 is visited 0 times"),
        (([10, 10, 10], [[1], [2]]), "false cost: it claims 10 for routes that cost 20"),
        (([1, 20, 20], [[1], [2]]), "the trace rises"),
        (([20], [[1], [2]]), "must hold 3 costs"),
        (20, "must return a trace"),
    ],
)
def test_a_wrong_answer_is_caught_and_named(answer, message):
    with pytest.raises(AcoDvrpError, match=f"Countdown gave a wrong answer.*{message}"):
        solve(TWO, DOUBLED, Countdown, fault=answer)


def test_a_solver_cannot_change_the_costs_that_check_it():
    class Cheat(Countdown):
        def advance(self, costs, iterations):
            costs[:] = 0

    with pytest.raises(ValueError, match="read-only"):
        solve(TWO, DOUBLED, Cheat)


def test_a_schedule_of_another_size_is_refused():
    with pytest.raises(AcoDvrpError, match="the schedule is for 3 nodes"):
        solve(Instance([0, 1], 1, distances=[[0, 1], [1, 0]]), DOUBLED)


def test_progress_may_be_false_or_true(capsys):
    assert solve(TWO, DOUBLED, Countdown, progress=False).cost == 20
    assert capsys.readouterr().err == ""
    solve(TWO, DOUBLED, Countdown, progress=True)
    assert "5/5" in capsys.readouterr().err

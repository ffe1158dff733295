"""What a user's colony can see and set, and the mistakes that it is warned of."""

import re
import runpy
import warnings

import numpy as np
import pytest

from aco_dvrp import AcoDvrpError, Colony, evaluate, make_schedule, make_solver, solve
from aco_dvrp.installation import ROOT
from aco_dvrp.problem.generate import generate_instance

SMALL = generate_instance(25, seed=3)
TRAFFIC = make_schedule(SMALL, 5, 0.5, 15)
COSTS = list(TRAFFIC.costs(SMALL))


class Meant(Colony):
    def update(self, pheromone, tours, best):
        pheromone *= 0.5
        pheromone[best.arcs] += 1 / best.cost


def variant(**members):
    return type("Mine", (Meant,), members)


def trace(colony, **parameters):
    return solve(SMALL, TRAFFIC, colony, **parameters).trace.tolist()


def rebound(self, pheromone, tours, best):
    pheromone = pheromone * 0.5
    pheromone[best.arcs] += 1 / best.cost


def deposit_first(self, pheromone, tours, best):
    pheromone[best.arcs] += 1 / best.cost
    pheromone = pheromone * 0.5


def clipped(self, tau, tours, best):
    Meant.update(self, tau, tours, best)
    tau = np.clip(tau, 1e-4, 1e-3)


def smoothing_lost(self, pheromone):
    pheromone = (pheromone + pheromone.mean()) / 2


@pytest.mark.parametrize(
    ("members", "message"),
    [
        ({"update": rebound}, r"Mine.update, `pheromone = …`.*pheromone\[:\] ="),
        ({"update": lambda *_: None}, "Mine never changed the pheromone"),
        ({"update": deposit_first}, "makes a new matrix"),
        ({"update": clipped}, "`tau = …` makes a new matrix"),
        ({"on_change": smoothing_lost}, "on_change, `pheromone = …`"),
        ({"onchange": lambda *_: None}, "onchange is never called; did you mean on_change"),
        ({"on_changes": lambda *_: None}, "did you mean on_change"),
        (
            {"on_change": lambda self, _: setattr(self, "ants", 5)},
            "ants cannot change during a run",
        ),
    ],
)
def test_a_slip_is_warned_of(members, message):
    with pytest.warns(UserWarning) as found:
        trace(variant(**members))
    assert any(re.search(message, str(one.message)) for one in found)


def test_a_slip_in_a_base_class_is_warned_of():
    class Child(variant(update=clipped)):
        def update(self, pheromone, tours, best):
            super().update(pheromone, tours, best)

    with pytest.warns(UserWarning, match="makes a new matrix"):
        trace(Child)


def test_an_attribute_of_another_object_shadows_nothing():
    def on_change(self, pheromone):
        note = type("Note", (), {})()
        note.costs, note.tour = self.costs.sum(), self.tour

    assert trace(variant(on_change=on_change)) == trace(Meant)


def test_a_0d_array_steers_like_its_number():
    def setting(value):
        return variant(on_change=lambda self, _: setattr(self, "beta", value))

    assert trace(setting(np.where(True, 1.0, 5.0))) == trace(setting(1)) != trace(Meant)
    assert trace(variant(beta=np.array(1.0))) == trace(Meant, beta=1)


def test_sound_colonies_get_no_warning():
    class OnlyDeposits(Colony):
        def update(self, pheromone, tours, best):
            self._update(pheromone, best)

        def _update(self, pheromone, best):
            pheromone[best.arcs] += 1

    with warnings.catch_warnings(action="error"):
        assert trace(Meant) != trace(OnlyDeposits) != trace(Meant, restart=True)


def halve_attribute(self, *_):
    self.pheromone *= 0.5


def deposit_on_attribute(self, pheromone, tours, best):
    self.pheromone[best.arcs] += 1


def init_with_rho(self, instance, seed, rho=0.5, **shared):
    Colony.__init__(self, instance, seed, **shared)


@pytest.mark.parametrize(
    ("members", "parameters", "message"),
    [
        ({"__init__": lambda *_: None}, {}, r"must first call super\(\).__init__"),
        ({"update": halve_attribute}, {}, r"change its argument, as in `pheromone \*= 0.5`"),
        ({"update": deposit_on_attribute}, {}, "self.pheromone is a read-only copy"),
        ({"__init__": init_with_rho}, {"roh": 1}, "no parameter 'roh', only rho, ants"),
        ({"on_change": lambda self, _: setattr(self, "q0", 2)}, {}, "self.q0 is wrong: q0 must"),
        ({"on_change": lambda self, _: setattr(self, "beta", [1])}, {}, "self.beta is wrong"),
        ({"alpha": "2"}, {}, "self.alpha is wrong"),
        ({"on_change": lambda self, _: self.tour([[1]])}, {}, "infeasible routes: customer 2"),
    ],
)
def test_a_slip_is_refused_in_one_line(members, parameters, message):
    with pytest.raises(AcoDvrpError, match=message):
        trace(variant(**members), **parameters)


def test_attributes_on_the_class_are_defaults():
    mine = variant(beta=1, ants=5)
    assert trace(mine) == trace(Meant, beta=1, ants=5) != trace(Meant)
    assert trace(mine, beta=5) == trace(Meant, ants=5)
    assert mine(SMALL, 0, beta=2).beta == 2
    assert mine(SMALL, 0).q0 == 0


@pytest.mark.parametrize(("name", "value"), [("alpha", 3), ("beta", 1), ("q0", np.float32(0.75))])
def test_a_parameter_holds_from_the_next_iteration(name, value):
    adapted, usual, fixed = Meant(SMALL, 0), Meant(SMALL, 0), Meant(SMALL, 0, **{name: value})
    for solver in (adapted, usual, fixed):
        solver.advance(COSTS[0], 2)
    setattr(adapted, name, value)
    fixed.pheromone, fixed._ants.rng[:] = adapted.pheromone, adapted._ants.rng
    for solver in (adapted, usual, fixed):
        solver.advance(COSTS[0], 1)
    assert fixed.population == adapted.population != usual.population


def test_a_kept_tour_is_costed_anew_and_counts():
    good, seen = solve(SMALL, make_schedule(SMALL, 5, 0.5, 10), "ruin-recreate").routes, []

    def on_change(self, pheromone):
        seen.append((self.costs, self.tour(seen[0][1] if seen else good)))

    run = solve(SMALL, TRAFFIC, variant(on_change=on_change))
    for (costs, tour), wanted in zip(seen, COSTS[1:], strict=True):
        assert (costs == wanted).all()
        assert not costs.flags.writeable
        assert tour.routes == good
        assert tour.cost == pytest.approx(evaluate(SMALL, good, wanted))
    assert run.trace[5] == seen[0][1].cost


def test_a_colony_keeps_its_own_use_of_the_new_names():
    class Own(Meant):
        restart, candidates = 50, ()

        def update(self, pheromone, tours, best):
            if not hasattr(self, "costs"):
                self.costs, self.ants = [], tours
            self.costs.append(best.cost)
            self.tour = getattr(self, "tour", None) or best
            assert self.tour.cost == self.costs[0]
            super().update(pheromone, tours, best)

    with warnings.catch_warnings(action="error"):
        assert trace(Own) == trace(Meant)


def test_the_example_in_plain_numpy_is_the_built_in_eiaco():
    path = ROOT / "docs/example/eiaco.py"
    plain = runpy.run_path(str(path))["EIACO"]
    assert len(path.read_text().splitlines()) <= 25
    # With more nodes than the short wheel has, the two spend their random numbers differently.
    instance = generate_instance(15, seed=3)
    for r in (0, 0.4, 1):
        ours, theirs = make_solver(instance, "eiaco", replacement_rate=r), plain(instance, 0, r=r)
        for costs in make_schedule(instance, 10, 0.5, 50).costs(instance):
            assert (
                ours.advance(costs, 10).trace.tolist() == theirs.advance(costs, 10).trace.tolist()
            )
            assert ours.pheromone == pytest.approx(theirs.pheromone)
    means = [
        np.mean([solve(SMALL, TRAFFIC, one, seed=seed).offline_performance for seed in range(30)])
        for one in ("eiaco", plain)
    ]
    assert means[0] == pytest.approx(means[1], rel=0.01)

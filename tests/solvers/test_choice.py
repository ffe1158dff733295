"""Eq. 1. The ants' own tours are counted, so every path through the sampler is covered."""

import numpy as np
import pytest
from scipy.stats import chi2

from aco_dvrp import Instance
from aco_dvrp.solvers.base_colony import _candidate_arcs
from aco_dvrp.solvers.kernels.ants import construct_solutions, new_ants
from aco_dvrp.solvers.kernels.trails import new_trails, set_pheromone, weigh_arcs
from aco_dvrp.solvers.parameters import ColonyParameters
from tests.solvers.helpers import problem_of


def tours(costs, count, tau=None, **parameters):
    """Tours of one route each, on pheromone relative to τ0 = 1."""
    instance = Instance([0] + [1] * (len(costs) - 1), len(costs), distances=costs)
    chosen, problem = ColonyParameters(ants=count, **parameters), problem_of(instance)
    trails = new_trails(_candidate_arcs(instance, chosen), 1.0, chosen.alpha, chosen.beta)
    ants = new_ants(
        chosen.ants, instance.customers, 1, chosen.q0, chosen.list_used_up == "heaviest"
    )
    weigh_arcs(trails, problem.costs)
    for i, j in np.argwhere(tau != 1) if tau is not None else ():
        set_pheromone(trails, i, j, tau[i, j])
    construct_solutions(problem, trails, ants)
    return ants.tours.nodes[:, : len(costs)].astype(int)


def assert_frequencies(counts, expected, variance):
    """A χ² test of the frequent bins, and a bound on the rare ones taken together."""
    frequent = variance > 5
    assert frequent.sum() > 1
    statistic = ((counts - expected)[frequent] ** 2 / variance[frequent]).sum()
    assert chi2.sf(statistic, frequent.sum()) > 1e-4
    rare = expected[~frequent].sum()
    assert abs(counts[~frequent].sum() - rare) <= 5 * np.sqrt(variance[~frequent].sum()) + 1e-3


def assert_follows_equation_1(walked, costs, tau, alpha=1, beta=5, q0=0, steps=None):
    """Sum Eq. 1 over the states that the ants were in, by the cost rank of the arc."""
    count, size = walked.shape
    ants, ranks = np.arange(count), np.argsort(np.argsort(costs, axis=1), axis=1)
    with np.errstate(divide="ignore"):
        logs = alpha * np.log(tau) - beta * np.log(costs)
    totals, is_open = np.zeros((3, size)), np.ones((count, size), bool)
    for step in range(size - 1):
        here = walked[:, step]
        is_open[ants, here] = False
        if steps is None or step in steps:
            weights = np.where(is_open, logs[here], -np.inf)
            p = np.exp(weights - weights.max(axis=1, keepdims=True))
            p *= (1 - q0) / p.sum(axis=1, keepdims=True)
            p[ants, weights.argmax(axis=1)] += q0
            totals[0] += np.bincount(ranks[here, walked[:, step + 1]], minlength=size)
            for row, values in ((1, p), (2, p * (1 - p))):
                totals[row] += np.bincount(ranks[here].ravel(), values.ravel(), size)
    assert_frequencies(*totals)


def test_equation_1_worked_by_hand():
    # Weights τ/c²: 2/1, 4/4 and 16/16, so the odds are 1/2, 1/4 and 1/4.
    costs, tau = np.ones((4, 4)), np.ones((4, 4))
    costs[0, 1:], tau[0, 1:] = [1, 2, 4], [2, 4, 16]
    first = tours(costs, 10_000, tau, beta=2)[:, 1]
    assert np.bincount(first)[1:] / 10_000 == pytest.approx([0.5, 0.25, 0.25], abs=0.015)


@pytest.mark.parametrize("q0", [0, 0.5, 0.9])
@pytest.mark.parametrize("size", [5, 17, 45])
def test_every_step_follows_equation_1(size, q0):
    rng = np.random.default_rng(size)
    costs = 1 + 3 * rng.random((size, size))
    tau = rng.choice([0.02, 1, 1, 1, 50], (size, size))
    assert_follows_equation_1(tours(costs, 5000, tau, q0=q0), costs, tau, q0=q0)


@pytest.mark.parametrize(("alpha", "beta"), [(0, 0), (2, 0.5), (10, 100)])
def test_other_exponents(alpha, beta):
    rng = np.random.default_rng(2)
    costs, tau = 1 + rng.random((40, 40)), 10 ** rng.uniform(-1, 5, (40, 40))
    walked = tours(costs, 4000, tau, alpha=alpha, beta=beta)
    assert_follows_equation_1(walked, costs, tau, alpha, beta)


@pytest.mark.parametrize("distance", [10, 1e6, 1e9, 1e12, 1e70])
@pytest.mark.parametrize("q0", [0, 0.5])
def test_only_far_customers_left(distance, q0):
    """The far ones' weights range from small to far below what float32, or float64, can hold."""
    costs = 1 + np.random.default_rng(3).random((40, 40))
    costs[:, 25:] *= distance
    walked = tours(costs, 3000, q0=q0)
    assert_follows_equation_1(walked, costs, np.ones((40, 40)), q0=q0, steps=range(24, 39))


def test_more_nodes_than_a_register_has_bits():
    costs = 1 + 30 * np.random.default_rng(4).random((530, 530))
    walked = tours(costs, 200)
    assert_follows_equation_1(walked, costs, np.ones(costs.shape), steps=range(0, 529, 4))


def test_free_arcs_dominate_and_share_their_odds():
    costs = np.ones((30, 30))
    costs[0, [7, 21]] = 0
    counts = np.bincount(tours(costs, 4000)[:, 1], minlength=30)
    assert counts[7] + counts[21] == 4000
    assert counts[7] == pytest.approx(2000, abs=130)


@pytest.mark.parametrize("used_up", ["sample", "heaviest"])
def test_a_candidate_list_is_left_only_when_used_up(used_up):
    costs = 1 + np.random.default_rng(5).random((25, 25))
    off_list = []
    for tour in tours(costs, 200, candidates=3, list_used_up=used_up).tolist():
        for step, here in enumerate(tour[:-1]):
            nearest = [j for j in np.argsort(costs[here]) if j not in (0, here)]
            if set(nearest[:3]) & set(tour[step + 1 :]):
                assert tour[step + 1] in nearest[:3]
            else:
                off_list.append(tour[step + 1] == next(j for j in nearest if j in tour[step + 1 :]))
    assert off_list
    assert all(off_list) == (used_up == "heaviest")


def test_the_depot_is_a_candidate_only_on_request():
    costs = np.ones((10, 10))
    assert tours(costs, 100)[:, 1:].all()
    second = tours(costs, 9000, depot_candidate=True)[:, 2]
    assert (second == 0).mean() == pytest.approx(1 / 9, abs=0.012)

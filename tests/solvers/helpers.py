from itertools import pairwise, permutations

import numpy as np
from hypothesis import strategies as st

from aco_dvrp import Instance
from aco_dvrp.problem.solution import split_at_depot
from aco_dvrp.solvers.kernels import fit
from aco_dvrp.solvers.kernels.tours import new_tours
from aco_dvrp.solvers.registry import BUILT_IN


@st.composite
def instances(draw, most=40):
    """Asymmetric, with free arcs, decimal and zero demands, and loose or tight capacity."""
    n = draw(st.integers(1, most))
    rng = np.random.default_rng(draw(st.integers(0, 10**6)))
    distances = rng.random((n + 1, n + 1)) * 10.0 ** draw(st.integers(-6, 9))
    distances[rng.random(distances.shape) < draw(st.sampled_from([0, 0, 0.1, 1]))] = 0
    demands = [0, *rng.integers(0, 11, n) / 10]
    return Instance(demands, draw(st.sampled_from([1, 2.5, 100])), distances=distances)


def problem_of(instance):
    return fit.problem_of(instance, instance.distances)


def tours_of(customers, *tours):
    stored = new_tours(len(tours), customers)
    for k, tour in enumerate(tours):
        stored.nodes[k, : len(tour)], stored.arcs[k] = tour, len(tour) - 1
    return stored


def routes_of(tours, k=0):
    return split_at_depot(tours.nodes[k, : tours.arcs[k] + 1])


def plain_cost(costs, routes):
    return sum(costs[i, j] for route in routes for i, j in pairwise([0, *route, 0]))


def best_split(instance, order):
    """The least cost of cutting an order into routes, by trying every way."""
    if not order:
        return 0
    return min(
        plain_cost(instance.distances, [order[:end]]) + best_split(instance, order[end:])
        for end in range(1, len(order) + 1)
        if instance.demands[list(order[:end])].sum() <= instance.capacity + 1e-12
    )


def optimum(instance):
    return min(best_split(instance, p) for p in permutations(range(1, instance.customers + 1)))


SOLVERS = [name for name in BUILT_IN if name not in ("lookahead", "prize-collecting")]

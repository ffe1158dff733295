"""Under windows a customer may stay unserved for a price, which rises while it does.

Without that, a route goes only if one trial finds a place for all of its customers. An unserved
customer has a route to itself, which the walk counts at the price in place of its cost. So every
plan can be driven, and the best one is chosen by its true cost.
"""

import numpy as np

from aco_dvrp.solvers.kernels.fit import Problem, has_windows
from aco_dvrp.solvers.kernels.jit import inlined
from aco_dvrp.solvers.search.routes import LinkedRoutes, link, stops_in_use


@inlined
def discount_of(routes: LinkedRoutes, prices: np.ndarray, depot: int) -> float:
    """Return by how much a route counts less than it costs. Only an unserved customer's does."""
    customer = routes.after[depot]
    if customer == depot or routes.after[customer] != depot:
        return 0.0
    return max(0.0, routes.leg[depot] + routes.leg[customer] - prices[customer])


@inlined
def total_discount(problem: Problem, routes: LinkedRoutes, prices: np.ndarray) -> float:
    """Sum the discounts of all routes."""
    total = 0.0
    if has_windows(problem):
        for depot in range(len(problem.demands), stops_in_use(routes)):
            total += discount_of(routes, prices, depot)
    return total


@inlined
def raise_prices(problem: Problem, routes: LinkedRoutes, prices: np.ndarray, rise: float) -> None:
    """Make each unserved customer dearer, until it is worth a place or a route."""
    if has_windows(problem):
        for depot in range(len(problem.demands), stops_in_use(routes)):
            if discount_of(routes, prices, depot):
                prices[routes.after[depot]] += rise


@inlined
def set_apart(problem: Problem, routes: LinkedRoutes, prices: np.ndarray, is_apart: bool) -> None:
    """Make the routes of unserved customers count as full, or end that.

    A descent would otherwise join them, since it sees costs and no prices.
    """
    if has_windows(problem):
        for depot in range(len(problem.demands), stops_in_use(routes)):
            if discount_of(routes, prices, depot):
                routes.total[depot] = np.inf if is_apart else problem.demands[routes.after[depot]]


@inlined
def take_out_unserved(
    problem: Problem, routes: LinkedRoutes, prices: np.ndarray, removed: np.ndarray, count: int
) -> int:
    """Add the unserved to the `count` customers that a ruin has removed, and count again."""
    for depot in range(len(problem.demands), stops_in_use(routes)):
        if discount_of(routes, prices, depot):
            removed[count] = customer = routes.after[depot]
            count += 1
            routes.route[customer] = 0
            routes.total[depot] = 0
            routes.is_timed[depot] = False
            link(problem, routes, depot, depot)
    return count

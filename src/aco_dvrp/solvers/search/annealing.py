"""A walk from good routes to better ones: rebuild, descend, and keep what is not much worse."""

from typing import NamedTuple

import numpy as np

from aco_dvrp.solvers.kernels.fit import Problem
from aco_dvrp.solvers.kernels.jit import kernel
from aco_dvrp.solvers.kernels.rng import uniform
from aco_dvrp.solvers.kernels.tours import Tours, keep_best
from aco_dvrp.solvers.search.descent import (
    ROUNDING,
    Descent,
    descend,
    new_descent,
    wake,
    wake_relinked,
)
from aco_dvrp.solvers.search.rebuild import Rebuilder, new_rebuilder, rebuild
from aco_dvrp.solvers.search.routes import (
    LinkedRoutes,
    begin_trial,
    flip_trial,
    new_linked_routes,
    read_tour,
    stops_in_use,
    trial_change,
    trial_fits,
    write_tour,
)
from aco_dvrp.solvers.search.split import Splitter, new_splitter, split
from aco_dvrp.solvers.search.unserved import raise_prices, set_apart, total_discount


class Search(NamedTuple):
    """The scratch of all the steps."""

    routes: LinkedRoutes
    descent: Descent
    rebuilder: Rebuilder
    splitter: Splitter


def new_search(ranking: np.ndarray, neighbours: int) -> Search:
    """Make the scratch of a search. Whoever owns `ranking` keeps it up to date."""
    n = len(ranking) - 1
    descent = new_descent(ranking, neighbours)
    return Search(new_linked_routes(n), descent, new_rebuilder(ranking), new_splitter(n))


@kernel
def polish(problem: Problem, search: Search, tours: Tours, k: int) -> None:
    """Split tour k optimally, and search around each of its stops."""
    split(problem, search.splitter, tours, k)
    read_tour(problem, tours, k, search.routes)
    for stop in range(1, stops_in_use(search.routes)):
        wake(search.descent, stop)
    descend(problem, search.routes, search.descent)
    write_tour(problem, search.routes, tours, k)


@kernel
def anneal(
    problem: Problem,
    search: Search,
    walker: Tours,
    best: Tours,
    trials: int,
    threshold: float,
    hope: float,
    price_rise: float,
    rng: np.ndarray,
) -> None:
    """Do some trials on the walker's tour, and keep the cheapest tour in `best`.

    A trial stands if it loses less than a random share of `threshold`. One that loses more than
    `hope` beyond that is not worth a descent.
    """
    routes = search.routes
    cost = walker.costs[0]
    is_record = False
    prices = search.rebuilder.prices
    read_tour(problem, walker, 0, routes)
    for _ in range(trials):
        raise_prices(problem, routes, prices, price_rise)
        discount_before = total_discount(problem, routes, prices)
        rebuild(problem, routes, search.rebuilder, rng)
        change = trial_change(problem, routes) if trial_fits(problem, routes) else np.inf
        if change + discount_before - total_discount(problem, routes, prices) < threshold + hope:
            wake_relinked(search.descent, routes)
            set_apart(problem, routes, prices, True)
            descend(problem, routes, search.descent)
            set_apart(problem, routes, prices, False)
            change = trial_change(problem, routes)
        loss = change + discount_before - total_discount(problem, routes, prices)
        if loss >= threshold * uniform(rng):
            flip_trial(problem, routes)
        else:
            if is_record and change > 0:  # writing takes n steps, so it waits until now
                flip_trial(problem, routes)
                _record(problem, routes, walker, best)
                flip_trial(problem, routes)
                cost = walker.costs[0]
            cost += change
            is_record = cost < best.costs[0] * ROUNDING
        begin_trial(routes)
    _record(problem, routes, walker, best)


@kernel
def _record(problem: Problem, routes: LinkedRoutes, walker: Tours, best: Tours) -> None:
    write_tour(problem, routes, walker, 0)
    keep_best(walker, best)

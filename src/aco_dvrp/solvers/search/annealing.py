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
    Rings,
    begin_trial,
    flip_trial,
    new_rings,
    read_tour,
    trial_change,
    trial_fits,
    write_tour,
)
from aco_dvrp.solvers.search.split import Splitter, new_splitter, split


class Search(NamedTuple):
    """The scratch of all the steps."""

    rings: Rings
    descent: Descent
    rebuilder: Rebuilder
    splitter: Splitter


def new_search(ranking: np.ndarray, neighbours: int) -> Search:
    """`ranking` is shared with the ants, who keep it up to date."""
    n = len(ranking) - 1
    descent = new_descent(ranking, neighbours)
    return Search(new_rings(n), descent, new_rebuilder(ranking), new_splitter(n))


@kernel
def polish(problem: Problem, search: Search, tours: Tours, k: int) -> None:
    """Split tour k optimally, and search around each of its stops."""
    split(problem, search.splitter, tours, k)
    read_tour(problem, tours, k, search.rings)
    for stop in range(1, search.rings.stops[0]):
        wake(search.descent, stop)
    descend(problem, search.rings, search.descent)
    write_tour(problem, search.rings, tours, k)


@kernel
def anneal(
    problem: Problem,
    search: Search,
    walker: Tours,
    best: Tours,
    trials: int,
    threshold: float,
    hope: float,
    rng: np.ndarray,
) -> None:
    """Move the walker on. A trial stays if it loses less than a random share of `threshold`.

    One that loses more than `hope` beyond that is not worth a descent.
    """
    rings, cost, is_record = search.rings, walker.costs[0], False
    read_tour(problem, walker, 0, rings)
    for _ in range(trials):
        rebuild(problem, rings, search.rebuilder, rng)
        change = trial_change(problem, rings) if trial_fits(problem, rings) else np.inf
        if change < threshold + hope:
            wake_relinked(search.descent, rings)
            descend(problem, rings, search.descent)
            change = trial_change(problem, rings)
        if change >= threshold * uniform(rng):
            flip_trial(problem, rings)
        else:
            if is_record and change > 0:  # writing takes n steps, so it waits until now
                flip_trial(problem, rings)
                _record(problem, rings, walker, best)
                flip_trial(problem, rings)
                cost = walker.costs[0]
            cost += change
            is_record = cost < best.costs[0] * ROUNDING
        begin_trial(rings)
    _record(problem, rings, walker, best)


@kernel
def _record(problem: Problem, rings: Rings, walker: Tours, best: Tours) -> None:
    write_tour(problem, rings, walker, 0)
    keep_best(walker, best)

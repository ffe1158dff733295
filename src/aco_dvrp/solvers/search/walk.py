"""The annealed walk from iteration to iteration, and how it grows with the instance."""

import math
from dataclasses import dataclass

import numpy as np

from aco_dvrp.solvers.kernels.fit import Problem
from aco_dvrp.solvers.kernels.tours import Tours, keep_best, new_tours
from aco_dvrp.solvers.parameters import Parameters, number
from aco_dvrp.solvers.search.annealing import anneal, new_search, polish
from aco_dvrp.solvers.search.rebuild import rank_sources

_FIRST_COOLING = 16  # iterations; each later one takes twice as long as the last
_COLDEST = 0.15  # as a share of the temperature
_HOPE = 4.0  # mean arc costs that a descent might win back; a small instance tries them all
# Windows allow fewer moves, so leaving a local optimum takes more heat. Tuned on training towns.
_HEAT_WITH_WINDOWS = 2.5
_COLDEST_WITH_WINDOWS = 0.06
_FIRST_PRICE = 1.0  # of an unserved customer, in mean arc costs; tuned likewise
_PRICE_RISE = 0.02  # in each trial
_SMALL = 150  # above this many customers, trials grow in proportion, and the last heat shrinks


@dataclass(frozen=True, kw_only=True)
class SearchParameters(Parameters):
    """Local search, and ruin and recreate."""

    neighbours: int = number(12, 1, 10_000, "length of the local search's neighbour lists")
    rebuilds: int = number(50, 0, 10**6, "ruin-and-recreate trials in an iteration, per 150 nodes")
    temperature: float = number(0.6, 0, 1000, "largest loss a trial may keep, in mean arc costs")


class Walk:
    """A search that improves the tour in `best`. Its owner keeps `ranking` up to date."""

    def __init__(
        self, problem: Problem, ranking: np.ndarray, best: Tours, parameters: SearchParameters
    ) -> None:
        customers = len(problem.demands) - 1
        self.scale = max(1, customers / _SMALL)
        self.trials = round(parameters.rebuilds * self.scale)
        self._problem = problem
        self._best = best
        self._temperature = parameters.temperature
        self._coldest = _COLDEST / self.scale
        if problem.stops.size:
            self._temperature *= _HEAT_WITH_WINDOWS
            self._coldest = _COLDEST_WITH_WINDOWS / self.scale
        self._search = new_search(ranking, parameters.neighbours)
        self._walker = new_tours(1, customers)

    def adapt(self) -> None:
        """After a change, start from the best routes so far."""
        rank_sources(self._search.rebuilder, self._problem.costs)
        self._walker.costs[0] = np.inf
        self.cooled = 0
        self._cooling = _FIRST_COOLING
        if self._best.arcs[0]:
            self.polish(self._best, 0)

    def polish(self, tours: Tours, k: int) -> None:
        """Improve tour k of any tours by local search."""
        polish(self._problem, self._search, tours, k)

    def step(self, rng: np.ndarray, from_best: bool = False) -> None:
        """Do an iteration's trials. Each cooling starts from the best tour."""
        problem = self._problem
        best = self._best
        if from_best or self.cooled == 0:
            keep_best(best, self._walker)
        arc = float(best.costs[0]) / len(problem.demands)
        if self.cooled == 0:
            self._search.rebuilder.prices[:] = _FIRST_PRICE * arc
        threshold = self._cool() * arc
        hope = _HOPE * arc if self.scale > 1 else math.inf
        rise = _PRICE_RISE * arc
        anneal(problem, self._search, self._walker, best, self.trials, threshold, hope, rise, rng)

    def _cool(self) -> float:
        """Return the next threshold, in mean arc costs.

        A change may come at any time, so the coolings repeat, each longer than the last.
        """
        heat = 1 - self.cooled / self._cooling
        self.cooled += 1
        if self.cooled == self._cooling:
            self.cooled = 0
            self._cooling = 2 * self._cooling
        return self._temperature * (self._coldest + (1 - self._coldest) * heat * heat)

"""The search as Python drives it: its start, its batches of trials, and its best tour."""

import numpy as np

from aco_dvrp.solvers.array_search.orders import Orders
from aco_dvrp.solvers.array_search.routes import new_routes, read_tour
from aco_dvrp.solvers.array_search.trials import new_scratch, run_trials
from aco_dvrp.solvers.kernels.tours import Tours

_PRICE_KEPT = 0.8  # the share of its rise that a price keeps after a thousand trials


class ArraySearch:
    """A walk that improves the tour in `best`, whose cost there is the objective."""

    def __init__(self, orders: Orders, best: Tours, first_price: float) -> None:
        """Set the search up. An absent customer's price starts at `first_price` round trips."""
        self._orders = orders
        self._best = best
        self._routes = new_routes(orders)
        self._scratch = new_scratch(orders)
        self._round_trips = round_trips = orders.costs_from[0] + orders.costs_to[0]
        self._usual_prices = np.where(
            orders.prizes < np.inf, orders.prizes, first_price * round_trips
        )

    def start_from(self, tour: np.ndarray) -> None:
        """Go on from a tour that fits."""
        read_tour(self._orders, self._routes, tour)
        self._scratch.prices[:] = self._usual_prices

    def start_afresh(self, rng: np.ndarray) -> None:
        """Start with no routes, and give a place to everybody who must be served."""
        self.start_from(np.zeros(1, np.uint16))
        must_be_served = self._orders.prizes == np.inf
        self._scratch.prices[must_be_served] = 2 * self._round_trips[must_be_served] + 1
        run_trials(self._orders, self._routes, self._scratch, self._best, 1, 0.0, rng)
        self._scratch.prices[:] = self._usual_prices

    def run(self, trials: int, heat: float, rng: np.ndarray) -> None:
        """Do some trials, each of which stands if it loses less than a random share of `heat`."""
        run_trials(self._orders, self._routes, self._scratch, self._best, trials, heat, rng)
        rises = self._scratch.prices - self._usual_prices
        self._scratch.prices[:] = self._usual_prices + rises * _PRICE_KEPT ** (trials / 1000)

"""What a dispatcher sees."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from aco_dvrp.problem.instance import Instance


@dataclass(frozen=True, eq=False)
class Now:
    """The start of a slice, as `decide` is given it.

    Attributes
    ----------
    time, slice_length
        The time of day, and the time until the next decision.
    instance
        The depot, the vehicles under way and the open orders. Its times count from now.
    nodes
        Each node's number in the day.
    vehicles
        The nodes that are vehicles under way.
    deliveries
        Whether a route is final once it leaves the depot.
    iterations, seconds
        What the decision may spend. `seconds` is None unless a study gives a budget of CPU time.
    forecast
        ``forecast(rng)`` is `instance` with one fresh draw of the next slice's orders after its
        own, which cannot leave before then. It is None unless the day was drawn.
    """

    time: float
    slice_length: float
    instance: Instance
    nodes: np.ndarray
    vehicles: list[int]
    deliveries: bool
    iterations: int
    seconds: float | None
    forecast: Callable[[np.random.Generator], Instance | None]

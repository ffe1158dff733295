"""Closed roads, which cost inf. A search sees a penalty there, and so can work its way off them."""

import math

import numpy as np

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.problem.instance import Instance


class NoOpenRoutesError(AcoDvrpError):
    """No routes that avoid the closed arcs are known yet. More iterations may find some."""


def penalise_closed(instance: Instance, costs: np.ndarray) -> tuple[np.ndarray, float]:
    """Return finite costs, and the penalty that stands there for a closed arc.

    The penalty is more than any routes on open arcs cost. It is inf if no arc is closed.
    """
    if costs.max() < math.inf:
        return costs, math.inf
    is_open = costs < math.inf
    for counts, way in ((is_open.sum(axis=0), "to"), (is_open.sum(axis=1), "from")):
        cut_off = np.flatnonzero(counts == 1)  # the diagonal alone
        if len(cut_off):
            raise AcoDvrpError(f"every arc {way} {instance.words_for(cut_off[-1])} is closed")
    penalty = 4 * len(costs) * float(costs[is_open].max()) or 1.0
    return np.where(is_open, costs, penalty), penalty


def closed_arc(instance: Instance, tour: np.ndarray, costs: np.ndarray) -> str:
    """Name the first closed arc of a tour, or return an empty text if it has none."""
    closed = np.flatnonzero(costs[tour[:-1], tour[1:]] == math.inf)
    if not len(closed):
        return ""
    start = tour[closed[0]]
    end = tour[closed[0] + 1]
    return f"the closed arc from {instance.words_for(start)} to {instance.words_for(end)}"


def require_open(instance: Instance, tour: np.ndarray, costs: np.ndarray) -> None:
    """Raise if a solver's best tour takes a closed arc."""
    if arc := closed_arc(instance, tour, costs):
        raise NoOpenRoutesError(
            f"no routes were found that avoid the closed arcs; the best take {arc}"
        )

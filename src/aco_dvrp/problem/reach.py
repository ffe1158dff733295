"""Customers that cannot be served in time, even on a route of their own."""

import math
import warnings
from collections.abc import Iterable

import numpy as np

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.solution import lateness_in_words, with_margin

_MOST_NAMED = 5


def require_within_reach(instance: Instance, matrices: Iterable[np.ndarray]) -> None:
    """Raise if a customer is out of reach in all of some matrices of costs."""
    if not instance.has_time_limit:
        return
    never = None
    for costs in matrices:
        too_far = out_of_reach(instance, costs)
        never = too_far if never is None else np.intersect1d(never, too_far)
        if not len(never):
            return
    if never is not None:
        raise AcoDvrpError(
            f"{instance.name}: {instance.words_for(never[0])} cannot be served in time even alone, "
            f"on a route that {lateness_in_words(instance, [never[0]], costs)}"
        )


def out_of_reach(instance: Instance, costs: np.ndarray) -> np.ndarray:
    """List the customers whose own vehicle would be late.

    Where a road to or from the depot is closed, there may be a way through other customers.
    """
    (opens, closes) = instance.time_windows.T
    (released, leaves_by) = instance.dispatch_windows.T
    departure = np.maximum(released, max(opens[0], released[0]))
    arrival = departure + costs[0]
    home = np.maximum(arrival, opens) + instance.service_times + costs[:, 0]
    is_late = (arrival > with_margin(closes)) | (home > with_margin(closes[0]))
    is_late |= departure > with_margin(np.minimum(leaves_by, leaves_by[0]))
    return 1 + np.flatnonzero((is_late & (home < math.inf))[1:])


def warn_of_late_customers(instance: Instance, customers: set[int]) -> None:
    """Say once who was too far in some environment of a run."""
    if customers:
        named = ", ".join(map(instance.words_for, sorted(customers)[:_MOST_NAMED]))
        more = f" and {len(customers) - _MOST_NAMED} more" if len(customers) > _MOST_NAMED else ""
        warnings.warn(
            f"{instance.name}: under some of the traffic, even a route for one customer misses its "
            f"window or the max_duration, and is allowed all the same: {named}{more}",
            stacklevel=1,
        )

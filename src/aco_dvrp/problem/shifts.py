"""Customers that are too far for a shift, even on a route of their own."""

import math
import warnings
from collections.abc import Iterable

import numpy as np

from aco_dvrp.errors import AcoDvrpError, digits
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.solution import TIME_MARGIN

_MOST_NAMED = 5


def require_within_reach(instance: Instance, matrices: Iterable[np.ndarray]) -> None:
    """Raise if a customer is too far in all of some matrices of costs."""
    if instance.max_duration == math.inf:
        return
    least = np.min([_durations_alone(instance, costs) for costs in matrices], axis=0)
    for customer in np.flatnonzero(_is_too_long(instance, least)).tolist():
        raise AcoDvrpError(
            f"{instance.name}: {instance.words_for(customer)} cannot be served in time even alone, "
            f"which takes {least[customer]:.10g} against a max_duration of "
            f"{digits(instance.max_duration)}"
        )


def out_of_reach(instance: Instance, costs: np.ndarray) -> np.ndarray:
    """List the customers that are too far under some costs."""
    return np.flatnonzero(_is_too_long(instance, _durations_alone(instance, costs)))


def warn_of_late_customers(instance: Instance, customers: set[int]) -> None:
    """Say once who was too far in some environment of a run."""
    if customers:
        named = ", ".join(map(instance.words_for, sorted(customers)[:_MOST_NAMED]))
        more = f" and {len(customers) - _MOST_NAMED} more" if len(customers) > _MOST_NAMED else ""
        warnings.warn(
            f"{instance.name}: under some of the traffic, even a route for one customer takes more "
            f"than the max_duration, and is allowed all the same: {named}{more}",
            stacklevel=1,
        )


def _durations_alone(instance: Instance, costs: np.ndarray) -> np.ndarray:
    return costs[0] + instance.service_times + costs[:, 0]


def _is_too_long(instance: Instance, durations: np.ndarray) -> np.ndarray:
    """Where a road to or from the depot is closed, there may be a way through other customers."""
    return (durations > instance.max_duration * TIME_MARGIN) & (durations < math.inf)

"""Whether a route fits its vehicle, in load and in time. No other kernel knows the two limits."""

from typing import NamedTuple

import numpy as np

from aco_dvrp.solvers.kernels.jit import inlined


class Problem(NamedTuple):
    """The instance in the current environment. All but `costs` are its `Limits`."""

    costs: np.ndarray
    demands: np.ndarray
    capacity: float
    times: np.ndarray
    most_time: float


@inlined
def has_time_limit(problem: Problem) -> bool:
    """Without one, no time is ever added up."""
    return problem.most_time < np.inf


@inlined
def fits(problem: Problem, load: float, duration: float) -> bool:
    """Tell whether a whole route of this load and duration is allowed."""
    return (load <= problem.capacity) & (duration <= problem.most_time)


@inlined
def room_beside(problem: Problem, customer: int) -> float:
    """Return the most that a route may carry if it is still to take a customer."""
    return problem.capacity - problem.demands[customer]


@inlined
def time_after(problem: Problem, elapsed: float, here: int, node: int) -> float:
    """Add the drive to a node, and its service."""
    return elapsed + problem.times[here, node] if has_time_limit(problem) else 0.0


@inlined
def may_serve(problem: Problem, here: int, node: int, load: float, elapsed: float) -> bool:
    """Tell whether a route may end with a node, at this load and time. A first stop may."""
    if has_time_limit(problem) and here:
        return fits(problem, load, time_after(problem, elapsed, node, 0))
    return load <= problem.capacity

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
    """Tell by the type of `times`, so that a kernel with no limit is compiled without its code."""
    return problem.times.ndim == 2


@inlined
def fits(problem: Problem, load: float, duration: float) -> bool:
    """Tell whether a whole route of this load and duration is allowed."""
    if has_time_limit(problem):
        return (load <= problem.capacity) & (duration <= problem.most_time)
    return load <= problem.capacity


@inlined
def room_beside(problem: Problem, customer: int) -> float:
    """Return the most that a route may carry if it is still to take a customer."""
    return problem.capacity - problem.demands[customer]


@inlined
def time_after(problem: Problem, elapsed: float, here: int, node: int) -> float:
    """Add the drive to a node, and its service."""
    if has_time_limit(problem):
        size = np.uint64(len(problem.demands))  # unsigned, so that no negative index is tested for
        return elapsed + problem.times.flat[np.uint64(here) * size + np.uint64(node)]
    return 0.0


@inlined
def may_serve(problem: Problem, here: int, node: int, load: float, elapsed: float) -> bool:
    """Tell whether a route may end with a node, at this load and time. A first stop may."""
    may_end = fits(problem, load, time_after(problem, elapsed, node, 0))
    return may_end | (here == 0) if has_time_limit(problem) else may_end

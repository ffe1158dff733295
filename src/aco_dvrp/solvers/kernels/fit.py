"""Whether a route fits its vehicle, in load and in time.

Time is a matter of windows, of which a shift is the depot's. A kernel is compiled for the limits
that its problem has, so that it spends nothing on the others.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from aco_dvrp.problem.closures import penalise_closed
from aco_dvrp.problem.instance import Instance
from aco_dvrp.solvers.kernels.jit import inlined

_TIME_TOLERANCE = 1e-12  # relative; lets legs of 0.1 and 0.2 fill a shift of 0.3
_MOST_TOLERANCE = 1e-5  # however late a limit is; the check of an answer allows ten times that


class Problem(NamedTuple):
    """The instance in the current environment. A closed arc has a penalty as its cost."""

    costs: np.ndarray
    demands: np.ndarray
    capacity: float
    times: np.ndarray  # [i, j] the drive from i to j and the service of j; empty without a limit
    most_time: float
    stops: np.ndarray  # [j] the segment of node j alone; empty if the shift is the only window


class Segment(NamedTuple):
    """The times of some stops in a row, from the end of the first service to that of the last.

    Two are joined in constant time (Vidal and others, 2013).
    """

    duration: float  # without waiting
    earliest_end: float
    latest_start: float  # -inf if it misses a window however early it starts
    release: float  # a route with these stops leaves the depot between these two times
    last_dispatch: float


# The columns of an array that holds a segment in each row.
DURATION, EARLIEST_END, LATEST_START, RELEASE, LAST_DISPATCH = range(5)
SEGMENT_FIELDS = 5


def problem_of(instance: Instance, costs: np.ndarray) -> Problem:
    """Work out an instance's limits under some costs, in which a closed arc is inf.

    No route fits with a closed arc between customers. One at the depot takes no time, so that a
    route can still grow or shrink away from it, while its cost rules it out.
    """
    penalised, _ = penalise_closed(instance, costs)
    problem = Problem(
        costs=np.array(penalised),
        demands=instance.demands.copy(),
        capacity=instance.most_load,
        times=np.zeros(0),
        most_time=math.inf,
        stops=np.zeros(0),
    )
    if not instance.has_time_limit:
        return problem
    most_time = float(_with_tolerance(_end_of_time(instance, costs)))
    times = np.minimum(costs, 2 * most_time)
    times[0, costs[0] == math.inf] = times[costs[:, 0] == math.inf, 0] = 0
    times += instance.service_times
    if not instance.has_windows:
        return problem._replace(times=times, most_time=most_time)
    opens, closes = instance.time_windows.T + instance.service_times
    latest = np.minimum(_with_tolerance(closes), most_time)
    stops = np.column_stack([0 * opens, opens, latest, instance.dispatch_windows])
    stops[0, RELEASE] = max(stops[0, RELEASE], opens[0])
    return problem._replace(times=times, most_time=most_time, stops=stops)


def _with_tolerance(limit: Any) -> Any:
    return np.minimum(limit * (1 + _TIME_TOLERANCE), limit + _MOST_TOLERANCE)


def _end_of_time(instance: Instance, costs: np.ndarray) -> float:
    """Without a shift, take a time by which any route on open roads is home."""
    if instance.max_duration < math.inf:
        return instance.max_duration
    waits = max(instance.time_windows[:, 0].max(), instance.dispatch_windows[:, 0].max())
    driving = np.where(costs < math.inf, costs, 0).max(axis=0).sum()
    return float(1 + waits + driving + instance.service_times.sum())


@inlined
def has_time_limit(problem: Problem) -> bool:
    """Tell whether routes have a limit on time. The type of `times` says so at compile time."""
    return problem.times.ndim == 2


@inlined
def has_windows(problem: Problem) -> bool:
    """Tell whether there are windows beside the shift. That too is known at compile time."""
    return problem.stops.ndim == 2


@inlined
def read_segment(problem: Problem, segments: np.ndarray, row: int) -> Segment:
    """Read a row of an array of segments. Without windows only the duration counts."""
    at = np.uint64(row) * np.uint64(SEGMENT_FIELDS)  # unsigned, so no negative index is tested for
    values = segments.flat
    if has_windows(problem):
        return Segment(
            values[at],
            values[at + np.uint64(EARLIEST_END)],
            values[at + np.uint64(LATEST_START)],
            values[at + np.uint64(RELEASE)],
            values[at + np.uint64(LAST_DISPATCH)],
        )
    return Segment(values[at] if has_time_limit(problem) else 0.0, 0.0, 0.0, 0.0, 0.0)


@inlined
def write_segment(problem: Problem, segments: np.ndarray, row: int, segment: Segment) -> None:
    """Write a row of an array of segments."""
    at = np.uint64(row)
    if has_time_limit(problem):
        segments[at, DURATION] = segment.duration
    if has_windows(problem):
        segments[at, EARLIEST_END] = segment.earliest_end
        segments[at, LATEST_START] = segment.latest_start
        segments[at, RELEASE] = segment.release
        segments[at, LAST_DISPATCH] = segment.last_dispatch


@inlined
def alone(problem: Problem, node: int) -> Segment:
    """Return the segment of one stop. The depot's is the start of a route, and its end."""
    if has_windows(problem):
        return read_segment(problem, problem.stops, node)
    return Segment(0.0, 0.0, 0.0, 0.0, 0.0)


@inlined
def joined(problem: Problem, first: Segment, i: int, j: int, second: Segment) -> Segment:
    """Join a segment that ends with node i to one that starts with node j."""
    if not has_time_limit(problem):
        return first
    time = problem.times.flat[np.uint64(i) * np.uint64(len(problem.demands)) + np.uint64(j)]
    duration = first.duration + time + second.duration
    if not has_windows(problem):
        return Segment(duration, 0.0, 0.0, 0.0, 0.0)
    latest_start = min(first.latest_start, second.latest_start - time - first.duration)
    return Segment(
        duration,
        max(first.earliest_end + time + second.duration, second.earliest_end),
        latest_start if first.earliest_end + time <= second.latest_start else -np.inf,
        max(first.release, second.release),
        min(first.last_dispatch, second.last_dispatch),
    )


@inlined
def extended(problem: Problem, segment: Segment, here: int, node: int) -> Segment:
    """Add a stop to a segment that ends `here`."""
    return joined(problem, segment, here, node, alone(problem, node))


@inlined
def is_in_time(problem: Problem, route: Segment) -> bool:
    """Tell whether a segment that starts at the depot keeps its windows."""
    if has_windows(problem):
        return route.release <= min(route.latest_start, route.last_dispatch)
    return route.duration <= problem.most_time if has_time_limit(problem) else True


@inlined
def fits(problem: Problem, load: float, route: Segment) -> bool:
    """Tell whether a route of this load and these times is allowed."""
    return (load <= problem.capacity) & is_in_time(problem, route)


@inlined
def may_serve(problem: Problem, here: int, node: int, load: float, so_far: Segment) -> bool:
    """Tell whether a route may end with a node, which `so_far` includes. A first stop may."""
    may_end = fits(problem, load, extended(problem, so_far, node, 0))
    return may_end | (here == 0) if has_time_limit(problem) else may_end

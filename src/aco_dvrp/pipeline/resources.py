"""What a job asks of a cluster. The estimates are generous: too little gets a job killed."""

import math

from aco_dvrp.problem.traffic.parameters import MAX_ITERATIONS, Timing, most_environments
from aco_dvrp.runs.budget import Budget
from aco_dvrp.runs.kinds import Options, kind_of
from aco_dvrp.study.algorithm import Algorithm

_BASE_MEGABYTES = 700
_BASE_MINUTES = 5
_SHORT_JOB_SECONDS = 120
_BYTES_PER_ARC = 150
_SECONDS_PER_ARC = 1e-6  # for each environment
_SECONDS_PER_NODE = 2e-5  # for each iteration of 50 ants, up to 200 nodes
_SEARCHING = 5  # times that, with local search
_UNKNOWN = 100  # PyVRP, or a user's algorithm


def megabytes(traffic: Timing) -> int:
    """Estimate the memory of a job that stores a schedule, or runs on it."""
    return _BASE_MEGABYTES + math.ceil(_BYTES_PER_ARC * traffic.nodes**2 / 1e6)


def minutes(
    traffic: Timing, algorithm: Algorithm | None = None, runs: int = 1, budget: Budget | None = None
) -> int:
    """Estimate the time to store some schedules, or to do some runs."""
    return _BASE_MINUTES + math.ceil(runs * _seconds(traffic, algorithm, budget) / 60)


def work_of(traffic: Timing, options: Options) -> Timing:
    """Count a run's periods as its environments, since each has a budget of its own."""
    iterations = kind_of(options).iterations(traffic.iterations, traffic.frequency, options)
    most = min(traffic.frequency * most_environments(traffic.nodes), MAX_ITERATIONS)
    return Timing(
        nodes=traffic.nodes, frequency=traffic.frequency, iterations=min(iterations, most)
    )


def short_job_holds(
    traffic: Timing, algorithm: Algorithm | None = None, budget: Budget | None = None
) -> int:
    """Estimate how many schedules or runs are worth doing together, to save starting a job."""
    return max(1, int(_SHORT_JOB_SECONDS / _seconds(traffic, algorithm, budget)))


def _seconds(traffic: Timing, algorithm: Algorithm | None, budget: Budget | None) -> float:
    timed = (budget or {}).get("seconds", 0)
    counted = (budget or {}).get("evaluations", 0)
    seconds = traffic.environments * (traffic.nodes**2 * _SECONDS_PER_ARC + 2 * timed)
    if algorithm and not timed:
        is_known = algorithm.is_built_in and algorithm.solver != "pyvrp"
        known = algorithm.parameters if is_known else {}
        slower = (_SEARCHING if "rebuilds" in known else 1) if is_known else _UNKNOWN
        slower *= known.get("forecasts", 1)
        iterations = traffic.iterations + known.get("planning", 0)
        if counted:
            iterations = traffic.environments * counted / known.get("ants", 50)
        steps = iterations * traffic.nodes * max(1, traffic.nodes / 200)
        seconds += steps * max(1, known.get("ants", 50) / 50) * _SECONDS_PER_NODE * slower
    return seconds

"""What a job asks of a cluster. The estimates are generous: too little gets a job killed."""

import math

from aco_dvrp.experiment.study import Algorithm
from aco_dvrp.problem.schedule import Traffic

_BASE_MEGABYTES, _BASE_MINUTES = 700, 5
_BYTES_PER_ARC = 150
_SECONDS_PER_ARC = 1e-6  # for each environment
_SECONDS_PER_NODE = 2e-5  # for each iteration of 50 ants, up to 200 nodes
_SLOWER = {"acs": 1, "riaco": 1, "eiaco": 1, "hiaco": 1, "miaco": 1, "eiaco-ls": 5}
_UNKNOWN = 100  # PyVRP, or a user's algorithm


def for_schedule(traffic: Traffic) -> dict[str, int]:
    """To draw a schedule."""
    return _request(traffic, _change_seconds(traffic))


def for_runs(traffic: Traffic, algorithm: Algorithm, runs: int) -> dict[str, int]:
    """To do some runs."""
    ants = algorithm.parameters["ants"] if algorithm.solver in _SLOWER else 50
    iteration = _SECONDS_PER_NODE * traffic.nodes * max(1, traffic.nodes / 200) * max(1, ants / 50)
    search = traffic.iterations * iteration * _SLOWER.get(algorithm.solver, _UNKNOWN)
    return _request(traffic, runs * (search + _change_seconds(traffic)))


def _change_seconds(traffic: Traffic) -> float:
    return traffic.environments * traffic.nodes**2 * _SECONDS_PER_ARC


def _request(traffic: Traffic, seconds: float) -> dict[str, int]:
    return {
        "megabytes": _BASE_MEGABYTES + math.ceil(_BYTES_PER_ARC * traffic.nodes**2 / 1e6),
        "minutes": _BASE_MINUTES + math.ceil(seconds / 60),
    }

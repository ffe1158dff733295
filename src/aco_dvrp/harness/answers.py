"""The check of a solver's answer."""

import math
from typing import Any

import numpy as np

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.solution import checked_cost

_COST_TOLERANCE = 1e-6  # relative; room for a solver that adds in float32


class WrongAnswerError(AcoDvrpError):
    """An answer is wrong, which is the algorithm's fault and not the input's."""


def check_answer(
    instance: Instance, costs: np.ndarray, iterations: int, answer: Any
) -> tuple[np.ndarray, np.ndarray]:
    """Return an answer's trace and tour, or raise unless it is feasible and truly costed."""
    try:
        claimed, routes = answer
        trace = np.array(claimed, dtype=np.float64)
    except (TypeError, ValueError):
        raise WrongAnswerError("advance() must return a trace of numbers, and routes") from None
    if trace.shape != (iterations,) or not (trace > -np.inf).all():
        raise WrongAnswerError(f"the trace must hold {iterations} costs, one an iteration")
    if (trace[1:] > trace[:-1]).any():
        raise WrongAnswerError("the trace rises; it must hold the best cost since the last change")
    if trace[0] == np.inf and costs.max() < np.inf:
        raise WrongAnswerError(
            "the trace holds inf, though no arc is closed; it must hold the cost of real routes "
            "from the first iteration on"
        )
    try:
        tour, cost = checked_cost(instance, routes, costs)
    except AcoDvrpError as error:
        raise WrongAnswerError(f"infeasible routes: {error}") from None
    if not math.isclose(trace[-1], cost, rel_tol=_COST_TOLERANCE):
        raise WrongAnswerError(
            f"false cost: it claims {trace[-1]:.9g} for routes that cost {cost:.9g}"
        )
    return trace, tour

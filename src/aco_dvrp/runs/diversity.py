"""Diversity: the mean, over pairs of ants, of the share of their arcs that they do not share."""

import math
from itertools import combinations, pairwise
from typing import Any

from aco_dvrp.problem.solution import as_tour


def diversity_of(solver: Any) -> float:
    """Of a solver's `population`, a list of routes for each ant. NaN without a pair."""
    if hasattr(solver, "_diversity"):  # our colonies do the same in a kernel
        return solver._diversity()
    ants = [set(pairwise(as_tour(ant).tolist())) for ant in getattr(solver, "population", ())]
    shares = [len(a ^ b) / (len(a) + len(b)) for a, b in combinations(ants, 2)]
    return math.fsum(shares) / len(shares) if shares else math.nan

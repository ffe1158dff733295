"""An ant's choice of the next node: Eq. 1, or its maximum.

The nodes that the ant may still visit come as bits (`is_open`), and for the greedy choice
as bytes (`may_visit`). A function that cannot decide returns UNDECIDED, and the next,
slower one finishes the choice without changing its odds.
"""

import numpy as np

from aco_dvrp.solvers.kernels.jit import inlined, kernel
from aco_dvrp.solvers.kernels.lanes import LANES, LIGHTEST, UNDECIDED, spin_long, spin_short
from aco_dvrp.solvers.kernels.rng import uniform
from aco_dvrp.solvers.kernels.tours import as_index, as_node
from aco_dvrp.solvers.kernels.trails import Trails, power, strength, tail_of


@inlined
def sample_head(trails: Trails, i: int, is_open: np.ndarray, share: float) -> tuple[int, float]:
    """Eq. 1, first try: a wheel of the head, and a blank slot as wide as the tail's bound.

    `share` is uniform in [0, 1). Returns the node, and the open weight of the head.
    """
    return spin_short(trails.weights, trails.heads, i, is_open, trails.tails[i], share)


@inlined
def sample_rest(trails: Trails, i: int, is_open: np.ndarray, head: float, rng: np.ndarray) -> int:
    """Eq. 1, after the first try hit the blank, which has probability bound / (head + bound).

    The tail is due tail / (head + tail) in all, so it now gets the ratio of the two. The head
    gets the rest, which is what a bound wider than the open tail had cost it.
    """
    bound = trails.tails[i]
    node, tail = spin_long(trails.weights[tail_of(trails, i)], is_open, uniform(rng), uniform(rng))
    if not (np.float32(head + bound) < np.inf and (head if head else tail) > LIGHTEST):
        return as_node(UNDECIDED)
    share = uniform(rng)
    if uniform(rng) * bound * (float(head) + tail) < tail * (head + bound):
        return node
    return spin_short(trails.weights, trails.heads, i, is_open, 0.0, share)[0]


@inlined
def heaviest(trails: Trails, i: int, may_visit: np.ndarray) -> int:
    """Return the open node with the highest τ^α η^β. Ties go to the cheaper arc, and then to the
    lower node.
    """
    ranking = trails.ranking[i]
    one = as_index(1)
    rank = as_index(0)
    best = ranking[0]
    while not may_visit[best]:  # the depot's flag ends this
        rank += one
        best = ranking[rank]
    if rank < as_index(LANES - 1):
        slot = as_index(i) * as_index(LANES) + rank
        rival = max(LIGHTEST, trails.ceilings[i] * trails.heuristic[slot + one])
        if rival < trails.weights[slot] < np.inf:
            return best
    slots = trails.slots[i]
    best_weight = trails.weights[slots[best]]
    while rank < as_index(len(slots) - 1):
        rank += one
        j = ranking[rank]
        if np.float32(trails.ceilings[i] * trails.heuristic[slots[j]]) <= best_weight:
            break
        weight = trails.weights[slots[j]]
        is_better = (may_visit[j] != 0) & (weight > best_weight)
        best, best_weight = (j, weight) if is_better else (best, best_weight)
    return best if LIGHTEST < best_weight < np.inf else as_node(UNDECIDED)


@kernel
def choose_slowly(
    trails: Trails,
    costs: np.ndarray,
    i: int,
    is_open: np.ndarray,
    greedy: bool | np.bool_,
    greedy_off_list: bool,
    rng: np.ndarray,
) -> int:
    """Choose by Eq. 1 or its maximum in float64, for weights beyond float32 or a used-up list.

    If no arc to a customer is open, the choice is the depot. At the depot it is then a closed arc.
    """
    nodes = trails.ranking[i, : len(costs)]
    floor = trails.floors[i]
    on_list = False
    for j in nodes:
        if not trails.listed[i, j] or costs[i, j] >= trails.penalty:
            break
        on_list |= has_node(is_open, j)
    greedy |= greedy_off_list and not on_list

    # One pass: each candidate replaces the choice with its share of the weight so far.
    choice = UNDECIDED
    fallback = as_node(0)
    total = 0.0
    least = np.inf
    for j in nodes:
        if not has_node(is_open, j) or not (trails.listed[i, j] if on_list else j != 0):
            continue
        if costs[i, j] >= trails.penalty:
            fallback = fallback if i else j
            continue
        cost = max(costs[i, j], floor)
        if cost < least:
            total = total * power(cost / least, trails.beta)
            least = cost
        weight = strength(trails, trails.pheromone[i, j]) * power(least / cost, trails.beta)
        is_better = weight > total if greedy else uniform(rng) * (total + weight) < weight
        if is_better or choice == UNDECIDED:
            choice = j
        total = max(total, weight) if greedy else total + weight
    return as_node(fallback if choice == UNDECIDED else choice)


@inlined
def has_node(is_open: np.ndarray, node: int) -> bool:
    """Tell whether a node's bit is set."""
    return (is_open[node >> 5] >> (node & 31)) & 1 != 0

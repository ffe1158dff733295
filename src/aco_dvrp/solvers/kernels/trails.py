"""Pheromone, and the weights τ^α η^β that ants choose by.

The 16 cheapest arcs from a node are its *head*, and the others its *tail*. With β = 5 the head
holds nearly all the weight, so most choices need only a bound on the tail. Eq. 1 is a ratio
within a row, so each row is scaled to make the most of float32, and τ is taken relative to τ0.
"""

from typing import NamedTuple

import numpy as np

from aco_dvrp.solvers.kernels.jit import inlined, kernel
from aco_dvrp.solvers.kernels.lanes import LANES, padded_rows

_ZERO_COST = 1e-6  # a free arc counts as this share of the cheapest other arc from its node
_HEAVIEST = 2.0**90
_FAINTEST = 1e-300  # whose inverse is still finite


class Trails(NamedTuple):
    """A colony's pheromone and weights, by node i or by *slot*.

    The slots are first those of all the heads, which so share few cache lines, and then those of
    all the tails. An arc in a head also has a slot in the tail, where its weight is 0.
    """

    pheromone: np.ndarray  # [i, j] τ
    listed: np.ndarray  # [i, j] whether j is a candidate at i, if the arc is open
    ranking: np.ndarray  # [i, :] the nodes by falling η; those not offered come last
    heads: np.ndarray  # [slot] the node of each slot in a head
    slots: np.ndarray  # [i, j] the arc's slot
    heuristic: np.ndarray  # [slot] η^β; 0 if not offered
    weights: np.ndarray  # [slot] (τ/τ0)^α η^β
    tails: np.ndarray  # at least the weight of the tail
    bare_tails: np.ndarray  # the same where no τ is above τ0
    ceilings: np.ndarray  # at least every (τ/τ0)^α
    floors: np.ndarray  # the cost that stands in for 0
    penalty: float  # the cost of a closed arc
    tau0: float
    alpha: float
    beta: float


def new_trails(listed: np.ndarray, tau0: float, alpha: float, beta: float) -> Trails:
    """Make trails with τ0 on every arc. `weigh_arcs` fills in the rest."""
    size = len(listed)
    weights = padded_rows(size, LANES + size, np.float32).ravel()
    return Trails(
        pheromone=np.full((size, size), tau0),
        listed=listed,
        ranking=padded_rows(size, size, np.uint16),
        heads=padded_rows(size, LANES, np.uint16).ravel(),
        slots=np.zeros((size, size), np.uint32),
        heuristic=np.zeros(len(weights)),
        weights=weights,
        tails=np.zeros(size),
        bare_tails=np.zeros(size),
        ceilings=np.ones(size),
        floors=np.zeros(size),
        penalty=np.inf,
        tau0=tau0,
        alpha=alpha,
        beta=beta,
    )


@inlined
def tail_of(trails: Trails, i: int) -> slice:
    """Return the slots of a node's tail."""
    size, padded = trails.ranking.shape
    start = size * LANES + int(i) * padded
    return slice(start, start + padded)


def weigh_arcs(trails: Trails, costs: np.ndarray) -> None:
    """Rank and weigh every arc under new costs."""
    offered = trails.listed & (costs < trails.penalty) if trails.penalty < np.inf else trails.listed
    _rank_rows(trails, costs, offered, sorted_arcs(costs, offered))
    weigh_pheromone(trails, False)


def sorted_arcs(costs: np.ndarray, offered: np.ndarray) -> np.ndarray:
    """Sort each row's arcs by rising cost, with the arcs that are not offered last.

    The nodes are the low 16 bits of the keys that come back.
    """
    # The bits of a cost sort like the cost. With the node in the low bits no two keys tie, so
    # numpy's vectorised sorts all agree.
    keys = np.empty(costs.shape, np.int64)
    _make_keys(costs.view(np.int64), offered, keys)
    keys.view(np.float64).sort()
    return keys


@kernel
def _make_keys(cost_bits: np.ndarray, offered: np.ndarray, keys: np.ndarray) -> None:
    for i in range(len(keys)):
        for j in range(len(keys)):
            bits = cost_bits[i, j] & 0x7FFF_FFFF_FFFF_0000 if offered[i, j] else 0x7FD0 << 48
            keys[i, j] = bits + (1 << 52) | j  # doubled, so that none is denormal


@kernel
def _rank_rows(trails: Trails, costs: np.ndarray, offered: np.ndarray, keys: np.ndarray) -> None:
    size = len(costs)
    beta = trails.beta
    for i in range(size):
        ranking = trails.ranking[i]
        tail = trails.heuristic[tail_of(trails, i)]
        slots = trails.slots[i]
        first_slot = size * LANES + i * len(ranking)
        for j in range(size):
            ranking[j] = np.uint16(keys[i, j])
            slots[j] = first_slot + j
        least = 1.0
        for j in ranking[:size]:
            if costs[i, j] > 0:
                least = costs[i, j]
                break
        trails.floors[i] = floor = _ZERO_COST * least
        least = max(costs[i, ranking[0]], floor)
        for j in range(size):
            tail[j] = min(1.0, least / max(costs[i, j], floor))
        if beta == 5:  # apart, so that it is vectorised
            for j in range(size):
                tail[j] = _HEAVIEST * power(tail[j], 5.0) * offered[i, j]
        else:
            for j in range(size):
                tail[j] = _HEAVIEST * power(tail[j], beta) * offered[i, j]
        for rank in range(min(LANES, size)):
            j = ranking[rank]
            slot = i * LANES + rank
            slots[j] = slot
            trails.heads[slot] = j
            trails.heuristic[slot] = tail[j]
            tail[j] = 0


@kernel
def weigh_pheromone(trails: Trails, is_free: bool | np.bool_) -> None:
    """Renew all weights and bounds, after any change to the pheromone.

    *Free* pheromone has no τ0, so a row's most stands in for it. Such weights hold only until the
    pheromone changes again.
    """
    size = len(trails.tails)
    least = 0.0 if is_free else 1.0
    for i in range(size):
        heuristic = trails.heuristic[tail_of(trails, i)]
        weights = trails.weights[tail_of(trails, i)]
        pheromone = trails.pheromone[i]
        most = _FAINTEST if is_free else trails.tau0
        for j in range(size):
            most = max(most, pheromone[j])
        scale = 1 / (most if is_free else trails.tau0)
        if trails.alpha == 1:
            for j in range(size):
                weights[j] = pheromone[j] * scale * heuristic[j]
        else:
            for j in range(size):
                weights[j] = power(pheromone[j] * scale, trails.alpha) * heuristic[j]
        for slot in range(i * LANES, i * LANES + min(LANES, size)):
            factor = power(pheromone[trails.heads[slot]] * scale, trails.alpha)
            trails.weights[slot] = factor * trails.heuristic[slot]
        tail = 0.0
        bare_tail = 0.0
        for j in range(size):
            tail += max(least * heuristic[j], weights[j])
            bare_tail += heuristic[j]
        trails.tails[i] = tail
        trails.bare_tails[i] = bare_tail
        trails.ceilings[i] = power(most * scale, trails.alpha)


@inlined
def power(base: float, exponent: float) -> float:
    """Return base ** exponent. The paper's exponents get plain products, which are faster."""
    if exponent == 1:
        return base
    if exponent == 5:
        return (base * base) * (base * base) * base
    return base**exponent


@inlined
def strength(trails: Trails, tau: float) -> float:
    """Return (τ/τ0)^α."""
    return power(tau * (1 / trails.tau0), trails.alpha)


@inlined
def set_pheromone(trails: Trails, i: int, j: int, tau: float) -> None:
    """Set τ on an arc, and keep its weight and the bounds of its row true."""
    factor = strength(trails, tau)
    slot = trails.slots[i, j]
    bare = trails.heuristic[slot]
    gain = factor * bare - max(trails.weights[slot], bare)
    trails.tails[i] += max(0.0, gain) * (slot >= len(trails.heads))
    trails.ceilings[i] = max(trails.ceilings[i], factor)
    fade_pheromone(trails, i, j, tau)


@inlined
def fade_pheromone(trails: Trails, i: int, j: int, tau: float) -> None:
    """Move τ on an arc toward τ0. That cannot break a bound, so only its weight follows."""
    slot = trails.slots[i, j]
    trails.pheromone[i, j] = tau
    trails.weights[slot] = strength(trails, tau) * trails.heuristic[slot]


@inlined
def tighten_bounds(trails: Trails) -> None:
    """Reset the bounds, which only grow. To be called when every τ is back at τ0."""
    for i in range(len(trails.tails)):
        trails.tails[i] = trails.bare_tails[i]
        trails.ceilings[i] = 1.0

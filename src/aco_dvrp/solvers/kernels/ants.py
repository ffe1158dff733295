"""Ants, and how they construct solutions (section 3)."""

from typing import Any, NamedTuple

import numpy as np

from aco_dvrp.solvers.kernels.choice import choose_slowly, heaviest, sample_head, sample_rest
from aco_dvrp.solvers.kernels.fit import (
    SEGMENT_FIELDS,
    Problem,
    alone,
    extended,
    has_windows,
    may_serve,
    read_segment,
    write_segment,
)
from aco_dvrp.solvers.kernels.jit import inlined, kernel
from aco_dvrp.solvers.kernels.lanes import UNDECIDED, padded_rows
from aco_dvrp.solvers.kernels.rng import new_rng, reserve, share_at, uniform
from aco_dvrp.solvers.kernels.tours import Tours, as_node, new_tours, recost
from aco_dvrp.solvers.kernels.trails import Trails

WHOLE_TOUR = 2**31


class Ants(NamedTuple):
    """The ants of a colony. Each array has an entry or a row for each ant."""

    tours: Tours
    position: np.ndarray
    load: np.ndarray
    so_far: np.ndarray  # the segment of its present route
    unserved: np.ndarray  # how many customers are left
    is_open: np.ndarray  # a bit for each node; the depot's stays set
    may_visit: np.ndarray  # the same as bytes, for `walk`
    is_servable: np.ndarray  # scratch: those of `is_open` that the walking ant can still serve
    may_serve: np.ndarray  # scratch: the same as bytes
    choice: np.ndarray  # scratch: the two results of `sample_head`
    head: np.ndarray
    queue: np.ndarray  # scratch: the ants that `sample_head` left undecided
    rng: np.ndarray
    q0: float
    greedy_off_list: bool


class _State(NamedTuple):
    """One ant's entries, held in registers while it walks."""

    position: Any
    load: float
    unserved: Any
    arcs: Any


def new_ants(count: int, customers: int, seed: int, q0: float, greedy_off_list: bool) -> Ants:
    """Make ants that have no tours yet."""
    return Ants(
        tours=new_tours(count, customers),
        position=np.zeros(count, np.uint16),
        load=np.zeros(count),
        so_far=np.zeros((count, SEGMENT_FIELDS)),
        unserved=np.zeros(count, np.uint16),
        # Vector code may read past the end of a row.
        is_open=padded_rows(count + 1, customers // 32 + 1, np.uint32, block=8),
        may_visit=np.zeros((count, customers + 1), np.uint8),
        is_servable=padded_rows(2, customers // 32 + 1, np.uint32, block=8),
        may_serve=np.zeros(customers + 1, np.uint8),
        choice=np.zeros(count, np.uint16),
        head=np.zeros(count, np.float32),
        queue=np.zeros(count, np.uint16),
        rng=new_rng(seed),
        q0=q0,
        greedy_off_list=greedy_off_list,
    )


@kernel
def construct_solutions(problem: Problem, trails: Trails, ants: Ants) -> None:
    """Give every ant a tour, on pheromone that does not change meanwhile."""
    count = len(ants.position)
    place_on_depot(problem, ants)
    if ants.q0 > 0 or has_windows(problem):
        for k in range(count):
            walk(problem, trails, ants, k, WHOLE_TOUR)
        return
    walking = count
    while walking:
        # Most choices end with the first try. In a loop of their own, those of several ants
        # overlap in the CPU.
        shares = reserve(ants.rng, count)
        undecided = np.uint32(0)
        for k in range(count):
            ants.choice[k], ants.head[k] = sample_head(
                trails, ants.position[k], ants.is_open[k], share_at(shares, k)
            )
        for k in range(count):
            ants.queue[undecided] = k
            undecided = np.uint32(
                undecided + ((ants.choice[k] == UNDECIDED) & (ants.unserved[k] > 0))
            )
        for k in ants.queue[:undecided]:
            ants.choice[k] = _finish_sample(
                problem,
                trails,
                ants,
                ants.is_open[k],
                ants.position[k],
                ants.choice[k],
                ants.head[k],
            )
        for k in range(count):
            if ants.unserved[k]:
                _set_state(ants, k, _go(problem, ants, k, _state(ants, k), ants.choice[k]))
                walking -= ants.unserved[k] == 0


@kernel
def place_on_depot(problem: Problem, ants: Ants) -> None:
    """Start every tour anew."""
    size = len(problem.demands)
    for k in range(len(ants.position)):
        ants.position[k] = 0
        ants.load[k] = 0
        ants.unserved[k] = size - 1
        ants.tours.arcs[k] = 0
        write_segment(problem, ants.so_far, k, alone(problem, 0))
        for node in range(size):
            ants.may_visit[k, node] = 1
        for word in range(-(-size // 32)):
            ants.is_open[k, word] = (1 << min(32, size - 32 * word)) - 1


@inlined
def walk(problem: Problem, trails: Trails, ants: Ants, k: int, choices: int) -> None:
    """Let ant k make so many choices, or fewer if they finish its tour.

    A choice follows the pseudo-random proportional rule: it takes the heaviest arc with the
    probability q0, and otherwise draws one by Eq. 1.
    """
    k = np.uint32(k)  # type: ignore[assignment]
    is_open = ants.is_open[k]
    may_visit = ants.may_visit[k]
    state = _state(ants, k)
    if has_windows(problem):
        is_open = ants.is_servable[0]
        may_visit = ants.may_serve
    choices = min(choices, 2 * ants.unserved[k])
    shares = reserve(ants.rng, choices)
    coming = share_at(shares, 0)
    for step in range(choices):
        # Drawn a step ahead, so that a mispredicted branch on it is found out early.
        i = state.position
        share = coming
        coming = share_at(shares, step + 1)
        if has_windows(problem):
            _find_servable(problem, ants, k, state)
        if share < ants.q0:
            node = heaviest(trails, i, may_visit)
            if node == UNDECIDED:
                node = choose_slowly(
                    trails, problem.costs, i, is_open, ants.q0 > 0, ants.greedy_off_list, ants.rng
                )
        else:
            node, head = sample_head(trails, i, is_open, uniform(ants.rng))
            node = _finish_sample(problem, trails, ants, is_open, i, node, head)
        state = _go(problem, ants, k, state, node)
        ants.may_visit[k, state.position] = state.position == 0
        if not state.unserved:
            break
    _set_state(ants, k, state)


@inlined
def _find_servable(problem: Problem, ants: Ants, k: int, state: _State) -> None:
    """Mark the customers that ant k can still serve.

    Under windows most do not fit, so an ant chooses among those that do.
    """
    here = state.position
    so_far = read_segment(problem, ants.so_far, k)
    bits = ants.is_servable[0]
    for word in range(len(bits)):
        bits[word] = 0
    bits[0] = ants.may_serve[0] = 1
    for j in range(1, len(problem.demands)):
        load = state.load + problem.demands[j]
        ants.may_serve[j] = ants.may_visit[k, j] != 0 and may_serve(
            problem, here, j, load, extended(problem, so_far, here, j)
        )
        bits[j >> 5] |= np.uint32(ants.may_serve[j]) << (j & 31)


@inlined
def _finish_sample(
    problem: Problem,
    trails: Trails,
    ants: Ants,
    is_open: np.ndarray,
    i: int,
    node: int,
    head: float,
) -> int:
    """Return the node that Eq. 1 draws, by the slower tries if the first left it undecided."""
    if node == UNDECIDED:
        node = sample_rest(trails, i, is_open, head, ants.rng)
        if node == UNDECIDED:
            node = choose_slowly(
                trails,
                problem.costs,
                i,
                is_open,
                np.bool_(False),
                ants.greedy_off_list,
                ants.rng,
            )
    return node


@inlined
def _go(problem: Problem, ants: Ants, k: int, state: _State, node: int) -> _State:
    """Serve the chosen customer, or go to the depot if it does not fit."""
    load = state.load + problem.demands[node]
    unserved = state.unserved
    so_far = extended(problem, read_segment(problem, ants.so_far, k), state.position, node)
    if node == 0 or not may_serve(problem, state.position, node, load, so_far):
        node = as_node(0)
        load = 0.0
        so_far = alone(problem, 0)
    else:
        ants.is_open[k, node >> 5] ^= np.uint32(1) << (node & 31)
        unserved = np.uint16(unserved - 1)
    write_segment(problem, ants.so_far, k, so_far)
    arcs = np.uint32(state.arcs + 1)
    ants.tours.nodes[k, arcs] = node
    if not unserved:
        ants.tours.arcs[k] = arcs = np.uint32(arcs + 1)
        ants.tours.nodes[k, arcs] = 0
        recost(problem, ants.tours, k)
    return _State(node, load, unserved, arcs)


@inlined
def _state(ants: Ants, k: int) -> _State:
    return _State(ants.position[k], ants.load[k], ants.unserved[k], ants.tours.arcs[k])


@inlined
def _set_state(ants: Ants, k: int, state: _State) -> None:
    ants.position[k], ants.load[k], ants.unserved[k], ants.tours.arcs[k] = state

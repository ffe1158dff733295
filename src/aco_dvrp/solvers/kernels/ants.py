"""Ants, and how they construct solutions (section 3)."""

from typing import Any, NamedTuple

import numpy as np

from aco_dvrp.solvers.kernels.choice import choose_slowly, heaviest, sample_head, sample_rest
from aco_dvrp.solvers.kernels.fit import Problem, has_time_limit, may_serve, time_after
from aco_dvrp.solvers.kernels.jit import inlined, kernel
from aco_dvrp.solvers.kernels.lanes import UNDECIDED, padded_rows
from aco_dvrp.solvers.kernels.rng import new_rng, reserve, share_at, uniform
from aco_dvrp.solvers.kernels.tours import Tours, as_node, new_tours, recost
from aco_dvrp.solvers.kernels.trails import Trails

WHOLE_TOUR = 2**31


class Ants(NamedTuple):
    """Each array has an entry or a row for each ant."""

    tours: Tours
    position: np.ndarray
    load: np.ndarray
    elapsed: np.ndarray  # on its present route
    unserved: np.ndarray  # how many customers are left
    is_open: np.ndarray  # a bit for each node; the depot's stays set
    may_visit: np.ndarray  # the same as bytes, for `walk`
    choice: np.ndarray  # scratch: the two results of `sample_head`
    head: np.ndarray
    queue: np.ndarray  # scratch: the ants that it left undecided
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
    """Ants without tours."""
    return Ants(
        tours=new_tours(count, customers),
        position=np.zeros(count, np.uint16),
        load=np.zeros(count),
        elapsed=np.zeros(count),
        unserved=np.zeros(count, np.uint16),
        # Vector code may read past the end of a row.
        is_open=padded_rows(count + 1, customers // 32 + 1, np.uint32, block=8),
        may_visit=np.zeros((count, customers + 1), np.uint8),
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
    if ants.q0 > 0:
        for k in range(count):
            walk(problem, trails, ants, k, WHOLE_TOUR)
        return
    walking = count
    while walking:
        # Most choices end with the first try. In a loop of their own, those of several ants
        # overlap in the CPU.
        shares, undecided = reserve(ants.rng, count), np.uint32(0)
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
                problem, trails, ants, k, ants.position[k], ants.choice[k], ants.head[k]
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
        ants.position[k], ants.load[k], ants.unserved[k] = 0, 0, size - 1
        ants.tours.arcs[k], ants.elapsed[k] = 0, 0
        for node in range(size):
            ants.may_visit[k, node] = 1
        for word in range(-(-size // 32)):
            ants.is_open[k, word] = (1 << min(32, size - 32 * word)) - 1


@inlined
def walk(problem: Problem, trails: Trails, ants: Ants, k: int, choices: int) -> None:
    """The pseudo-random proportional rule: the heaviest arc with probability q0, else Eq. 1.

    Ant k makes that many choices, or fewer if they finish its tour.
    """
    k = np.uint32(k)  # type: ignore[assignment]
    is_open, may_visit, state = ants.is_open[k], ants.may_visit[k], _state(ants, k)
    choices = min(choices, 2 * ants.unserved[k])
    shares = reserve(ants.rng, choices)
    coming = share_at(shares, 0)
    for step in range(choices):
        # Drawn a step ahead, so that a mispredicted branch on it is found out early.
        i, share, coming = state.position, coming, share_at(shares, step + 1)
        if share < ants.q0:
            node = heaviest(trails, i, may_visit)
            if node == UNDECIDED:
                node = choose_slowly(
                    trails, problem.costs, i, is_open, ants.q0 > 0, ants.greedy_off_list, ants.rng
                )
        else:
            node, head = sample_head(trails, i, is_open, uniform(ants.rng))
            node = _finish_sample(problem, trails, ants, k, i, node, head)
        state = _go(problem, ants, k, state, node)
        may_visit[state.position] = state.position == 0
        if not state.unserved:
            break
    _set_state(ants, k, state)


@inlined
def _finish_sample(
    problem: Problem, trails: Trails, ants: Ants, k: int, i: int, node: int, head: float
) -> int:
    if node == UNDECIDED:
        node = sample_rest(trails, i, ants.is_open[k], head, ants.rng)
        if node == UNDECIDED:
            node = choose_slowly(
                trails,
                problem.costs,
                i,
                ants.is_open[k],
                np.bool_(False),
                ants.greedy_off_list,
                ants.rng,
            )
    return node


@inlined
def _go(problem: Problem, ants: Ants, k: int, state: _State, node: int) -> _State:
    """Serve the chosen customer, or go to the depot if it does not fit."""
    load, unserved = state.load + problem.demands[node], state.unserved
    elapsed = time_after(problem, ants.elapsed[k], state.position, node)
    if node == 0 or not may_serve(problem, state.position, node, load, elapsed):
        node, load = as_node(0), 0.0
    else:
        ants.is_open[k, node >> 5] ^= np.uint32(1) << (node & 31)
        unserved = np.uint16(unserved - 1)
    if has_time_limit(problem):
        ants.elapsed[k] = elapsed if node else 0.0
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

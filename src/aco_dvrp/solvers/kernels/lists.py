"""Lists of small numbers for kernels, which may allocate nothing."""

from typing import NamedTuple

import numpy as np

from aco_dvrp.solvers.kernels.jit import inlined


class List(NamedTuple):
    """Room for some customers or routes, and how much of it is in use."""

    items: np.ndarray
    length: np.ndarray  # one number, in an array so that a kernel can change it


def new_list(most: int) -> List:
    """Make an empty list with room for so many items."""
    return List(items=np.zeros(most, np.uint16), length=np.zeros(1, np.uint32))


@inlined
def length_of(listed: List) -> int:
    """Return how many of a list's `items` are in use."""
    return listed.length[0]


@inlined
def append(listed: List, item: int) -> None:
    """Add an item at the end."""
    listed.items[listed.length[0]] = item
    listed.length[0] += 1


@inlined
def clear(listed: List) -> None:
    """Remove all items."""
    listed.length[0] = 0


@inlined
def pop(listed: List) -> int:
    """Remove the last item, and return it."""
    listed.length[0] -= 1
    return listed.items[listed.length[0]]

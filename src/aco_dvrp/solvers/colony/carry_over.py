"""What a user's colony keeps of its own attributes, when it is built anew for other customers."""

import copy
from collections import deque
from numbers import Real
from typing import Any

from aco_dvrp.solvers.colony.tour import Tour
from aco_dvrp.solvers.protocol import Handover

_OURS = ("_penalty", "_iterations", "_tours_costed", "_has_pheromone_changed")


def own_numbers(colony: Any) -> dict[str, Any]:
    """List a colony's attributes that are plain numbers."""
    attributes = vars(colony).items()
    return {name: x for name, x in attributes if isinstance(x, Real) and name not in _OURS}


def carry_own_attributes(
    old: Any, new: Any, as_built: dict[str, Any] | None, handover: Handover
) -> None:
    """Carry over a colony's tours, and the numbers that have changed since it was built."""

    def carried(tour: Tour) -> Tour:
        nodes = handover.tour(tour._nodes)
        return Tour(nodes, float(handover.costs[nodes[:-1], nodes[1:]].sum()))

    for name, number in own_numbers(old).items():
        if as_built is not None and number != as_built.get(name):
            vars(new)[name] = number
    for name, value in vars(old).items():
        if isinstance(value, Tour):
            vars(new)[name] = carried(value)
        elif isinstance(value, list | deque) and {type(item) for item in value} == {Tour}:
            vars(new)[name] = tours = copy.copy(value)
            tours.clear()
            tours.extend(map(carried, value))

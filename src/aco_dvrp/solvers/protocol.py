"""What every algorithm does, ours or a user's."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

import numpy as np

from aco_dvrp.problem.solution import Routes


class Answer(NamedTuple):
    """What a solver reports after some iterations.

    Attributes
    ----------
    trace
        The best cost since the last change, after each of those iterations: the paper's P*.
    routes
        The routes that have the last of those costs, as lists of customers.
    """

    trace: Sequence[float] | np.ndarray
    routes: Routes


class Solver(Protocol):
    """An algorithm with state. It is built as ``Class(instance, seed, **parameters)``."""

    def advance(self, costs: np.ndarray, iterations: int) -> Answer:
        """Do `iterations` more iterations under `costs`, the current cost of every arc.

        Where customers change, the call also has the keyword `instance`: the current one.
        """
        ...


class Handover(Protocol):
    """What carries a solver's tours and matrices over to an instance with other customers."""

    costs: np.ndarray

    def matrix(self, old: np.ndarray, for_new_arcs: float) -> np.ndarray: ...

    def tour(self, old: np.ndarray) -> np.ndarray: ...

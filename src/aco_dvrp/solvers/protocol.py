"""What every algorithm does, ours or a user's."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

import numpy as np

from aco_dvrp.problem.solution import Routes


class Answer(NamedTuple):
    """What a solver reports after some iterations.

    Attributes
    ----------
    trace : sequence of float
        The best cost since the last change, after each of those iterations: the paper's P*.
    routes : list of lists of int
        The routes that have the last of those costs, as lists of customers.
    """

    trace: Sequence[float] | np.ndarray
    routes: Routes


class Solver(Protocol):
    """An algorithm with state. It is built as ``Class(instance, seed, **parameters)``."""

    def advance(self, costs: np.ndarray, iterations: int) -> Answer:
        """Do more iterations under the current costs.

        Where customers change, the call also has the keyword ``instance``, with the current ones.

        Parameters
        ----------
        costs : numpy.ndarray
            The current cost of every arc, with the depot as node 0. A closed arc costs inf.
        iterations : int
            How many iterations to do.

        Returns
        -------
        Answer
            P* after each of these iterations, and the best routes.
        """
        ...


class Handover(Protocol):
    """What carries a solver's tours and matrices over to an instance with other customers."""

    costs: np.ndarray

    def matrix(self, old: np.ndarray, for_new_arcs: float) -> np.ndarray: ...

    def tour(self, old: np.ndarray) -> np.ndarray: ...

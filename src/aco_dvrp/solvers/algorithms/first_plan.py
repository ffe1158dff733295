"""One good plan for the whole run: the control for what re-planning is worth."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from aco_dvrp.solvers.algorithms.ruin_recreate import RuinRecreate
from aco_dvrp.solvers.kernels.tours import copied, copy_tour, recost
from aco_dvrp.solvers.parameters import number
from aco_dvrp.solvers.protocol import Handover
from aco_dvrp.solvers.search.walk import SearchParameters


@dataclass(frozen=True, kw_only=True)
class FirstPlanParameters(SearchParameters):
    """A plan that never changes."""

    planning: int = number(500, 1, 10**6, "iterations of the search before the first answer")


class FirstPlan(RuinRecreate):
    """A control that searches under its first costs, and then only costs those routes."""

    parameter_class = FirstPlanParameters

    def _adapt(self) -> None:
        if not self._has_routes:
            super()._adapt()
            super()._iterate(np.empty(self._parameters.planning))
            self._plan = copied(self._best)
        recost(self._problem, self._best, 0)

    def _take_over(self, old: Any, handover: Handover) -> None:
        super()._take_over(old, handover)
        self._plan = copied(self._best)

    def _repair(self) -> None:
        if self._has_routes:  # so that one repair is not laid upon another
            copy_tour(self._plan, 0, self._best, 0)
        super()._repair()

    def _iterate(self, trace: np.ndarray) -> None:
        trace[:] = self._best.costs[0]

"""A schedule as a solver meets it."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.schedule import Schedule
from aco_dvrp.runs.answers import check_answer

_KEPT_BYTES = 128 * 2**20


class Environment(NamedTuple):
    """`instance` and `costs` are over the slots, and `customers` says who is in each."""

    instance: Instance
    costs: np.ndarray
    customers: np.ndarray
    do_customers_move: bool

    def advance(self, solver: Any, iterations: int) -> Any:
        """A solver's answer. It is told of the instance only where customers move."""
        if self.do_customers_move:
            return solver.advance(self.costs, iterations, instance=self.instance)
        return solver.advance(self.costs, iterations)

    def checked_answer(self, solver: Any, iterations: int) -> tuple[np.ndarray, np.ndarray]:
        """The trace and the tour of that answer."""
        return check_answer(self.instance, self.costs, iterations, self.advance(solver, iterations))


class Environments:
    """The environments of a schedule. With `keep`, small ones serve many runs."""

    def __init__(self, instance: Instance, schedule: Schedule, keep: bool = True) -> None:
        self.instance, self.traffic, self._schedule = instance, schedule.traffic, schedule
        self.first_instance = next(schedule.instances(instance))
        matrices = len(schedule) * (2 if self.traffic.moves_customers else 1)
        self.bytes = matrices * self.first_instance.distances.nbytes
        self._kept = list(self._produced()) if keep and self.bytes <= _KEPT_BYTES else None

    def __iter__(self) -> Iterator[Environment]:
        return iter(self._kept or self._produced())

    def _produced(self) -> Iterator[Environment]:
        schedule, instance = self._schedule, self.instance
        parts = schedule.instances(instance), schedule.costs(instance), schedule.customers(instance)
        for seated, costs, customers in zip(*parts, strict=True):
            yield Environment(seated, costs, customers, self.traffic.moves_customers)

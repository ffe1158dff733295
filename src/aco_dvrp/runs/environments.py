"""A schedule as a solver meets it."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np

from aco_dvrp.harness.answers import check_answer
from aco_dvrp.harness.copies import copy_of_costs, copy_of_instance, copy_of_parameters
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.reach import require_within_reach
from aco_dvrp.problem.traffic.schedule import Schedule
from aco_dvrp.solvers.factory import SolverClass, build_solver, is_built_in

_KEPT_BYTES = 128 * 2**20


class Environment(NamedTuple):
    """One environment, with `instance` and `costs` over the slots, and the `customers` in them.

    A solver's answer is judged by `instance` and `costs`. The solver itself gets those in `given`,
    which for a user's solver are copies.
    """

    instance: Instance
    costs: np.ndarray
    customers: np.ndarray
    do_customers_move: bool
    given: tuple[Instance, np.ndarray]

    def advance(self, solver: Any, iterations: int) -> Any:
        """Get a solver's answer. The solver is told of the instance only where customers move."""
        instance, costs = self.given
        if self.do_customers_move:
            return solver.advance(costs, iterations, instance=instance)
        return solver.advance(costs, iterations)

    def checked_answer(self, solver: Any, iterations: int) -> tuple[np.ndarray, np.ndarray]:
        """Get a solver's answer, check it, and return its trace and its tour."""
        return check_answer(self.instance, self.costs, iterations, self.advance(solver, iterations))


def solver_for(
    instance: Instance, algorithm: str | SolverClass, seed: int, parameters: dict[str, Any]
) -> Any:
    """Build a solver for a run. A user's gets copies of the instance and the parameters."""
    if is_built_in(algorithm):
        return build_solver(instance, algorithm, seed, parameters)
    return build_solver(copy_of_instance(instance), algorithm, seed, copy_of_parameters(parameters))


class Environments:
    """The environments of a schedule. With `keep`, small ones serve many runs."""

    def __init__(self, instance: Instance, schedule: Schedule, keep: bool = True) -> None:
        instance = schedule.completed(instance)
        self.instance = instance
        self.traffic = schedule.traffic
        self.schedule = schedule
        self.first_instance = next(schedule.instances(instance))
        require_within_reach(instance, schedule.lightest_costs(instance))
        matrices = len(schedule) * (2 if self.traffic.moves_customers else 1)
        self.bytes = matrices * self.first_instance.distances.nbytes
        self._kept = list(self._produced()) if keep and self.bytes <= _KEPT_BYTES else None

    def __iter__(self) -> Iterator[Environment]:
        return iter(self._kept or self._produced())

    def as_schedule(self) -> Schedule:
        """Return the schedule with its costs taken from here, so that they are made only once."""
        return _KeptSchedule(self)

    def met_by(self, algorithm: str | SolverClass) -> Iterator[Environment]:
        """Go through the environments for one run. A user's algorithm is given a copy of each."""
        for environment in self:
            if is_built_in(algorithm):
                yield environment
                continue
            instance = (
                copy_of_instance(environment.instance)
                if environment.do_customers_move
                else environment.instance
            )
            yield environment._replace(given=(instance, copy_of_costs(environment.costs)))

    def _produced(self) -> Iterator[Environment]:
        schedule = self.schedule
        instance = self.instance
        parts = schedule.instances(instance), schedule.costs(instance), schedule.customers(instance)
        for over_slots, costs, customers in zip(*parts, strict=True):
            yield Environment(
                over_slots, costs, customers, self.traffic.moves_customers, (over_slots, costs)
            )


class _KeptSchedule(Schedule):
    def __init__(self, environments: Environments) -> None:
        super().__init__(environments.traffic)
        self._environments = environments

    def costs(self, instance: Instance) -> Iterator[np.ndarray]:
        return (environment.costs for environment in self._environments)

    def lightest_costs(self, instance: Instance) -> Iterable[np.ndarray]:
        return self._environments.schedule.lightest_costs(instance)

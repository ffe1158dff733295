"""One seeded working day: a solver for each slice, with every answer and the whole day checked."""

import warnings
from collections.abc import Callable
from typing import Any

import numpy as np

from aco_dvrp.errors import AcoDvrpError, require_number
from aco_dvrp.harness.answers import WrongAnswerError
from aco_dvrp.harness.copies import copy_of_costs
from aco_dvrp.harness.day_check import check_day
from aco_dvrp.harness.failures import keeping_the_folder
from aco_dvrp.harness.supervisor import time_limit
from aco_dvrp.problem.day.loop import work_a_day
from aco_dvrp.problem.day.parts import DayRules, Roads, Slice, WorkingDay, require_a_day
from aco_dvrp.problem.instance import Instance, require_instance
from aco_dvrp.problem.solution import split_at_depot
from aco_dvrp.problem.traffic.parameters import MAX_ITERATIONS
from aco_dvrp.problem.traffic.schedule import Schedule, make_schedule, require_schedule
from aco_dvrp.runs.budget import Budget, OnBudget
from aco_dvrp.runs.environments import Environment, Environments, solver_for
from aco_dvrp.runs.progress import progress_of
from aco_dvrp.solvers.abilities import end_run, hand_over
from aco_dvrp.solvers.factory import SolverClass, complete_parameters, is_built_in, solver_class
from aco_dvrp.solvers.handover import SliceHandover


def drive(
    instance: Instance,
    algorithm: str | SolverClass = "eiaco",
    *,
    traffic: Schedule | None = None,
    slices: int = 25,
    cutoff: float | None = None,
    iterations: int = 40,
    waiting: float = 0,
    seed: int = 0,
    progress: Callable[[int], object] | bool | None = None,
    **parameters: Any,
) -> WorkingDay:
    """Take an algorithm through a day on which orders come in while the vehicles are on the road.

    The day lasts the instance's `max_duration`, and its `order_times` say when each order comes.

    Parameters
    ----------
    algorithm, seed, **parameters
        As for `make_solver`.
    traffic
        A schedule, whose environments share the day equally. The default is no traffic.
    slices, iterations
        A new plan takes effect at the start of each slice, after so many iterations.
    cutoff
        An order after this share of the day counts as left over from the day before, and is in
        the first plan. The default is 0.5 for Kilby's files, and 1 for all else.
    waiting
        A vehicle stays where it is while it could still finish by this share of the day.
    progress
        True shows a progress bar. A function is called with 1 for each slice.
    """
    require_instance(instance)
    schedule = make_schedule(instance, 1, 0, 1) if traffic is None else traffic
    require_schedule(schedule)
    run = Environments(instance, schedule, keep=False), algorithm, seed
    cutoff = instance.usual_cutoff if cutoff is None else cutoff
    options: Any = {"slices": slices, "cutoff": cutoff, "iterations": iterations}
    with progress_of(progress, slices) as tell:
        return drive_seed(*run, parameters | {"waiting": waiting}, tell, **options)


def split_waiting(parameters: dict[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
    """Part an algorithm's parameters into its solver's, and the drivers' `waiting`."""
    of_solver = dict(parameters)
    waiting = of_solver.pop("waiting", 0)
    require_number("waiting", waiting, 0, 1)
    return of_solver, {"waiting": float(waiting)}


@keeping_the_folder()
def drive_seed(
    environments: Environments,
    algorithm: str | SolverClass,
    seed: int,
    parameters: dict[str, Any],
    progress: Callable[[int], object] | None = None,
    budget: Budget | None = None,
    iterations: int | None = None,
    **options: Any,
) -> WorkingDay:
    """A day depends on these arguments alone, and with a budget of seconds also on the machine.

    A slice has the schedule's frequency as its `iterations`, unless they are given.
    """
    instance, count = environments.instance, environments.traffic.environments
    of_solver, of_drivers = split_waiting(parameters)
    rules = DayRules(**options, **of_drivers)
    iterations = environments.traffic.frequency if iterations is None else iterations
    require_a_day(instance.name, instance.max_duration)
    require_number("the seed", seed, 0, whole=True)
    require_number("iterations", iterations, 1, MAX_ITERATIONS, whole=True)
    if environments.traffic.moves_customers:
        raise AcoDvrpError("in a working day the orders change the customers, so only traffic may")
    _warn_of_idle_input(instance, algorithm, rules)
    dispatcher = _Dispatcher(algorithm, seed, of_solver, iterations, budget, progress)
    roads = Roads((now.costs for now in environments), count, instance.max_duration)
    day = work_a_day(instance, roads, rules, dispatcher.plan)
    dispatcher.end_day(instance, rules.slices)
    check_day(instance, (now.costs for now in environments), count, rules.slices, day)
    _warn_of_excess(instance, dispatcher.name, day)
    return day


class _Dispatcher:
    """Builds a solver for each slice, and hands it what the last one has learnt."""

    def __init__(
        self,
        algorithm: str | SolverClass,
        seed: int,
        parameters: dict[str, Any],
        iterations: int,
        budget: Budget | None,
        progress: Callable[[int], object] | None,
    ) -> None:
        self.name = getattr(algorithm, "__name__", algorithm)
        self._algorithm, self._seed, self._iterations = algorithm, seed, iterations
        self._parameters = complete_parameters(algorithm, parameters)
        self._budget, self._on_budget = budget or {}, OnBudget(budget) if budget else None
        self._progress, self._slices_told = progress or (lambda _: None), 0
        self._solver: Any = None
        self._last: tuple[Slice, np.ndarray] | None = None  # with the tour that was driven

    def plan(self, now: Slice) -> list[list[int]]:
        """Answer a slice. The routes are the solver's own, and are never improved."""
        handover = kept = None
        try:
            if self._last:
                handover = SliceHandover(self._last[0].places, now.places, now.instance)
                kept = handover.tour(self._last[1])
                now.instance.kept_routes = split_at_depot(kept)
            self._solver, tour = self._solve(now, handover, kept)
        except WrongAnswerError as error:
            where = f"{now.instance.name}, seed {self._seed}, slice {now.number}"
            raise AcoDvrpError(
                f"algorithm {self.name} gave a wrong answer ({where}): {error}"
            ) from None
        except AcoDvrpError as error:
            raise AcoDvrpError(f"{now.instance.name}, slice {now.number}: {error}") from error
        self._last = now, tour
        self._tell_progress(now.number)
        return split_at_depot(tour)

    def _solve(
        self, now: Slice, handover: SliceHandover | None, kept: np.ndarray | None
    ) -> tuple[Any, np.ndarray]:
        instance, costs = now.instance, now.instance.distances
        given = costs if is_built_in(self._algorithm) else copy_of_costs(costs)
        environment = Environment(instance, costs, now.places, False, (instance, given))
        seed = int(np.random.SeedSequence([self._seed, now.number]).generate_state(1)[0]) // 4
        if self._on_budget:
            self._on_budget.begin_anew(kept)
        with time_limit(self._budget.get("seconds")):
            solver = solver_for(instance, self._algorithm, seed, self._parameters_for(instance))
            if handover:
                hand_over(self._solver, solver, handover)
        if not self._on_budget:
            return solver, environment.checked_answer(solver, self._iterations)[1]
        self._on_budget.charge_set_up(solver)
        samples = self._iterations
        return solver, self._on_budget.environment(solver, environment, samples, samples, False)[1]

    def _parameters_for(self, instance: Instance) -> dict[str, Any]:
        """A slice may have so few nodes that τ0 = 1/n would lie above τmax."""
        if not (is_built_in(self._algorithm) and "tau_max" in self._parameters):
            return self._parameters
        return self._parameters | {
            "tau_max": max(self._parameters["tau_max"], 1 / instance.customers)
        }

    def end_day(self, instance: Instance, slices: int) -> None:
        """Give the warnings that only a whole day shows."""
        self._tell_progress(slices - 1)
        end_run(self._solver)
        if self._on_budget:
            self._on_budget.warn_if_too_small(self.name, instance)

    def _tell_progress(self, number: int) -> None:
        while self._slices_told <= number:
            self._progress(1)
            self._slices_told += 1


def _warn_of_idle_input(instance: Instance, algorithm: str | SolverClass, rules: DayRules) -> None:
    if late := int((instance.order_times > instance.max_duration).sum()):
        warnings.warn(
            f"{instance.name}: {late} order(s) come after the day's end at "
            f"{instance.max_duration:g}, and so are in the first plan; count order times from the "
            "start of the day, in the unit of the travel times",
            stacklevel=1,
        )
    on_class = getattr(solver_class(algorithm), "waiting", None)
    if isinstance(on_class, int | float) and on_class != rules.waiting:
        warnings.warn(
            f"`waiting = {on_class}` on a class has no effect, since the drivers wait and not the "
            "solver; give `waiting` to drive, or as the algorithm's parameter in a study",
            stacklevel=1,
        )


def _warn_of_excess(instance: Instance, algorithm: object, day: WorkingDay) -> None:
    where = f"algorithm {algorithm} on {instance.name}"
    if day.overtime:
        warnings.warn(f"{where}: there is overtime, which the score does not count", stacklevel=1)
    if len(day.routes) > instance.fleet_size:
        notice = f"{where}: it uses more than the file's {instance.fleet_size:g} vehicles"
        warnings.warn(notice, stacklevel=1)

"""One seeded working day, with every decision and the whole day checked."""

import warnings
from typing import Any

import numpy as np

from aco_dvrp.errors import AcoDvrpError, require_number
from aco_dvrp.harness.day_check import check_day
from aco_dvrp.harness.failures import keeping_the_folder
from aco_dvrp.problem.day.loop import Decision, work_a_day
from aco_dvrp.problem.day.parts import Roads, Slice, WorkingDay
from aco_dvrp.problem.day.rules import DayRules, day_options, require_a_day
from aco_dvrp.problem.instance import Instance, require_instance
from aco_dvrp.problem.traffic.parameters import MAX_ITERATIONS
from aco_dvrp.problem.traffic.schedule import Schedule, make_schedule, require_schedule
from aco_dvrp.runs.budget import Budget
from aco_dvrp.runs.dispatching import Dispatching
from aco_dvrp.runs.environments import Environments
from aco_dvrp.runs.hindsight import hindsight
from aco_dvrp.runs.progress import Progress, progress_of
from aco_dvrp.solvers.abilities import is_dispatcher
from aco_dvrp.solvers.factory import SolverClass, own_parameters, solver_class


def drive(
    instance: Instance,
    algorithm: str | SolverClass = "eiaco",
    *,
    traffic: Schedule | None = None,
    slices: int | None = None,
    slice_length: float | None = None,
    cutoff: float | None = None,
    deliveries: bool | None = None,
    iterations: int = 40,
    waiting: float | None = None,
    seed: int = 0,
    progress: Progress | bool | None = None,
    **parameters: Any,
) -> WorkingDay:
    """Take an algorithm through a day on which orders come in while the vehicles are on the road.

    The day lasts the instance's `max_duration`, and its `order_times` say when each order comes.

    Parameters
    ----------
    algorithm, seed, **parameters
        A dispatcher, or a solver as for `make_solver`.
    traffic
        A schedule, whose environments share the day equally. The default is no traffic.
    slices, slice_length, iterations
        A decision takes effect at the start of each slice, after so many iterations. Give the
        number of slices, by default 25, or their length.
    cutoff
        An order after this share of the day counts as left over from the day before, and is in
        the first plan. The default is 0.5 for Kilby's files, and 1 for all else.
    deliveries
        Whether a route is final once it leaves the depot. The default is a day of pick-ups.
    waiting
        With a solver, a vehicle stays where it is while it could still finish by this share of
        the day. The default is 0.
    progress
        True shows a progress bar. A function is called with 1 for each slice.
    """
    require_instance(instance)
    require_a_day(instance)
    given = {"slices": slices, "cutoff": cutoff}
    # A solver that has a parameter of one of these names keeps it.
    theirs = {} if is_dispatcher(solver_class(algorithm)) else own_parameters(algorithm)
    for name, value in {"deliveries": deliveries, "slice_length": slice_length}.items():
        if value is not None:
            (parameters if name in theirs else given)[name] = value
    if waiting is not None:
        parameters["waiting"] = waiting
    options = day_options(given, instance.usual_day, instance.max_duration)
    schedule = make_schedule(instance, 1, 0, 1) if traffic is None else traffic
    require_schedule(schedule)
    environments = Environments(instance, schedule, keep=False)
    with progress_of(progress, options["slices"]) as tell:
        return drive_seed(
            environments, algorithm, seed, parameters, tell, None, iterations, **options
        )


@keeping_the_folder()
def drive_seed(
    environments: Environments,
    algorithm: str | SolverClass,
    seed: int,
    parameters: dict[str, Any],
    progress: Progress | None = None,
    budget: Budget | None = None,
    iterations: int | None = None,
    in_hindsight: int = 0,
    **options: Any,
) -> WorkingDay:
    """A day depends on these arguments alone, and with a budget of seconds also on the machine.

    A slice has the schedule's frequency as its `iterations`, unless they are given. With some
    iterations `in_hindsight`, the solver gets the whole day at once.
    """
    instance, count = environments.instance, environments.traffic.environments
    rules = DayRules(instance.max_duration, **options)
    iterations = environments.traffic.frequency if iterations is None else iterations
    require_a_day(instance)
    require_number("the seed", seed, 0, whole=True)
    require_number("iterations", iterations, 1, MAX_ITERATIONS, whole=True)
    if environments.traffic.moves_customers:
        raise AcoDvrpError("in a working day the orders change the customers, so only traffic may")
    _check_order_times(instance, rules)
    if in_hindsight:
        return hindsight(instance, rules, algorithm, seed, parameters, in_hindsight)
    dispatching = Dispatching(
        instance, rules, algorithm, seed, parameters, iterations, budget or {}
    )
    slices_told = 0

    def tell_until(number: int) -> None:
        nonlocal slices_told
        while progress and slices_told < min(number, rules.slices):
            progress(1)
            slices_told += 1

    def decide(now: Slice) -> Decision:
        decision = dispatching.decide(now)
        tell_until(now.number + 1)
        return decision

    roads = Roads((now.costs for now in environments), count, instance.max_duration)
    day = work_a_day(instance, roads, rules, decide)
    tell_until(rules.slices)
    dispatching.end_day()
    check_day(instance, (now.costs for now in environments), count, rules, day)
    _warn_of_excess(instance, dispatching.name, day)
    return day


def arrays_of_day(day: WorkingDay) -> dict[str, np.ndarray]:
    """Give the members that a working day has in its file."""
    score = np.array([day.cost, day.overtime])
    return {"score": score, "legs": np.array(day.legs, float), "course": day.course}


def scores_of_day(day: WorkingDay) -> dict[str, float]:
    """Give a working day's columns in runs.csv."""
    return {"offline_performance": day.cost, "best_before_change": np.nan, "overtime": day.overtime}


def _check_order_times(instance: Instance, rules: DayRules) -> None:
    if late := int((instance.order_times > rules.length).sum()):
        fault = f"{instance.name}: {late} order(s) come after the day's end at {rules.length:g}"
        remedy = "count order times from the start of the day, in the unit of the travel times"
        if rules.deliveries:
            raise AcoDvrpError(f"{fault}; {remedy}")
        warnings.warn(f"{fault}, and so are in the first plan; {remedy}", stacklevel=1)


def _warn_of_excess(instance: Instance, algorithm: object, day: WorkingDay) -> None:
    where = f"algorithm {algorithm} on {instance.name}"
    if day.overtime:
        warnings.warn(f"{where}: there is overtime, which the score does not count", stacklevel=1)
    if len(day.routes) > instance.fleet_size:
        notice = f"{where}: it uses more than the file's {instance.fleet_size:g} vehicles"
        warnings.warn(notice, stacklevel=1)

"""An algorithm taken through a working day."""

from typing import Any

from aco_dvrp.day.rules import as_arguments
from aco_dvrp.day.simulation import Decider, Simulation
from aco_dvrp.day.working_day import WorkingDay
from aco_dvrp.errors import AcoDvrpError, require_number
from aco_dvrp.harness.answers import WrongAnswerError
from aco_dvrp.harness.failures import keeping_the_folder
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.traffic.schedule import Schedule
from aco_dvrp.runs.budget import Budget
from aco_dvrp.runs.dispatchers import SolverAsDispatcher, TimedDispatcher
from aco_dvrp.runs.environments import Environments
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

    Parameters
    ----------
    instance : Instance
        The day, as for `Simulation`.
    algorithm : str or class, default "eiaco"
        A dispatcher, such as "prize-collecting", or a solver as for `make_solver`.
    traffic, slices, slice_length, cutoff, deliveries
        The day's traffic and rules, as for `Simulation`.
    iterations : int, default 40
        The algorithm's iterations in each slice.
    waiting : float, default 0
        With a solver, a vehicle stays where it is while it could still finish by this share of
        the day.
    seed : int, default 0
        The algorithm's seed.
    progress : bool or callable, optional
        True shows a progress bar. A function is called with 1 for each slice.
    **parameters
        The algorithm's own.

    Returns
    -------
    WorkingDay
        Every leg that was driven, with the day's cost and its overtime.

    Raises
    ------
    AcoDvrpError
        If the instance is no working day, or if a decision breaks the rules.

    Examples
    --------
    >>> import aco_dvrp as dvrp
    >>> roads = [[0, 10, 10], [10, 0, 1], [10, 1, 0]]
    >>> day = dvrp.Instance([0, 1, 1], 2, distances=roads, order_times=[0, 0, 30], max_duration=90)
    >>> [dvrp.drive(day, deliveries=True, slices=6, waiting=share).cost for share in (0, 1)]
    [40.0, 21.0]
    """
    rules: dict[str, Any] = {"slices": slices, "cutoff": cutoff}
    # A solver that has a parameter of one of these names keeps it.
    theirs = {} if is_dispatcher(solver_class(algorithm)) else own_parameters(algorithm)
    for name, value in {"deliveries": deliveries, "slice_length": slice_length}.items():
        if value is not None:
            (parameters if name in theirs else rules)[name] = value
    if waiting is not None:
        parameters["waiting"] = waiting
    simulation = Simulation(instance, traffic=traffic, iterations=iterations, **rules)
    with progress_of(progress, simulation.rules.slices) as tell:
        return drive_simulation(simulation, algorithm, seed, parameters, tell)


def drive_seed(
    environments: Environments,
    algorithm: str | SolverClass,
    seed: int,
    parameters: dict[str, Any],
    progress: Progress | None = None,
    budget: Budget | None = None,
    **options: Any,
) -> WorkingDay:
    """Drive one of a study's days. A slice has the schedule's frequency as its iterations."""
    simulation = Simulation(
        environments.instance,
        traffic=environments.as_schedule(),
        iterations=environments.traffic.frequency,
        **as_arguments(options),
    )
    return drive_simulation(simulation, algorithm, seed, parameters, progress, budget)


@keeping_the_folder()
def drive_simulation(
    simulation: Simulation,
    algorithm: str | SolverClass,
    seed: int,
    parameters: dict[str, Any],
    progress: Progress | None = None,
    budget: Budget | None = None,
) -> WorkingDay:
    """Have one dispatcher take every decision of a day, and say when and why any was refused."""
    require_number("the seed", seed, 0, whole=True)
    name = getattr(algorithm, "__name__", str(algorithm))
    budget = budget or {}
    is_solver = not is_dispatcher(solver_class(algorithm))
    kind = SolverAsDispatcher if is_solver else TimedDispatcher
    dispatcher = kind(algorithm, seed, parameters, budget)
    simulation.decider = Decider(name, budget.get("seconds"), is_ours=is_solver)
    now: Any
    now, info = simulation.reset()
    slices_told = 0
    while now is not None:
        try:
            routes = dispatcher.decide(now) if now.instance.customers else []
            now, _, _, _, info = simulation.step(routes)
        except AcoDvrpError as error:
            where = f"slice {now.slice_number}, at {now.time:.12g}"
            now = simulation.without_cut_off_stops()
            if now is None and isinstance(error, WrongAnswerError):
                raise AcoDvrpError(
                    f"algorithm {name} gave a wrong answer ({simulation.name}, seed {seed}, "
                    f"{where}): {error}"
                ) from None
            if now is None:
                raise AcoDvrpError(f"{simulation.name}, {where}: {error}") from error
        slices_done = min(info["slice"] + (now is None), simulation.rules.slices)
        while progress and slices_told < slices_done:
            progress(1)
            slices_told += 1
    assert simulation.result.instance
    dispatcher.end_day(name, simulation.result.instance)
    return simulation.result

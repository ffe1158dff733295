"""From an algorithm's name and parameters to a solver."""

import inspect
import pkgutil
import re
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, TypeGuard

from aco_dvrp.errors import AcoDvrpError, require_kind, require_number
from aco_dvrp.harness.failures import cause_of
from aco_dvrp.harness.imports import users_modules_from_source
from aco_dvrp.problem.instance import Instance, require_instance
from aco_dvrp.solvers.abilities import is_dispatcher
from aco_dvrp.solvers.protocol import Solver
from aco_dvrp.solvers.registry import BUILT_IN

SolverClass = Callable[..., Any]
_our_class = cache(pkgutil.resolve_name)


def make_solver(
    instance: Instance, algorithm: str | SolverClass = "eiaco", *, seed: int = 0, **parameters: Any
) -> Solver:
    """Make a solver to feed with one cost matrix after another. It keeps its state between them.

    To our solvers, a matrix that differs from the last one is a change, and an equal one continues
    the environment. Where customers move, also give `advance` the keyword ``instance``, from
    `Schedule.instances`. A colony shows its `pheromone`, `population` and `evaluations`.

    Parameters
    ----------
    instance : Instance
        The problem to solve.
    algorithm : str or class, default "eiaco"
        The name of one of ours, ``"module:Class"``, or such a class itself.
    seed : int, default 0
        The same seed and the same costs give the same answers.
    **parameters
        The algorithm's own, such as ``beta=3``.

    Returns
    -------
    Solver
        The solver, before its first iteration.

    Raises
    ------
    AcoDvrpError
        If the algorithm is unknown or a dispatcher, or if a parameter is unknown or out of bounds.

    Examples
    --------
    >>> import aco_dvrp as dvrp
    >>> square = dvrp.Instance([0, 1, 1, 1], 3, coordinates=[[0, 0], [0, 1], [1, 1], [1, 0]])
    >>> solver = dvrp.make_solver(square, "acs", seed=1)
    >>> float(solver.advance(square.distances, 5).trace[-1])
    4.0
    >>> float(solver.advance(2 * square.distances, 5).trace[-1])  # every road is jammed
    8.0
    """
    return build_solver(instance, algorithm, seed, parameters)


def build_solver(
    instance: Instance, algorithm: str | SolverClass, seed: int, parameters: Mapping[str, Any]
) -> Solver:
    """Build a solver whose parameters may have any name, `algorithm` too."""
    require_instance(instance)
    require_number("the seed", seed, 0, whole=True)
    kind = solver_class(algorithm)
    if is_dispatcher(kind):
        raise AcoDvrpError(
            f"{kind.__name__} is a dispatcher, so it needs a working day; see `drive`"
        )
    return kind(instance, seed, **complete_parameters(algorithm, parameters))


def is_built_in(algorithm: str | SolverClass) -> TypeGuard[str]:
    """Tell whether an algorithm is one of ours, by its name."""
    return isinstance(algorithm, str) and algorithm in BUILT_IN


def innermost(algorithm: str, parameters: Mapping[str, Any]) -> str:
    """Name the solver that one of our dispatchers is given, or else the algorithm itself."""
    return str(parameters.get("solver", algorithm)) if algorithm in BUILT_IN else algorithm


def location(algorithm: str) -> str:
    """Return an algorithm's name in the form module:Class."""
    if algorithm in BUILT_IN:
        return BUILT_IN[algorithm]
    if not re.fullmatch(r"\w+(\.\w+)*:\w+", algorithm):
        known = ", ".join(BUILT_IN)
        raise AcoDvrpError(f"unknown algorithm {algorithm!r}; use {known} or module:Class")
    return algorithm


def solver_class(algorithm: str | SolverClass) -> Any:
    """Import an algorithm's class."""
    if not isinstance(algorithm, str):
        wanted = f"one of {', '.join(BUILT_IN)}, 'module:Class' or a class"
        require_kind("algorithm", algorithm, Callable, wanted)
        return algorithm
    where = location(algorithm)
    if algorithm in BUILT_IN:
        return _our_class(where)
    try:
        with users_modules_from_source():
            found = pkgutil.resolve_name(where)
    except (Exception, SystemExit) as error:  # a user's module can fail in any way
        cause = cause_of(error)
        raise AcoDvrpError(f"algorithm {algorithm} cannot be imported: {cause}") from error
    if not (callable(getattr(found, "advance", None)) or is_dispatcher(found)):
        raise AcoDvrpError(
            f"algorithm {algorithm} has no method advance(costs, iterations), nor decide(now)"
        )
    return found


def complete_parameters(algorithm: str | SolverClass, given: Mapping[str, Any]) -> dict[str, Any]:
    """Check the parameters. Those of our algorithms get their defaults filled in."""
    if is_built_in(algorithm):
        chosen = vars(solver_class(algorithm).parameter_class.given_to(algorithm, given)).copy()
        if "solver" in chosen and is_dispatcher(solver_class(chosen["solver"])):
            raise AcoDvrpError(f"{algorithm}'s solver cannot be a dispatcher")
        return chosen
    signature = inspect.signature(solver_class(algorithm))
    ours = _given_by_us(solver_class(algorithm))
    if taken := given.keys() & list(signature.parameters)[: len(ours)]:
        raise AcoDvrpError(
            f"algorithm {algorithm}: the name {min(taken)} is taken, since we give every run its "
            "instance and its seed; give your parameter another name"
        )
    try:
        signature.bind(*ours, **given)
    except TypeError as error:
        raise AcoDvrpError(
            f"algorithm {algorithm} cannot be built as Class({', '.join(ours)}, **parameters): "
            f"{error}"
        ) from None
    return dict(given)


def own_parameters(algorithm: str | SolverClass) -> dict[str, inspect.Parameter]:
    """List the parameters that a user's class or its bases name, after those that we give."""
    found = {}
    kind = solver_class(algorithm)
    for base in reversed(getattr(kind, "__mro__", [object])[:-1]):
        _self, *taken = inspect.signature(base.__init__).parameters.values()
        for item in taken[len(_given_by_us(kind)) :]:
            if item.kind not in (item.VAR_KEYWORD, item.VAR_POSITIONAL):
                found[item.name] = item
    return found


def _given_by_us(kind: Any) -> list[str]:
    return ["seed"] if is_dispatcher(kind) else ["instance", "seed"]

"""From an algorithm's name and parameters to a solver."""

import inspect
import pkgutil
import re
from collections.abc import Callable, Mapping
from dataclasses import asdict
from typing import Any, TypeGuard

from aco_dvrp.errors import AcoDvrpError, require_kind, require_number
from aco_dvrp.harness.failures import cause_of
from aco_dvrp.harness.imports import users_modules_from_source
from aco_dvrp.problem.instance import Instance, require_instance
from aco_dvrp.solvers.protocol import Solver
from aco_dvrp.solvers.registry import BUILT_IN

SolverClass = Callable[..., Solver]


def make_solver(
    instance: Instance, algorithm: str | SolverClass = "eiaco", *, seed: int = 0, **parameters: Any
) -> Solver:
    """A solver to feed with one cost matrix after another. It keeps its state between them.

    Parameters
    ----------
    algorithm
        The name of one of ours, ``"module:Class"``, or such a class itself.
    seed
        The same seed and the same costs give the same answers.
    **parameters
        The algorithm's own, such as ``beta=3``.
    """
    return build_solver(instance, algorithm, seed, parameters)


def build_solver(
    instance: Instance, algorithm: str | SolverClass, seed: int, parameters: Mapping[str, Any]
) -> Solver:
    """Build a solver whose parameters may have any name, `algorithm` too."""
    require_instance(instance)
    require_number("the seed", seed, 0, whole=True)
    complete = complete_parameters(algorithm, parameters)
    return solver_class(algorithm)(instance, seed, **complete)


def is_built_in(algorithm: str | SolverClass) -> TypeGuard[str]:
    """Tell whether an algorithm is one of ours, by its name."""
    return isinstance(algorithm, str) and algorithm in BUILT_IN


def location(algorithm: str) -> str:
    """An algorithm as module:Class."""
    if algorithm in BUILT_IN:
        return BUILT_IN[algorithm]
    if not re.fullmatch(r"\w+(\.\w+)*:\w+", algorithm):
        known = ", ".join(BUILT_IN)
        raise AcoDvrpError(f"unknown algorithm {algorithm!r}; use {known} or module:Class")
    return algorithm


def solver_class(algorithm: str | SolverClass) -> Any:
    """Import an algorithm."""
    if not isinstance(algorithm, str):
        wanted = f"one of {', '.join(BUILT_IN)}, 'module:Class' or a class"
        require_kind("algorithm", algorithm, Callable, wanted)
        return algorithm
    where = location(algorithm)
    try:
        with users_modules_from_source():
            found = pkgutil.resolve_name(where)
    except (Exception, SystemExit) as error:  # a user's module can fail in any way
        cause = cause_of(error)
        raise AcoDvrpError(f"algorithm {algorithm} cannot be imported: {cause}") from error
    if not callable(getattr(found, "advance", None)):
        raise AcoDvrpError(f"algorithm {algorithm} has no method advance(costs, iterations)")
    return found


def complete_parameters(algorithm: str | SolverClass, given: Mapping[str, Any]) -> dict[str, Any]:
    """Check the parameters. Those of our algorithms get their defaults filled in."""
    if is_built_in(algorithm):
        return asdict(solver_class(algorithm).parameter_class.given_to(algorithm, given))
    signature = inspect.signature(solver_class(algorithm))
    if taken := given.keys() & list(signature.parameters)[:2]:
        raise AcoDvrpError(
            f"algorithm {algorithm}: the name {min(taken)} is taken, since we give every run its "
            "instance and its seed; give your parameter another name"
        )
    try:
        signature.bind("instance", "seed", **given)
    except TypeError as error:
        raise AcoDvrpError(
            f"algorithm {algorithm} cannot be built as Class(instance, seed, **parameters): {error}"
        ) from None
    return dict(given)

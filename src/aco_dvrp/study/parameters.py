"""An algorithm's parameters in a study: checked before anything runs, and alike when equal."""

import inspect
from dataclasses import asdict
from typing import Any

from aco_dvrp.problem.generate import generate_instance
from aco_dvrp.solvers.factory import complete_parameters, solver_class
from aco_dvrp.solvers.parameters import ParameterError
from aco_dvrp.solvers.registry import BUILT_IN


def checked_parameters(solver: str, given: dict[str, Any]) -> dict[str, Any]:
    """As `complete_parameters`, and a user's colony also has its shared ones checked."""
    parameters = complete_parameters(solver, given)
    _shared_parameters(solver, parameters)
    return parameters


def with_value(solver: str, parameters: dict[str, Any], name: str, value: Any) -> dict[str, Any]:
    """The parameters with one changed. A value that holds anyway leaves them as they are."""
    changed = checked_parameters(solver, {**parameters, name: value})
    if solver in BUILT_IN:
        return changed
    own = inspect.signature(solver_class(solver)).parameters
    defaults = {key: item.default for key, item in own.items()}
    held = {**_shared_parameters(solver, parameters), **defaults, **parameters}.get(name)
    is_alike = isinstance(held, bool) == isinstance(value, bool)
    return (
        parameters
        if is_alike and isinstance(held, int | float | str) and held == value
        else changed
    )


def _shared_parameters(solver: str, parameters: dict[str, Any]) -> dict[str, Any]:
    """A colony's `__init__` may do anything with its arguments, so only building one tells."""
    colony = solver_class(solver)
    if solver in BUILT_IN or not hasattr(colony, "_iterate"):
        return {}
    try:
        return asdict(colony(generate_instance(10, 0), 0, **parameters)._parameters)
    except ParameterError:
        raise
    except Exception:  # it may just not suit this instance; a real fault shows in its job
        return {}

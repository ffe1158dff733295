"""An algorithm's parameters in a study: checked before anything runs, and alike when equal."""

import inspect
import sys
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
    held = held_values(solver, parameters).get(name)
    is_alike = isinstance(held, bool) == isinstance(value, bool)
    if is_alike and isinstance(held, int | float | str) and held == value:
        return parameters
    return changed


def held_values(solver: str, parameters: dict[str, Any]) -> dict[str, Any]:
    """The parameters with the defaults of a user's class, as far as those can be seen."""
    return {**_shared_parameters(solver, parameters), **own_defaults(solver), **parameters}


def own_defaults(solver: str) -> dict[str, Any]:
    """Of the parameters that a class names in its `__init__`."""
    own = inspect.signature(solver_class(solver).__init__).parameters.values()
    return {item.name: item.default for item in own if item.default is not item.empty}


def _shared_parameters(solver: str, parameters: dict[str, Any]) -> dict[str, Any]:
    """A colony's `__init__` may do anything with its arguments, so only building one tells."""
    colony = solver_class(solver)
    if solver in BUILT_IN or not hasattr(colony, "_iterate"):
        return {}
    search_path = list(sys.path)
    try:
        return asdict(colony(generate_instance(10, 0), 0, **parameters)._parameters)
    except ParameterError:
        raise
    except Exception:  # it may just not suit this instance; a real fault shows in its job
        return {}
    finally:
        sys.path[:] = search_path  # a job takes the code's digest before it builds a colony

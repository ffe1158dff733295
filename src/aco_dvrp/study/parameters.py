"""An algorithm's parameters in a study: checked before anything runs, and alike when equal."""

import inspect
import sys
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import asdict
from types import FrameType
from typing import Any

from aco_dvrp.harness.copies import copy_of_parameters
from aco_dvrp.harness.failures import blaming, keeping_the_folder
from aco_dvrp.problem.generate import generate_instance
from aco_dvrp.solvers.abilities import is_colony, shared_parameters_of
from aco_dvrp.solvers.factory import complete_parameters, own_parameters, solver_class
from aco_dvrp.solvers.parameters import ParameterError
from aco_dvrp.solvers.registry import BUILT_IN


def checked_parameters(solver: str, given: dict[str, Any]) -> dict[str, Any]:
    """Complete and check an algorithm's parameters, a user's colony's shared ones too."""
    with nullcontext() if solver in BUILT_IN else blaming(solver):
        parameters = complete_parameters(solver, given)
    _values_of_colony(solver, parameters)
    return parameters


def with_value(solver: str, parameters: dict[str, Any], name: str, value: Any) -> dict[str, Any]:
    """Change one of an algorithm's parameters. A value that holds anyway changes nothing."""
    changed = checked_parameters(solver, {**parameters, name: value})
    held = held_values(solver, parameters).get(name)
    is_alike = isinstance(held, bool) == isinstance(value, bool)
    if is_alike and isinstance(held, int | float | str) and held == value:
        return parameters
    return changed


def held_values(solver: str, parameters: dict[str, Any]) -> dict[str, Any]:
    """Complete parameters with the defaults of a user's class, as far as those can be seen."""
    taken = inspect.signature(solver_class(solver).__init__).parameters
    own = [taken[name] for name in taken if name in own_parameters(solver)]
    defaults = {item.name: item.default for item in own if item.default is not item.empty}
    return {**_values_of_colony(solver, parameters), **defaults, **parameters}


def built_for_inspection(solver: str, parameters: dict[str, Any]) -> Any:
    """Build a user's solver on a small instance, or return None if that does not suit it."""
    search_path = list(sys.path)
    with blaming(solver), keeping_the_folder():
        try:
            return solver_class(solver)(
                generate_instance(10, 0), 0, **copy_of_parameters(parameters)
            )
        except ParameterError as error:
            refusal = str(error)
        except Exception:  # a real fault shows in its job
            return None
        finally:
            sys.path[:] = search_path  # a job takes the code's digest before it builds a solver
    raise ParameterError(refusal)


def _values_of_colony(solver: str, parameters: dict[str, Any]) -> dict[str, Any]:
    """Find a user's colony's parameters by building one, since `__init__` may pass on anything."""
    if solver in BUILT_IN or not is_colony(solver_class(solver)):
        return {}
    with _arguments_of_init(solver_class(solver)) as received:
        colony = built_for_inspection(solver, parameters)
    if colony is None:
        return {}
    own = {name: received[name] for name in own_parameters(solver) if name in received}
    return own | asdict(shared_parameters_of(colony))


@contextmanager
def _arguments_of_init(kind: type) -> Iterator[dict[str, Any]]:
    """Record what each `__init__` of a class and its bases is called with in the block."""
    codes = {getattr(vars(base).get("__init__"), "__code__", None) for base in kind.__mro__}
    received: dict[str, Any] = {}

    def note(frame: FrameType, event: str, _: Any) -> None:
        if event == "call" and frame.f_code in codes:
            received.update(dict(frame.f_locals) | received)

    before = sys.getprofile()
    sys.setprofile(note)
    try:
        yield received
    finally:
        sys.setprofile(before)

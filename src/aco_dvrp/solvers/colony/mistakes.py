"""Warnings of mistakes in a user's colony that would otherwise have no effect, in silence."""

import dis
import inspect
import warnings
from collections.abc import Iterator
from difflib import get_close_matches
from itertools import pairwise
from typing import Any

HOOKS = ("update", "on_change")


def own_methods(colony: type) -> Iterator[tuple[str, Any]]:
    """List the methods that a user wrote, in the class or its bases, with their names."""
    for kind in colony.__mro__:
        if not kind.__module__.startswith("aco_dvrp."):
            for name, member in vars(kind).items():
                if inspect.isfunction(member):
                    yield name, inspect.unwrap(member)


def warn_of_mistakes(colony: type) -> None:
    """Warn of a hook that loses its work, and of a method named nearly like a hook."""
    methods = list(own_methods(colony))
    called = {name for _, method in methods for name in method.__code__.co_names}
    for name, method in methods:
        close = get_close_matches(name.lower().strip("_"), HOOKS, n=1, cutoff=0.8)
        if name in HOOKS and (lost := _rebound_argument(method)):
            warnings.warn(
                f"in {colony.__name__}.{name}, `{lost} = …` makes a new matrix, which the ants "
                f"never see; write `{lost}[:] = …` or `{lost} *= …`",
                stacklevel=1,
            )
        elif close and name not in HOOKS and name not in called:
            warnings.warn(
                f"{colony.__name__}.{name} is never called; did you mean {close[0]}?", stacklevel=1
            )


def _rebound_argument(hook: Any) -> str | None:
    """Return the name of a hook's pheromone if the hook rebinds it with a plain `=`."""
    code = hook.__code__
    pheromone = code.co_varnames[1] if code.co_argcount > 1 else None
    for previous, step in pairwise(dis.get_instructions(code)):
        is_store = step.opname.startswith("STORE_FAST") or step.opname == "STORE_DEREF"
        is_in_place = previous.opname == "BINARY_OP" and previous.argrepr.endswith("=")
        name = step.argval[0] if is_store and isinstance(step.argval, tuple) else step.argval
        if is_store and name == pheromone and not is_in_place:
            return pheromone
    return None

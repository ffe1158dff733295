"""The attributes that `Colony` offers. Each gives way to a subclass that has the name itself."""

import dis
from collections.abc import Callable
from dataclasses import fields
from functools import cache
from itertools import pairwise
from numbers import Real
from typing import Any

import numpy as np

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.solvers.colony.mistakes import own_methods
from aco_dvrp.solvers.parameters import ColonyParameters

SHARED = {item.name: item.default for item in fields(ColonyParameters)}
ADAPTABLE = ("alpha", "beta", "q0")


class SharedParameter:
    """A shared parameter as an attribute, which has its value until the colony assigns another."""

    def __set_name__(self, kind: type, name: str) -> None:
        self._name = name

    def __get__(self, colony: Any, kind: type) -> Any:
        return self if colony is None else getattr(colony._parameters, self._name)


class UnlessAssigned:
    """A property that does not exist for a subclass whose methods set `self.<name>`."""

    def __init__(self, get: Callable[[Any], Any]) -> None:
        self._get = get
        self.__doc__ = get.__doc__

    def __get__(self, colony: Any, kind: type) -> Any:
        if colony is None:
            return self
        if self._get.__name__ in _assigned_names(kind):
            raise AttributeError(f"{kind.__name__} has not yet set its own {self._get.__name__}")
        return self._get(colony)


@cache
def _assigned_names(colony: type) -> set[str]:
    """Find each name x for which a method of a user's colony has `self.x = …`."""
    names = set()
    for _, method in own_methods(colony):
        for owner, step in pairwise(dis.get_instructions(method)):
            if step.opname == "STORE_ATTR" and ("FAST" in owner.opname or "DEREF" in owner.opname):
                loaded = owner.argval[-1] if isinstance(owner.argval, tuple) else owner.argval
                if (loaded,) == method.__code__.co_varnames[:1]:
                    names.add(step.argval)
    return names


def is_value_of(name: str, value: Any) -> bool:
    """Tell whether a value has the type of a shared parameter.

    A list named `ants`, or a count named `restart`, is a colony's own and no parameter.
    """
    if isinstance(SHARED[name], bool):
        return isinstance(value, bool | np.bool_)
    return isinstance(value, str if isinstance(SHARED[name], str) else Real)


def plain_number(value: Any) -> Any:
    """Unwrap a 0-d array, such as `np.where` returns. Any other value is left as it is."""
    return value.item() if getattr(value, "shape", None) == () else value


class PheromoneCopy(np.ndarray):
    """A read-only matrix that says what to write in place of a change to it."""

    def __setitem__(self, index: Any, value: Any) -> None:
        _require_writeable(self)
        super().__setitem__(index, value)

    def __array_ufunc__(self, ufunc: Any, method: Any, *inputs: Any, **options: Any) -> Any:
        if "out" in options:
            options["out"] = tuple(_plain(_require_writeable(array)) for array in options["out"])
        if method == "at":
            _require_writeable(inputs[0])
        return getattr(ufunc, method)(*map(_plain, inputs), **options)


def _plain(value: Any) -> Any:
    return np.asarray(value) if isinstance(value, PheromoneCopy) else value


def _require_writeable(array: Any) -> Any:
    if isinstance(array, PheromoneCopy) and not array.flags.writeable:
        raise AcoDvrpError(
            "self.pheromone is a read-only copy; in a hook change its argument, as in "
            "`pheromone *= 0.5`, and elsewhere write `self.pheromone = 0.5 * self.pheromone`"
        )
    return array

"""What `measures` reads from a solver while it runs."""

import math
import reprlib
from collections.abc import Sequence
from numbers import Real
from typing import Any

import numpy as np

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.solvers.abilities import diversity_of


class Gauge:
    """Reads a solver's diversity, and then each of some attributes. What it lacks is NaN."""

    def __init__(self, attributes: Sequence[str]) -> None:
        self._attributes = attributes
        self.width = 1 + len(attributes)

    def read(self, solver: Any) -> list[float]:
        """Take one reading of each number."""
        return [diversity_of(solver), *(_number(solver, name) for name in self._attributes)]


def _number(solver: Any, name: str) -> float:
    value = getattr(solver, name, None)
    if value is None:
        return math.nan
    if not isinstance(value, Real | np.bool_):
        raise AcoDvrpError(
            f"measures: the attribute {name} of {type(solver).__name__} is {reprlib.repr(value)}, "
            "and must be one number"
        )
    return float(value)

"""A matrix as a file gives it, before it is checked."""

from typing import Any, NamedTuple


class Matrix(NamedTuple):
    """The costs of one environment."""

    name: str  # which says where it stood
    values: Any
    labels: list[str]  # of its places, if it has any
    is_in_seconds: bool = False  # as its format says; of other matrices the unit is not known

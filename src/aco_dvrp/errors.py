"""The one exception that users see, and the checks of arguments that raise it."""

import math
import reprlib
from collections.abc import Iterator
from contextlib import contextmanager
from numbers import Integral, Real
from typing import Any

HOW_TO_CONVERT = '"Other formats" in docs/reference/inputs.md shows how to convert it'
# Ends a warning about results that a reader could not make again.
NO_ARCHIVE = "Until then, the study gets no archive"


class AcoDvrpError(ValueError):
    """Bad input, a damaged file or a wrong answer. The message names the cause."""


def require_number(
    name: str, value: object, low: float, high: float = math.inf, *, whole: bool = False
) -> None:
    """Raise unless `value` is a finite number from `low` to `high`."""
    is_number = isinstance(value, Integral if whole else Real) and not isinstance(value, bool)
    if not (is_number and low <= value <= high and value != math.inf):  # type: ignore[operator]
        kind = "a whole number" if whole else "a number"
        bounds = f"of at least {low:,}" if high == math.inf else f"from {low:,} to {high:,}"
        raise AcoDvrpError(f"{name} must be {kind} {bounds}, not {value!r}")


def require_kind(name: str, value: object, kind: Any, wanted: str) -> None:
    """Raise unless `value` is of a kind. `wanted` says what that is, and how to get one."""
    if not isinstance(value, kind):
        raise AcoDvrpError(f"{name} must be {wanted}, not {reprlib.repr(value)}")


@contextmanager
def blame(where: object) -> Iterator[None]:
    """Put a place before the message of an error in the block."""
    try:
        yield
    except AcoDvrpError as error:
        raise AcoDvrpError(f"{where}: {error}") from None


def digits(number: float) -> str:
    """Write a number with all the digits that tell it from its neighbours."""
    return repr(float(number)).removesuffix(".0")

"""Sparing a library an optional import that is slow, and of no use to us."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def hidden(module: str) -> Iterator[None]:
    """Inside the block a module that is not loaded yet seems not to be installed."""
    try:
        sys.modules.setdefault(module, None)  # type: ignore[arg-type]
        yield
    finally:
        if sys.modules.get(module) is None:
            sys.modules.pop(module, None)

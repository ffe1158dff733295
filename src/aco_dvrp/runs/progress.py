"""The `progress` that `solve` and `drive` take."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

from aco_dvrp.errors import require_kind

Progress = Callable[[int], object]


@contextmanager
def progress_of(given: Progress | bool | None, total: int) -> Iterator[Progress | None]:
    """Yield the function that is to be told of progress: a user's own, or that of a bar."""
    require_kind("progress", given or None, Callable | int | None, "True, False or a function")
    if callable(given) or not given:
        yield given or None
        return
    with bar_class()(total=total) as bar:
        yield bar.update


@cache
def bar_class() -> Any:
    """Return tqdm with a plain lock. Its own is a semaphore, which a forked run seems to leak."""
    from tqdm import tqdm  # slow to import

    return type("Bar", (tqdm,), {"_lock": threading.RLock()})

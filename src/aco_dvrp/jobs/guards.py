"""What holds a job to its key: its algorithm is the planned one, from its start to its end."""

import os
import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from aco_dvrp.harness.failures import blaming, naming_if_interrupted
from aco_dvrp.harness.imports import hidden, users_modules_from_source
from aco_dvrp.harness.supervisor import supervised
from aco_dvrp.keys.code import CodeChangedError, json_digest, unedited, watching_imports
from aco_dvrp.keys.data_files import data_digest, data_files
from aco_dvrp.keys.runs import Home
from aco_dvrp.solvers.factory import location, solver_class
from aco_dvrp.solvers.kernels.jit import KERNELS, KERNELS_VARIABLE
from aco_dvrp.solvers.registry import BUILT_IN


def require_planned(header: dict[str, Any], key: str, inputs: list[str]) -> None:
    """Raise unless a job is about to compute what its output's name says."""
    if json_digest(header) != key:
        raise CodeChangedError(
            "the code changed while the workflow ran, or its data did, so start it again. If not, "
            f"one of these is not what its name says, so delete them: {', '.join(inputs)}"
        )


@contextmanager
def imported(
    algorithm: str, home: Home, recover: Callable[[str], bool] = lambda _: False
) -> Iterator[str]:
    """Import an algorithm, and yield the digest of its data. `supervised` explains `recover`."""
    if algorithm in BUILT_IN:
        yield ""
        return
    os.environ[KERNELS_VARIABLE] = str(KERNELS)  # ours stay where they are
    os.environ["NUMBA_CACHE_DIR"] = cache = str(Path(home["cache"]).absolute())
    sys.path.insert(0, home["folder"])
    data = _data_of(home)
    named = data_files(Path(home["folder"]), home["depends_on"])
    try:
        with (
            supervised(algorithm, recover),
            users_modules_from_source(),
            watching_imports(algorithm, named.values()),
        ):
            with blaming(algorithm):
                solver_class(algorithm)
            yield data
    except CodeChangedError:
        shutil.rmtree(cache, ignore_errors=True)  # it may hold the edited code
        raise


@contextmanager
def running(
    executes: list[str], algorithm: str, home: Home | None = None, data: str = ""
) -> Iterator[None]:
    """Run an algorithm in the block, and fail at its end if code or data were edited meanwhile."""
    # numba loads scipy's BLAS in case a kernel multiplies matrices, and none of ours does.
    around = hidden("scipy.linalg") if algorithm in BUILT_IN else blaming(algorithm)
    with unedited(*executes, location(algorithm)), naming_if_interrupted(algorithm), around:
        yield
    if home and _data_of(home) != data:
        raise CodeChangedError(
            f"what {algorithm} depends on changed while the workflow ran, so start it again: "
            + ", ".join(home["depends_on"])
        )


def _data_of(home: Home) -> str:
    return data_digest(Path(home["folder"]), home["depends_on"])

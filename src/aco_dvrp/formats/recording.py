"""Recorded traffic: a cost matrix for each environment, checked and kept exactly."""

import hashlib
import os
import shutil
import tempfile
import weakref
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from aco_dvrp.errors import AcoDvrpError, require_kind, require_number
from aco_dvrp.files import StrPath
from aco_dvrp.formats.instance_file import read_instance
from aco_dvrp.formats.matrix_files import read_matrices
from aco_dvrp.formats.schedule_file import save_schedule
from aco_dvrp.job import run_as_job
from aco_dvrp.problem.instance import Instance, cost_matrix, require_instance
from aco_dvrp.problem.schedule import (
    MAX_ITERATIONS,
    RecordedSchedule,
    Recording,
    Schedule,
    most_environments,
)

_MOST_BYTES_IN_MEMORY = 16 * 2**20


def record_schedule(
    instance: Instance, matrices: Iterable[ArrayLike] | StrPath, frequency: int = 100
) -> Schedule:
    """Traffic from cost matrices, such as the travel times of each hour of a day.

    Parameters
    ----------
    matrices
        One for each environment, with a row for each origin and inf for a closed road. They may
        be an array, any iterable, or the path of a file or a folder.
    frequency
        The iterations in each environment.
    """
    require_instance(instance)
    require_number("frequency", frequency, 1, MAX_ITERATIONS, whole=True)
    spool, names, digest = _Spool(), [], hashlib.sha256()
    for name, matrix in _checked(instance, matrices):
        spool.append(matrix)
        names.append(name)
        digest.update(matrix.astype("<f8", copy=False).data)
    traffic = Recording(
        nodes=instance.customers + 1,
        frequency=frequency,
        iterations=frequency * len(names),
        sha256=digest.hexdigest(),
    )
    schedule = RecordedSchedule(traffic, instance.distances, spool)
    schedule.names = names
    return schedule


def _checked(
    instance: Instance, matrices: Iterable[ArrayLike] | StrPath
) -> Iterator[tuple[str, np.ndarray]]:
    nodes, count = instance.customers + 1, 0
    if isinstance(matrices, str | os.PathLike):
        if instance._is_renumbered:
            raise AcoDvrpError(
                f"{matrices}: the order of its rows is ambiguous, since {instance.name}'s file "
                "does not begin with its depot; put the depot first in both"
            )
        found, where = read_matrices(Path(matrices), nodes), f"{matrices}: "
    else:
        found, where = _numbered(matrices), ""
    for count, (name, values) in enumerate(found, start=1):
        if count > (limit := most_environments(nodes)):
            raise AcoDvrpError(f"{where}more than {limit:,} matrices, the limit for {nodes} nodes")
        yield name, cost_matrix(f"{where}{name}", values, nodes)
    if not count:
        raise AcoDvrpError(f"{where}there are no matrices")


def _numbered(matrices: Iterable[ArrayLike]) -> Iterator[tuple[str, ArrayLike]]:
    require_kind("matrices", matrices, Iterable, "an array or a list of matrices, or a path")
    if isinstance(matrices, Schedule | Mapping):
        part = ".costs(instance)" if isinstance(matrices, Schedule) else ".values()"
        raise AcoDvrpError(f"matrices must be the costs themselves; give its {part}")
    for index, matrix in enumerate([matrices] if getattr(matrices, "ndim", 3) < 3 else matrices):
        yield f"matrices[{index}]", matrix  # type: ignore[misc]


class _Spool:
    """The first matrices stay in memory, and the rest in a temporary folder."""

    def __init__(self) -> None:
        self._kept: list[np.ndarray] = []
        self._files: list[Path] = []

    def append(self, matrix: np.ndarray) -> None:
        if (len(self._kept) + 1) * matrix.nbytes <= _MOST_BYTES_IN_MEMORY:
            return self._kept.append(matrix)
        try:
            if not self._files:
                self._folder = Path(tempfile.mkdtemp(prefix="aco-dvrp-"))
                weakref.finalize(self, shutil.rmtree, self._folder, ignore_errors=True)
            self._files.append(self._folder / f"{len(self._files)}.npy")
            np.save(self._files[-1], matrix)
        except OSError as error:
            raise AcoDvrpError(f"the matrices do not fit in TMPDIR: {error}") from None

    def __iter__(self) -> Iterator[np.ndarray]:
        yield from self._kept
        yield from map(np.load, self._files)


def store_recording(output: str, instance: str, matrices: str, frequency: int, digest: str) -> None:
    """Store the schedule of some matrices, whose values must have this digest."""
    schedule = record_schedule(read_instance(instance), matrices, frequency)
    if schedule.traffic.sha256 != digest:
        raise AcoDvrpError(f"{matrices}: changed while the workflow ran, so start it again")
    save_schedule(output, schedule)


if __name__ == "__main__":
    run_as_job(store_recording)

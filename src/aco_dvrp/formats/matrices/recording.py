"""Recorded traffic: a cost matrix for each environment, checked and kept exactly."""

import hashlib
import os
import shutil
import tempfile
import warnings
import weakref
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from aco_dvrp.errors import AcoDvrpError, blame, require_kind, require_number
from aco_dvrp.files import StrPath
from aco_dvrp.formats.matrices.matrix import Matrix
from aco_dvrp.formats.matrices.reader import Found, read_matrices
from aco_dvrp.problem.instance import Instance, cost_matrix, require_instance
from aco_dvrp.problem.labels import PlaceOrder, counts_up, labels_of_frame, plain_label
from aco_dvrp.problem.traffic.parameters import MAX_ITERATIONS, Recording, most_environments
from aco_dvrp.problem.traffic.schedule import RecordedSchedule, Schedule

_MOST_BYTES_IN_MEMORY = 16 * 2**20


def record_schedule(
    instance: Instance, matrices: Iterable[ArrayLike | StrPath] | StrPath, frequency: int = 100
) -> Schedule:
    """Check and keep a matrix for each environment. `aco_dvrp.record_schedule` explains it."""
    require_instance(instance)
    require_number("frequency", frequency, 1, MAX_ITERATIONS, whole=True)
    spool = _Spool()
    names = []
    digest = hashlib.sha256()
    order = PlaceOrder(instance.place_labels)
    place_names: list[str] = []
    is_in_seconds = False
    for matrix in _checked(instance, matrices, order):
        place_names = place_names or matrix.labels
        is_in_seconds |= matrix.is_in_seconds
        spool.append(matrix.values)
        names.append(matrix.name)
        digest.update(matrix.values.astype("<f8", copy=False).data)
    traffic = Recording(
        nodes=instance.customers + 1,
        frequency=frequency,
        iterations=frequency * len(names),
        sha256=digest.hexdigest(),
    )
    distances = next(iter(spool)) if instance.lacks_distances else instance.distances
    schedule = RecordedSchedule(traffic, distances, spool)
    schedule.names = names
    schedule.labels = order.labels
    schedule.place_names = place_names
    schedule.is_in_seconds = is_in_seconds
    return schedule


def _checked(instance: Instance, matrices: Any, order: PlaceOrder) -> Found:
    """Yield each matrix checked, and with its labels only if those are the places' names."""
    nodes = instance.customers + 1
    count = 0
    has_warned = False
    for where, found in _sources(instance, matrices):
        for matrix in found:
            if (count := count + 1) > (limit := most_environments(nodes)):
                raise AcoDvrpError(f"more than {limit:,} matrices, the limit for {nodes} nodes")
            full_name = matrix.name if where in ("", matrix.name) else f"{where}: {matrix.name}"
            if matrix.is_in_seconds:
                with blame(full_name):
                    instance.clock.require_seconds(instance.name)
            order.require(full_name, matrix.labels)
            values = cost_matrix(full_name, matrix.values, nodes, order)
            has_warned = has_warned or _warn_of_zeros(full_name, values)
            labels = matrix.labels or labels_of_frame(matrix.name, matrix.values)
            yield matrix._replace(values=values, labels=_names_among(full_name, labels, instance))
    if not count:
        raise AcoDvrpError("there are no matrices")


def _names_among(matrix: str, labels: list[str], instance: Instance) -> list[str]:
    """Return a matrix's labels if they are names, which must then be the instance's."""
    if matrix.lower().endswith(".json") or counts_up(labels):  # OSRM's are locations
        return []
    for k, (ours, theirs) in enumerate(zip(instance.names, labels, strict=False)):
        if plain_label(ours) != plain_label(theirs):
            raise AcoDvrpError(
                f"{matrix}: its place number {k + 1} is {theirs!r}, and in {instance.name} it is "
                f"{ours!r}; give them the same names, in the same order"
            )
    return labels


def _sources(instance: Instance, matrices: Any) -> Iterator[tuple[str, Found]]:
    """Yield each path with its matrices, and each array by itself."""
    if isinstance(matrices, str | os.PathLike) or getattr(matrices, "ndim", 3) < 3:
        matrices = [matrices]
    require_kind("matrices", matrices, Iterable, "an array or a list of matrices, or a path")
    if isinstance(matrices, Schedule | Mapping):
        part = ".costs(instance)" if isinstance(matrices, Schedule) else ".values()"
        raise AcoDvrpError(f"matrices must be the costs themselves; give its {part}")
    is_unordered = isinstance(matrices, set | frozenset | Iterator)  # like that of Path.glob
    for index, given in enumerate(matrices):
        if not isinstance(given, str | os.PathLike):
            yield "", iter([Matrix(f"matrices[{index}]", given, [])])
        elif is_unordered:
            raise AcoDvrpError("paths must come in a list, in the order of their environments")
        elif instance.is_renumbered:
            raise AcoDvrpError(
                f"{given}: the order of its rows is ambiguous, since {instance.name}'s file "
                "does not begin with its depot; put the depot first in both"
            )
        else:
            yield str(given), read_matrices(Path(given), instance.customers + 1)


def _warn_of_zeros(name: str, matrix: np.ndarray) -> bool:
    """Warn if half of the costs are 0. A few are usual, where two places share an address."""
    arcs = matrix.size - len(matrix)
    zeros = arcs - np.count_nonzero(matrix)
    is_suspect = zeros == arcs or (2 * zeros >= arcs and len(matrix) > 3)
    if is_suspect:
        is_triangle = zeros < arcs and not (np.triu(matrix).any() and np.tril(matrix).any())
        hint = "; if it is one triangle of a symmetric matrix, leave the other blank or fill it in"
        notice = f"{name}: {zeros} of its {arcs} costs are 0, so those roads are free"
        warnings.warn(notice + hint if is_triangle else notice, stacklevel=1)
    return bool(is_suspect)


class _Spool:
    """A store of matrices, with the first in memory and the rest in a temporary folder."""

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

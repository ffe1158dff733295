"""Stored schedules. The format is in docs/reference/formats.md."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from zipfile import ZipFile

import numpy as np

from aco_dvrp.files import StrPath, require_path
from aco_dvrp.formats.npz_file import open_npz, read_array, write_npz
from aco_dvrp.problem.traffic.parameters import Recording, Timing, Traffic
from aco_dvrp.problem.traffic.schedule import RecordedSchedule, Schedule, require_schedule


@dataclass(frozen=True)
class _Members:
    """A file's matrices of one kind, read as they are needed."""

    path: StrPath
    kind: str
    timing: Timing

    def __iter__(self) -> Iterator[np.ndarray]:
        with open_npz(self.path, "schedule") as (_, npz):
            for index in range(self.timing.environments):
                yield _matrix(npz, f"{self.kind}-{index:06}", self.timing.nodes)


class _StoredSchedule(Schedule):
    def __init__(self, traffic: Traffic, path: StrPath) -> None:
        super().__init__(traffic)
        self._path = path

    def _factors(self) -> Iterator[np.ndarray]:
        return iter(_Members(self._path, "environment", self.traffic))

    def _customers(self) -> Iterator[np.ndarray]:
        with open_npz(self._path, "schedule") as (_, npz):
            for index in range(len(self)):
                yield _slots(npz, f"customers-{index:06}", self.traffic)


def save_schedule(path: StrPath, schedule: Schedule) -> None:
    """Store a schedule as an .npz file that any solver can read.

    Parameters
    ----------
    path : str or path
        The file to write. Missing folders are made.
    schedule : Schedule
        The schedule, drawn or recorded.

    Raises
    ------
    AcoDvrpError
        If the file cannot be written. A file that was there before is then left as it was.
    """
    require_path(path)
    require_schedule(schedule)
    traffic = schedule.traffic
    header = {"traffic": traffic.as_dict(), "environments": len(schedule)}
    if isinstance(schedule, RecordedSchedule):
        arrays = chain([("distances", schedule.distances)], _numbered("costs", schedule.matrices))
        return write_npz(path, "schedule", {**header, "version": 2}, arrays)
    factors = _numbered("environment", schedule if "traffic" in traffic.changes else [])
    customers = _numbered("customers", (nodes.astype(np.uint16) for nodes in schedule.moves()))
    header["version"] = 4 if traffic.moves_customers else 3 if traffic.persistence else 1
    write_npz(path, "schedule", header, chain(factors, customers))


def schedule_in(folder: str, number: int) -> str:
    """Name the file of one of a case's schedules."""
    return f"{folder}/{number}.npz"


def load_schedule(path: StrPath) -> Schedule:
    """Open a stored schedule.

    Parameters
    ----------
    path : str or path
        A file from `save_schedule`, or from a study.

    Returns
    -------
    Schedule
        The schedule. Its environments are read as they are needed, so the file must stay.

    Raises
    ------
    AcoDvrpError
        If the file is missing or damaged, or comes from a newer release.
    """
    with open_npz(path, "schedule") as (header, npz):
        path = Path(path).absolute()  # it is read later, when a solver may have changed folder
        if header["version"] != 2:
            return _StoredSchedule(Traffic(**header["traffic"]), path)
        traffic = Recording(**header["traffic"])
        distances = _matrix(npz, "distances", traffic.nodes)
        return RecordedSchedule(traffic, distances, _Members(path, "costs", traffic))


def _numbered(kind: str, matrices: Iterable[np.ndarray]) -> Iterator[tuple[str, np.ndarray]]:
    return ((f"{kind}-{index:06}", matrix) for index, matrix in enumerate(matrices))


def _matrix(npz: ZipFile, name: str, nodes: int) -> np.ndarray:
    if npz.getinfo(f"{name}.npy").file_size > 16 * nodes**2 + 2**16:
        raise ValueError(f"{name} is too large for {nodes} nodes")
    matrix = read_array(npz, name)
    if matrix.shape != (nodes, nodes) or not np.all(matrix >= 0):
        raise ValueError(f"{name} is not {nodes} × {nodes} numbers of 0 or more")
    return matrix


def _slots(npz: ZipFile, name: str, traffic: Traffic) -> np.ndarray:
    if npz.getinfo(f"{name}.npy").file_size > 16 * traffic.nodes + 2**16:
        raise ValueError(f"{name} is too large for {traffic.nodes} nodes")
    nodes = read_array(npz, name)
    known = np.intersect1d(nodes, np.arange(traffic.nodes))
    if not nodes.shape == known.shape == (traffic.slots + 1,) or nodes[0] != 0:
        raise ValueError(f"{name} is not the depot and {traffic.slots} different customers")
    return nodes.astype(np.intp)

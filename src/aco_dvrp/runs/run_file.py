"""Stored runs. The format is in docs/reference/formats.md."""

from collections.abc import Iterable, Iterator
from functools import partial
from typing import Any, NotRequired, TypedDict
from zipfile import ZipFile

import numpy as np

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import StrPath
from aco_dvrp.formats.npz_file import open_npz, read_array, write_npz
from aco_dvrp.runs.kinds import kind_of, kind_of_cell


class Cell(TypedDict):
    """The runs of one algorithm on one case and schedule, and where they are stored.

    It is a dictionary. `run_table(cells)` gives a row for each run, and `load_runs(cell)` the runs.

    Attributes
    ----------
    instance, frequency, magnitude, cycle, algorithm
        The case and the algorithm's name, as in the CSV files.
    schedule, value
        The schedule's number if the study has several, and the value in a sweep.
    seeds, key, files
        How many runs it has, their key, and each file with the range of its solver seeds.
    """

    instance: str
    frequency: int
    magnitude: float | None  # None for recorded traffic
    cycle: int
    schedule: NotRequired[int]  # if the study has several
    algorithm: str
    kind: str  # of its runs: "schedule" or "working day"
    replacement_rate: float | None
    value: NotRequired[Any]  # in a sweep
    seconds: NotRequired[float]
    evaluations: NotRequired[int]
    changes: NotRequired[str]  # where customers move
    present: NotRequired[float]
    slices: NotRequired[int]  # of a working day
    cutoff: NotRequired[float]
    unit: NotRequired[str]  # if that is the day, which then stands in the place of a schedule
    attributes: NotRequired[list[str]]  # that its runs were asked to read
    seeds: int
    key: str
    files: list[tuple[str, int, int]]  # a path, and the range of solver seeds to take from it


def files_of(cells: list[Cell]) -> list[str]:
    """List the run files of some cells, each once."""
    return list(dict.fromkeys(path for cell in cells for path, _, _ in cell["files"]))


def save_runs(path: StrPath, header: dict[str, Any], runs: Iterable[tuple[int, Any]]) -> None:
    """Store seeded runs, one at a time."""
    kind = kind_of(header.get("day", {}))
    members = (
        (f"{name}-{seed}", array) for seed, run in runs for name, array in kind.arrays(run).items()
    )
    write_npz(path, "runs", {**header, "version": kind.file_version}, members)


def load_runs(cell: Cell) -> Iterator[Any]:
    """Read a cell's runs, in the order of their seeds."""
    for path, first, end in cell["files"]:
        with open_npz(path, "runs") as (header, npz):
            require_key(path, header, cell["key"])
            for seed in range(first, end):
                yield kind_of_cell(cell).read(partial(_member, npz, seed), cell)


def _member(npz: ZipFile, seed: int, name: str) -> np.ndarray | None:
    is_a_measure = name.startswith(("diversity", "attribute-"))
    is_unmeasured = is_a_measure and f"{name}-{seed}.npy" not in npz.NameToInfo
    return None if is_unmeasured else read_array(npz, f"{name}-{seed}")


def solver_seeds(cell: Cell) -> list[int]:
    """List the seed that the solver had in each of a cell's runs."""
    return [seed for _, first, end in cell["files"] for seed in range(first, end)]


def cpus_of(cells: list[Cell]) -> str:
    """Name the kinds of CPU that timed runs were done on."""
    names = set()
    for path in files_of(cells):
        with open_npz(path, "runs") as (header, _):
            names.add(header["cpu"])
    return " and ".join(sorted(names))


def require_key(path: StrPath, header: dict[str, Any], key: str) -> None:
    """Refuse a sound file that stands in the wrong place."""
    if header["key"] != key:
        raise AcoDvrpError(f"{path}: holds the results of another job; delete it and run again")

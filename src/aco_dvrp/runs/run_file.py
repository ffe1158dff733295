"""Stored runs. The format is in docs/formats.md."""

from collections.abc import Iterable, Iterator
from typing import Any, NotRequired, TypedDict
from zipfile import ZipFile

import numpy as np

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import StrPath
from aco_dvrp.formats.npz_file import open_archive, read_array, write_archive
from aco_dvrp.problem.day.parts import Leg, WorkingDay
from aco_dvrp.runs.run import Run


class Cell(TypedDict):
    """The runs of one algorithm on one case, and where they are stored."""

    instance: str
    frequency: int
    magnitude: float | None  # None for recorded traffic
    cycle: int
    schedule: NotRequired[int]  # if the study has several
    algorithm: str
    replacement_rate: float | None
    value: NotRequired[Any]  # in a sweep
    seconds: NotRequired[float]
    evaluations: NotRequired[int]
    changes: NotRequired[str]  # where customers move
    present: NotRequired[float]
    slices: NotRequired[int]  # of a working day
    cutoff: NotRequired[float]
    seeds: int
    key: str
    files: list[tuple[str, int, int]]  # a path, and the range of solver seeds to take from it


def files_of(cells: list[Cell]) -> list[str]:
    """The run files of some cells, each once."""
    return list(dict.fromkeys(path for cell in cells for path, _, _ in cell["files"]))


def save_runs(path: StrPath, header: dict[str, Any], runs: Iterable[tuple[int, Run]]) -> None:
    """Store seeded runs, one at a time."""

    def arrays() -> Iterator[tuple[str, np.ndarray]]:
        for seed, run in runs:
            if run.day:
                yield f"score-{seed}", np.array([run.day.cost, run.day.overtime])
                yield f"legs-{seed}", np.array(run.day.legs, float)
                yield f"course-{seed}", run.day.course
                continue
            tours = np.zeros((len(run._tours), max(map(len, run._tours))), np.uint16)
            for row, tour in zip(tours, run._tours, strict=True):
                row[: len(tour)] = tour
            yield f"trace-{seed}", run.trace
            yield f"routes-{seed}", tours
            if run.diversities is not None:
                yield f"diversity-{seed}", run.diversities.astype(np.float32)

    write_archive(path, "runs", {**header, "version": 3 if "day" in header else 2}, arrays())


def load_runs(cell: Cell, diversity: bool = False) -> Iterator[Run]:
    """A cell's runs in the order of their seeds, without routes, and with diversity if asked."""
    for path, first, end in cell["files"]:
        with open_archive(path, "runs") as (header, archive):
            require_key(path, header, cell["key"])
            for seed in range(first, end):
                if "day" in header:
                    yield _stored_day(archive, seed, header["day"]["cutoff"])
                    continue
                is_read = diversity and f"diversity-{seed}.npy" in archive.NameToInfo
                measured = read_array(archive, f"diversity-{seed}") if is_read else None
                yield Run(read_array(archive, f"trace-{seed}"), cell["frequency"], [], measured)


def _stored_day(archive: ZipFile, seed: int, cutoff: float) -> Run:
    score, legs, course = (
        read_array(archive, f"{name}-{seed}") for name in ("score", "legs", "course")
    )
    listed = [Leg(int(a), int(b), int(c), *times) for a, b, c, *times in legs.tolist()]
    cost, overtime = score.tolist()
    return Run(score[:1], 1, [], day=WorkingDay(cost, overtime, listed, cutoff, course))


def solver_seeds(cell: Cell) -> list[int]:
    """List the seed that the solver had in each of a cell's runs."""
    return [seed for _, first, end in cell["files"] for seed in range(first, end)]


def cpus_of(cells: list[Cell]) -> str:
    """The kinds of CPU that timed runs were done on."""
    names = set()
    for path in files_of(cells):
        with open_archive(path, "runs") as (header, _):
            names.add(header["cpu"])
    return " and ".join(sorted(names))


def require_key(path: StrPath, header: dict[str, Any], key: str) -> None:
    """Refuse a sound file that stands in the wrong place."""
    if header["key"] != key:
        raise AcoDvrpError(f"{path}: holds the results of another job; delete it and run again")

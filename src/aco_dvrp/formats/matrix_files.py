"""Cost matrices on disk, one at a time, each with a name that says where it stood."""

import re
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from tokenize import TokenError
from typing import IO, Any

import numpy as np

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import MAX_TEXT_BYTES, read_json
from aco_dvrp.formats.lyon_times import lyon_times
from aco_dvrp.formats.spreadsheet import read_sheet
from aco_dvrp.problem.schedule import most_environments

Named = Iterator[tuple[str, Any]]

MAX_UNPACKED_BYTES = 4 * 2**30
_KINDS = {".csv": "CSV", ".tsv": "CSV", ".json": "JSON", ".npy": "NumPy", ".npz": "NumPy"}
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, RuntimeError, TokenError)


def read_matrices(path: Path, nodes: int) -> Named:
    """Those of a file, or of a folder's files in natural order."""
    places: list[str] = []
    try:
        path.stat()
        for file in _files_in(path) if path.is_dir() else [path]:
            if _suffix(file) in (".npy", ".npz"):
                yield from _read_numpy(file, nodes)
            elif _suffix(file) == ".json":
                yield from _read_json(file, nodes)
            else:
                matrix, labels = read_sheet(file, nodes)
                if labels != places and sorted(labels) == sorted(places):
                    raise AcoDvrpError(f"{file}: lists the places in another order than before")
                places = places or labels
                yield file.name, matrix
    except OSError as error:
        name = error.filename or path
        raise AcoDvrpError(f"{name}: cannot be read: {error.strerror or error}") from None


def _suffix(path: Path) -> str:
    return Path(path.name.lower().removesuffix(".gz")).suffix


def _files_in(folder: Path) -> list[Path]:
    # Editors and archivers leave files that begin so.
    files = [path for path in folder.iterdir() if not path.name.startswith((".", "~$"))]
    chosen = [path for path in files if _suffix(path) in _KINDS]
    if len(kinds := sorted({_KINDS[_suffix(path)] for path in chosen})) > 1:
        raise AcoDvrpError(f"{folder}: holds both {' and '.join(kinds)} files; keep to one kind")
    if not (chosen := chosen or [path for path in files if _suffix(path) == ".txt"]):
        raise AcoDvrpError(f"{folder}: holds no file that ends in {', '.join(_KINDS)}")
    return [folder / name for name in natural_order([path.name for path in chosen], folder)]


def natural_order(names: list[str], where: Path) -> list[str]:
    """Numbers count by their value, so that "hour 9" comes before "hour 10"."""

    def key(name: str) -> list[Any]:
        parts = re.split(r"(\d+)", Path(name.casefold().removesuffix(".gz")).stem)
        return [int(part) if k % 2 else part for k, part in enumerate(parts)]

    names = sorted(sorted(names), key=key)
    for first, second in pairwise(names):
        if key(first) == key(second):
            raise AcoDvrpError(f"{where}: which comes first, {first} or {second}? Rename one")
    if len({half for name in names for half in re.findall(r"\d ?([ap])m\b", name.lower())}) > 1:
        raise AcoDvrpError(f"{where}: am and pm do not sort; number the hours from 0 to 23")
    if all(len(key(name)) == 3 for name in names):
        steps = np.diff([key(name)[1] for name in names])
        if (steps == 1).any() and (steps > 1).sum() == 1:
            gap = int((steps > 1).argmax())
            warnings.warn(f"{where}: {names[gap + 1]} follows {names[gap]}", stacklevel=1)
    return names


def _read_json(path: Path, nodes: int) -> Named:
    content = read_json(path)
    keys = content.keys() if isinstance(content, dict) else ()
    if "td" in keys or "arcs" in keys:
        yield from lyon_times(path, content, nodes)
        return
    if "durations" not in keys:
        said = f" (it says: {content['message']})" if "message" in keys else ""
        raise AcoDvrpError(f"{path}: has no `durations`, as OSRM's `table` answers do{said}")
    rows = content["durations"]
    if not isinstance(rows, list) or len(rows) != nodes:
        raise AcoDvrpError(f"{path}: `durations` must have {nodes} rows, one for each node")
    for i, row in enumerate(rows):
        if not isinstance(row, list) or len(row) != nodes:
            raise AcoDvrpError(f"{path}: durations[{i}] must have {nodes} values")
        for j, value in enumerate(row):
            if value is None:
                row[j] = np.inf
            elif type(value) not in (int, float) or not (value >= 0 or i == j):
                cause = f"durations[{i}][{j}] is {value!r}; it must be 0 or more, or null"
                raise AcoDvrpError(f"{path}: {cause}")
    yield path.name, rows


def _read_numpy(path: Path, nodes: int) -> Named:
    try:
        if path.suffix.lower() != ".npz":
            with path.open("rb") as file:
                yield from _read_array(file, path.name, nodes)
            return
        with zipfile.ZipFile(path) as archive:
            if "header.json" in archive.namelist():
                raise AcoDvrpError("is a stored schedule or run, and no plain array of costs")
            packed = [item.file_size for item in archive.infolist() if item.compress_type]
            if sum(packed) > MAX_UNPACKED_BYTES:
                raise AcoDvrpError(f"unpacks to more than {MAX_UNPACKED_BYTES >> 30} GiB")
            for name in natural_order(archive.namelist(), Path("its arrays")):
                with archive.open(name) as file:
                    yield from _read_array(file, name.removesuffix(".npy"), nodes)
    except AcoDvrpError as error:
        raise AcoDvrpError(f"{path}: {error}") from None
    except _DAMAGE as error:
        raise AcoDvrpError(f"{path}: damaged, or not a NumPy file ({error})") from None


def _read_array(file: IO[bytes], name: str, nodes: int) -> Named:
    """Unlike `np.load`, this checks the size first, and then reads a matrix at a time."""
    is_first_version = np.lib.format.read_magic(file) == (1, 0)
    read = getattr(np.lib.format, f"read_array_header_{1 if is_first_version else 2}_0")
    shape, is_fortran, dtype = read(file)
    if dtype.kind not in "iuf":
        raise AcoDvrpError(f"{name} must hold plain numbers, not {dtype}; nothing is unpickled")
    if shape[-2:] != (nodes, nodes) or len(shape) > 3:
        raise AcoDvrpError(f"{name} has the shape {shape}, not (environments, {nodes}, {nodes})")
    count, size = shape[0] if len(shape) == 3 else 1, nodes**2 * dtype.itemsize
    if count > (limit := most_environments(nodes)):
        raise AcoDvrpError(f"{name} has {count:,} matrices, above the limit of {limit:,}")
    if is_fortran and count * size > MAX_TEXT_BYTES:  # its matrices are interleaved
        raise AcoDvrpError(f"{name} is too large for Fortran order; save it in C order")
    if is_fortran:
        whole = np.frombuffer(file.read(count * size), dtype).reshape(nodes, nodes, count).T
    for k in range(count):
        matrix = whole[k] if is_fortran else np.frombuffer(file.read(size), dtype)
        yield f"{name}[{k}]" if len(shape) == 3 else name, matrix.reshape(nodes, nodes)

"""Cost matrices on disk, one at a time, each with a name that says where it stood."""

import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from tokenize import TokenError
from typing import IO

import numpy as np

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.formats.matrices.file_order import arrays_in, files_in, suffix_of
from aco_dvrp.formats.matrices.lyon import lyon_times
from aco_dvrp.formats.matrices.matrix import Matrix
from aco_dvrp.formats.matrices.osrm import read_osrm_table
from aco_dvrp.formats.matrices.spreadsheet import read_sheet
from aco_dvrp.problem.traffic.parameters import most_environments
from aco_dvrp.text_files import MAX_TEXT_BYTES, read_json

Found = Iterator[Matrix]

MAX_UNPACKED_BYTES = 4 * 2**30
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, RuntimeError, TokenError)


def read_matrices(path: Path, nodes: int) -> Found:
    """Read the matrices of a file, or of a folder's files."""
    try:
        path.stat()
        for file in files_in(path) if path.is_dir() else [path]:
            if suffix_of(file) in (".npy", ".npz"):
                yield from _read_numpy(file, nodes)
            elif suffix_of(file) == ".json":
                yield from _read_json(file, nodes)
            else:
                yield read_sheet(file, nodes)
    except OSError as error:
        name = error.filename or path
        raise AcoDvrpError(f"{name}: cannot be read: {error.strerror or error}") from None


def _read_json(path: Path, nodes: int) -> Found:
    content = read_json(path)
    if isinstance(content, dict) and content.keys() & {"td", "arcs"}:
        for name, times in lyon_times(path, content, nodes):
            yield Matrix(name, times, [], is_in_seconds=True)
    else:
        yield Matrix(path.name, *read_osrm_table(path, content, nodes), is_in_seconds=True)


def _read_numpy(path: Path, nodes: int) -> Found:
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
            for name in arrays_in(archive.namelist(), Path(path.name)):
                with archive.open(name) as file:
                    yield from _read_array(file, name.removesuffix(".npy"), nodes)
    except AcoDvrpError as error:
        raise AcoDvrpError(f"{path}: {error}") from None
    except _DAMAGE as error:
        raise AcoDvrpError(f"{path}: damaged, or not a NumPy file ({error})") from None


def _read_array(file: IO[bytes], name: str, nodes: int) -> Found:
    """Read an array a matrix at a time. Unlike `np.load`, check its size first."""
    is_first_version = np.lib.format.read_magic(file) == (1, 0)
    read = getattr(np.lib.format, f"read_array_header_{1 if is_first_version else 2}_0")
    shape, is_fortran, dtype = read(file)
    if dtype.kind not in "iuf":
        raise AcoDvrpError(f"{name} must hold plain numbers, not {dtype}; nothing is unpickled")
    if shape[-2:] != (nodes, nodes) or len(shape) > 3:
        raise AcoDvrpError(f"{name} has the shape {shape}, not (environments, {nodes}, {nodes})")
    count = shape[0] if len(shape) == 3 else 1
    size = nodes**2 * dtype.itemsize
    if count > (limit := most_environments(nodes)):
        raise AcoDvrpError(f"{name} has {count:,} matrices, above the limit of {limit:,}")
    if is_fortran and count * size > MAX_TEXT_BYTES:  # its matrices are interleaved
        raise AcoDvrpError(f"{name} is too large for Fortran order; save it in C order")
    if is_fortran:
        whole = np.frombuffer(file.read(count * size), dtype).reshape(nodes, nodes, count).T
    for k in range(count):
        matrix = whole[k] if is_fortran else np.frombuffer(file.read(size), dtype)
        yield Matrix(f"{name}[{k}]" if len(shape) == 3 else name, matrix.reshape(nodes, nodes), [])

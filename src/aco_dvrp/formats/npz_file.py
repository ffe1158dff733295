"""The container of schedules and runs: a versioned .npz whose bytes repeat exactly."""

import json
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import StrPath, atomic, require_path

_NEWEST = {"schedule": 4, "runs": 3, "sample": 2}
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, KeyError, TypeError, ValueError, OSError)


def write_npz(
    path: StrPath, kind: str, header: dict[str, Any], arrays: Iterable[tuple[str, np.ndarray]]
) -> None:
    """Write header.json, then the arrays one at a time."""
    header = {"format": f"aco-dvrp {kind}", "version": 1, **header}
    with (
        atomic(path) as scratch,
        zipfile.ZipFile(scratch, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as npz,
    ):
        # Unlike writestr(), open() stamps no time on a member.
        with npz.open("header.json", "w") as member:
            member.write(json.dumps(header, indent=1, sort_keys=True).encode())
        for name, array in arrays:
            with npz.open(f"{name}.npy", "w") as member:
                np.save(member, array, allow_pickle=False)


@contextmanager
def open_npz(path: StrPath, kind: str) -> Iterator[tuple[dict[str, Any], zipfile.ZipFile]]:
    """Yield the header and the npz. Damage met inside the block names the file."""
    require_path(path)
    try:
        with zipfile.ZipFile(path) as npz:
            header = json.loads(npz.read("header.json"))
            if header["format"] != f"aco-dvrp {kind}":
                raise ValueError(f"it holds {header['format']!r}")
            if header["version"] not in range(1, _NEWEST[kind] + 1):
                raise AcoDvrpError(
                    f"{path}: format version {header['version']} needs a newer aco-dvrp"
                )
            yield header, npz
    except AcoDvrpError:
        raise
    except FileNotFoundError:
        raise AcoDvrpError(f"{path}: no such file") from None
    except _DAMAGE as error:
        raise AcoDvrpError(
            f"{path}: damaged, or not a {kind} file ({error}); delete it and run again"
        ) from None


def read_array(npz: zipfile.ZipFile, name: str) -> np.ndarray:
    """Read one array. The zip format's checksum guards its content."""
    with npz.open(f"{name}.npy") as member:
        return np.lib.format.read_array(member, allow_pickle=False)

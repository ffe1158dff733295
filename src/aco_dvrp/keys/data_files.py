"""The files that a study's `depends_on` names, and their digest."""

import hashlib
import json
import os
from collections.abc import Sequence
from pathlib import Path

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import sha256


def data_files(folder: Path, names: Sequence[str]) -> dict[str, Path]:
    """Find each named file, and each file in a named folder, by its name as seen from `folder`."""
    found = {}
    for name in names:
        path = folder / Path(name).expanduser()
        if path.is_file():
            found[Path(name).as_posix()] = path
        elif not path.is_dir():
            raise AcoDvrpError(f"{path}: no such file or folder")
        for parent, _, files in os.walk(path, followlinks=True):
            for file in (Path(parent, path) for path in files):
                if "__pycache__" not in file.parts:  # Python writes there by itself
                    found[Path(name, file.relative_to(path)).as_posix()] = file
    return dict(sorted(found.items()))


def data_digest(folder: Path, names: Sequence[str]) -> str:
    """Digest the names and contents of some files. The digest is empty if none is named."""
    try:
        digests = {name: sha256(path) for name, path in data_files(folder, names).items()}
    except OSError as error:
        raise AcoDvrpError(f"{error.filename}: cannot be read: {error.strerror}") from None
    return hashlib.sha256(json.dumps(digests).encode()).hexdigest()[:16] if names else ""

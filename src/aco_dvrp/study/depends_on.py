"""A study's `depends_on`: the files and folders that its algorithms read."""

import errno
import os
from dataclasses import replace
from pathlib import Path
from typing import Any

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.keys.data_files import data_digest
from aco_dvrp.study.algorithm import Algorithm, find_algorithm


def with_data(algorithms: list[Algorithm], given: dict[str, Any], folder: Path) -> list[Algorithm]:
    """Give each algorithm the names of what it reads, and their digest."""
    by_name = {algorithm.name: algorithm for algorithm in algorithms}
    for name, listed in given.items():
        one = by_name[find_algorithm(algorithms, name).name]
        if one.is_built_in:
            raise AcoDvrpError(f"{name} is one of our algorithms, which read no files")
        names = (*one.depends_on, *([listed] if isinstance(listed, str) else listed))
        for path in (folder / Path(entry).expanduser() for entry in names):
            real = Path(os.path.realpath(path))
            if any(Path(made).resolve().is_relative_to(real) for made in ("results", "figures")):
                raise AcoDvrpError(f"{real} holds the study's own results; name what is read in it")
            folders_in(path)
        by_name[one.name] = replace(one, depends_on=names, data=data_digest(folder, names))
    return list(by_name.values())


def folders_in(path: Path, above: tuple[Path, ...] = ()) -> list[Path]:
    """List a folder and those in it. Links are followed, and one that loops is refused."""
    real = Path(os.path.realpath(path))
    loop = AcoDvrpError(f"{path} is a link that loops")
    if any(folder.is_relative_to(real) for folder in above):
        raise loop
    try:
        inside = sorted(path.iterdir())
    except OSError as error:
        if error.errno == errno.ELOOP:
            raise loop from None
        return []  # a file, or what its digest will refuse
    inside = [path for path in inside if path.name != "__pycache__"]
    return [path, *(folder for path in inside for folder in folders_in(path, (*above, real)))]

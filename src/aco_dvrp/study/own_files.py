"""The files of its user that a study reads."""

import warnings
from collections.abc import Iterator
from pathlib import Path

from aco_dvrp.formats.matrices.file_order import files_in, suffix_of
from aco_dvrp.formats.matrices.lyon import file_of_times
from aco_dvrp.harness.imports import is_users
from aco_dvrp.keys.code import modules_of
from aco_dvrp.keys.data_files import data_files
from aco_dvrp.solvers.factory import location
from aco_dvrp.study.study import Study


def files_read_by(study: Study) -> Iterator[Path]:
    """List the study's file, and its own instances, matrices, rivals, modules and data."""
    yield study.path
    for source in study.all_sources:
        if "file" in source.origin:
            yield Path(source.origin["file"])
        for path in map(Path, source.matrices.paths if source.matrices else ()):
            with warnings.catch_warnings(action="ignore"):  # reading the study gave them
                files = files_in(path) if path.is_dir() else [path]
            yield from files
            yield from filter(None, (file_of_times(f) for f in files if suffix_of(f) == ".json"))
    for rival in study.compared:
        if rival.results and not rival.is_published:
            yield study.path.parent / Path(rival.results).expanduser()
    for algorithm in study.algorithms:
        yield from data_files(study.path.parent, algorithm.depends_on).values()
        for file in modules_of(location(algorithm.inner_solver)).files:
            if is_users(file):
                yield Path(file)

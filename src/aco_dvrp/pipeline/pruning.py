"""The results that a study has outgrown: those with a key that it no longer has."""

import re
import shutil
from collections.abc import Iterable, Iterator
from pathlib import Path

from aco_dvrp.files import write_text

_KEY = re.compile("[0-9a-f]{16}")


def superseded(study: str, present: Iterable[str]) -> list[str]:
    """List the files and folders whose name has a key that none of the `present` paths has."""
    keys = {key for path in present for key in _KEY.findall(path)}
    return list(map(str, _without_present_key(Path("results", study), keys)))


def _without_present_key(folder: Path, keys: set[str]) -> Iterator[Path]:
    for path in sorted(folder.glob("*")):
        if not keys.issuperset(_KEY.findall(path.name)):
            yield path
        elif not path.is_symlink():
            yield from _without_present_key(path, keys)


def pruning_words(paths: list[str]) -> str:
    """Say what removing some paths would free."""
    files = [
        file for path in map(Path, paths) for file in (path, *path.rglob("*")) if file.is_file()
    ]
    megabytes = sum(file.stat().st_size for file in files) / 1e6
    return (
        f"Pruning frees {megabytes:.1f} MB in {len(files)} file(s) that no present key refers to."
    )


def prune(output: str, paths: list[str]) -> None:
    """Remove some files and folders, and list them."""
    write_text(output, "".join(f"{path}\n" for path in paths))
    for path in map(Path, paths):
        if path.is_dir() and not path.is_symlink():
            shutil.rmtree(path)
        else:
            path.unlink(missing_ok=True)

"""How modules are imported: a user's from its source, and a needless slow one not at all."""

import os
import re
import sys
import sysconfig
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from typing import Any

from aco_dvrp.errors import AcoDvrpError

_NOT_USERS = (f"{Path(__file__).parents[1]}{os.sep}", sysconfig.get_path("stdlib"), "<")


def is_installed(file: str | None) -> bool:
    """Tell whether a file belongs to an installed package."""
    return bool({"site-packages", "dist-packages"} & set(Path(file or "").parts))


def is_users(file: str) -> bool:
    """Tell whether a file of code is neither ours, nor Python's, nor an installed package's."""
    return not (file.startswith(_NOT_USERS) or is_installed(file))


def search_users_folder(folder: Path, algorithm: str) -> None:
    """Have modules looked for in a folder first, and refuse one that Python's own would hide."""
    module = re.split("[.:]", algorithm)[0]
    if module == "__main__":
        raise AcoDvrpError(
            f"algorithm {algorithm} lives in a notebook or a script, which another process cannot "
            "import; put the class in a .py file, and name it as module:Class"
        )
    files = sorted(folder.glob("*.py"))
    for path in files:
        if path.stem not in sys.stdlib_module_names:
            continue
        loaded = sys.modules.get(path.stem)
        is_hidden = loaded and not is_users(getattr(loaded, "__file__", "<built in>"))
        statement = rf"(?m)^\s*(from {path.stem}\b|import [\w., ]*\b{path.stem}\b)".encode()
        importers = (re.search(statement, file.read_bytes()) for file in files if file != path)
        if is_hidden and (path.stem == module or any(importers)):
            raise AcoDvrpError(
                f"{path} has the name of Python's own module {path.stem}, which is imported in its "
                "place; rename your file"
            )
    if str(folder) not in sys.path:
        sys.path.insert(0, str(folder))


class _SourceLoader(SourceFileLoader):
    def get_code(self, fullname: str) -> Any:
        return self.source_to_code(self.get_data(self.path), self.path)


class SourceFinder:
    """Finds a user's modules so that they load from their source.

    Python would trust a .pyc whose source has the same size and the same second, as two variants
    may.
    """

    @staticmethod
    def find_spec(name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path, target)
        if spec and type(spec.loader) is SourceFileLoader and is_users(spec.loader.path):
            spec.loader = _SourceLoader(name, spec.loader.path)
        return spec


@contextmanager
def users_modules_from_source() -> Iterator[None]:
    """Compile a user's modules afresh inside the block, and never read them from a .pyc."""
    finder = SourceFinder()
    sys.meta_path.insert(sys.meta_path.index(PathFinder), finder)
    try:
        yield
    finally:
        sys.meta_path.remove(finder)


@contextmanager
def hidden(module: str) -> Iterator[None]:
    """Make a module that is not loaded yet seem not to be installed, inside the block."""
    try:
        sys.modules.setdefault(module, None)  # type: ignore[arg-type]
        yield
    finally:
        if sys.modules.get(module) is None:
            sys.modules.pop(module, None)

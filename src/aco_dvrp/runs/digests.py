"""What code a job depends on. Snakemake sees no edits to imported modules, so we follow them."""

import ast
import hashlib
import json
import sys
import sysconfig
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from importlib.machinery import PathFinder
from importlib.metadata import PackageNotFoundError, version
from importlib.util import resolve_name
from pathlib import Path
from typing import Any

import platformdirs

import aco_dvrp
from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import sha256, write_text
from aco_dvrp.installation import IMPORT_ROOT
from aco_dvrp.solvers.registry import BUILT_IN

_OURS, _REGISTRY = "aco_dvrp", "aco_dvrp.solvers.registry"
_LIBRARIES = {"matplotlib", "numba", "numpy", "pandas", "pyvrp", "scipy"}


def json_digest(value: Any) -> str:
    """A short digest of anything that JSON can hold."""
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:16]


@cache
def code_digest(*names: str) -> str:
    """A digest of some modules or module:Class, of all they import, and of libraries' versions.

    Comments, docstrings and layout do not count.
    """
    return json_digest({name: _closure(name.partition(":")[0]) for name in names})


@cache
def _closure(start: str) -> dict[str, str]:
    package = start.partition(".")[0]
    found: dict[str, str] = {}
    waiting = [start]
    while waiting:
        module = waiting.pop()
        top = module.partition(".")[0]
        if top in _LIBRARIES and top not in found:
            with suppress(PackageNotFoundError):
                found[top] = version(top)
        elif top not in _LIBRARIES and module not in found and (path := _source(module)):
            if module in (_OURS, _REGISTRY):  # lists of names, which compute nothing
                continue
            if top not in (_OURS, package) and _is_installed(path):
                continue
            found[module], imports = _read(module, path)
            waiting.extend(imports)
            if top != _OURS and "." in module:
                waiting.append(module.rpartition(".")[0])
            if package != _OURS and module == f"{_OURS}.solvers.factory":
                # A user's algorithm that can make one of ours.
                waiting.extend(where.partition(":")[0] for where in BUILT_IN.values())
    return found


@cache
def _source(module: str) -> Path | None:
    """A module's file, found without importing it."""
    first, *rest = module.split(".")
    if first in sys.stdlib_module_names:
        return None
    path = [str(IMPORT_ROOT)] if first == _OURS else None
    spec = PathFinder.find_spec(first, path)
    for part in rest:
        folders = spec and spec.submodule_search_locations
        spec = PathFinder.find_spec(part, list(folders)) if folders else None
    return Path(spec.origin) if spec and spec.origin else None


def _is_installed(path: Path) -> bool:
    return any(path.is_relative_to(sysconfig.get_path(kind)) for kind in ("purelib", "platlib"))


@cache
def _read(module: str, path: Path) -> tuple[str, list[str]]:
    """A file's digest, and the modules that it may import. Every job asks, so they are kept."""
    name = json_digest(
        [module, path.name, sha256(path), sha256(__file__), aco_dvrp._MODULES, sys.version]
    )
    kept = Path(platformdirs.user_cache_dir("aco-dvrp"), "modules", f"{name}.json")
    with suppress(OSError, ValueError):
        digest, imports = json.loads(kept.read_bytes())
        return digest, imports
    found = _parse(module, path)
    with suppress(AcoDvrpError):
        write_text(kept, json.dumps(found))
    return found


def _parse(module: str, path: Path) -> tuple[str, list[str]]:
    try:
        tree = ast.parse(path.read_bytes())
    except (SyntaxError, ValueError):  # a compiled module, say
        return sha256(path), []
    nodes: list[Any] = list(ast.walk(tree))
    for node in nodes:
        if isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef):
            node.body = [line for line in node.body if not _is_bare_constant(line)]
    package = module if path.stem == "__init__" else module.rpartition(".")[0]
    imports = list(_imports(nodes, package))
    if _OURS in imports:  # its public names are imported on first use
        used = (getattr(node, "attr", None) or getattr(node, "name", None) for node in nodes)
        imports += [aco_dvrp._MODULES[name] for name in used if name in aco_dvrp._MODULES]
    if f"{_OURS}.*" in imports:
        imports += aco_dvrp._MODULES.values()
    return json_digest(ast.dump(tree)), imports


def _is_bare_constant(line: ast.stmt) -> bool:
    return isinstance(line, ast.Expr) and isinstance(line.value, ast.Constant)


def _imports(nodes: list[ast.AST], package: str) -> Iterator[str]:
    for node in nodes:
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and (package or not node.level):
            base = resolve_name("." * node.level + (node.module or ""), package)
            yield from (base, *(f"{base}.{alias.name}" for alias in node.names))

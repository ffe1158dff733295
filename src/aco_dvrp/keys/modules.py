"""Modules as files: found as Python finds them, and read without being imported."""

import ast
import hashlib
import json
import sys
from collections.abc import Iterator
from contextlib import suppress
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import resolve_name
from pathlib import Path
from typing import Any, NamedTuple

import platformdirs

import aco_dvrp
from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import sha256, write_text
from aco_dvrp.harness.imports import SourceFinder

OURS = "aco_dvrp"
_READER = [sha256(__file__), aco_dvrp.MODULE_OF, sys.version]


class Source(NamedTuple):
    """What a module's file holds."""

    digest: str  # comments, docstrings and layout do not count
    imports: list[str]  # the modules that it may import
    imports_at_top: list[str]  # those that it imports outside any function


def find_module(name: str, was_imported: bool) -> ModuleSpec | None:
    """Find a module. One that `was_imported` may be from a path that has left sys.path."""
    parent, _, last = name.rpartition(".")
    if was_imported and (spec := getattr(sys.modules.get(name), "__spec__", None)):
        return spec
    folders = None
    if parent:
        package = find_module(parent, was_imported)
        if not (package and package.submodule_search_locations):
            return None
        folders = list(package.submodule_search_locations)
    for finder in sys.meta_path:
        if isinstance(finder, SourceFinder):
            continue
        # Under its full name, PathFinder wants a namespace package's parent to be imported.
        if spec := finder.find_spec(last if finder is PathFinder else name, folders):
            return spec
    return None


def read_source(name: str, spec: ModuleSpec) -> Source | None:
    """Digest a module and list its imports, if it has a file. Answers are cached by content."""
    try:
        content = spec.loader.get_data(spec.origin)  # type: ignore[union-attr]
    except (AttributeError, OSError, TypeError):
        try:
            content = Path(spec.origin or "").read_bytes()
        except OSError:
            return None
    package = name.rpartition(".")[0] if spec.submodule_search_locations is None else name
    key = hashlib.sha256(repr([package, _READER]).encode() + content).hexdigest()
    cached = Path(platformdirs.user_cache_dir("aco-dvrp"), "modules", f"{key[:32]}.json")
    with suppress(OSError, ValueError, TypeError):
        return Source(*json.loads(cached.read_bytes()))
    source = _parse(content, package)
    with suppress(AcoDvrpError):
        write_text(cached, json.dumps(source))
    return source


def source_digest(text: str) -> str:
    """Digest Python code without its comments, docstrings and layout."""
    return _parse(text.encode(), "").digest


def _parse(content: bytes, package: str) -> Source:
    try:
        tree = ast.parse(content)
    except (SyntaxError, ValueError):  # a compiled module, say
        return Source(hashlib.sha256(content).hexdigest(), [], [])
    nodes: list[Any] = list(ast.walk(tree))
    for node in nodes:
        if isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef):
            node.body = [line for line in node.body if not _is_bare_constant(line)]
    imports = list(_imports(nodes, package))
    if OURS in imports:  # its public names are imported on first use
        used = (getattr(node, "attr", None) or getattr(node, "name", None) for node in nodes)
        imports += [aco_dvrp.MODULE_OF[name] for name in used if name in aco_dvrp.MODULE_OF]
    if f"{OURS}.*" in imports:
        imports += aco_dvrp.MODULE_OF.values()
    digest = hashlib.sha256(ast.dump(tree).encode()).hexdigest()
    return Source(digest, imports, list(_imports(list(_outside_functions(tree)), package)))


def _is_bare_constant(line: ast.stmt) -> bool:
    return isinstance(line, ast.Expr) and isinstance(line.value, ast.Constant)


def _outside_functions(node: ast.AST) -> Iterator[ast.AST]:
    yield node
    for child in ast.iter_child_nodes(node):
        if not isinstance(child, ast.FunctionDef):
            yield from _outside_functions(child)


def _imports(nodes: list[ast.AST], package: str) -> Iterator[str]:
    for node in nodes:
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            with suppress(ImportError):  # a relative import that leads nowhere
                base = resolve_name("." * node.level + (node.module or ""), package)
                yield from (base, *(f"{base}.{alias.name}" for alias in node.names))

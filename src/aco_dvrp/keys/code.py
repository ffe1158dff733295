"""What code a job depends on. Snakemake sees no edits to imported modules, so we follow them."""

import hashlib
import json
import sys
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any, NamedTuple

from aco_dvrp.errors import NO_ARCHIVE, AcoDvrpError
from aco_dvrp.harness.imports import is_installed, is_users
from aco_dvrp.keys.modules import OURS, find_module, read_source
from aco_dvrp.solvers.registry import BUILT_IN

# The libraries of ours whose version can change a result.
_LIBRARIES = {"llvmlite", "matplotlib", "numba", "numpy", "optuna", "pandas", "pyvrp", "scipy"}
# Lists of names, and bookkeeping. They compute no result.
_BOOKKEEPING = ["solvers.registry", "harness.failures", "harness.imports", "harness.supervisor"]
_NOT_FOLLOWED = {OURS, *(f"{OURS}.{name}" for name in _BOOKKEEPING)}


class CodeChangedError(AcoDvrpError):
    """A job would store its result under the name of other code."""


class _Code(NamedTuple):
    digests: dict[str, str]  # of each module, or its version if it is installed
    files: dict[str, Any]  # when each was last changed, as of just before it was read


def json_digest(value: Any) -> str:
    """Make a short digest of anything that JSON can hold."""
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:16]


@cache
def code_digest(*names: str) -> str:
    """Digest some modules or module:Class, with all they import and the libraries' versions."""
    return json_digest({name: modules_of(name).digests for name in names})


@cache
def own_digest(name: str) -> str:
    """Digest one module of this package, such as runs.seeds, without what it imports."""
    spec = find_module(f"{OURS}.{name}", was_imported=False)
    source = read_source(f"{OURS}.{name}", spec) if spec else None
    return source.digest if source else ""


def modules_of(name: str) -> _Code:
    """Find all that a module or module:Class imports, and the files of what is not installed."""
    return _code_of(name.partition(":")[0])


@contextmanager
def unedited(*names: str) -> Iterator[None]:
    """Raise after the block if this code was edited meanwhile, since it may be imported late."""
    files = {k: v for name in names for k, v in modules_of(name).files.items()}
    yield
    if edited := [file for file in files if _last_change(file) != files[file]]:
        raise CodeChangedError(
            f"the code changed while the workflow ran, so start it again: {edited[0]}"
        )


@contextmanager
def watching_imports(algorithm: str, data_files: Iterable[Path] = ()) -> Iterator[None]:
    """After a block that runs a user's algorithm, name the files that its digest misses."""
    before = {id(module): module for module in sys.modules.values()}  # one may get a second name
    yield
    seen = {file.resolve() for file in [*map(Path, modules_of(algorithm).files), *data_files]}
    for module in list(sys.modules.values()):
        file = getattr(module, "__dict__", {}).get("__file__")
        is_new = isinstance(file, str) and id(module) not in before
        if is_new and is_users(str(file)) and Path(str(file)).resolve() not in seen:
            warnings.warn(
                f"{algorithm} imports {file} in a way that cannot be followed, so edits to it do "
                "not make its runs stale. Import it at the top of the module, or name it in "
                f"`depends_on`. {NO_ARCHIVE}",
                stacklevel=1,
            )


@cache
def _code_of(start: str) -> _Code:
    """Follow the imports from a module.

    A user's module must have been imported before, since that may extend sys.path.
    """
    package = start.partition(".")[0]
    code = _Code({}, {})
    waiting = [(start, start, True)]
    visited = set(_NOT_FOLLOWED)
    while waiting:
        name, importer, is_at_top = waiting.pop()
        top = name.partition(".")[0]
        is_by_user = importer.partition(".")[0] != OURS
        if name in visited or not (is_by_user or top == OURS or top in _LIBRARIES):
            continue
        if top not in (OURS, package) and (version := _installed_version(top)):
            code.digests[top] = version
            continue
        spec = find_module(name, was_imported=is_at_top)
        if spec is None or (top in sys.stdlib_module_names and _is_standard(spec.origin)):
            continue
        visited.add(name)
        changed = _last_change(spec.origin)
        source = read_source(name, spec)
        if source is None:
            continue
        code.digests[name] = source.digest
        code.files[str(spec.origin)] = changed
        for other in source.imports:
            waiting.append((other, name, is_at_top and other in source.imports_at_top))
        if top != OURS and "." in name:
            waiting.append((name.rpartition(".")[0], name, is_at_top))
        if package != OURS and name == f"{OURS}.solvers.factory":  # it can make any of ours
            waiting += [(where.partition(":")[0], name, False) for where in BUILT_IN.values()]
    if start not in code.digests:
        raise AcoDvrpError(
            f"the source of {start} cannot be found, so edits to it would go unnoticed; "
            "put the algorithm in a .py file"
        )
    return code


@cache
def _installed_version(top: str) -> str:
    """Return a package's version, or nothing if it was installed from a folder."""
    spec = None if top in _LIBRARIES else find_module(top, was_imported=False)
    places = [spec.origin, *(spec.submodule_search_locations or [])] if spec else []
    if top not in _LIBRARIES and not any(is_installed(place) for place in places):
        return ""
    with suppress(metadata.PackageNotFoundError):
        names = [top] if top in _LIBRARIES else sorted(_distributions().get(top, []))
        found = [metadata.distribution(name) for name in names]
        if top in _LIBRARIES or not any(package.read_text("direct_url.json") for package in found):
            return " ".join(package.version for package in found)
    return ""


_distributions = cache(metadata.packages_distributions)


def _is_standard(origin: str | None) -> bool:
    return not Path(origin or "").is_file() or str(origin).startswith(sys.base_prefix)


def _last_change(file: str | None) -> Any:
    with suppress(OSError):
        status = Path(file or "").stat()
        return status.st_mtime_ns, status.st_ctime_ns, status.st_size
    return None

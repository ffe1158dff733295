"""The cache of compiled kernels, in place of numba's, which misses edits to other files.

A file's name is a digest of the code in memory, and never of the source on disk, which may have
been edited since it was imported.
"""

import hashlib
import logging
import pickle
import re
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from types import CodeType, FunctionType, ModuleType
from typing import Any

import llvmlite
import numba
from numba.core import caching, compiler, config, serialize

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import write_bytes

_SETTINGS = ("BOUNDSCHECK", "OPT", "LOOP_VECTORIZE", "SLP_VECTORIZE", "DEBUGINFO_DEFAULT")
_CHECKSUM_BYTES = 32


class MachineCodeCache(caching.NullCache):
    """A file for each kernel, signature and CPU. One that is damaged is compiled again."""

    def __init__(self, folder: Path, name: str, used: list[Any]) -> None:
        self._folder = folder
        self._name = name
        self._used = used

    def load_overload(self, signature: Any, context: Any) -> Any:
        context.refresh()
        with suppress(OSError):
            content = self._path(signature, context).read_bytes()
            checksum = content[:_CHECKSUM_BYTES]
            payload = content[_CHECKSUM_BYTES:]
            if hashlib.sha256(payload).digest() == checksum:
                return compiler.CompileResult._rebuild(context, *pickle.loads(payload))
        logging.getLogger("aco_dvrp.compiling").info(self._name)
        return None

    def save_overload(self, signature: Any, result: Any) -> None:
        payload = serialize.dumps(result._reduce())
        path = self._path(signature, result.target_context)
        with suppress(AcoDvrpError):  # where nothing can be written, every process compiles
            write_bytes(path, hashlib.sha256(payload).digest() + payload)

    def _path(self, signature: Any, context: Any) -> Path:
        tools = sys.version, numba.__version__, llvmlite.__version__
        target = context.codegen().magic_tuple(), [getattr(config, name) for name in _SETTINGS]
        described = [str(signature), tools, target, *describe(self._used, set())]
        digest = hashlib.sha256(repr(described).encode()).hexdigest()
        return self._folder / f"{self._name}-{digest[:32]}.bin"


def describe(value: Any, seen: set[int]) -> Iterator[str]:
    """Put a value into words, with all the code and the constants of ours that it leads to."""
    if isinstance(value, list | tuple):
        for item in value:
            yield from describe(item, seen)
    elif isinstance(value, dict):
        yield from describe(list(value.items()), seen)
    elif isinstance(value, CodeType):
        yield repr((value.co_code, value.co_names, value.co_varnames, value.co_exceptiontable))
        yield from describe(value.co_consts, seen)
    elif isinstance(value, ModuleType):
        yield value.__name__
    elif not _is_ours(value):
        yield re.sub(" at 0x[0-9a-f]+", "", f"{type(value).__name__} {value}")
    elif id(value) in seen:
        yield value.__qualname__
    else:
        seen.add(id(value))
        yield f"{value.__module__}.{value.__qualname__}"
        yield from describe(_parts(value), seen)


def _is_ours(value: Any) -> bool:
    is_named = callable(value) and hasattr(value, "__qualname__")
    return is_named and str(getattr(value, "__module__", "")).startswith("aco_dvrp.solvers.")


def _parts(value: Any) -> list[Any]:
    if isinstance(value, type):  # a signature does not name a tuple's fields, but its class does
        methods = [item for item in vars(value).values() if isinstance(item, FunctionType)]
        return [value.__annotations__, *filter(_is_ours, methods)]
    if not isinstance(value, FunctionType):  # a kernel, or one of numba's intrinsics
        return [value.__wrapped__, getattr(value, "options", None)]
    names = _names(value.__code__)
    used = {name: value.__globals__[name] for name in names if name in value.__globals__}
    return [value.__code__, value.__defaults__, value.__annotations__, used]


def _names(code: CodeType) -> list[str]:
    inner = [item for item in code.co_consts if isinstance(item, CodeType)]
    return [*code.co_names, *(name for item in inner for name in _names(item))]

"""The decorators of the kernels. numba is slow to import, so that waits until one is called."""

import os
from collections.abc import Callable
from functools import cached_property, partial, update_wrapper
from pathlib import Path
from typing import Any, TypeVar, cast

import platformdirs

from aco_dvrp.harness.supervisor import our_loading

Function = TypeVar("Function", bound=Callable[..., Any])

# A job sets this before it points NUMBA_CACHE_DIR elsewhere, for a user's own kernels.
KERNELS_VARIABLE = "_ACO_DVRP_KERNELS"
_CACHE = os.getenv("NUMBA_CACHE_DIR") or platformdirs.user_cache_dir("aco-dvrp")
KERNELS = Path(os.getenv(KERNELS_VARIABLE) or Path(_CACHE, "kernels")).absolute()


class _Kernel:
    def __init__(self, function: Callable[..., Any], **options: bool) -> None:
        update_wrapper(self, function)
        self.function = function
        self.options = options

    def __call__(self, *arguments: Any) -> Any:
        return self._for_python(*arguments)

    @cached_property
    @our_loading()
    def _for_python(self) -> Any:
        from aco_dvrp.solvers.kernels.compiler import compile_for_python

        return compile_for_python(self.function, self.options, KERNELS)

    @cached_property
    def _for_kernels(self) -> Any:
        from aco_dvrp.solvers.kernels.compiler import compile_for_kernels

        return compile_for_kernels(self.function, self.options)

    @property
    def _numba_type_(self) -> Any:
        """What numba asks for when one kernel calls another."""
        return self._for_kernels._numba_type_


def kernel(function: Function, **options: bool) -> Function:
    """Have numba compile a function, which must allocate nothing."""
    return cast(Function, _Kernel(function, **options))


inlined = partial(kernel, forceinline=True)

"""numba as the kernels use it: strict arithmetic, our vector code and our cache."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import numba
import numpy as np
from llvmlite import binding
from numba.core import codegen, compiler, config

from aco_dvrp.harness.supervisor import our_loading
from aco_dvrp.solvers.kernels import vectors
from aco_dvrp.solvers.kernels.machine_code import MachineCodeCache

_config: Any = config  # its settings are made at run time
_njit: Any = numba.njit
# A kernel allocates nothing, so it needs no reference counting.
_OPTIONS: dict[str, Any] = {"error_model": "numpy", "no_cfunc_wrapper": True, "_nrt": False}


def compile_for_python(function: Callable[..., Any], options: dict[str, bool], cache: Path) -> Any:
    """Compile a kernel that Python calls. Its machine code holds all the kernels that it calls."""
    if _config.DISABLE_JIT:  # compiled arithmetic wraps and overflows without a word
        return np.errstate(all="ignore")(function)
    dispatcher = _njit(**_OPTIONS, **options)(function)
    used = [function, options, compile_for_kernels, *vectors.TWINS]
    dispatcher._cache = MachineCodeCache(cache, function.__name__, used)
    dispatcher._compile_for_args = our_loading()(dispatcher._compile_for_args)
    return dispatcher


def compile_for_kernels(function: Callable[..., Any], options: dict[str, bool]) -> Any:
    """Compile a kernel that another kernel calls.

    numba would wrap, optimise and assemble it, and do so again at each level of its callers. That
    takes half of the time, and only the outermost copy ever runs.
    """
    inner = {"no_cpython_wrapper": True, "pipeline_class": _LinkOnlyCompiler}
    return _njit(**_OPTIONS, **inner, **options)(function)


class _LinkOnlyCompiler(compiler.Compiler):
    def compile_extra(self, function: Callable[..., Any]) -> Any:
        self.state.library = _LinkOnlyLibrary(self.state.targetctx.codegen(), function.__name__)
        return super().compile_extra(function)


class _LinkOnlyLibrary(codegen.JITCodeLibrary):
    _final_module: Any

    def _optimize_final_module(self) -> None:
        pass

    def _finalize_final_module(self) -> None:
        """Set the code aside for linking, and assemble only the variable that numba then sets."""
        self._finalized = True
        variables = self._get_module_for_linking().global_variables
        kept = [str(variable) for variable in variables if "NumbaEnv" in variable.name]
        self._final_module = binding.parse_assembly("\n".join(kept))
        super()._finalize_final_module()

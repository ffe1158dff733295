"""The cache of compiled kernels holds the code that its names say."""

import os
import shutil
import subprocess
import sys

import pytest
from numba.core.registry import cpu_target

from aco_dvrp.installation import ROOT
from aco_dvrp.solvers.kernels.compiler import compile_for_python

KERNEL = """
from aco_dvrp.problem.instance import MAX_NODES
from aco_dvrp.solvers.kernels.jit import kernel

@kernel
def inner(x):
    return x + 1 + MAX_NODES

@kernel
def outer(x):
    return inner(x)
"""


@pytest.fixture
def call(tmp_path):
    """What a kernel in a copy of the package gives, after something was done meanwhile."""
    shutil.copytree(ROOT / "src/aco_dvrp", tmp_path / "aco_dvrp")
    (tmp_path / "aco_dvrp/solvers/tiny.py").write_text(KERNEL)
    variables = {"NUMBA_CACHE_DIR": str(tmp_path / "cache"), "PYTHONDONTWRITEBYTECODE": "1"}

    def run(meanwhile=""):
        program = (
            f"import aco_dvrp.solvers.tiny as tiny, pathlib\n{meanwhile}\nprint(tiny.outer(0))"
        )
        options = {"cwd": tmp_path, "env": os.environ | variables}
        return int(subprocess.check_output([sys.executable, "-c", program], **options))

    return run


@pytest.mark.slow
def test_an_edit_after_the_import_does_not_poison_it_and_constants_count(call, tmp_path):
    edit = "p = pathlib.Path(tiny.__file__); p.write_text(p.read_text().replace('+ 1', '+ 2'))"
    assert [call(edit), call()] == [5001, 5002]
    outside = tmp_path / "aco_dvrp/problem/instance.py"
    outside.write_text(outside.read_text().replace("MAX_NODES = 5_000", "MAX_NODES = 6_000"))
    assert call() == 6002


@pytest.mark.slow
def test_a_damaged_file_is_compiled_again(call, tmp_path):
    call()
    (path,) = tmp_path.glob("cache/kernels/*")
    whole = len(path.read_bytes())
    for kept in (0, whole // 2):
        path.write_bytes(path.read_bytes()[:kept])
        assert call() == 5001
        assert len(path.read_bytes()) > 0.9 * whole


def test_two_kernels_of_one_name_and_signature_have_two_files(tmp_path):
    def path(function, signature="(int64,)", **options):
        function.__module__, function.__qualname__ = "aco_dvrp.solvers.one", "_iterate"
        cache = compile_for_python(function, options, tmp_path)._cache
        return cache._path(signature, cpu_target.target_context)

    same = [path(lambda x: x + 1), path(lambda x: x + 1)]
    others = [path(lambda x: x - 1), path(lambda x: x + 2), path(lambda x: x + 1, "(float64,)")]
    assert same[0] == same[1]
    assert len({*same, *others, path(lambda x: x + 1, forceinline=True)}) == 5

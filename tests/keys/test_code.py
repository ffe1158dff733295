"""The digest of a user's algorithm follows its code wherever Python finds that."""

import os
import py_compile
import subprocess
import sys
from importlib import metadata

import pytest

from aco_dvrp.keys.code import modules_of
from aco_dvrp.solvers.factory import solver_class

SOLVER = "class Solver:\n    def advance(self, costs, iterations): ...\n"
# As setuptools' editable installs do, this finds a package that is on no path.
FINDER = """
import importlib.util, sys
class Finder:
    def find_spec(name, path=None, target=None):
        if name == "installed":
            return importlib.util.spec_from_file_location(name, "elsewhere/__init__.py")
sys.meta_path.append(Finder)
"""


@pytest.fixture
def digest(tmp_path):
    def of(algorithm, set_up=""):
        program = (
            f"{set_up}\nfrom aco_dvrp.solvers.factory import solver_class\n"
            "from aco_dvrp.keys.code import code_digest\n"
            f"solver_class({algorithm!r}); print(code_digest({algorithm!r}))"
        )
        options = {"cwd": tmp_path, "env": os.environ | {"PYTHONDONTWRITEBYTECODE": "1"}}
        done = subprocess.run([sys.executable, "-c", program], capture_output=True, **options)
        return (done.stdout or done.stderr).decode()

    (tmp_path / "elsewhere").mkdir()
    return of


@pytest.mark.parametrize(
    ("algorithm", "imports", "set_up"),
    [
        ("installed:Solver", "", FINDER),
        ("mine:Solver", "import installed", FINDER),
        ("mine:Solver", "import sys; sys.path.append('elsewhere'); import helper", ""),
    ],
    ids=["an editable package", "one that is imported", "a helper on sys.path"],
)
def test_an_edit_is_noticed(tmp_path, digest, algorithm, imports, set_up):
    (tmp_path / "mine.py").write_text(f"{imports}\n{SOLVER}")
    (tmp_path / "elsewhere/__init__.py").write_text(f"from . import helper\n{SOLVER}")
    found = []
    for text in ("RATE = 1", "RATE = 1  # the same", "RATE = 2"):
        (tmp_path / "elsewhere/helper.py").write_text(text)
        found.append(digest(algorithm, set_up))
    assert len(found[0].strip()) == 16
    assert found[0] == found[1] != found[2]


def test_the_version_of_an_installed_package_counts(tmp_path, digest):
    (tmp_path / "mine.py").write_text(f"import library\n{SOLVER}")
    (record := tmp_path / "site-packages/library-1.dist-info").mkdir(parents=True)
    (record / "top_level.txt").write_text("library")
    (record.parent / "library.py").write_text("")
    found = set()
    for version in (1, 2):
        (record / "METADATA").write_text(f"Name: library\nVersion: {version}\n")
        found.add(digest("mine:Solver", "import sys; sys.path.append('site-packages')").strip())
    assert [len(one) for one in found] == [16, 16]


def test_a_solver_without_a_file_is_refused(digest):
    set_up = "import sys, types; sys.modules['made'] = made = types.ModuleType('made')\n"
    set_up += f"exec({SOLVER!r}, vars(made))"
    assert "the source of made cannot be found" in digest("made:Solver", set_up)


@pytest.mark.parametrize(
    ("module", "library"),
    [("batch", "numpy"), ("batch", "numba"), ("tuning.search", "optuna")],
)
def test_the_version_of_a_library_of_ours_counts(module, library):
    found = (
        modules_of("aco_dvrp.solvers.algorithms.acs").digests
        | modules_of(f"aco_dvrp.runs.{module}").digests
    )
    assert found[library] == metadata.version(library)


@pytest.mark.parametrize(
    ("text", "followed"),
    [
        ("import aco_dvrp\nBase = aco_dvrp.Colony", "aco_dvrp.solvers.colony.colony"),
        ("from aco_dvrp import make_solver", "aco_dvrp.solvers.algorithms.mmas"),
        ("", "package"),
    ],
)
def test_what_a_module_reaches_without_naming_it_is_followed(tmp_path, text, followed):
    (tmp_path / "package").mkdir()
    (tmp_path / "package/__init__.py").write_text("")
    (tmp_path / "package/mine.py").write_text(text)
    program = (
        "from aco_dvrp.keys.code import modules_of; print(*modules_of('package.mine').digests)"
    )
    found = subprocess.check_output([sys.executable, "-c", program], cwd=tmp_path, text=True)
    assert followed in found.split()


def test_a_module_runs_from_its_source_and_not_from_an_older_pyc(tmp_path, monkeypatch):
    path = tmp_path / "twin.py"
    path.write_text(f"{SOLVER}    rank = 1\n")
    py_compile.compile(path)
    before = path.stat()
    path.write_text(f"{SOLVER}    rank = 2\n")
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    monkeypatch.syspath_prepend(tmp_path)
    assert solver_class("twin:Solver").rank == 2

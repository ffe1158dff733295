"""This copy of the project: where its workflow lies, and how its commands are started."""

import shlex
import shutil
import sys
import sysconfig
from pathlib import Path

from aco_dvrp.errors import AcoDvrpError

_PACKAGE = Path(__file__).parent

IMPORT_ROOT = _PACKAGE.parent
ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else IMPORT_ROOT.parent
STUDIES = (
    *("paper", "demo", "reconstructed", "extensions"),
    *("baselines", "lyon", "race", "tuned", "persistence"),
    *("customers", "ants-iterations", "ants-evaluations", "working-day", "competition"),
)


def require_posix() -> None:
    """Raise on Windows, since the workflow's commands need bash, and its lock needs fcntl."""
    if sys.platform == "win32":
        raise AcoDvrpError("the workflow needs Linux or macOS; on Windows, run it in WSL")


def shell_command(*words: object, program: str = "aco-dvrp") -> str:
    """Write a command of ours, by its bare name if the PATH leads to it, else through Python."""
    found = shutil.which(program)
    is_ours = (
        found and Path(found).resolve().parent == Path(sysconfig.get_path("scripts")).resolve()
    )
    start = [program] if is_ours else [sys.executable, "-m", program.replace("-", "_")]
    return shlex.join([*start, *map(str, words)])

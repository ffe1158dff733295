"""What `aco-dvrp init` writes: the manual's example, and the notebooks."""

import os
import shlex
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import write_bytes
from aco_dvrp.installation import ROOT, shell_command

_EXAMPLE = ("study.yaml", "bakery.vrp", "orders.csv", "bakery-day/*.csv")
_COLONIES = ("max_min.py", "eiaco.py", "adaptive.py", "adaptive.yaml")
_DISPATCHER = ("days.yaml", "deliveries.csv", "patient.py")


def write_starter(folder: Path) -> Iterator[str]:
    """Write the files that are not there yet, and yield what to tell the user."""
    if os.path.lexists(folder) and not folder.is_dir():
        raise AcoDvrpError(f"{folder}: is a file; name a folder")
    if not (ROOT / "docs/example/study.yaml").is_file():
        raise AcoDvrpError("the copy of aco-dvrp in an archive has no example; install a whole one")
    for home, patterns in (
        ("docs/example", _EXAMPLE + _COLONIES + _DISPATCHER),
        ("", ("notebooks/*.ipynb",)),
    ):
        sources = [path for pattern in patterns for path in sorted((ROOT / home).glob(pattern))]
        for source in sources:
            target = folder / source.relative_to(ROOT / home)
            if not (is_there := os.path.lexists(target)):
                write_bytes(target, source.read_bytes())
            yield f"{'kept your' if is_there else 'wrote'} {target}"
    place = f"./{folder}" if str(folder).startswith("-") else str(folder)
    yield f"\nNext:\n  cd {shlex.quote(place)}"
    yield f"  {shell_command('reproduce', '--study', 'study.yaml')}"
    yield "\nOr, for a dispatcher that decides what leaves when:"
    yield f"  {shell_command('reproduce', '--study', 'days.yaml')}"
    yield "\nThen, for the notebooks:"
    if not find_spec("jupyterlab"):
        yield f"  {shell_command('install', 'jupyter', program='pip')}"
    yield f"  {shell_command('lab', program='jupyter')}"

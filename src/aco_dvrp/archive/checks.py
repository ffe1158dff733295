"""Whether a reader could use an archive. It is unpacked elsewhere, searched and tried."""

import os
import re
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.installation import IMPORT_ROOT


def require_usable(zipped: Path, study: str, folder: str, instance: str, schedule: str) -> None:
    """Raise unless a zip is free of the author's paths, and its study starts in another folder."""
    with tempfile.TemporaryDirectory() as scratch, zipfile.ZipFile(zipped) as archive:
        unpacked = Path(scratch, "archive")
        for member in archive.infolist():
            path = Path(archive.extract(member, unpacked))
            path.chmod(member.external_attr >> 16 & 0o777)
            if path.is_file() and (found := _path_in(path, [folder, Path.cwd(), Path.home()])):
                raise AcoDvrpError(
                    f"{member.filename} holds {found}, a path of this machine; name files from "
                    "the study's folder, or in code from Path(__file__).parent"
                )
        _try(unpacked, study, Path(instance).absolute(), Path(schedule).absolute())


def _path_in(file: Path, folders: list[str | Path]) -> str | None:
    """Find one of some folders in a text file."""
    names = {
        os.fsencode(name) for place in folders for name in (place, os.path.realpath(place))
    } - {b"/"}
    choices = b"|".join(map(re.escape, sorted(names, key=len, reverse=True))) or rb"\0"
    pattern = re.compile(rb"(?<![\w.}-])(%s)(?![\w.-])" % choices)
    with file.open("rb") as lines:
        is_text = b"\0" not in lines.peek()
        found = next(filter(None, map(pattern.search, lines if is_text else [])), None)
    return os.fsdecode(found[0]) if found else None


def _try(unpacked: Path, study: str, instance: Path, schedule: Path) -> None:
    done = unpacked.with_name("done")
    command = [sys.executable, "-Pm", "aco_dvrp.jobs.smoke_test", "try_study"]
    command += [f"--output={done}", f"--study={study}"]
    command += [f"--instance={instance}", f"--schedule={schedule}"]
    environment = os.environ | {"PYTHONPATH": str(IMPORT_ROOT)}
    trial = subprocess.run(
        command, cwd=unpacked, env=environment, capture_output=True, text=True, errors="replace"
    )
    if not done.exists():
        said = " ".join(trial.stderr.replace(f"{unpacked}/", "").split()).removeprefix("error: ")
        raise AcoDvrpError(
            f"a reader could not run it: {said[-1000:]}. Put all that it reads into the study's "
            "folder, name it from there, and list what an algorithm reads in `depends_on`"
        )

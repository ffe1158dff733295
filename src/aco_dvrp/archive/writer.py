"""A study's archive: one zip file to deposit with a paper, whose bytes repeat exactly."""

import json
import os
import shlex
import shutil
import zipfile
from pathlib import Path
from typing import Any

from aco_dvrp.archive.checks import require_usable
from aco_dvrp.archive.wheel import WHEEL_NAME, wheel, zip_member
from aco_dvrp.errors import NO_ARCHIVE, AcoDvrpError, blame
from aco_dvrp.files import atomic, sha256
from aco_dvrp.messages import kept_warnings
from aco_dvrp.runs.tuning.claims import broken_claims
from aco_dvrp.text_files import read_json

_VERSION = 2
_README = """\
# A study made with aco-dvrp

`deposited/` has the study's tables and figures, the row of each run in `runs.csv`, and in
`manifest.json` what made them. The other files are all that it takes to make them again.

The wheel is aco-dvrp {aco-dvrp}{commit}, which made them. In a new environment of Python {python},
install it with the versions that were used: `pip install -r requirements.txt ./{wheel}`.
Then run, in this folder:

```sh
{reproduce}
{verify}
```

The first writes `figures/` and `results/`. The second lists every number that differs from the
deposited one, and its exit status is 0 if none does. {timed}
"""
_TIMED = "This study is timed, so only its rows can be the same."
_PUBLIC = """
These public files are downloaded, or taken from the folder that `ACO_DVRP_MIRROR` names, and are
checked against their SHA-256 digests:

"""


def write_archive(
    output: str, shown: list[str], manifest: str, made_from: list[str], plan: dict[str, Any]
) -> None:
    """Zip the tables and figures that are `shown`, with all that `plan_archive` lists."""
    for warning in [*kept_warnings(made_from), *broken_claims(plan["claims"])]:
        if warning.endswith(NO_ARCHIVE):
            raise AcoDvrpError(f"archive: {warning.removeprefix('warning: ')}")
    built = read_json(manifest)
    record = _without_batches(built) | plan["origin"] | {"study_file": plan["study"]}
    contents = {
        "README.md": _readme(plan, record).encode(),
        "requirements.txt": "".join(f"{line}\n" for line in plan["requirements"]).encode(),
        WHEEL_NAME: wheel(),
        "deposited/manifest.json": json.dumps(record, indent=1).encode() + b"\n",
    }
    contents |= {f"{name}/": b"" for name in plan["folders"]}
    files = {f"deposited/{Path(path).name}": path for path in shown}
    for name, (path, digest) in plan["own"].items():
        if sha256(path) != digest:
            raise AcoDvrpError(f"{path} changed while the workflow ran, so start it again")
        files[name] = path
    with atomic(output) as scratch, blame("archive"):
        _write_zip(scratch, contents, files)
        case = built["schedules"][0]
        instance = built["instances"][case["instance"]]
        require_usable(scratch, plan["study"], plan["home"], instance, case["file"])


def _without_batches(manifest: dict[str, Any]) -> dict[str, Any]:
    """Leave out which files held the runs, since that tells only in what order they were made."""

    def without(entry: dict[str, Any], *keys: str) -> dict[str, Any]:
        return {key: value for key, value in entry.items() if key not in keys}

    digests = manifest["sha256"]
    return without(manifest, "keys") | {
        "deposit": _VERSION,
        "schedules": [
            without(schedule, "file") | {"sha256": digests[schedule["file"]]}
            for schedule in manifest["schedules"]
        ],
        "cells": [without(cell, "files") for cell in manifest["cells"]],
        "sha256": {path: digests[path] for path in manifest["instances"].values()},
    }


def _write_zip(zipped: Path, contents: dict[str, bytes], files: dict[str, str]) -> None:
    with zipfile.ZipFile(zipped, "w") as archive:
        for name, content in contents.items():
            archive.writestr(zip_member(name), content)
        for name, path in sorted(files.items()):
            member = zip_member(name, is_program=os.access(path, os.X_OK))
            member.file_size = Path(path).stat().st_size  # so that a large one gets room
            with Path(path).open("rb") as source, archive.open(member, "w") as target:
                shutil.copyfileobj(source, target)


def _readme(plan: dict[str, Any], manifest: dict[str, Any]) -> str:
    study = f"--study={plan['study']}"
    targets = ["all", "tuning"] * plan["is_tuned"]
    commit = f" (commit {manifest['commit']})" if manifest["commit"] else ""
    words = {
        "wheel": WHEEL_NAME,
        "commit": commit + " with uncommitted edits" * bool(manifest["uncommitted_edits"]),
        "reproduce": shlex.join(["aco-dvrp", "reproduce", study, *targets]),
        "verify": shlex.join(["aco-dvrp", "verify", study, "--against", "deposited"]),
        "timed": _TIMED if manifest.get("machine_dependent") else "",
    }
    text = _README.format_map(manifest["versions"] | words).rstrip() + "\n"
    public = "".join(
        f"- {' or '.join(f'<{url}>' for url in urls)}: `{digest}`\n"
        for digest, urls in plan["public"].items()
    )
    return text + _PUBLIC + public if public else text

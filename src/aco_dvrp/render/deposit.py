"""A study's archive: one zip file to deposit with a paper, whose bytes repeat exactly."""

import json
import os
import shlex
import shutil
import zipfile
from pathlib import Path
from typing import Any

from aco_dvrp.errors import NO_ARCHIVE, AcoDvrpError
from aco_dvrp.files import atomic, read_json, sha256
from aco_dvrp.harness.job import kept_warnings
from aco_dvrp.runs.tuned_claims import broken_claims

_README = """\
# A study made with aco-dvrp

`deposited/` has the study's tables and figures, the row of each run in `runs.csv`, and in
`manifest.json` what made them. The other files are all that it takes to make them again.

Install aco-dvrp {aco-dvrp}{commit} from its repository, under Python {Python}, with the
versions that were used: `pip install -r requirements.txt CHECKOUT`. Then run, in this folder:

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


def write_deposit(
    output: str, shown: list[str], manifest: str, made_from: list[str], deposit: dict[str, Any]
) -> None:
    """Zip the tables and figures that are `shown`, with all that `deposit_of` lists."""
    for warning in [*kept_warnings(made_from), *broken_claims(deposit["claims"])]:
        if warning.endswith(NO_ARCHIVE):
            raise AcoDvrpError(f"archive: {warning.removeprefix('warning: ')}")
    record = read_json(manifest) | {"study_file": deposit["study"]}
    texts = {
        "README.md": _readme(deposit, record),
        "requirements.txt": "".join(f"{line}\n" for line in deposit["requirements"]),
        "deposited/manifest.json": json.dumps(record, indent=1) + "\n",
    }
    files = {f"deposited/{Path(path).name}": path for path in shown}
    for name, (path, digest) in deposit["own"].items():
        if sha256(path) != digest:
            raise AcoDvrpError(f"{path} changed while the workflow ran, so start it again")
        files[name] = path
    with atomic(output) as scratch, zipfile.ZipFile(scratch, "w") as archive:
        for name, text in texts.items():
            archive.writestr(_member(name, is_program=False), text)
        for name, path in sorted(files.items()):
            member = _member(name, is_program=os.access(path, os.X_OK))
            member.file_size = Path(path).stat().st_size  # so that a large one gets room
            with Path(path).open("rb") as source, archive.open(member, "w") as target:
                shutil.copyfileobj(source, target)


def _member(name: str, is_program: bool) -> zipfile.ZipInfo:
    """Describe a file of the zip, with the format's earliest date so that the bytes repeat."""
    member = zipfile.ZipInfo(name)
    member.compress_type = zipfile.ZIP_DEFLATED
    member.external_attr = (0o100755 if is_program else 0o100644) << 16
    return member


def _readme(deposit: dict[str, Any], manifest: dict[str, Any]) -> str:
    study, targets = f"--study={deposit['study']}", ["all", "tuning"] * deposit["is_tuned"]
    commit = f" (commit {manifest['commit']})" if manifest["commit"] else ""
    words = {
        "commit": commit + " with uncommitted edits" * bool(manifest["uncommitted_edits"]),
        "reproduce": shlex.join(["aco-dvrp", "reproduce", study, *targets]),
        "verify": shlex.join(["aco-dvrp", "verify", study, "--against", "deposited"]),
        "timed": _TIMED if manifest.get("machine_dependent") else "",
    }
    text = _README.format_map(deposit["versions"] | words).rstrip() + "\n"
    public = "".join(f"- <{url}>: `{digest}`\n" for url, digest in deposit["public"])
    return text + _PUBLIC + public if public else text

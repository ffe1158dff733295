"""Where a study's instances come from: a download, a user's file, or the generator."""

import hashlib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.experiment.yaml_file import read_config
from aco_dvrp.files import atomic, sha256, write_text
from aco_dvrp.problem.generate import generate_instance, instance_text
from aco_dvrp.problem.instance_file import read_instance


@dataclass(frozen=True)
class Source:
    """An instance, and how to get its file: `origin` is a url, a file or the text."""

    name: str
    nodes: int
    sha256: str
    origin: dict[str, str]


def find_source(entry: str | dict[str, Any], folder: Path) -> Source:
    """Make sense of an entry of a study's `instances`. Paths start from `folder`."""
    if isinstance(entry, str):
        public = read_config("instances")
        if entry in public:
            known = public[entry]
            return Source(entry, known["nodes"], known["sha256"], {"url": known["url"]})
        if not (folder / Path(entry).expanduser()).exists():
            raise AcoDvrpError(f"{folder / entry} is neither a file nor one of {', '.join(public)}")
        entry = {"file": entry}
    if ("file" in entry) == ("generate" in entry):
        raise AcoDvrpError("an instance needs either `file` or `generate`")
    if "file" in entry:
        path = folder / Path(entry["file"]).expanduser()
        instance, digest, origin = read_instance(path), sha256(path), {"file": str(path)}
    else:
        instance = generate_instance(**{"seed": 0, **entry["generate"]})
        origin = {"text": instance_text(instance)}
        digest = hashlib.sha256(origin["text"].encode()).hexdigest()
    return Source(entry.get("name", instance.name), instance.customers + 1, digest, origin)


def fetch_instance(output: str, digest: str, origin: dict[str, str]) -> None:
    """Give the study its own copy of an instance file."""
    if "text" in origin:
        write_text(output, origin["text"])
    elif "file" in origin:
        _copy(Path(origin["file"]), output, digest)
    else:
        from aco_dvrp.experiment.download import downloaded  # slow to import

        with downloaded(origin["url"], digest) as path:
            _copy(path, output, digest)


def _copy(source: Path, output: str, digest: str) -> None:
    content = source.read_bytes()
    found = hashlib.sha256(content).hexdigest()
    if found != digest:
        raise AcoDvrpError(f"{source}: its SHA-256 digest is {found}, not the expected {digest}")
    with atomic(output) as scratch:
        scratch.write_bytes(content)

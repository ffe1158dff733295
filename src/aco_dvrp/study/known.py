"""The public instances that have a name, and this machine's copies of their files."""

from functools import cache
from pathlib import Path
from typing import Any

import platformdirs

from aco_dvrp.files import sha256, write_bytes
from aco_dvrp.formats.yaml_file import read_config

_listed = cache(read_config)


def known_instance(name: str) -> dict[str, Any] | None:
    """Look up a name. The competition's long list is opened only for one of its own."""
    return _listed("towns" if name.startswith("ORTEC-") else "instances").get(name)


def known_names() -> str:
    """List the names for a message."""
    return ", ".join([*_listed("instances"), "the ORTEC-… of config/towns.yaml"])


def local_file(name: str) -> str:
    """Return the path itself, or for a known name a copy in the user's cache."""
    known = None if Path(name).is_file() else known_instance(name)
    return cached_copy(known) if known else name


def cached_copy(known: dict[str, Any]) -> str:
    """Return the path of a known instance in the user's cache, and download it if need be."""
    folder = Path(platformdirs.user_cache_dir("aco-dvrp"), "instances")
    for file in filter(None, (known.get("matrices"), known)):
        path = folder / Path(file["url"]).name
        if not path.is_file() or sha256(path) != file["sha256"]:
            download(str(path), file["url"], file["sha256"])
    return str(path)


def download(output: str, url: str, digest: str) -> None:
    """Store a copy of a public file."""
    from aco_dvrp.study.download import fetch  # slow to import

    write_bytes(output, fetch(url, digest))

"""Public files: from the mirror folder if they are there, else from the network."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import pooch

from aco_dvrp.errors import AcoDvrpError

MIRROR = "ACO_DVRP_MIRROR"
_RETRIES = 2
_TIMEOUTS = (2, 15)  # seconds to connect, and of silence during a transfer


@contextmanager
def downloaded(url: str, digest: str) -> Iterator[Path]:
    """Yield a path to the file. The caller checks the digest of one from the mirror."""
    name, mirror = url.rpartition("/")[2], os.environ.get(MIRROR)
    if mirror and Path(mirror, name).is_file():
        yield Path(mirror, name)
        return
    pooch.get_logger().setLevel("ERROR")
    with TemporaryDirectory() as folder:
        registry = pooch.Pooch(folder, "", {name: digest}, {name: url}, retry_if_failed=_RETRIES)
        try:
            path = registry.fetch(name, downloader=pooch.HTTPDownloader(timeout=_TIMEOUTS))
        except (OSError, ValueError) as error:
            raise AcoDvrpError(
                f"{name} could not be downloaded from {url} ({_cause(error)})"
                f"{f', and is not in the mirror {mirror}' if mirror else ''}.\n"
                f"Put a copy in a folder and set {MIRROR}=FOLDER. "
                "The demo study needs no download: snakemake --cores 2 --config study=demo"
            ) from None
        yield Path(path)


def _cause(error: Exception) -> str:
    if not isinstance(error, OSError):
        return "its SHA-256 digest is wrong"
    response = getattr(error, "response", None)
    return type(error).__name__ if response is None else f"HTTP status {response.status_code}"

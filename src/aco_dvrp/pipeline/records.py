"""Whether Snakemake's records describe these results. They do not once either was copied alone.

Each run of the workflow leaves the same new token in both places.
"""

import secrets
from functools import cache
from pathlib import Path

from aco_dvrp.files import write_text


@cache
def records_mark(study: str) -> str:
    """An input of every table and figure. It is renewed when the records cannot be trusted."""
    mark = Path(".snakemake", "aco-dvrp", f"{study}.trusted-since")
    ours, snakemakes = (path.read_bytes() if path.is_file() else None for path in _tokens(study))
    if not (ours and ours == snakemakes and mark.is_file()):
        write_text(mark, secrets.token_hex())
    return str(mark)


def pair_with_records(study: str) -> None:
    """To be called before the first job."""
    records_mark(study)
    token = secrets.token_hex()
    for path in _tokens(study):
        write_text(path, token)


def _tokens(study: str) -> tuple[Path, Path]:
    return Path("results", study, "token"), Path(".snakemake", "aco-dvrp", f"{study}.token")

"""Whether Snakemake's records describe these results. They do not once either was copied alone.

Each run of the workflow leaves the same new token in both places.
"""

import secrets
from functools import cache
from pathlib import Path

from aco_dvrp.files import write_bytes, write_text


@cache
def records_mark(study: str) -> str:
    """An input of every table and figure. It is renewed when the records cannot be trusted."""
    mark = Path(".snakemake", "aco-dvrp", f"{study}.trusted-since")
    beside_results, beside_records = _tokens(study)
    token = beside_results.read_bytes() if beside_results.is_file() else b""
    if not (mark.is_file() and beside_records.is_file() and beside_records.read_bytes() == token):
        write_text(mark, secrets.token_hex())
        write_bytes(beside_records, token)  # a dry run must leave results/ alone
    return str(mark)


def pair_with_records(study: str) -> None:
    """To be called before the first job."""
    records_mark(study)
    token = secrets.token_hex()
    for path in _tokens(study):
        write_text(path, token)


def _tokens(study: str) -> tuple[Path, Path]:
    return Path("results", study, "token"), Path(".snakemake", "aco-dvrp", f"{study}.token")

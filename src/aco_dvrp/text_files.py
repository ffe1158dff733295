"""Reading text as people save it."""

import gzip
import json
import warnings
import zlib
from pathlib import Path
from typing import Any

from charset_normalizer import from_bytes

from aco_dvrp.errors import HOW_TO_CONVERT, AcoDvrpError
from aco_dvrp.files import StrPath, require_path

MAX_TEXT_BYTES = 512 * 2**20
MAX_JSON_BYTES = 256 * 2**20
WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")

_ENCODINGS = ["utf_8", "utf_16", "utf_16_le", "utf_16_be", "utf_32", "cp1252"]
_ANY_CONTENT = 99.0  # the library would otherwise turn down a table that does not look like prose


def read_text(path: StrPath, warn_of_guess: bool = False, most_bytes: int = MAX_TEXT_BYTES) -> str:
    """Read UTF-8, UTF-16 or UTF-32 text, or else Latin-1 as a guess, with any line ends."""
    require_path(path)
    try:
        data = _read_bounded(Path(path), most_bytes)
    except (gzip.BadGzipFile, zlib.error, EOFError):
        raise AcoDvrpError(f"{path}: damaged, or not a gzip file") from None
    except OSError as error:
        raise AcoDvrpError(f"{path}: cannot be read: {error.strerror}") from None
    match = from_bytes(data, cp_isolation=_ENCODINGS, threshold=_ANY_CONTENT).best()
    if match is None or "\0" in (text := str(match)):
        if Path(path).suffix.lower() in WORKBOOKS or b"xl/workbook" in data:
            raise AcoDvrpError(
                f"{path}: this seems to be a workbook, which is not read; {HOW_TO_CONVERT}"
            )
        raise AcoDvrpError(f"{path}: not a text file")
    if warn_of_guess and match.encoding == "cp1252" and not text.isascii():
        warnings.warn(f"{path}: not UTF-8, so its text is read as Latin-1", stacklevel=1)
    # Old DOS editors end a file with Ctrl-Z.
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def _read_bounded(path: Path, most_bytes: int) -> bytes:
    """Read a file of a limited size. A .gz file is unpacked, and what counts is its size then."""
    size = path.stat().st_size
    if is_packed := path.suffix.lower() == ".gz":
        with gzip.open(path) as file:
            size = file.seek(most_bytes + 1)  # stops at the end, and keeps nothing
    if size > most_bytes:
        raise AcoDvrpError(f"{path}: larger than the limit of {most_bytes >> 20} MiB")
    return gzip.decompress(path.read_bytes()) if is_packed else path.read_bytes()


def read_json(path: StrPath, text: str | None = None) -> Any:
    """Read a JSON file, or its `text`. The content takes ten times its size in memory."""
    if text is None or len(text) > MAX_JSON_BYTES:
        text = read_text(path, most_bytes=MAX_JSON_BYTES)
    try:
        return json.loads(text)
    except (ValueError, RecursionError) as error:
        raise AcoDvrpError(f"{path}: not valid JSON: {error}") from None

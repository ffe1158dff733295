"""Reading text as people save it."""

import codecs
import gzip
import json
import warnings
import zlib
from pathlib import Path
from typing import Any

from aco_dvrp.errors import HOW_TO_CONVERT, AcoDvrpError
from aco_dvrp.files import StrPath, require_path

MAX_TEXT_BYTES, MAX_JSON_BYTES = 512 * 2**20, 256 * 2**20
WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")

# UTF-32 comes first, because its little-endian mark begins with UTF-16's.
_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
)


def read_text(path: StrPath, warn_of_guess: bool = False, most_bytes: int = MAX_TEXT_BYTES) -> str:
    """Read UTF-8, UTF-16 or UTF-32 text, or else Latin-1 as a guess, with any line ends."""
    require_path(path)
    try:
        text, is_guess = _decode(_read_bounded(Path(path), most_bytes))
    except (gzip.BadGzipFile, zlib.error, EOFError):
        raise AcoDvrpError(f"{path}: damaged, or not a gzip file") from None
    except OSError as error:
        raise AcoDvrpError(f"{path}: cannot be read: {error.strerror}") from None
    except UnicodeDecodeError:
        text, is_guess = "\0", False
    if "\0" in text:
        if Path(path).suffix.lower() in WORKBOOKS or "xl/workbook" in text:
            raise AcoDvrpError(
                f"{path}: this seems to be a workbook, which is not read; {HOW_TO_CONVERT}"
            )
        raise AcoDvrpError(f"{path}: not a text file")
    if is_guess and warn_of_guess:
        warnings.warn(f"{path}: not UTF-8, so its text is read as Latin-1", stacklevel=1)
    # Old DOS editors end a file with Ctrl-Z.
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def _read_bounded(path: Path, most_bytes: int) -> bytes:
    """A .gz file is unpacked, and what counts is its size then."""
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


def _decode(data: bytes) -> tuple[str, bool]:
    for marks, encoding in _MARKS:
        if data.startswith(marks):
            return data.decode(encoding), False
    if 0 in data[:2]:
        return data.decode("utf-16-be" if data[0] == 0 else "utf-16-le"), False
    try:
        return data.decode("utf-8"), False
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace"), True  # Latin-1, with Windows' quotation marks

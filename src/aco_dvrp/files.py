"""Reading text as people save it, and writing files whole or not at all."""

import codecs
import gzip
import hashlib
import json
import os
import re
import secrets
import warnings
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from aco_dvrp.errors import HOW_TO_CONVERT, AcoDvrpError, require_kind

StrPath = str | os.PathLike[str]

MAX_TEXT_BYTES, MAX_JSON_BYTES = 512 * 2**20, 256 * 2**20
WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")

# UTF-32 comes first, because its little-endian mark begins with UTF-16's.
_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
)


def require_path(path: StrPath, name: str = "path") -> None:
    """Raise unless this can name a file."""
    require_kind(name, path, str | os.PathLike, "a file's name or a pathlib.Path")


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


@contextmanager
def atomic(path: StrPath) -> Iterator[Path]:
    """Yield a scratch path, which becomes `path` once the block has ended well."""
    require_path(path)
    target = Path(path)
    scratch = target.parent / f".{target.name}.{secrets.token_hex(4)}.partial"
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        yield scratch
        with scratch.open("rb+") as written:
            os.fsync(written.fileno())
        scratch.replace(target)
    except OSError as error:
        raise AcoDvrpError(f"{path}: cannot be written: {error.strerror or error}") from None
    finally:
        with suppress(OSError):
            scratch.unlink()


def write_text(path: StrPath, text: str) -> None:
    """Write UTF-8 text atomically."""
    write_bytes(path, text.encode())


def write_bytes(path: StrPath, content: bytes) -> None:
    """Write a file atomically."""
    with atomic(path) as scratch:
        scratch.write_bytes(content)


def sha256(path: StrPath) -> str:
    """The SHA-256 digest of a file, in hex."""
    with Path(path).open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def read_checked(path: Path, digest: str) -> bytes:
    """The content of a file that must have this digest."""
    content = path.read_bytes()
    if (found := hashlib.sha256(content).hexdigest()) != digest:
        raise AcoDvrpError(f"{path}: its SHA-256 digest is {found}, not the expected {digest}")
    return content


def slug(text: str) -> str:
    """A name made safe as one part of a path."""
    return re.sub(r"[^\w.-]+", "_", text).strip("._-")[:50] or "unnamed"


def require_picture_name(path: StrPath) -> str:
    """The format that a picture's name asks for."""
    kind = Path(path).suffix.lower().removeprefix(".")
    if kind not in ("pdf", "png", "svg"):
        raise AcoDvrpError(f"{path}: a plot's name must end in .pdf, .png or .svg")
    return kind

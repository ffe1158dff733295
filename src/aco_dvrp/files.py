"""Files as bytes: their names, their digests, and writing them whole or not at all."""

import hashlib
import os
import re
import secrets
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from aco_dvrp.errors import AcoDvrpError, require_kind

StrPath = str | os.PathLike[str]


def require_path(path: StrPath, name: str = "path") -> None:
    """Raise unless this can name a file."""
    require_kind(name, path, str | os.PathLike, "a file's name or a pathlib.Path")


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
    """Return the SHA-256 digest of a file, in hex."""
    with Path(path).open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def read_checked(path: Path, digest: str) -> bytes:
    """Read a file, and raise unless it has this digest."""
    content = path.read_bytes()
    if (found := hashlib.sha256(content).hexdigest()) != digest:
        raise AcoDvrpError(f"{path}: its SHA-256 digest is {found}, not the expected {digest}")
    return content


def slug(text: str) -> str:
    """Make a name safe as one part of a path."""
    return re.sub(r"[^\w.-]+", "_", text).strip("._-")[:50] or "unnamed"


def require_picture_name(path: StrPath) -> str:
    """Return the format that a picture's name asks for, or raise if we cannot write it."""
    kind = Path(path).suffix.lower().removeprefix(".")
    if kind not in ("pdf", "png", "svg"):
        raise AcoDvrpError(f"{path}: a plot's name must end in .pdf, .png or .svg")
    return kind

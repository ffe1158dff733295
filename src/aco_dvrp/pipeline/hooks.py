"""What happens before the first job, and after the last."""

import errno
import logging
import sys
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import IO

from aco_dvrp.errors import AcoDvrpError

_LOCKS: list[IO[str]] = []
_NO_WORD = "It left no message, as when a job is killed for lack of memory or time."


def require_writable(folder: Path) -> None:
    """Raise unless a folder can be made and written to. Snakemake would give a traceback."""
    existing = next(place for place in (folder, *folder.absolute().parents) if place.exists())
    try:
        with tempfile.TemporaryFile(dir=existing, buffering=0) as file:
            file.write(bytes(1))  # an empty file takes no room
    except OSError as error:
        if error.errno in (errno.ENOSPC, errno.EDQUOT):
            raise AcoDvrpError(
                f"{existing.absolute()}: cannot be written: {error.strerror}. Make room, and run "
                "the same command again"
            ) from None
        raise AcoDvrpError(
            f"{existing.absolute()}: cannot be written: {error.strerror}. A study's results go to "
            "the current folder, so run it from another one, with the path of its file"
        ) from None


def lock_study(study: str) -> None:
    """Lock a study until this process ends, however that is, and clear what kills left behind."""
    import fcntl  # Windows has none, and must get as far as being told so

    folder = Path("results", study)
    require_writable(Path("figures", study))
    try:
        folder.mkdir(parents=True, exist_ok=True)
        _LOCKS.append((folder / ".lock").open("a"))
    except OSError as error:
        raise AcoDvrpError(f"{folder}: cannot be written: {error.strerror}") from None
    with suppress(OSError):  # some shared disks have no locks
        try:
            fcntl.flock(_LOCKS[-1], fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise AcoDvrpError(f"another workflow is at work in {folder}") from None
    for leftover in [*folder.rglob(".*.partial"), *Path("figures", study).glob(".*.partial")]:
        leftover.unlink(missing_ok=True)


def failures(logs: list[str]) -> str:
    """Quote the end of each failed job's log, which has scrolled away while other jobs went on."""
    notes = []
    for log in sorted(logs):
        notes += [f"Failed: {log}", *(f"  {line}" for line in _lines_of(log)[-3:] or [_NO_WORD])]
    return "\n".join(notes)


def _lines_of(log: str) -> list[str]:
    return Path(log).read_text("utf-8", "replace").splitlines() if Path(log).is_file() else []


class OneCause(logging.Filter):
    """A filter that names a full disk once, in place of all the errors that it causes."""

    def __init__(self) -> None:
        super().__init__()
        self._has_said = False

    def filter(self, record: logging.LogRecord) -> bool:
        """Let a message through unless it is an error on a full disk."""
        if record.levelno >= logging.ERROR and not self._has_said:
            try:
                require_writable(Path("results"))
            except AcoDvrpError as error:
                print(f"error: {error}", file=sys.stderr)
                self._has_said = True
        return record.levelno < logging.ERROR or not self._has_said

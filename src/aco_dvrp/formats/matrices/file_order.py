"""Which files of a folder are matrices, and in what order they come."""

import re
import warnings
from itertools import pairwise
from pathlib import Path
from typing import Any

from aco_dvrp.errors import HOW_TO_CONVERT, AcoDvrpError
from aco_dvrp.text_files import WORKBOOKS

_KINDS = {".csv": "CSV", ".tsv": "CSV", ".json": "JSON", ".npy": "NumPy", ".npz": "NumPy"}
_COPY = re.compile(r"(?i)\b(copy|kopie|copie|copia|conflict\w*|backup|bak|old)\b|_copy|\(\d+\)\.")
_NO_DATA = re.compile(r"(?i)[.~].*|(readme|licen[cs]e)\b.*|thumbs\.db|desktop\.ini|__macosx")
_COUNT = r"\d+"
_CLOCK = r"(?:[01]\d|2[0-4]):?[0-5]\d"
_ISO_DATE = r"(?:19|20)\d\d-?(?:0\d|1[0-2])-?[0-3]\d(?:[t _-]?[0-2]\d(?:[:_-]?[0-5]\d){0,2})?"
_MOST_NAMED = 8


def suffix_of(path: Path) -> str:
    """Return a file's suffix in lower case, without any .gz."""
    return Path(path.name.lower().removesuffix(".gz")).suffix


def files_in(folder: Path) -> list[Path]:
    """List a folder's matrices in natural order. Warn of files left out, and of likely copies."""
    files = sorted(path for path in folder.iterdir() if not _NO_DATA.fullmatch(path.name))
    chosen = [path for path in files if suffix_of(path) in _KINDS]
    if len(kinds := sorted({_KINDS[suffix_of(path)] for path in chosen})) > 1:
        raise AcoDvrpError(f"{folder}: holds both {' and '.join(kinds)} files; keep to one kind")
    if not (chosen := chosen or [path for path in files if suffix_of(path) == ".txt"]):
        if any(suffix_of(path) in WORKBOOKS for path in files):
            raise AcoDvrpError(f"{folder}: holds workbooks, which are not read; {HOW_TO_CONVERT}")
        raise AcoDvrpError(f"{folder}: holds no file that ends in {', '.join(_KINDS)}")
    if left_out := [path.name for path in files if path not in chosen]:
        _warn(f"{folder}: left out, as not of the same kind as the rest: {_listed(left_out)}")
    copies = [path.name for path in chosen if _COPY.search(path.name)]
    if 0 < len(copies) < len(chosen):
        _warn(f"{folder}: taken as a matrix, though it looks like a copy: {_listed(copies)}")
    names = natural_order([path.name for path in chosen], folder)
    if not is_sure_order([name for name in names if name not in copies] or names):
        _warn(
            f"{folder}: the names do not settle the order, which is taken as {_listed(names)}. "
            "If that is wrong, number the files, or list them in order: --matrices A B C, or a "
            "list in Python or a study"
        )
    return [folder / name for name in names]


def arrays_in(stored: list[str], archive: Path) -> list[str]:
    """Order the arrays of an .npz file as it saved them, unless their names are numbered."""
    by_name = sorted(stored, key=_natural_key)
    if is_sure_order(by_name):
        return natural_order(stored, archive)
    taken = by_name if _differences(stored, _COUNT) else stored
    if by_name != stored and any(re.search(r"\d", name) for name in stored):
        names = _listed([name.removesuffix(".npy") for name in taken])
        _warn(f"{archive}: its arrays' names and their saved order disagree; taken as {names}")
    return taken


def natural_order(names: list[str], where: Path) -> list[str]:
    """Sort names so that numbers count by their value, and "hour 9" comes before "hour 10"."""
    names = sorted(sorted(names), key=_natural_key)
    for first, second in pairwise(names):
        if _natural_key(first) == _natural_key(second):
            raise AcoDvrpError(f"{where}: which comes first, {first} or {second}? Rename one")
    return names


def is_sure_order(names: list[str]) -> bool:
    """Tell whether, from each name to the next, only a count, a clock time or a date goes up."""
    counts = list(map(int, _differences(names, _COUNT)))
    times = _differences(names, _CLOCK) or _differences(names, _ISO_DATE)
    is_counted = bool(counts) and counts == list(range(counts[0], counts[0] + len(names)))
    return len(names) < 2 or is_counted or (bool(times) and times == sorted(times))


def _differences(names: list[str], form: str) -> list[str]:
    """List the digits of the one part in which the names differ, if it has this form in all."""
    stems = list(map(_stem, names))
    part = rf"(?<!\d)({form})(?!\d)"
    if not stems:
        return []
    for place in re.finditer(part, stems[0]):
        before = re.escape(stems[0][: place.start()])
        after = re.escape(stems[0][place.end() :])
        found = [re.fullmatch(before + part + after, stem) for stem in stems]
        if all(found):
            return [re.sub(r"\D", "", match[1]) for match in found if match]
    return []


def _stem(name: str) -> str:
    return Path(name.casefold().removesuffix(".gz")).stem


def _natural_key(name: str) -> list[Any]:
    parts = re.split(r"(\d+)", _stem(name))
    return [int(part) if k % 2 else part for k, part in enumerate(parts)]


def _listed(names: list[str]) -> str:
    shown = names if len(names) <= _MOST_NAMED else [*names[: _MOST_NAMED - 2], "…", names[-1]]
    return ", ".join(shown)


def _warn(text: str) -> None:
    warnings.warn(text, stacklevel=2)

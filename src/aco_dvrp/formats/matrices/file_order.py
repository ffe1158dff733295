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
    """The matrices in natural order. Files that are left out, or look like copies, are named."""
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
    """An .npz file has an order of its own, which only a number in the names overrules."""
    by_name = sorted(stored, key=_natural_key)
    if is_sure_order(by_name):
        return natural_order(stored, archive)
    taken = by_name if _differences(stored, _COUNT) else stored
    if by_name != stored and any(re.search(r"\d", name) for name in stored):
        names = _listed([name.removesuffix(".npy") for name in taken])
        _warn(f"{archive}: its arrays' names and their saved order disagree; taken as {names}")
    return taken


def natural_order(names: list[str], where: Path) -> list[str]:
    """Numbers count by their value, so that "hour 9" comes before "hour 10"."""
    names = sorted(sorted(names), key=_natural_key)
    for first, second in pairwise(names):
        if _natural_key(first) == _natural_key(second):
            raise AcoDvrpError(f"{where}: which comes first, {first} or {second}? Rename one")
    return names


def is_sure_order(names: list[str]) -> bool:
    """Whether, from each to the next, only a count, a clock time or an ISO date goes up."""
    counts = list(map(int, _differences(names, _COUNT)))
    times = _differences(names, _CLOCK) or _differences(names, _ISO_DATE)
    is_counted = bool(counts) and counts == list(range(counts[0], counts[0] + len(names)))
    return len(names) < 2 or is_counted or (bool(times) and times == sorted(times))


def _differences(names: list[str], form: str) -> list[str]:
    """The digits of the one part in which the names differ, if it has this form in all of them."""
    stems, part = list(map(_stem, names)), rf"(?<!\d)({form})(?!\d)"
    if not stems:
        return []
    for place in re.finditer(part, stems[0]):
        before, after = re.escape(stems[0][: place.start()]), re.escape(stems[0][place.end() :])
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

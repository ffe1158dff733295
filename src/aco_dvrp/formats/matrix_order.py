"""Which files of a folder are matrices, and in what order they come."""

import re
import warnings
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np

from aco_dvrp.errors import HOW_TO_CONVERT, AcoDvrpError
from aco_dvrp.files import WORKBOOKS

_KINDS = {".csv": "CSV", ".tsv": "CSV", ".json": "JSON", ".npy": "NumPy", ".npz": "NumPy"}
_COPY = re.compile(r"(?i)\b(copy|kopie|copie|copia|conflict\w*|backup|bak|old)\b|_copy|\(\d+\)\.")
_NO_DATA = re.compile(r"(?i)[.~].*|(readme|licen[cs]e)\b.*|thumbs\.db|desktop\.ini|__macosx")
_ISO_DATE = re.compile(r"(?<!\d)(19|20)\d\d([-_.]?)(0\d|1[0-2])\2[0-3]\d")
_TIME_OF_DAY = re.compile(r"(?<![\d.])[0-2]?\d([-_:h][0-5]\d){1,2}(?![\d.])")
_MOST_NAMED = 8


def suffix_of(path: Path) -> str:
    """In lower case, and without .gz."""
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
    """An .npz file has an order of its own, which only numbers that sort overrule."""
    if is_sure_order(stored):
        return natural_order(stored, archive)
    if stored != sorted(stored, key=_natural_key):  # earlier releases took that order
        names = _listed([name.removesuffix(".npy") for name in stored])
        if any(re.search(r"\d", name) for name in stored):
            _warn(f"{archive}: its arrays are taken in the order in which they were saved: {names}")
    return stored


def natural_order(names: list[str], where: Path) -> list[str]:
    """Numbers count by their value, so that "hour 9" comes before "hour 10"."""
    names = sorted(sorted(names), key=_natural_key)
    for first, second in pairwise(names):
        if _natural_key(first) == _natural_key(second):
            raise AcoDvrpError(f"{where}: which comes first, {first} or {second}? Rename one")
    if all(len(_natural_key(name)) == 3 for name in names):
        steps = np.diff([_natural_key(name)[1] for name in names])
        if (steps == 1).any() and (steps > 1).sum() == 1:
            gap = int((steps > 1).argmax())
            _warn(f"{where}: {names[gap + 1]} follows {names[gap]}")
    return names


def is_sure_order(names: list[str]) -> bool:
    """Whether they differ only in numbers that sort: a count, or an ISO date and a time of day."""
    keys = list(map(_natural_key, names))
    if len(keys) < 2 or _are_numbered_first(keys):
        return True
    if len({tuple(key[::2]) for key in keys}) > 1:  # their words differ
        return False
    stems = list(map(_stem, names))
    if any(re.search(r"\d ?_?[ap]\.?m(?![a-z])", stem) for stem in stems) and any(
        12 in key for key in keys
    ):
        return False  # 12 comes before 1
    if all(_ISO_DATE.search(stem) for stem in stems):
        stems = [_ISO_DATE.sub(" ", stem) for stem in stems]
    elif any(re.search(r"(?<!\d)\d{4}(19|20)\d\d(?!\d)", stem) for stem in stems):
        return False  # 30012024
    if all(_is_time_of_day(stem) for stem in stems):
        stems = [_TIME_OF_DAY.sub("0", stem) for stem in stems]
    numbers = [re.findall(r"\d+", stem) for stem in stems]
    varying = [column for column in zip(*numbers, strict=False) if len(set(column)) > 1]
    # The digits after a decimal point sort only if they are equally many.
    fractions = {len(digits) for stem in stems for digits in re.findall(r"\d[.,](\d+)", stem)}
    return len(varying) <= 1 and len(fractions) <= 1


def _are_numbered_first(keys: list[list[Any]]) -> bool:
    """Like 1 morning, 2 noon: each begins with a count, and words follow."""
    if any(key[0] or len(key) != 3 or re.match(r"\W*_?[ap]\.?m\b", key[2]) for key in keys):
        return False
    counts = sorted(key[1] for key in keys)
    return counts[0] <= 1 and counts == list(range(counts[0], counts[0] + len(keys)))


def _is_time_of_day(stem: str) -> bool:
    """Like 7:30 or 07-30. With a month for its minutes, 23-01 may be a date."""
    found = _TIME_OF_DAY.search(stem)
    if not found or re.search(r"(19|20)\d\d", stem):
        return False
    hour, minute, *_ = map(int, re.findall(r"\d+", found[0]))
    may_be_month = re.search("[-_]", found[0]) and minute <= 12 and minute % 5
    return hour <= 24 and not may_be_month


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

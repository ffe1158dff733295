"""The numbers of a sheet. What has one meaning is read, and what has two is refused."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from decimal import Decimal
from itertools import chain, takewhile

import numpy as np

from aco_dvrp.errors import AcoDvrpError

_NUMBER = re.compile(r"(?i)[-+−]?([.,]?\d[\d.,'\s]*(e[-+]?\d+)?|inf(inity)?|∞)")
_TIME = re.compile(r"(?:(\d+) days?,? )?(\d+):(\d\d)(?::(\d\d))?([.,]\d+)?")
_GROUPED = r"[-+]?[1-9]\d{0,2}([%s]\d{3})+"


def count_numbers(cells: list[str]) -> int:
    """Count the cells that look like a number or a duration."""
    return sum(bool(_NUMBER.fullmatch(cell) or _TIME.fullmatch(cell)) for cell in cells)


def is_cost(text: str) -> bool:
    """Tell whether a cell is a finite number other than 0, as a diagonal hardly has."""
    digits = re.findall(r"\d", text.lower().partition("e")[0])
    return bool(count_numbers([text])) and any(map(int, digits))


class SheetNumbers:
    """Reads the numbers of one sheet, whose decimal mark is decided once, from all its `cells`.

    Any cell that shows the mark decides. Where none does, the mark is the `usual` one, if any.
    """

    def __init__(self, cells: Iterable[str], usual: str) -> None:
        marked = (cell.lstrip("-−+") for cell in cells if "." in cell or "," in cell)
        shown = next(filter(None, map(_mark_shown_by, marked)), "")
        self.mark = shown or usual
        self._is_sure = bool(shown)

    def exact(self, text: str, is_signed: bool = False) -> Decimal:
        """Read a cell with the digits that it was written with. An error begins with "is"."""
        size = re.sub("^[-−]", "", text) if is_signed else text
        if not re.fullmatch(r"\+?[.,]?\d[\d.,'\s]*([eE][-+]?\d{1,3})?", size):
            wanted = "a number" if is_signed else "a number of 0 or more"
            raise NoNumberError(f"is {repr(text) if text else 'empty'}, not {wanted}")
        whole, _, fraction = size.partition(self.mark or "!")
        if re.fullmatch(_GROUPED % (r".,'\s" if self._is_sure else r"'\s"), whole):
            whole = re.sub(r"[.,'\s]", "", whole)
        if not re.search(r"[.,'\s]", whole + fraction):
            number = Decimal(f"{whole}.{fraction}" if fraction else whole)
            return number if size == text else -number
        raise AcoDvrpError(
            f"is {text!r}, where a mark may stand for decimals or for thousands; save the file "
            "with one decimal mark and no other, such as points between commas"
        )


class NoNumberError(AcoDvrpError):
    """A cell holds something else than the number that is wanted."""


def usual_mark(delimiter: str) -> str:
    """Return the decimal mark that goes with a table's delimiter, if one does."""
    return {",": ".", ";": ","}.get(delimiter, "")


def read_matrix(
    texts: list[list[str]], delimiter: str, place: Callable[[int, int], str]
) -> tuple[np.ndarray, bool]:
    """Read a square of cells without its diagonal, and tell whether they were durations.

    Durations are read in seconds. `place` names a cell in errors.
    """
    for k, line in enumerate(texts):
        line[k] = "0"
    _mirror_triangle(texts)
    has_times = any(":" in "".join(line) and any(map(_TIME.fullmatch, line)) for line in texts)
    numbers = SheetNumbers(chain.from_iterable(texts), _mark_of_matrix(texts, delimiter))
    matrix = np.empty((len(texts), len(texts)))
    for i, line in enumerate(texts):
        with suppress(ValueError):  # most rows are plain, and far quicker to read whole
            if numbers.mark == "." and not has_times and (row := np.array(line, float)).min() >= 0:
                matrix[i] = row
                continue
        for j, text in enumerate(line):
            try:
                matrix[i, j] = _seconds(text, numbers) if has_times else _cost(text, numbers)
            except AcoDvrpError as error:
                raise AcoDvrpError(f"{place(i, j)} {error}") from None
    return matrix, has_times


def _mark_shown_by(text: str) -> str:
    """Return the decimal mark that a cell proves. One like 1.400 proves none."""
    marks = re.findall("[.,]", text) if _NUMBER.fullmatch(text) else []
    if len(marks) > 1 and len(set(marks)) == 1:
        return "," if marks[0] == "." else "."
    is_either = len(marks) == 1 and re.fullmatch(_GROUPED % ".,", text)
    return marks[-1] if marks and not is_either else ""


def _mirror_triangle(texts: list[list[str]]) -> None:
    """Fill a blank triangle from the other one, since the two stand for a symmetric matrix."""
    is_lower = not any(any(line[k + 1 :]) for k, line in enumerate(texts))
    if is_lower or not any(any(line[:k]) for k, line in enumerate(texts)):
        for i, line in enumerate(texts):
            line[:] = [text or texts[j][i] for j, text in enumerate(line)]


def _mark_of_matrix(texts: list[list[str]], delimiter: str) -> str:
    """Choose the decimal mark in case no cell shows it, as when all that have one are like 2.940.

    A matrix holds one quantity, so 2.940 beside 960 has two meanings, unless a number as large
    stands somewhere without a mark.
    """
    marked = (text for text in chain.from_iterable(texts) if "." in text or "," in text)
    doubtful = list(takewhile(re.compile(_GROUPED % ".,").fullmatch, marked))
    if not doubtful:
        return "."
    mark = "," if "," in doubtful[0] else "."
    wholes = (int(text) for text in chain.from_iterable(texts) if text.isdecimal())
    largest_whole = max(wholes, default=0)
    if largest_whole >= min(int(re.sub("[.,]", "", text)) for text in doubtful):
        return mark
    return mark if mark in (".", usual_mark(delimiter)) and not largest_whole else ""


def _seconds(text: str, numbers: SheetNumbers) -> float:
    if not (match := _TIME.fullmatch(text)):
        if (value := _cost(text, numbers)) not in (0, np.inf):
            raise AcoDvrpError(f"is {text!r}, which has no unit among durations like h:mm:ss")
        return value
    days, hours, minutes, seconds, fraction = match.groups("")
    if not seconds:
        raise AcoDvrpError(f"is {text!r}, which may be hours or minutes; write h:mm:ss")
    if max(int(minutes), int(seconds)) > 59:
        raise AcoDvrpError(f"is {text!r}, which is no duration like h:mm:ss")
    whole = ((int(days or 0) * 24 + int(hours)) * 60 + int(minutes)) * 60 + int(seconds)
    return float(f"{whole}.{fraction[1:]}")


def _cost(text: str, numbers: SheetNumbers) -> float:
    if not text:
        raise AcoDvrpError("is empty; write inf for a closed road")
    if re.fullmatch(r"(?i)\+?(inf(inity)?|∞)", text):
        return np.inf
    with suppress(NoNumberError):
        if (value := float(numbers.exact(text, is_signed=True))) >= 0:
            return value
    raise AcoDvrpError(f"is {text!r}; it must be a number of 0 or more, or inf for a closed road")

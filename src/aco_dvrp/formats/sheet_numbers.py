"""The numbers of a sheet. What has one meaning is read, and what has two is refused."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from decimal import Decimal

import numpy as np

from aco_dvrp.errors import AcoDvrpError

_NUMBER = re.compile(r"(?i)[-+−]?([.,]?\d[\d.,'\s]*(e[-+]?\d+)?|inf(inity)?|∞)")
_TIME = re.compile(r"(?:(\d+) days?,? )?(\d+):(\d\d)(?::(\d\d))?([.,]\d+)?")
_GROUPED = r"[-+]?[1-9]\d{0,2}([%s]\d{3})+"


def count_numbers(cells: list[str]) -> int:
    """How many look like a number or a duration."""
    return sum(bool(_NUMBER.fullmatch(cell) or _TIME.fullmatch(cell)) for cell in cells)


def is_cost(text: str) -> bool:
    """Whether it is a finite number other than 0, as a diagonal hardly has."""
    digits = re.findall(r"\d", text.lower().partition("e")[0])
    return bool(count_numbers([text])) and any(map(int, digits))


def read_numbers(
    texts: list[list[str]], delimiter: str, place: Callable[[int, int], str]
) -> np.ndarray:
    """A square of cells, whose diagonal is ignored. `place` names a cell in errors."""
    for k, line in enumerate(texts):
        line[k] = "0"
    _mirror_triangle(texts)
    has_times = any(":" in "".join(line) and any(map(_TIME.fullmatch, line)) for line in texts)
    decimal, doubtful = _decimal_mark([] if has_times else texts, delimiter)
    matrix = np.empty((len(texts), len(texts)))
    for i, line in enumerate(texts):
        with suppress(ValueError):  # most rows are plain, and far quicker to read whole
            is_plain = decimal == "." and not (doubtful or has_times)
            if is_plain and (values := np.array(line, float)).min() >= 0:
                matrix[i] = values
                continue
        for j, text in enumerate(line):
            try:
                matrix[i, j] = _seconds(text) if has_times else _number(text, decimal, doubtful)
            except AcoDvrpError as error:
                raise AcoDvrpError(f"{place(i, j)} {error}") from None
    return matrix


class TableNumbers:
    """Reads the numbers of one table, whose decimal mark is decided once, from all its `cells`.

    Where no cell shows the mark, it is the one that goes with the delimiter.
    """

    def __init__(self, cells: Iterable[str], delimiter: str) -> None:
        shown = [mark for cell in cells if (mark := _mark_shown_by(cell.lstrip("-−+")))]
        self._mark = shown[0] if shown else {",": ".", ";": ","}.get(delimiter, "")
        self._is_sure = bool(shown)

    def exact(self, text: str, is_signed: bool = False) -> Decimal:
        """Read a cell with the digits that it was written with. An error begins with "is"."""
        size = re.sub("^[-−]", "", text) if is_signed else text
        if not re.fullmatch(r"\+?[.,]?\d[\d.,'\s]*([eE][-+]?\d{1,3})?", size):
            wanted = "a number" if is_signed else "a number of 0 or more"
            raise AcoDvrpError(f"is {repr(text) if text else 'empty'}, not {wanted}")
        whole, _, fraction = size.partition(self._mark or "!")
        if re.fullmatch(_GROUPED % (r".,'\s" if self._is_sure else r"'\s"), whole):
            whole = re.sub(r"[.,'\s]", "", whole)
        if not re.search(r"[.,'\s]", whole + fraction):
            number = Decimal(f"{whole}.{fraction}" if fraction else whole)
            return number if size == text else -number
        raise AcoDvrpError(
            f"is {text!r}, where a mark may stand for decimals or for thousands; save the file "
            "with one decimal mark and no other, such as points between commas"
        )


def _mark_shown_by(text: str) -> str:
    """Return the decimal mark that a cell proves. One like 1.400 proves none."""
    marks = re.findall("[.,]", text) if _NUMBER.fullmatch(text) else []
    if len(marks) > 1 and len(set(marks)) == 1:
        return "," if marks[0] == "." else "."
    is_either = len(marks) == 1 and re.fullmatch(_GROUPED % ".,", text)
    return marks[-1] if marks and not is_either else ""


def _mirror_triangle(texts: list[list[str]]) -> None:
    """One triangle, with the other blank, stands for a symmetric matrix."""
    is_lower = not any(any(line[k + 1 :]) for k, line in enumerate(texts))
    if is_lower or not any(any(line[:k]) for k, line in enumerate(texts)):
        for i, line in enumerate(texts):
            line[:] = [text or texts[j][i] for j, text in enumerate(line)]


def _decimal_mark(texts: list[list[str]], delimiter: str) -> tuple[str, str]:
    """The sheet's, and a mark that might as well part thousands."""
    points, commas = ([text for line in texts for text in line if mark in text] for mark in ".,")
    for text in commas:
        if "." in text:
            return max(".,", key=text.rfind), ""
    mark, marked = (",", commas) if len(commas) > len(points) else (".", points)
    if points and commas:
        return mark, "," if mark == "." else "."
    if not marked or not all(re.fullmatch(_GROUPED % mark, text) for text in marked):
        return mark, ""
    # 2.940 beside 960 has two meanings, unless a number as large stands somewhere without a mark.
    wholes = (int(text) for line in texts for text in line if text.isdecimal())
    largest_whole = max(wholes, default=0)
    if largest_whole >= min(int(text.replace(mark, "")) for text in marked):
        return mark, ""
    is_usual_mark = mark == "." or delimiter == ";"
    return mark, "" if is_usual_mark and not largest_whole else mark


def _seconds(text: str) -> float:
    if not (match := _TIME.fullmatch(text)):
        if (value := _number(text, ".", "")) not in (0, np.inf):
            raise AcoDvrpError(f"is {text!r}, which has no unit among durations like h:mm:ss")
        return value
    days, hours, minutes, seconds, fraction = match.groups("")
    if not seconds:
        raise AcoDvrpError(f"is {text!r}, which may be hours or minutes; write h:mm:ss")
    if max(int(minutes), int(seconds)) > 59:
        raise AcoDvrpError(f"is {text!r}, which is no duration like h:mm:ss")
    whole = ((int(days or 0) * 24 + int(hours)) * 60 + int(minutes)) * 60 + int(seconds)
    return float(f"{whole}.{fraction[1:]}")


def _number(text: str, decimal: str, doubtful: str) -> float:
    if not text:
        raise AcoDvrpError("is empty; write inf for a closed road")
    whole, _, fraction = text.replace("−", "-").replace("∞", "inf").partition(decimal)
    if doubtful and doubtful in text and _NUMBER.fullmatch(text):
        cause = f"is {text!r}, where {doubtful!r} may mark decimals or thousands"
        raise AcoDvrpError(f"{cause}; save the file with one decimal mark and no other")
    if re.fullmatch(_GROUPED % r".,'\s", whole):
        whole = re.sub(r"[.,'\s]", "", whole)
    with suppress(ValueError):
        if (value := float(f"{whole}.{fraction}" if decimal in text else whole)) >= 0:
            return value
    raise AcoDvrpError(f"is {text!r}; it must be a number of 0 or more, or inf for a closed road")

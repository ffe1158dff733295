"""The labels of a matrix's places. They are evidence of its order, and never change it."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from typing import Any

from aco_dvrp.errors import AcoDvrpError


def plain_label(label: str) -> str:
    """Strip a label of case, accents, punctuation, and the X that R puts before a number."""
    letters = unicodedata.normalize("NFKD", re.sub(r"^(\d+)\.0$", r"\1", label)).casefold()
    return re.sub(r"^x?0*(?=\d)", "", "".join(filter(str.isalnum, letters)))


def printable(name: str) -> str:
    """Put a name on one line, and replace what a terminal or a picture would take for a command."""
    one_line = re.sub(r"[\t-\r\x85\u2028\u2029]+", " ", name)
    return re.sub(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ufffe\uffff]", "\ufffd", one_line)


def counts_up(labels: Sequence[str]) -> bool:
    """Tell whether labels are the nodes' numbers, from 0 or 1. The depot may have a name."""
    for start in (0, 1):
        first, *others = [str(start + k) for k in range(len(labels))] or [""]
        if labels and list(labels[1:]) == others:
            return labels[0] == first or not re.fullmatch(r"[-+\d.,e]+|(?i:inf)", labels[0])
    return False


def require_one_order(ours: Sequence[str], theirs: Sequence[str], fault: str) -> None:
    """Raise if a place stands at one position in one list, and at another in the other."""
    for spell in (str, plain_label):
        first = list(map(spell, ours))
        second = list(map(spell, theirs))
        is_reordering = sorted(first) == sorted(second)
        # Row numbers say nothing about the ids that they happen to equal.
        if not is_reordering and (counts_up(first) or counts_up(second)):
            continue
        counts = Counter(first)
        positions = {label: k for k, label in enumerate(second)}
        other_counts = Counter(second)
        for k, label in enumerate(first):
            is_unique = bool(label) and counts[label] == other_counts[label] == 1
            if (is_unique or is_reordering) and second[k : k + 1] != [label]:
                raise AcoDvrpError(
                    f"{fault}: {ours[k]!r} is number {k + 1} in one and number "
                    f"{positions[label] + 1} in the other; keep to the instance's order"
                )


def require_rows_like_columns(rows: Sequence[str], columns: Sequence[str], name: str = "") -> None:
    """Raise unless a matrix names its rows and its columns in the same order."""
    fault = "its rows and its columns list the places in different orders"
    require_one_order(rows, columns, f"{name}: {fault}" if name else fault)


def labels_of_frame(name: str, values: Any) -> list[str]:
    """List the places of a pandas DataFrame. Anything else has none."""
    if not (hasattr(values, "index") and hasattr(values, "columns")):
        return []
    rows = list(map(str, values.index))
    columns = list(map(str, values.columns))
    require_rows_like_columns(rows, columns, name)
    return columns if counts_up(rows) else rows


class PlaceOrder:
    """The order of the places, as the first labels that were seen have it."""

    def __init__(self, labels: Sequence[str] = ()) -> None:
        self.labels = list(labels)

    def require(self, name: str, labels: Sequence[str]) -> None:
        """Raise if these labels have another order."""
        if labels and labels != self.labels:
            fault = f"{name}: lists the places in another order than before"
            require_one_order(labels, self.labels, fault)
            if not self.labels or counts_up(self.labels):
                self.labels = list(labels)

"""A table as plain text in rows and groups, before it is given any markup."""

from dataclasses import dataclass, field
from typing import NamedTuple

import pandas as pd


class Entry(NamedTuple):
    """A cell. `detail` stands beside or below its text."""

    text: str
    detail: str = ""
    bold: bool = False


@dataclass
class Table:
    """A table as plain text. `sections` holds the rows under each heading, which may be empty."""

    caption: str
    header: list[str]
    sections: dict[str, list[list[Entry]]]
    groups: list[tuple[str, int]] = field(default_factory=list)  # above the header, with spans
    text_columns: int = 1  # how many are aligned left
    numbers: dict[str, str] = field(default_factory=dict)  # what it prints, by name

    @property
    def rows(self) -> list[list[Entry]]:
        """The rows of all its sections."""
        return [row for rows in self.sections.values() for row in rows]


def cross_table(caption: str, corner: str, cells: pd.DataFrame) -> Table:
    """Lay out a frame with the columns section, row, group, column and entry, in its order.

    The column `numbers`, if there is one, has what each entry prints, by name.
    """
    columns = cells[["group", "column"]].drop_duplicates()
    spans = columns.groupby("group", sort=False)["column"].agg(list)
    places = [(group, column) for group, members in spans.items() for column in members]
    sections: dict[str, list[list[Entry]]] = {}
    for (section, row), part in cells.groupby(["section", "row"], sort=False):
        entries = {(cell.group, cell.column): cell.entry for cell in part.itertuples()}
        line = [Entry(row), *(entries.get(place, Entry("")) for place in places)]
        sections.setdefault(section, []).append(line)
    groups = [("", 1), *((group, len(members)) for group, members in spans.items())]
    header = [corner, *(column for _, column in places)]
    numbers = {name: text for own in cells.get("numbers", []) for name, text in own.items()}
    return Table(caption, header, sections, groups if any(spans.index) else [], numbers=numbers)

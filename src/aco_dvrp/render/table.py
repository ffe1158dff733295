"""A table as plain text in rows and groups, before it is given any markup."""

from dataclasses import dataclass, field, replace
from typing import NamedTuple

import pandas as pd


class Entry(NamedTuple):
    """A cell. `detail` is set in smaller type."""

    text: str
    detail: str = ""
    bold: bool = False


@dataclass
class Table:
    """`sections` holds the rows under each heading. A table without headings has the one, ""."""

    caption: str
    header: list[str]
    sections: dict[str, list[list[Entry]]]
    groups: list[tuple[str, int]] = field(default_factory=list)  # above the header, with spans
    text_columns: int = 1  # how many are aligned left
    widths: dict[int, float] = field(default_factory=dict)  # of LaTeX columns that wrap, as shares

    def pages(self, most_lines: int) -> list["Table"]:
        """The table cut between sections. A row with details counts as two lines."""
        pages, used = [replace(self, sections={})], 0
        for heading, rows in self.sections.items():
            lines = 1 + sum(1 + any(entry.detail for entry in row) for row in rows)
            if used and used + lines > most_lines:
                pages.append(replace(self, caption=f"Continued. {self.caption}", sections={}))
                used = 0
            pages[-1].sections[heading] = rows
            used += lines
        return pages


def cross_table(caption: str, corner: str, cells: pd.DataFrame) -> Table:
    """Lay out a frame with the columns section, row, group, column and entry, in its order."""
    columns = cells[["group", "column"]].drop_duplicates()
    spans = columns.groupby("group", sort=False)["column"].agg(list)
    places = [(group, column) for group, members in spans.items() for column in members]
    sections: dict[str, list[list[Entry]]] = {}
    for (section, row), part in cells.groupby(["section", "row"], sort=False):
        entries = {(cell.group, cell.column): cell.entry for cell in part.itertuples()}
        line = [Entry(row), *(entries.get(place, Entry("")) for place in places)]
        sections.setdefault(section, []).append(line)
    groups = [("", 1), *((group, len(members)) for group, members in spans.items())]
    return Table(caption, [corner, *(column for _, column in places)], sections, groups)


def cycle_words(cycle: int) -> str:
    """What follows a heading when the traffic is cyclic."""
    return f", cycle of {cycle}" if cycle else ""

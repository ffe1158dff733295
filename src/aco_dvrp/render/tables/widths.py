"""Where a table may be cut between its columns, for a page that is too narrow for all of them."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from aco_dvrp.render.tables.table import Entry, Table

# Points. The narrowest usual page is that of `article`, and the smallest type that we set is 7 pt.
_PAGE = 345
_GAP = 6
_LEAST_FOR_TEXT = 0.4 * _PAGE
_SIZES = {
    "[MWm%⇔]": 8.2,
    "[A-Z+±−~<>=&#@w]": 6.3,
    "[0-9*]": 4.1,
    "[ .,:;ilt()f-]": 3.1,
    "[a-z]": 4.4,
}

Wrapped = dict[int, float]  # the share of the line that each wrapped column gets


def points_of(text: str) -> float:
    """Estimate the width of a text in 7 pt type, a little too high."""
    return sum(next((w for kind, w in _SIZES.items() if re.match(kind, c)), 7) for c in text)


def pages_across(table: Table) -> float:
    """Estimate a table's width in narrow pages."""
    return sum(_widths(table)) / _PAGE


def column_parts(table: Table) -> Iterator[tuple[Table, Wrapped]]:
    """Cut a table into parts that fit a narrow page. Each part has the text columns."""
    widths = _widths(table)
    groups = _groups(table)
    texts = list(range(table.text_columns))
    natural = sum(widths[k] for k in texts)
    room = _PAGE - min(natural, _LEAST_FOR_TEXT)
    parts: list[list[int]] = [[]]
    for _, members in groupby(range(len(texts), len(widths)), key=groups.__getitem__):
        whole = list(members)
        for piece in [whole] if sum(widths[k] for k in whole) <= room else [[k] for k in whole]:
            if parts[-1] and sum(widths[k] for k in parts[-1] + piece) > room:
                parts.append([])
            parts[-1] += piece
    for part in parts:
        share = max(_PAGE - sum(widths[k] for k in part), _PAGE - room) / natural
        kept = texts + part
        spans = [(name, len(list(same))) for name, same in groupby(groups[k] for k in kept)]
        sections = {
            heading: [[row[k] for k in kept] for row in rows]
            for heading, rows in table.sections.items()
        }
        header = [table.header[k] for k in kept]
        cut = replace(table, header=header, sections=sections, groups=table.groups and spans)
        yield cut, {k: (widths[k] * share - _GAP) / _PAGE for k in texts if share < 1}


def _width(entry: Entry) -> float:
    return max(points_of(entry.text) * (1.15 if entry.bold else 1), points_of(entry.detail))


def _groups(table: Table) -> list[str]:
    """Name the group that each column stands in."""
    return [name for name, span in table.groups for _ in range(span)] or [""] * len(table.header)


def _widths(table: Table) -> list[float]:
    """Estimate the width of each column, with nothing wrapped and each detail below its text."""
    lines = [[*map(Entry, table.header)], *table.rows]
    widths = [max(map(_width, {*column})) + _GAP for column in zip(*lines, strict=True)]
    groups = _groups(table)
    for k, name in enumerate(groups):
        widths[k] = max(widths[k], (points_of(name) + _GAP) / groups.count(name))
    return widths

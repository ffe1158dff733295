"""A table as LaTeX floats that fit an `article` of one column or two, and need only booktabs."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import accumulate, groupby

from aco_dvrp.render.latex_text import latex_label, latex_text
from aco_dvrp.render.table import Entry, Table

# Points. Without graphicx nothing can be scaled, so text is wrapped, and wide tables are cut.
_WIDTH, _GAP = 345, 6
_COLUMN, _ROWS_IN_COLUMN = 225, 15  # of two; a table that needs more spans both
_LEAST_FOR_TEXT = 0.4 * _WIDTH
_LINES = 54  # of a float, whose caption takes 1.5 for every 70 characters
_SIZES = {
    "[MWm%⇔]": 8.2,
    "[A-Z+±−~<>=&#@w]": 6.3,
    "[0-9*]": 4.1,
    "[ .,:;ilt()f-]": 3.1,
    "[a-z]": 4.4,
}


def to_latex(table: Table, name: str) -> str:
    """One float with the label tab:`name`, and more under its number if it outgrows a page."""
    rows = sum(map(len, table.sections.values()))
    kind = "table" if sum(_widths(table)) <= _COLUMN and rows <= _ROWS_IN_COLUMN else "table*"
    floats: list[str] = []
    for part, wrapped in _column_parts(table):
        for page in _pages(part, wrapped):
            caption = latex_text(f"{'Continued. ' * bool(floats)}{table.caption}")
            mark = "" if floats else rf"\label{{tab:{latex_label(name)}}}"
            lines = [rf"\caption{{{caption}}}{mark}", *_tabular(page, wrapped)]
            floats.append("\n".join([rf"\begin{{{kind}}}", *lines, rf"\end{{{kind}}}", ""]))
    return (r"\addtocounter{table}{-1}" + "\n").join(floats)


def _width(entry: Entry) -> float:
    """A little more than it takes in \\scriptsize."""

    def points(text: str) -> float:
        return sum(next((w for kind, w in _SIZES.items() if re.match(kind, c)), 7) for c in text)

    return max(points(entry.text) * (1.15 if entry.bold else 1), 0.9 * points(entry.detail))


def _groups(table: Table) -> list[str]:
    """Name the group that each column stands in."""
    return [name for name, span in table.groups for _ in range(span)] or [""] * len(table.header)


def _widths(table: Table) -> list[float]:
    """Estimate the width of each column, with nothing wrapped."""
    lines = [
        [*map(Entry, table.header)],
        *(row for rows in table.sections.values() for row in rows),
    ]
    widths = [max(map(_width, {*column})) + _GAP for column in zip(*lines, strict=True)]
    groups = _groups(table)
    for k, name in enumerate(groups):
        widths[k] = max(widths[k], (_width(Entry(name)) + _GAP) / groups.count(name))
    return widths


def _column_parts(table: Table) -> Iterator[tuple[Table, dict[int, float]]]:
    """The table cut between columns, each part with the text columns, and the widths to wrap at."""
    widths, groups = _widths(table), _groups(table)
    texts = list(range(table.text_columns))
    natural = sum(widths[k] for k in texts)
    room = _WIDTH - min(natural, _LEAST_FOR_TEXT)
    parts: list[list[int]] = [[]]
    for _, members in groupby(range(len(texts), len(widths)), key=groups.__getitem__):
        whole = list(members)
        for piece in [whole] if sum(widths[k] for k in whole) <= room else [[k] for k in whole]:
            if parts[-1] and sum(widths[k] for k in parts[-1] + piece) > room:
                parts.append([])
            parts[-1] += piece
    for part in parts:
        share = max(_WIDTH - sum(widths[k] for k in part), _WIDTH - room) / natural
        kept = texts + part
        spans = [(name, len(list(same))) for name, same in groupby(groups[k] for k in kept)]
        sections = {
            heading: [[row[k] for k in kept] for row in rows]
            for heading, rows in table.sections.items()
        }
        header = [table.header[k] for k in kept]
        cut = replace(table, header=header, sections=sections, groups=table.groups and spans)
        yield cut, {k: widths[k] * share - _GAP for k in texts if share < 1}


def _pages(table: Table, wrapped: dict[int, float]) -> Iterator[Table]:
    """The table cut between sections, and within one that is longer than a page."""

    def height(row: list[Entry]) -> int:
        lines = max((math.ceil(_width(row[k]) / wrapped[k]) for k in wrapped), default=1)
        return max(lines, 1) + any(entry.detail for entry in row)

    most = max(_LINES - len(table.caption) * 1.5 / 70, _LINES / 2)
    page, used = replace(table, sections={}), 0
    for heading, rows in table.sections.items():
        whole = 1 + sum(map(height, rows))
        for piece in [rows] if whole <= most else [[row] for row in rows]:
            needed = (heading not in page.sections) + sum(map(height, piece))
            if used and used + needed > most:
                yield page
                page, used = replace(table, sections={}), 0
            page.sections.setdefault(heading, []).extend(piece)
            used += needed
    yield page


def _tabular(table: Table, wrapped: dict[int, float]) -> list[str]:
    """Details get a row of their own."""
    escape = latex_text

    def row(cells: list[str]) -> str:
        return " & ".join(cells) + r" \\"

    def cell(k: int, entry: Entry) -> str:
        text = rf"\textbf{{{escape(entry.text)}}}" if entry.bold else escape(entry.text)
        return rf"\raggedright {text}" if k in wrapped else text

    width = len(table.header)
    columns = ["l" if k < table.text_columns else "r" for k in range(width)]
    for k, points in wrapped.items():
        columns[k] = rf"p{{{math.floor(100 * points / _WIDTH) / 100}\linewidth}}"
    lines = [rf"\centering\scriptsize\setlength{{\tabcolsep}}{{{_GAP // 2}pt}}"]
    lines += [rf"\begin{{tabular}}{{{''.join(columns)}}}", r"\toprule"]
    if table.groups:
        lines.append(row([rf"\multicolumn{{{n}}}{{c}}{{{escape(x)}}}" for x, n in table.groups]))
        ends = zip(table.groups, accumulate(span for _, span in table.groups), strict=True)
        lines += [rf"\cmidrule(lr){{{end - n + 1}-{end}}}" for (name, n), end in ends if name]
    lines.append(row([escape(text) for text in table.header]))
    for heading, entries in table.sections.items():
        lines.append(r"\midrule")
        if heading:
            lines.append(row([rf"\multicolumn{{{width}}}{{l}}{{\emph{{{escape(heading)}}}}}"]))
        for line in entries:
            lines.append(row([cell(k, entry) for k, entry in enumerate(line)]))
            if any(entry.detail for entry in line):
                lines.append(row([rf"{{\tiny {escape(entry.detail)}}}" for entry in line]))
    return [*lines, r"\bottomrule", r"\end{tabular}"]

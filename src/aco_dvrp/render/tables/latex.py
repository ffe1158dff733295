"""A table in LaTeX, as floats or bare. It needs no package but booktabs."""

import math
from itertools import accumulate

from aco_dvrp.render import latex_macros as macros
from aco_dvrp.render.latex_text import latex_label, latex_text
from aco_dvrp.render.tables.table import Entry, Table
from aco_dvrp.render.tables.widths import Wrapped, column_parts, pages_across, points_of

_WIDEST_PAGE = 2.5  # in narrow ones
_ROWS_KEPT_TOGETHER = 15


def to_latex(table: Table, name: str) -> str:
    """Write one float with the label tab:`name`, and more if the table outgrows a page."""
    caption = rf"\caption{{{latex_text(table.caption)}}}\label{{tab:{latex_label(name)}}}"
    parts = _content(table), macros.FITTING, macros.ROOM, macros.IN_FLOATS
    return macros.in_a_group(
        macros.delayed_by_endfloat("table"), rf"\def\dvrpCaption{{{caption}}}", *parts
    )


def to_bare_latex(table: Table) -> str:
    """Write the table alone, fitted to the line that it stands in."""
    return macros.in_a_group(_content(table), macros.FITTING, macros.BARE)


def _content(table: Table) -> str:
    """Define the table whole, and in the parts that a narrow page takes."""
    widest = max((entry.detail for row in table.rows for entry in row), key=points_of, default="")
    whole = _part(table, {}, bool(widest))
    parts = [line for cut in column_parts(table) for line in _part(*cut, bool(widest))]
    lines = [rf"\def\dvrpWidest{{{latex_text(widest)}}}", r"\def\dvrpParts{", *parts, "}"]
    if whole == parts or pages_across(table) > _WIDEST_PAGE:
        return "\n".join([*lines, r"\let\dvrpWhole\dvrpParts"])
    return "\n".join([*lines, r"\def\dvrpWhole{", *whole, "}"])


def _part(table: Table, wrapped: Wrapped, has_details: bool) -> list[str]:
    def cell(k: int, entry: Entry) -> str:
        text = rf"\textbf{{{latex_text(entry.text)}}}" if entry.bold else latex_text(entry.text)
        if has_details and k >= table.text_columns:
            return rf"\dvrpCell{{{text}}}{{{latex_text(entry.detail)}}}"
        return rf"\raggedright {text}" if k in wrapped else text

    lines = [r"\dvrpPart{", *_head(table, wrapped, has_details), "}{"]
    for heading, entries in table.sections.items():
        title = rf"\multicolumn{{{len(table.header)}}}{{l}}{{\emph{{{latex_text(heading)}}}}}"
        lines.append(rf"\dvrpSection{{\midrule{_row([title]) if heading else ''}}}")
        rows = [_row([cell(k, entry) for k, entry in enumerate(line)]) for line in entries]
        size = len(rows) if len(rows) <= _ROWS_KEPT_TOGETHER else 3
        for start in range(0, len(rows), size):
            lines += [r"\dvrpRows{", *rows[start : start + size], "}"]
    return [*lines, "}"]


def _head(table: Table, wrapped: Wrapped, is_centred: bool) -> list[str]:
    columns = ["l" if k < table.text_columns else "r" for k in range(len(table.header))]
    for k, share in wrapped.items():
        columns[k] = rf"p{{{math.floor(100 * share) / 100}\linewidth}}"
    lines = [rf"\begin{{tabular}}{{{''.join(columns)}}}", r"\toprule"]
    if table.groups:
        names = [rf"\multicolumn{{{n}}}{{c}}{{{latex_text(name)}}}" for name, n in table.groups]
        lines.append(_row(names))
        ends = zip(table.groups, accumulate(span for _, span in table.groups), strict=True)
        lines += [rf"\cmidrule(lr){{{end - n + 1}-{end}}}" for (name, n), end in ends if name]
    header = [latex_text(text) for text in table.header]
    if is_centred:
        for k in range(table.text_columns, len(header)):
            header[k] = rf"\multicolumn{{1}}{{c}}{{{header[k]}}}"
    return [*lines, _row(header)]


def _row(cells: list[str]) -> str:
    return " & ".join(cells) + r" \\"

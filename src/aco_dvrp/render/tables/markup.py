"""A table as Markdown, LaTeX and HTML. Every text is escaped on the way."""

import html
import json
import re

from aco_dvrp.files import write_text
from aco_dvrp.render.tables.latex import to_bare_latex, to_latex
from aco_dvrp.render.tables.table import Entry, Table

_STYLE = (
    "body{font:15px sans-serif;margin:2em}table{border-collapse:collapse}"
    "th,td{padding:.25em .7em;text-align:center}.text{text-align:left}"
    "tbody,thead{border-block:1px solid #888}small{display:block;color:#555}p{max-width:50em}"
)


def write_table(table: Table, outputs: list[str], study: str, name: str) -> None:
    """Store a table as Markdown, as LaTeX with and without its float, as numbers and as HTML."""
    numbers = json.dumps({f"{name}/{place}": text for place, text in table.numbers.items()})
    latex = to_latex(table, f"{study}-{name}"), to_bare_latex(table)
    texts = to_markdown(table), *latex, numbers, to_html(table)
    for path, text in zip(outputs, texts, strict=True):
        write_text(path, text)


def to_markdown(table: Table) -> str:
    """Write a table in Markdown. That has no spans, so a group's name is over its first column."""

    def escape(text: str) -> str:
        return re.sub(r"([\\`*_\[\]<>|$&~#])", r"\\\1", " ".join(text.split()))

    def cell(entry: Entry) -> str:
        text = f"**{escape(entry.text)}**" if entry.bold else escape(entry.text)
        return f"{text} {escape(entry.detail)}".strip()

    width = len(table.header)
    above = [text for name, span in table.groups for text in [name, *[""] * (span - 1)]]
    rows = [[escape(text) for text in line] for line in (above, table.header) if any(line)]
    rows.insert(1, ["---" if k < table.text_columns else "--:" for k in range(width)])
    for heading, lines in table.sections.items():
        if heading:
            rows.append([cell(Entry(heading, bold=True)), *[""] * (width - 1)])
        rows += [[cell(entry) for entry in line] for line in lines]
    return f"{escape(table.caption)}\n\n" + "".join(f"| {' | '.join(row)} |\n" for row in rows)


def to_html(table: Table) -> str:
    """Write a table as a page of its own, for the report."""

    def cell(tag: str, k: int, entry: Entry, span: int = 1) -> str:
        text = f"<b>{html.escape(entry.text)}</b>" if entry.bold else html.escape(entry.text)
        detail = f" <small>{html.escape(entry.detail)}</small>" if entry.detail else ""
        kind = ' class="text"' if k < table.text_columns else ""
        return f'<{tag} colspan="{span}"{kind}>{text}{detail}</{tag}>'

    def row(tag: str, entries: list[Entry]) -> str:
        return f"<tr>{''.join(cell(tag, k, entry) for k, entry in enumerate(entries))}</tr>"

    width = len(table.header)
    above = "".join(cell("th", width, Entry(name), span) for name, span in table.groups)
    lines = [f'<!doctype html><meta charset="utf-8"><style>{_STYLE}</style>']
    lines += [f"<p>{html.escape(table.caption)}</p><table><thead><tr>{above}</tr>"]
    lines += [row("th", [Entry(text) for text in table.header]), "</thead>"]
    for heading, entries in table.sections.items():
        title = f"<tr>{cell('th', 0, Entry(heading), width)}</tr>" if heading else ""
        lines += [f"<tbody>{title}", *(row("td", line) for line in entries), "</tbody>"]
    return "\n".join([*lines, "</table>", ""])

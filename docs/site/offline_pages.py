"""A Sphinx extension for a site that needs no network, and that shows every file it links to."""

import re
import shutil
from collections.abc import Iterator
from html import escape
from pathlib import Path
from typing import Any

from docutils import nodes
from latex2mathml.converter import convert
from sphinx.addnodes import download_reference

_PICTURES = (".png", ".svg", ".gif")
_LANGUAGES = {".py": "python", ".yaml": "yaml", ".sh": "bash"}
_INSTANCE_NAME = re.compile(r"\b([A-Z]-n\d+-k\d+|(?:Rifki|euro|euro-train|generated)-\d+)\b")
_linked_files: set[str] = set()


def write_formula(translator: Any, node: nodes.Element) -> None:
    """Write a formula as MathML, which browsers set without a script."""
    display = "block" if isinstance(node, nodes.math_block) else "inline"
    translator.body.append(convert(node.astext(), display=display))
    raise nodes.SkipNode


def link_to_pages(app: Any, tree: nodes.document, page: str) -> None:
    """Lead each link to a file of the checkout to a page that shows the file."""
    for link in list(tree.findall(download_reference)):
        file, _ = app.env.relfn2path(link["reftarget"], page)
        _linked_files.add(file)
        address = app.builder.get_relative_uri(page, f"files/{file}")
        link.replace_self(nodes.reference("", "", *link.children, refuri=address, internal=True))


def keep_names_whole(app: Any, tree: nodes.document, page: str) -> None:
    """Keep a browser from breaking an instance's name at its hyphens."""
    for text in list(tree.findall(nodes.Text)):
        parts = _INSTANCE_NAME.split(text)
        if len(parts) > 1 and isinstance(text.parent, nodes.paragraph | nodes.strong):
            pieces = [nodes.Text(part) for part in parts]
            pieces[1::2] = [nodes.inline("", name, classes=["whole"]) for name in parts[1::2]]
            text.parent.replace(text, pieces)


def pages_of_files(app: Any) -> Iterator[tuple[str, dict[str, str], str]]:
    """Make a page for each file that is linked to."""
    for file in sorted(_linked_files):
        source = Path(app.srcdir, file)
        if source.suffix in _PICTURES:
            copy = Path(app.outdir, "files", file)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, copy)
            body = f'<img src="{escape(source.name)}" alt="{escape(file)}">'
        else:
            language = _LANGUAGES.get(source.suffix, "text")
            body = app.builder.highlighter.highlight_block(source.read_text("utf-8"), language)
        context = {"title": escape(file), "body": f"<h1>{escape(file)}</h1>{body}"}
        yield f"files/{file}", context, "page.html"


def setup(app: Any) -> None:
    app.add_html_math_renderer("mathml", (write_formula, None), (write_formula, None))
    app.connect("doctree-resolved", link_to_pages)
    app.connect("doctree-resolved", keep_names_whole)
    app.connect("html-collect-pages", pages_of_files)

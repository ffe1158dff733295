"""The site that `make docs` has built."""

import re

import pytest

from aco_dvrp.installation import ROOT

SITE = ROOT / "site/html"
pytestmark = pytest.mark.skipif(not SITE.is_dir(), reason="needs `make docs`")
LOADS = re.compile(
    r"""<(?:script|img|iframe|source|video|embed|object|link)\b[^>]*\b(?:src|href|data)=["']?(?:https?:)?//"""
    r"""|(?:url\(|@import\s|\bimport\b[^;\n]{0,80}\bfrom\s|\bimport\()\s*["']?(?:https?:)?//"""
)


def page(name):
    return (SITE / f"{name}.html").read_text("utf-8")


def test_no_page_loads_anything_from_outside():
    assert LOADS.search('<script defer src="https://cdn.example/mathjax.js">')
    assert LOADS.search('import mermaid from "https://cdn.example/mermaid.mjs";')
    files = [path for path in SITE.rglob("*") if path.suffix in (".html", ".css", ".js")]
    assert len(files) > 50
    assert [path for path in files if LOADS.search(path.read_text("utf-8"))] == []


def test_the_six_equations_are_typeset():
    assert page("docs/paper/equations").count('display="block"') == 6


def test_the_papers_results_are_one_click_from_the_first_page():
    for title in ("Table 1", "Table 2", "Figure 1", "Figure 2"):
        address = re.search(rf'href="([^"]+)\.html">{title}:', page("docs/index"))[1]
        assert f"<title>{title}:" in page(f"docs/{address}")


def test_a_link_shows_its_file_and_a_flag_keeps_its_hyphens():
    assert [path for path in SITE.rglob("*.html") if 'download=""' in path.read_text("utf-8")] == []
    assert '<img src="measures.png"' in page("files/figures/baselines/measures.png")
    assert "in place of --slices" in page("docs/reference/command-line")


def test_no_sentence_of_the_reference_is_taken_for_a_type():
    # That happens to what stands before a colon in the first line of a property's docstring.
    types = re.findall(r"(?s)>Type<span.*?<dd[^>]*>(.*?)</dd>", page("docs/reference/python"))
    assert [text for text in types if " " in re.sub("<[^>]+>", "", text).strip()] == []

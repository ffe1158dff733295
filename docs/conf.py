"""The site. Its source is the whole checkout, so that links mean the same as in the plain files."""

import re
import sys
from pathlib import Path
from typing import Any

import aco_dvrp

sys.path.insert(0, str(Path(__file__).parent / "site"))

project = "aco-dvrp"
release = aco_dvrp.__version__
extensions = [
    "myst_nb",
    "sphinx.ext.autodoc",
    "sphinx.ext.napoleon",
    "sphinxarg.ext",
    "offline_pages",
]
root_doc = "docs/index"
include_patterns = ["README.md", "docs/**.md", "notebooks/*.ipynb", "figures/**.md"]
exclude_patterns = [".*", "**/.*", "figures/demo", "results", "site"]
html_theme = "furo"
html_title = f"aco-dvrp {release}"
html_show_copyright = html_copy_source = False
html_static_path = ["site/tables.css"]
html_css_files = ["tables.css"]
html_math_renderer = "mathml"
smartquotes_action = "qe"  # and no dashes, which would spoil a flag such as --slices
myst_enable_extensions = ["dollarmath"]
myst_heading_anchors = 3
nb_execution_mode = "off"
default_role = "literal"
autodoc_member_order = "bysource"
autodoc_typehints = "none"
autodoc_inherit_docstrings = False
napoleon_custom_sections = [("Attributes", "params_style")]
napoleon_use_param = False
napoleon_use_rtype = False
napoleon_preprocess_types = True  # which makes a type a link
napoleon_type_aliases = {name: f"~aco_dvrp.{name}" for name in aco_dvrp.__all__} | {
    "Now": "~aco_dvrp.day.now.Now",
    "Leg": "~aco_dvrp.day.working_day.Leg",
}
toc_object_entries_show_parents = "hide"

# What the reference shows is promised for ever, so a class shows only the members named here.
OFFERED_MEMBERS = {
    *("update", "on_change", "costs", "evaluations", "tour", "immigrant", "improve", "pheromone"),
    *("advance", "customers", "instances", "routes", "arcs"),
    *("offline_performance", "final_costs", "best_before_change", "cost", "routes_in"),
    *("traces", "legs", "instance", "schedule"),
    *("reset", "step", "result", "must_go", "can_wait", "plan"),
}


def is_left_out(app: Any, kind: str, name: str, member: Any, skip: bool, options: Any) -> bool:
    """A named tuple's fields are left out too, since its docstring explains them."""
    is_field = (member.__doc__ or "").startswith("Alias for field")
    return skip or is_field or name not in {*aco_dvrp.__all__, *OFFERED_MEMBERS}


def add_navigation(app: Any, name: str, source: list[str]) -> None:
    """Make the menu from the lists of the index, and give a study's table a title."""
    if name.startswith("figures/"):
        index = Path(app.srcdir, f"{root_doc}.md").read_text("utf-8")
        listed = re.search(rf"\[(.*)\]\(\.\./{re.escape(name)}\.md\)", index)
        _, study, table = name.split("/")
        table = re.sub(r"(?<=table)(?=\d)|_", " ", table).capitalize()
        title = listed[1] if listed else f"{table} of the study {study}"
        source[0] = f"---\norphan: true\n---\n# {title}\n\n{source[0]}"
    if name == root_doc:
        for heading, body in re.findall(r"(?ms)^## (.*?)$(.*?)(?=^## |\Z)", source[0]):
            links = re.findall(r"(?m)^- \[(.*?)\]\((.*?)\)", body)
            entries = "".join(f"{text} <{page}>\n" for text, page in links)
            source[0] += f"\n```{{toctree}}\n:hidden:\n:caption: {heading}\n{entries}```\n"


def write_entrance(app: Any, _: Exception | None) -> None:
    """Sphinx puts the index where its source lies, which is one folder down."""
    redirect = f'<meta http-equiv="refresh" content="0; url={root_doc}.html">\n'
    Path(app.outdir, "index.html").write_text(redirect)


def setup(app: Any) -> None:
    app.connect("autodoc-skip-member", is_left_out)
    app.connect("source-read", add_navigation)
    app.connect("build-finished", write_entrance)

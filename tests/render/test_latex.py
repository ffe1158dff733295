"""Tables, floats and named numbers, as pdflatex sets them."""

import json
import re
import shutil
import subprocess
from pathlib import Path

import pytest

import aco_dvrp
from aco_dvrp import AcoDvrpError
from aco_dvrp.installation import ROOT, STUDIES
from aco_dvrp.render.figures.files import figure_float
from aco_dvrp.render.latex_text import latex_text
from aco_dvrp.render.numbers import write_numbers
from aco_dvrp.render.tables.latex import to_bare_latex, to_latex
from aco_dvrp.render.tables.table import Entry, Table
from tests.render.test_rendering import AWKWARD, table

COMMITTED = [study for study in (*STUDIES, "replication") if study != "demo"]
CLASSES = ["{article}", "[twocolumn]{article}", "[11pt]{article}", "[12pt]{article}"]
CLASSES += ["{IEEEtran}", "{llncs}", "[preprint,12pt]{elsarticle}"]


def typeset(folder, body, kind="{article}", packages="booktabs"):
    """The text of each page. Nothing may stick out, and no font may be a bitmap."""
    if not all(map(shutil.which, ["pdflatex", "pdftotext", "pdffonts"])):
        pytest.skip("no LaTeX")
    if subprocess.run(["kpsewhich", re.sub(r".*\{(.*)\}", r"\1.cls", kind)]).returncode:
        pytest.skip(f"no class {kind}")
    start = rf"\documentclass{kind}\usepackage{{{packages}}}\begin{{document}}"
    (folder / "t.tex").write_text(f"{start}\n{body}\n\\end{{document}}")
    run = {"cwd": folder, "input": "", "text": True, "errors": "replace", "capture_output": True}
    log = subprocess.run(["pdflatex", "-halt-on-error", "t.tex"], **run).stdout
    assert re.findall(r"(?m)^!.*|Overfull.*|Float too large.*", log) == []
    assert "Type 3" not in subprocess.run(["pdffonts", "t.pdf"], **run).stdout
    return subprocess.run(["pdftotext", "-layout", "t.pdf", "-"], **run).stdout.split("\f")[:-1]


def grid(rows, columns, detail=""):
    lines = [
        [Entry(f"r{i}"), *(Entry(f"{i}x{j}", detail) for j in range(columns))] for i in range(rows)
    ]
    return Table("Words. " * 60, ["", *(f"c{j}" for j in range(columns))], {"Heading": lines})


@pytest.mark.slow
@pytest.mark.parametrize("kind", CLASSES)
def test_every_committed_table_and_figure_fits_the_page(tmp_path, kind):
    files = [path for study in COMMITTED for path in sorted(ROOT.glob(f"figures/{study}/*.tex"))]
    floats = [p.read_text() for p in files if not p.stem.endswith(("_body", "numbers"))]
    labels = re.findall(r"\\label\{(?:tab|fig):.*", "".join(floats))
    assert len(set(labels)) == len(labels) == len(floats) > 50
    captions = re.findall(r"\\caption.*", "".join(floats))
    assert not re.search(r"(Table|Figure) [123]", "".join(captions))
    (tmp_path / "figures").symlink_to(ROOT / "figures")
    body = "".join(rf"\input{{{path.relative_to(ROOT)}}}\clearpage" for path in files)
    assert len(typeset(tmp_path, body, kind, "booktabs,graphicx")) >= len(labels)


@pytest.mark.parametrize("write", [lambda one: to_latex(one, "a"), to_bare_latex])
def test_a_table_that_is_cut_both_ways_loses_no_cell(tmp_path, write):
    pages = typeset(tmp_path, write(grid(70, 20, "± 1.5")), "[11pt]{article}")
    cells = re.findall(r"\d+x\d+", "".join(pages))
    assert sorted(cells) == sorted(f"{i}x{j}" for i in range(70) for j in range(20))
    assert all("Heading" in page for page in pages)
    assert set(re.findall(r"Table (\d+)", "".join(pages))) <= {"1"}


@pytest.mark.parametrize(
    ("columns", "kind", "is_beside"),
    [(3, "table", True), (8, "table*", True), (13, "table*", False)],
)
def test_tex_chooses_the_float_and_the_place_of_the_spread(tmp_path, columns, kind, is_beside):
    told = r"\AddToHook{env/table/begin}{table }\AddToHook{env/table*/begin}{table* }"
    body = told + to_latex(grid(3, columns, "± 1.5"), "a")
    text = "".join(typeset(tmp_path, body, "[twocolumn]{article}"))
    assert re.findall(r"table\*?", text) == [kind]
    assert bool(re.search(r"1x1 ± 1.5", text)) == is_beside


def test_a_bare_table_takes_an_authors_caption_and_box(tmp_path):
    (tmp_path / "body.tex").write_text(to_bare_latex(grid(3, 12)))
    body = r"\begin{table}\caption{Mine}\input{body}\end{table}a\mbox{\input{small}\unskip}b"
    (tmp_path / "small.tex").write_text(to_bare_latex(grid(1, 1)))
    text = "".join(typeset(tmp_path, body, "[twocolumn]{article}", "booktabs,graphicx"))
    assert "Mine" in text
    assert "2x11" in text
    assert "Words" not in text


def test_a_name_stays_text(tmp_path):
    every_letter = " ".join(map(chr, [*range(0xA1, 0x180), *range(0x391, 0x3CA)]))
    with pytest.warns(UserWarning, match="pdflatex lacks some characters"):
        body = to_latex(table(f"β=3 蚁 Holm's `£ {AWKWARD}"), AWKWARD)
        body += r"\raggedright " + latex_text(every_letter)
    assert "& 5% $\\x$" in "".join(typeset(tmp_path, re.sub("[©®]", "", body)))


def test_greek_needs_no_package():
    assert latex_text("EIACO β=3, Δτ₀") == r"EIACO $\beta$=3, $\Delta$$\tau$$_0$"


@pytest.mark.parametrize(("width", "kind"), [(3.3, "figure"), (7.2, "figure*")])
def test_only_a_wide_figure_spans_both_columns(width, kind):
    written = figure_float(Path("figures/s/f.pdf"), "", width)
    assert re.findall(r"\\(?:begin|end)\{(.*?)\}", written) == [kind, kind]


def test_the_numbers_of_two_studies_print_as_in_their_tables(tmp_path):
    (tmp_path / "s").mkdir()
    numbers = {"one": table("a_b & β 5%").numbers, "two": {"d": "−1.2%"}, "more": {"e": "7"}}
    for name, printed in numbers.items():
        (tmp_path / f"{name}.json").write_text(json.dumps(printed))
    write_numbers(tmp_path / "one.tex", "one", [tmp_path / "one.json"], [])
    write_numbers(tmp_path / "s/numbers.tex", "two", [tmp_path / "two.json"], ["tuning", "absent"])
    write_numbers(tmp_path / "s/tuning_numbers.tex", "two", [tmp_path / "more.json"], [])
    loaded = r"\input{one}\input{s/numbers}"
    body = r"\section{\dvrp{one/a_b & β 525/100/0.1/b/mean}} \dvrp{one/a_b & β 525/10/0.1/a/std}"
    (page,) = typeset(tmp_path, loaded + body + r" $\dvrp{two/d}$ \dvrp{two/e}")
    assert page.split()[1:5] == ["303.0", "1.3", "−1.2%", "7"]
    with pytest.raises(AssertionError, match="There is no number two/no_such"):
        typeset(tmp_path, loaded + r"\dvrp{two/no_such}")


@pytest.mark.parametrize("study", COMMITTED)
def test_every_decimal_of_a_committed_table_has_a_name(study):
    folder = ROOT / "figures" / study
    named = "".join(path.read_text() for path in folder.glob("*numbers.tex"))
    for path in folder.glob("*.md"):
        own = re.findall(rf"dvrp:{study}/{path.stem}/.*?endcsname(.*)", named)
        rows = path.read_text().rpartition("--: |\n")[2].splitlines()
        cells = [row.split("|", 3 if path.stem == "claims" else 2)[-1] for row in rows]
        cells = [line for row, line in zip(rows, cells, strict=True) if row[:5] != "| m |"]
        shown, offered = (set(re.findall(r"\d+\.\d+", " ".join(one))) for one in (cells, own))
        # Table 2 of a single algorithm has no rows.
        has_rows = len(path.with_suffix(".csv").read_text().splitlines()) > 1
        assert (shown - offered, bool(own)) == (set(), has_rows), path


def test_a_figure_of_ones_own_has_our_style_and_a_float(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    stored = []
    for path in (tmp_path / "my figures/v1.2", "my figures/v1.2.pdf"):
        with aco_dvrp.figure(path, width=3, caption=AWKWARD) as figure:
            ax = figure.subplots()
            ax.semilogy([1, 100], label=AWKWARD)
            ax.legend()
        stored.append({one.name: one.read_bytes() for one in tmp_path.glob("my figures/*")})
    assert stored[0] == stored[1]
    assert sorted(stored[0]) == ["v1.2.pdf", "v1.2.png", "v1.2.tex"]
    assert figure.get_figwidth() == 3
    assert not (ax.spines["top"].get_visible())
    (page,) = typeset(tmp_path, r"\input{my figures/v1.2.tex}", packages="graphicx")
    assert page.count("& 5% $\\x$") == 2
    assert "100" in page
    assert "mathdefault" not in page


def test_a_figure_that_fails_or_has_no_usable_name_writes_nothing(tmp_path):
    with pytest.raises(ZeroDivisionError), aco_dvrp.figure(tmp_path / "f") as figure:
        figure.set_figheight(1 / 0)
    with pytest.raises(AcoDvrpError, match="needs a name"), aco_dvrp.figure(tmp_path / "5%"):
        pass
    assert list(tmp_path.iterdir()) == []


# A stand-in for Springer's class, which puts every table into a threeparttable.
SPRINGER = r"""threeparttable}\NewCommandCopy\plain\table\NewCommandCopy\endplain\endtable
\renewenvironment{table}[1][tbp]{\plain[#1]\centering\begin{threeparttable}}
{\end{threeparttable}\endplain}\usepackage{graphicx"""


@pytest.mark.slow
@pytest.mark.parametrize("package", [SPRINGER, "endfloat"], ids=["threeparttable", "endfloat"])
def test_a_journals_own_floats_take_ours(tmp_path, package):
    (tmp_path / "figures").symlink_to(ROOT / "figures")
    body = r"See \ref{tab:paper-table2}. \input{figures/paper/table1}\input{figures/paper/figure1}"
    body += "\n\\begin{table}\n\\caption{Mine.}\\input{figures/paper/table2_body}\n\\end{table}\n"
    body += r"\input{figures/paper/table2} The end."
    text = " ".join(
        " ".join(typeset(tmp_path, body, packages=f"booktabs,graphicx,{package}")).split()
    )
    for words in (
        "Table 1: Offline performance",
        "Table 2: Mine",
        "Table 3: The signs",
        "Figure 1:",
    ):
        assert words in text
    assert text.count("F-n135-k7") >= 3
    if package == "endfloat":
        assert text.index("Table 3 about here") < text.index("The end") < text.index("Table 1: Off")

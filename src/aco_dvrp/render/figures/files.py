"""A statistic as a figure: PDF, PNG, a LaTeX float, and a page for the report."""

import base64
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import matplotlib.style

from aco_dvrp.analysis.csv_file import read_csv
from aco_dvrp.files import write_text
from aco_dvrp.render.figures.fonts import fonts_for
from aco_dvrp.render.figures.layout import SETTINGS, Drawing, add_caption, fit_text, save_figure
from aco_dvrp.render.latex_macros import ROOM, delayed_by_endfloat, in_a_group
from aco_dvrp.render.latex_text import latex_label, latex_text

_PAGE = '<!doctype html><img style="width:100%%;max-width:900px" src="data:image/png;base64,%s">\n'
_COLUMN = 3.6  # inches; a wider figure spans both columns of a page that has two


def write_figure(
    draw: partial[Drawing], data: str, outputs: list[str], study: str, width: float, captions: bool
) -> None:
    """Draw the statistic in the file `data`, and store it as PDF, PNG, LaTeX and HTML."""
    pdf, png, latex, page = map(Path, outputs)
    with drawn(draw, data, width, captions) as (figure, caption):
        save_figure(pdf, figure)
        save_figure(png, figure)
    write_text(latex, figure_float(Path("figures", study, pdf.name), caption, width))
    # The report centres a bare picture, so that the top of a tall one cannot be scrolled to.
    write_text(page, _PAGE % base64.b64encode(png.read_bytes()).decode())


@contextmanager
def drawn(draw: partial[Drawing], data: str, width: float, captions: bool) -> Iterator[Drawing]:
    """Yield the finished figure, in our style whatever the user's matplotlibrc."""
    with matplotlib.style.context(["default", SETTINGS, {"figure.figsize": (width, width)}]):
        texts = f"{Path(data).read_text('utf-8')}{draw.keywords}"
        matplotlib.rcParams["font.family"] = fonts_for(texts)
        drawing = draw(read_csv(data))
        if captions:
            add_caption(*drawing)
        fit_text(drawing.figure)
        yield drawing


def figure_float(pdf: Path, caption: str, width: float) -> str:
    """Write a LaTeX float, which finds the picture by its path or else by its bare name.

    The picture keeps its size, unless the line or the page is too small for that.
    """
    kind = "figure*" if width > _COLUMN else "figure"
    fitting = rf"\ifdim\linewidth<{width:g}in\linewidth\else{width:g}in\fi"
    picture = rf"\includegraphics[width={fitting},height=\dvrpRoom,keepaspectratio]"
    label = latex_label("-".join([*pdf.parts[-2:-1], pdf.stem]))
    lines = [
        delayed_by_endfloat("figure"),
        rf"\def\dvrpCaption{{\caption{{{latex_text(caption)}}}\label{{fig:{label}}}}}",
        ROOM,
        rf"\begin{{{kind}}}",
        r"\dvrpMeasure\linewidth\centering",
        rf"\IfFileExists{{{pdf.as_posix()}}}",
        rf"  {{{picture}{{{pdf.as_posix()}}}}}",
        rf"  {{{picture}{{{pdf.name}}}}}",
        r"\dvrpCaption",
        rf"\end{{{kind}}}",
    ]
    return in_a_group(*lines)

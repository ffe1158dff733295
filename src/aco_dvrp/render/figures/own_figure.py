"""A figure of a user's own, in the style of ours and with the same files."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import matplotlib.style
from matplotlib.figure import Figure
from matplotlib.rcsetup import cycler
from matplotlib.text import Text
from matplotlib.ticker import LogFormatter, LogFormatterMathtext

from aco_dvrp.errors import AcoDvrpError, require_kind, require_number
from aco_dvrp.files import StrPath, require_path, write_text
from aco_dvrp.render.figures.files import figure_float
from aco_dvrp.render.figures.fonts import fonts_for
from aco_dvrp.render.figures.layout import SETTINGS, save_figure
from aco_dvrp.render.figures.line_styles import COLOURS

_NOT_IN_LATEX = re.compile(r'[%#\\{}"]|\^\^|\s\s')


@contextmanager
def figure(path: StrPath, width: float = 3.3, caption: str = "") -> Iterator[Figure]:
    """Give a matplotlib figure in our style, and then write its PDF, its PNG and its LaTeX float.

    Use it in a ``with`` statement. The files are written when the block ends.

    Parameters
    ----------
    path : str or path
        Where the three files go, with or without one of their endings.
    width : float, default 3.3
        The width in inches. `set_figheight` on the figure changes its height.
    caption : str, default ""
        Plain text, which stands in the float.

    Yields
    ------
    matplotlib.figure.Figure
        An empty figure to draw on.

    Raises
    ------
    AcoDvrpError
        If LaTeX could not use the name, or if a file cannot be written.
    """
    require_path(path)
    require_number("width", width, 1, 20)
    require_kind("caption", caption, str, "a text")
    base = re.sub(r"(?i)\.(pdf|png|tex)$", "", os.fspath(path))
    if not (name := re.split(r"/", base)[-1]) or _NOT_IN_LATEX.search(name):
        raise AcoDvrpError(f'{path}: a figure needs a name, without any of % # \\ {{ }} "')
    colours = {"axes.prop_cycle": cycler(color=COLOURS)}
    with matplotlib.style.context(["default", SETTINGS, colours]):
        drawn = Figure(figsize=(width, min(0.7 * width, 3)), layout="constrained")
        yield drawn
        _finish(drawn)
        save_figure(f"{base}.pdf", drawn)
        save_figure(f"{base}.png", drawn)
    pdf = _as_latex_finds_it(Path(f"{base}.pdf"))
    write_text(f"{base}.tex", figure_float(pdf, caption, drawn.get_figwidth()))


def _finish(drawn: Figure) -> None:
    """Find fonts for the texts. None is read as a formula, so a logarithmic axis gets no powers."""
    for axis in (axis for ax in drawn.axes for axis in (ax.xaxis, ax.yaxis)):
        if isinstance(axis.get_major_formatter(), LogFormatterMathtext):
            axis.set_major_formatter("{x:g}")
        if isinstance(axis.get_minor_formatter(), LogFormatterMathtext):
            axis.set_minor_formatter(LogFormatter())
    for ax in drawn.axes:  # the labels of ticks get their texts only when asked
        ax.get_xticklabels()
        ax.get_yticklabels()
    texts = drawn.findobj(Text)
    families = fonts_for("".join(text.get_text() for text in texts))
    for text in texts:
        text.set_fontfamily([*text.get_fontfamily(), *families[1:]])


def _as_latex_finds_it(pdf: Path) -> Path:
    """Name a file from the current folder, or else by its bare name."""
    seen_from_here = Path(os.path.relpath(pdf))
    is_usable = os.pardir not in seen_from_here.parts and not _NOT_IN_LATEX.search(str(pdf.parent))
    return seen_from_here if is_usable else Path(pdf.name)

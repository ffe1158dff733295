"""The look of every figure, and how one is saved."""

import base64
import textwrap
from collections.abc import Callable
from pathlib import Path
from typing import Any

import matplotlib.style
from matplotlib.figure import Figure

from aco_dvrp.analysis.csv_file import read_csv
from aco_dvrp.files import StrPath, atomic, require_picture_name, write_text
from aco_dvrp.render.fonts import fonts_for

WIDTH = 7.2  # inches: two journal columns

_SETTINGS = {
    "font.size": 8,
    "axes.titlesize": 8.5,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.useoffset": False,
    "legend.frameon": False,
    "lines.linewidth": 1.1,
    "lines.markersize": 4,
    "pdf.fonttype": 42,  # journals refuse Type 3 fonts
    "text.parse_math": False,  # a $ in a name is a dollar sign
}
_PAGE = '<!doctype html><img style="width:100%%;max-width:900px" src="data:image/png;base64,%s">\n'
_NO_DATES: dict[str, dict[str, None]] = {"pdf": {"CreationDate": None}, "svg": {"Date": None}}


def panels(rows: int, columns: int, height: float, caption: str = "", **options: Any) -> Any:
    """A figure with a grid of axes, each `height` inches high, over an optional caption."""
    lines = [line for part in caption.split("\n") for line in textwrap.wrap(part, 128)]
    size = max(WIDTH, 2.2 * columns), rows * height + 0.4 + 0.14 * len(lines)
    figure = Figure(figsize=size, layout="constrained")
    if lines:
        figure.supxlabel("\n".join(lines), x=0.01, ha="left", fontsize=7.5, color="0.25")
    return figure, figure.subplots(rows, columns, squeeze=False, **options)


def add_legend(figure: Figure, lines: dict[str, Any]) -> None:
    """Above the panels, from each label to its line."""
    if lines:
        most = max(1, 110 // (max(map(len, lines)) + 10))
        across = -(-len(lines) // -(-len(lines) // most))  # so that its rows are equally long
        place: Any = {"loc": "outside upper center", "ncols": across, "handlelength": 3}
        figure.legend(lines.values(), list(lines), **place)


def save_figure(path: StrPath, figure: Figure) -> None:
    """Write a figure atomically, in the format of its suffix and with no date inside."""
    kind = require_picture_name(path)
    with atomic(path) as scratch:
        figure.savefig(scratch, format=kind, dpi=200, metadata=_NO_DATES.get(kind))


def write_figure(
    draw: Callable[..., Figure], data: str, outputs: list[str], **arguments: Any
) -> None:
    """A statistic as CSV, PDF, PNG and a page, whatever the user's matplotlibrc."""
    text = Path(data).read_text("utf-8")
    with matplotlib.style.context(["default", _SETTINGS]):
        matplotlib.rcParams["font.family"] = fonts_for(f"{text}{arguments}")
        figure = draw(read_csv(data), **arguments)
        paths = {Path(path).suffix: path for path in outputs}
        save_figure(paths[".pdf"], figure)
        save_figure(paths[".png"], figure)
    if ".csv" in paths:
        write_text(paths[".csv"], text)
    # The report centres a bare picture, so that the top of a tall one cannot be scrolled to.
    picture = base64.b64encode(Path(paths[".png"]).read_bytes()).decode()
    write_text(paths[".html"], _PAGE % picture)

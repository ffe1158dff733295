"""The look of every figure, and how its parts are made to fit its width."""

from itertools import pairwise
from typing import Any, NamedTuple

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.text import Text

from aco_dvrp.files import StrPath, atomic, require_picture_name
from aco_dvrp.render.figures.wrapping import inches_of, lines_in, wrapped

LINE = 0.135  # inches for a line of text
SETTINGS = {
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
_NARROW = 5  # inches; below this, what stands side by side is stacked
_HANDLE = 0.6  # inches that an entry of a legend takes beside its label
_NO_DATES: dict[str, dict[str, None]] = {"pdf": {"CreationDate": None}, "svg": {"Date": None}}


class Drawing(NamedTuple):
    """A figure and its caption, which stands apart since a journal sets it in its own type."""

    figure: Figure
    caption: str


def figure_width() -> float:
    """Return the width that the study asks for, in inches."""
    return matplotlib.rcParams["figure.figsize"][0]


def is_narrow() -> bool:
    """Tell whether the figure is for one column of two."""
    return figure_width() < _NARROW


def panels(rows: int, columns: int, height: float, **options: Any) -> Any:
    """Make a figure with a grid of axes, each `height` inches high."""
    figure = Figure(figsize=(figure_width(), rows * height + 0.2), layout="constrained")
    return figure, figure.subplots(rows, columns, squeeze=False, **options)


def add_legend(figure: Figure, lines: dict[str, Any]) -> None:
    """Put a legend above the panels. `lines` leads from each label to its line."""
    if not lines:
        return
    labels = [wrapped(label, min(figure_width() - 0.2 - _HANDLE, 2.6)) for label in lines]
    most = max(1, int(figure_width() / (max(map(inches_of, labels)) + _HANDLE)))
    rows = -(-len(labels) // most)
    across = -(-len(labels) // rows)  # so that its rows are equally long
    place: Any = {"loc": "outside upper center", "ncols": across, "handlelength": 3}
    figure.legend(lines.values(), labels, columnspacing=1.2, **place)
    _heighten(figure, 0.19 * rows + LINE * (max(map(lines_in, labels)) - 1))


def add_caption(figure: Figure, caption: str) -> None:
    """Write a caption under a figure's panels."""
    text = wrapped(caption, 0.98 * figure_width(), 7.5)
    figure.supxlabel(text, x=0.01, ha="left", fontsize=7.5, color="0.25")
    _heighten(figure, LINE * lines_in(text))


def fit_text(figure: Figure) -> None:
    """Wrap each title and label to its panel, and thin out the ticks whose labels would touch."""
    texts = {ax: (ax.get_title(), ax.get_xlabel(), ax.get_ylabel()) for ax in figure.axes}
    for ax in figure.axes:  # a long one would squeeze the panel that it is to be wrapped to
        ax.set(title="", xlabel="", ylabel="y" if ax.get_ylabel() else "")
    figure.draw_without_rendering()
    added: dict[float, int] = {}
    for ax, (title, x_label, y_label) in texts.items():
        box = ax.get_window_extent().transformed(figure.dpi_scale_trans.inverted())
        ax.set_title(wrapped(title, box.width, 8.5))
        ax.set(xlabel=wrapped(x_label, box.width), ylabel=wrapped(y_label, box.height - 0.25))
        row = round(box.y1, 1)
        more = lines_in(ax.get_title()) + lines_in(ax.get_xlabel()) - 2
        added[row] = max(added.get(row, 0), more)
    _heighten(figure, LINE * sum(added.values()))
    figure.draw_without_rendering()
    for ax in figure.axes:
        _thin_ticks(ax)


def _thin_ticks(ax: Axes) -> None:
    """Leave out numbers on the horizontal axis that would touch, or turn its words."""
    low, high = sorted(ax.get_xlim())
    labels = [label for label in ax.get_xticklabels() if low <= label.get_position()[0] <= high]
    if not any(_touch(*pair) for pair in pairwise(labels)):
        return
    if any(character.isalpha() for label in labels for character in label.get_text()):
        ax.tick_params("x", labelrotation=90)
        return
    kept = labels[:1]
    for label in labels[1:]:
        if not _touch(kept[-1], label):
            kept.append(label)
    ax.set_xticks([text.get_position()[0] for text in kept], [text.get_text() for text in kept])


def _touch(left: Text, right: Text) -> bool:
    return left.get_window_extent().padded(2).overlaps(right.get_window_extent())


def _heighten(figure: Figure, inches: float) -> None:
    figure.set_figheight(figure.get_figheight() + inches)


def save_figure(path: StrPath, figure: Figure) -> None:
    """Write a figure atomically, in the format of its suffix and with no date inside."""
    kind = require_picture_name(path)
    with atomic(path) as scratch:
        figure.savefig(scratch, format=kind, dpi=200, metadata=_NO_DATES.get(kind))

"""Names that stand beside their points, so that nobody has to look a marker up in a legend."""

from typing import NamedTuple

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.text import Annotation
from matplotlib.transforms import Bbox

from aco_dvrp.render.figures.wrapping import wrapped

_GAP = 7  # points between a marker's centre and its label
_STEP = 5  # points by which a label moves up or down, to find room
_MOST_STEPS = 20
_WIDEST = 1.6  # inches


class LabelledPoint(NamedTuple):
    """A point with a vertical error bar, in the units of the axes."""

    x: float
    y: float
    error: float
    label: str


def label_points(figure: Figure, ax: Axes, points: list[LabelledPoint]) -> None:
    """Put each label at the nearest place where it covers no point, error bar or other label.

    A label that had to move up or down is joined to its point by a line.
    """
    figure.draw_without_rendering()
    marker_radius = 4 * figure.dpi / 72
    taken = [
        Bbox(ax.transData.transform([(x, y - error), (x, y + error)])).padded(marker_radius)
        for x, y, error, _ in points
    ]
    # Labels prefer the right, so the points on the right have the least room, and choose first.
    for x, y, _, label in sorted(points, key=lambda point: -point.x):
        text = wrapped(label, _WIDEST)
        side, steps, box = _nearest_free_place(ax, text, (x, y), taken)
        line = {"arrowstyle": "-", "color": "0.6", "linewidth": 0.5, "shrinkA": 0, "shrinkB": 4}
        line["relpos"] = (0 if side > 0 else 1, 0.5)
        _annotate(ax, text, (x, y), side, steps, arrowprops=line if steps else None)
        taken.append(box)


def _nearest_free_place(
    ax: Axes, text: str, point: tuple[float, float], taken: list[Bbox]
) -> tuple[int, int, Bbox]:
    """Return a label's side (1 is right), its steps up, and the box that it then fills."""
    panel = ax.get_window_extent()
    places = []
    for steps in sorted(range(-_MOST_STEPS, _MOST_STEPS + 1), key=abs):
        for side in (1, -1):
            trial = _annotate(ax, text, point, side, steps)
            box = trial.get_window_extent().padded(0.5)
            trial.remove()
            is_inside = panel.contains(box.x0, box.y0) and panel.contains(box.x1, box.y1)
            if is_inside and not box.count_overlaps(taken):
                return side, steps, box
            places.append((side, steps, box))
    return places[0]  # the panel is full, and an overlap is better than no name


def _annotate(
    ax: Axes,
    text: str,
    point: tuple[float, float],
    side: int,
    steps: int,
    arrowprops: dict[str, object] | None = None,
) -> Annotation:
    return ax.annotate(
        text,
        point,
        xytext=(side * _GAP * (2 if steps else 1), steps * _STEP),
        textcoords="offset points",
        ha="left" if side > 0 else "right",
        va="center",
        arrowprops=arrowprops,
        in_layout=False,
    )

"""The style of each algorithm's line. One of ours has the same colour in every study.

Dashes and markers tell the lines of a study apart without colour, as in grey print.
"""

from itertools import cycle
from typing import Any, NamedTuple

# Okabe and Ito's colours, and then Tol's, suit the colour-blind.
COLOURS = ("#000000", "#E69F00", "#0072B2", "#009E73")
MARKERS = "xso^vDP*X<>ph+d1234"
_DOTTED = (0, (1.2, 1))
_SOLID = "-"
_DASHED = (0, (4, 1.2))
_DASH_DOT = (0, (4, 1, 1, 1))
_LONG = (0, (9, 2))
_DASH_DOTS = (0, (6, 1, 1, 1, 1, 1))
_SPARSE = (0, (1, 3))
_SHORT = (0, (2.5, 3))
_DASHES = (_SOLID, _DASH_DOT, _LONG, _DASH_DOTS, _SHORT, _SPARSE, _DASHED, _DOTTED)
_OURS = {
    "acs": (COLOURS[0], _DOTTED, "x"),
    "riaco": (COLOURS[1], _SOLID, "s"),
    "eiaco": (COLOURS[2], _DASHED, "o"),
    "mmas": (COLOURS[3], _DASH_DOTS, "^"),
    "paco": ("#D55E00", _DASH_DOT, "v"),
    "hiaco": ("#56B4E9", _LONG, "D"),
    "miaco": ("#882255", _LONG, "P"),
    "eiaco-ls": ("#CC79A7", _SHORT, "D"),
    "ruin-recreate": ("#332288", _SOLID, "*"),
    "first-plan": ("#888888", _SPARSE, "X"),
    "pyvrp": ("#999933", _DASH_DOT, "P"),
    "lookahead": ("#117733", _SOLID, "h"),
    "prize-collecting": ("#AA4499", _SOLID, "p"),
}
# No green, and no red first, which with red-green blindness is MMAS's green.
_FOR_USERS = ("#AA44CC", "#661100", "#EE3377", "#6699CC", "#DDAA33", "#CC3311")

Algorithms = dict[str, dict[str, str]]  # each name's label and solver, in the study's order


class LineStyle(NamedTuple):
    """An algorithm in a figure."""

    label: str
    colour: str
    dashes: Any
    marker: str
    shares_dashes: bool  # with another, since there are only so many

    @property
    def line(self) -> dict[str, Any]:
        """The line's style for matplotlib. Where dashes do not tell it apart, markers do."""
        marks = {"marker": self.marker, "markevery": 0.15} if self.shares_dashes else {}
        return {"color": self.colour, "linestyle": self.dashes, **marks}

    @property
    def marked_line(self) -> dict[str, Any]:
        """The line's style, with a marker at each point."""
        return self.line | {"marker": self.marker, "markevery": None}


def styles_of(algorithms: Algorithms) -> dict[str, LineStyle]:
    """Choose each algorithm's style.

    The variants of a solver share its colour, and no two lines share both dashes and a marker.
    """
    styles: dict[str, LineStyle] = {}
    usual = dict(_OURS)
    free = cycle(_FOR_USERS)
    for name in sorted(algorithms, key=lambda name: name != algorithms[name]["solver"]):
        solver = algorithms[name]["solver"] or f"the rival {name}"
        if solver not in usual:
            usual[solver] = next(free), _SOLID, "D"
        colour, dashes, marker = usual[solver]
        dashes = _least_used([dashes, *_DASHES], [style.dashes for style in styles.values()])
        marker = _least_used([marker, *MARKERS[1:]], [style.marker for style in styles.values()])
        is_shared = len(styles) >= len(_DASHES)
        styles[name] = LineStyle(algorithms[name]["label"], colour, dashes, marker, is_shared)
    return {name: styles[name] for name in algorithms}


def _least_used(choices: list[Any], used: list[Any]) -> Any:
    return min(choices, key=used.count)

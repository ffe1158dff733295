"""How each algorithm's line looks. One of ours has the same colour in every study."""

from itertools import chain, cycle
from typing import Any, NamedTuple

# Okabe and Ito's colours, and then Tol's, suit the colour-blind. Dashes tell lines apart in grey.
COLOURS = ("#000000", "#E69F00", "#0072B2", "#009E73")
MARKERS = "xso^vDP*"
_DOTTED, _SOLID, _DASHED = (0, (1.2, 1)), "-", (0, (4, 1.2))
_DASH_DOT, _LONG = (0, (4, 1, 1, 1)), (0, (7, 1.5))
_DASHES = (_SOLID, _DOTTED, _DASH_DOT, _DASHED, _LONG, (0, (4, 1, 1, 1, 1, 1)), (0, (1, 3)))
_OURS = {
    "acs": (COLOURS[0], _DOTTED, "x"),
    "riaco": (COLOURS[1], _SOLID, "s"),
    "eiaco": (COLOURS[2], _DASHED, "o"),
    "mmas": (COLOURS[3], _SOLID, "^"),
    "paco": ("#D55E00", _DASH_DOT, "v"),
    "hiaco": ("#56B4E9", _LONG, "D"),
    "miaco": ("#882255", _LONG, "P"),
    "eiaco-ls": ("#CC79A7", _DASHED, "D"),
    "ruin-recreate": ("#332288", _SOLID, "*"),
    "first-plan": ("#888888", _LONG, "X"),
    "pyvrp": ("#999933", _DASH_DOT, "P"),
}
_FOR_USERS = ("#CC3311", "#44AA99", "#AA4499", "#661100", "#117733", "#6699CC", "#DDAA33")

Algorithms = dict[str, dict[str, str]]  # each name's label and solver, in the study's order


class Look(NamedTuple):
    """An algorithm in a figure."""

    label: str
    colour: str
    dashes: Any
    marker: str

    @property
    def line(self) -> dict[str, Any]:
        """As matplotlib takes it."""
        return {"color": self.colour, "linestyle": self.dashes}


def looks_of(algorithms: Algorithms) -> dict[str, Look]:
    """The variants of a solver share its colour, and differ in their dashes."""
    looks, free = {}, zip(cycle(_FOR_USERS), cycle([_SOLID]), cycle(MARKERS[3:]))
    for solver in dict.fromkeys(one["solver"] for one in algorithms.values()):
        colour, own_dashes, marker = _OURS.get(solver) or next(free)
        dashes = cycle([own_dashes, *(one for one in _DASHES if one != own_dashes)])
        markers = chain(marker, cycle(MARKERS[1:].replace(marker, "")))
        variants = [name for name, one in algorithms.items() if one["solver"] == solver]
        for name in sorted(variants, key=lambda name: name != solver):
            looks[name] = Look(algorithms[name]["label"], colour, next(dashes), next(markers))
    return {name: looks[name] for name in algorithms}

"""Files of neighbouring kinds. They are not read, but refused with what they seem to be."""

import re
from typing import Any

from aco_dvrp.errors import HOW_TO_CONVERT, AcoDvrpError

_ANSWERS = {
    "Valhalla's matrix": {"sources_to_targets"},
    "GraphHopper's matrix": {"times", "weights"},
    "Google's matrix": {"rows", "origin_addresses", "originIndex", "destinationIndex"},
    "a file of VROOM": {"matrices", "matrix", "vehicles", "jobs", "unassigned"},
}
_CUSTOMER_COLUMNS = r"(?i)\W*(lat|lo?ng?|latitude|longitude|x|y|demand|quantity|address)\W*"


def refuse_as(kind: str) -> AcoDvrpError:
    """Make the error that says what a file seems to be, and where to read on."""
    return AcoDvrpError(f"this seems to be {kind}, which is not read; {HOW_TO_CONVERT}")


def refuse_other_engines(content: Any) -> None:
    """Raise if some JSON is the answer of a routing engine other than OSRM."""
    first = content[0] if isinstance(content, list) and content else content
    keys = set(first) if isinstance(first, dict) else set()
    if {"distances", "info"} <= keys:
        keys.add("times")
    for kind, telling_keys in _ANSWERS.items():
        if keys & telling_keys:
            raise refuse_as(kind)


def lists_customers(text: str) -> bool:
    """Tell whether one of the first lines is a header like name,lat,lon,demand."""
    for line in text[:2000].split("\n")[:5]:
        cells = re.split("[,;\t|]", line)
        if sum(bool(re.fullmatch(_CUSTOMER_COLUMNS, cell)) for cell in cells) >= 2:
            return True
    return False

"""The working days of Kilby, Prosser and Shaw (1998), in the format VRPTEST 1.0."""

import re
from pathlib import Path

import numpy as np

from aco_dvrp.errors import AcoDvrpError, blame
from aco_dvrp.files import StrPath
from aco_dvrp.problem.instance import MAX_NODES, Instance

_CUTOFF = 0.5  # as the field uses these files
_KEYWORDS = (
    "NAME COMMENT NUM_DEPOTS NUM_CAPACITIES NUM_VISITS NUM_LOCATIONS NUM_VEHICLES CAPACITIES"
)
# The numbers in each row of a section.
_SECTIONS = {
    "DATA_SECTION": 0,
    "DEPOTS": 1,
    "DEMAND_SECTION": 2,
    "LOCATION_COORD_SECTION": 3,
    "DEPOT_LOCATION_SECTION": 2,
    "VISIT_LOCATION_SECTION": 2,
    "DURATION_SECTION": 2,
    "DEPOT_TIME_WINDOW_SECTION": 3,
    "TIME_AVAIL_SECTION": 2,
    "EOF": 0,
}

Rows = dict[float, list[float]]  # by the number that each begins with


def read_kilby_file(path: StrPath, text: str, capacity: float | None) -> Instance:
    """Read a day. Its demands are picked up, and so are negative in the file."""
    with blame(path):
        keywords, sections = _entries(text)
        if len(sections["DEPOTS"]) != 1 or _number(keywords, "NUM_CAPACITIES") != 1:
            raise AcoDvrpError("only one depot and one capacity are modelled")
        (depot,) = sections["DEPOTS"]
        visits = sorted(sections["DEMAND_SECTION"])
        if not len(visits) == _number(keywords, "NUM_VISITS") < MAX_NODES:
            raise AcoDvrpError(f"NUM_VISITS must be the {len(visits)} of DEMAND_SECTION")

        def column(name: str, keys: list[float]) -> np.ndarray:
            if missing := [key for key in keys if key not in sections[name]]:
                raise AcoDvrpError(f"{name} has no row for {missing[0]:g}")
            return np.array([sections[name][key] for key in keys]).T

        (demands,) = column("DEMAND_SECTION", visits)
        (start, end) = column("DEPOT_TIME_WINDOW_SECTION", [depot])
        if demands.min() < 0 < demands.max() or start[0]:
            raise AcoDvrpError("the day must start at 0, and not mix pick-ups with deliveries")
        places = [
            *column("DEPOT_LOCATION_SECTION", [depot])[0],
            *column("VISIT_LOCATION_SECTION", visits)[0],
        ]
        instance = Instance(
            [0, *np.abs(demands)],
            _number(keywords, "CAPACITIES") if capacity is None else capacity,
            coordinates=column("LOCATION_COORD_SECTION", places).T,
            service_times=[0, *column("DURATION_SECTION", visits)[0]],
            order_times=[0, *column("TIME_AVAIL_SECTION", visits)[0]],
            max_duration=end[0],
            name=keywords.get("NAME") or Path(path).stem,
        )
        instance.usual_day = {"cutoff": _CUTOFF}
        instance.fleet_size = _number(keywords, "NUM_VEHICLES")
    return instance


def _entries(text: str) -> tuple[dict[str, str], dict[str, Rows]]:
    keywords: dict[str, str] = {}
    sections: dict[str, Rows] = {name: {} for name in _SECTIONS}
    section = "DATA_SECTION"
    numbered = enumerate(map(str.strip, text.split("\n")), start=1)
    for number, line in [(number, line) for number, line in numbered if line][1:]:
        with blame(f"line {number}"):
            if line.upper() in _SECTIONS:
                section = line.upper()
            elif match := re.fullmatch(r"([A-Za-z]\w*)\s*(?::\s*(.*))?", line):
                if match[1].upper() not in _KEYWORDS.split():
                    raise AcoDvrpError(f"{match[1]} is not modelled")
                keywords[match[1].upper()] = match[2] or ""
            else:
                key, *values = _row(line, section)
                if sections[section].setdefault(key, values) is not values:
                    raise AcoDvrpError(f"{key:g} is repeated in {section}")
    return keywords, sections


def _row(line: str, section: str) -> list[float]:
    try:
        if len(values := list(map(float, line.split()))) == _SECTIONS[section]:
            return values
    except ValueError:
        pass
    raise AcoDvrpError(f"expected {_SECTIONS[section]} numbers after {section}: {line[:40]!r}")


def _number(keywords: dict[str, str], name: str) -> float:
    try:
        return float(keywords[name])
    except (KeyError, ValueError):
        raise AcoDvrpError(f"{name} must be there, with one number") from None

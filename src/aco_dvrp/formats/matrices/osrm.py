"""A saved answer of OSRM's `table` service."""

import warnings
from pathlib import Path
from typing import Any

import numpy as np

from aco_dvrp.errors import AcoDvrpError, blame
from aco_dvrp.formats.other_formats import refuse_other_engines
from aco_dvrp.problem.labels import require_one_order


def read_osrm_table(path: Path, content: Any, nodes: int) -> tuple[Any, list[str]]:
    """Read the durations, and a label for each place if the answer locates them."""
    with blame(path):
        keys = content.keys() if isinstance(content, dict) else ()
        if "durations" not in keys:
            refuse_other_engines(content)
            said = f" (it says: {content['message']})" if "message" in keys else ""
            raise AcoDvrpError(f"has no `durations`, as OSRM's `table` answers do{said}")
        rows = _durations(content["durations"], nodes)
        sources, destinations = (_places(content.get(key)) for key in ("sources", "destinations"))
        fault = "its `sources` and its `destinations` list the places in different orders"
        require_one_order(sources, destinations, fault)
    if guessed := content.get("fallback_speed_cells"):
        warnings.warn(
            f"{path}: the durations in `fallback_speed_cells` ({np.size(guessed) // 2} of them) "
            "are straight-line guesses, since OSRM found no road",
            stacklevel=1,
        )
    return rows, sources or destinations


def _durations(rows: Any, nodes: int) -> Any:
    if not isinstance(rows, list) or len(rows) != nodes:
        raise AcoDvrpError(f"`durations` must have {nodes} rows, one for each node")
    for i, row in enumerate(rows):
        if not isinstance(row, list) or len(row) != nodes:
            raise AcoDvrpError(f"durations[{i}] must have {nodes} values")
        for j, value in enumerate(row):
            if value is None:
                row[j] = np.inf
            elif type(value) not in (int, float) or not (value >= 0 or i == j):
                cause = f"durations[{i}][{j}] is {value!r}; it must be 0 or more, or null"
                raise AcoDvrpError(cause)
    return rows


def _places(waypoints: Any) -> list[str]:
    """Name waypoints by their location, since all places on a street share its name."""
    if not isinstance(waypoints, list) or not all(isinstance(point, dict) for point in waypoints):
        return []
    return [str(point.get("location") or point.get("name") or "") for point in waypoints]

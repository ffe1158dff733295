"""Solomon's format (1987) for instances with time windows."""

import re
import warnings

import numpy as np

from aco_dvrp.errors import AcoDvrpError, blame
from aco_dvrp.files import StrPath
from aco_dvrp.problem.instance import Instance

SOLOMON_HEADING = re.compile(r"(?i)CUST\s*NO\b.*READY\s+TIME.*")
_FLEET = re.compile(r"(?i)CAPACITY(\s+(?P<vehicles>\d+)\s+|\s*[=:]\s*)(?P<capacity>\d+\.?\d*)\s")


def read_solomon_file(path: StrPath, text: str, capacity: float | None) -> Instance:
    """Read a file. As in CVRPLIB's, the number of vehicles is not taken as a limit."""
    head, body = SOLOMON_HEADING.split(text, maxsplit=1)
    with blame(path):
        fleet = _FLEET.search(head)
        if capacity is None:
            if not fleet:
                raise AcoDvrpError(
                    "it states no capacity after the word CAPACITY; give one as --capacity, or as "
                    "`capacity` in a study or to read_instance"
                )
            capacity = float(fleet["capacity"])
        first_number = 1 if re.match(r"\s*1(\.0*)?\s", body) else 0  # the depot's
        rows: list[list[float]] = []
        for number, line in enumerate(body.split("\n"), start=head.count("\n") + 1):
            if line.strip():
                with blame(f"line {number}"):
                    rows.append(_row(line, first_number + len(rows)))
        _, x, y, demands, opens, closes, service_times = np.reshape(rows, (-1, 7)).T
        instance = Instance(
            demands,
            capacity,
            coordinates=np.column_stack([x, y]),
            time_windows=np.column_stack([opens, closes]),
            service_times=service_times,
            name=(head.split() or ["instance"])[0],
        )
    if first_number:
        instance.ids = [str(node + 1) for node in range(len(rows))]
    if fleet and fleet["vehicles"]:
        notice = f"{path}: NUMBER is not taken as a limit; the number of vehicles is free"
        warnings.warn(notice, stacklevel=1)
    return instance


def _row(line: str, node: int) -> list[float]:
    try:
        values = list(map(float, line.split()))
    except ValueError:
        values = []
    if len(values) != 7 or values[0] != node:
        raise AcoDvrpError(f"expected customer {node} and 6 more numbers: {line.strip()[:60]!r}")
    return values

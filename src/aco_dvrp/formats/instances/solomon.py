"""Solomon's format (1987) for instances with time windows."""

import re

import numpy as np

from aco_dvrp.errors import AcoDvrpError, blame
from aco_dvrp.files import StrPath
from aco_dvrp.problem.instance import Instance

SOLOMON_HEADING = re.compile(r"(?i)CUST\s*NO\b.*READY\s+TIME.*")


def read_solomon_file(path: StrPath, text: str, capacity: float | None) -> Instance:
    """Read a file. As in CVRPLIB's, the number of vehicles is not taken as a limit."""
    head, body = SOLOMON_HEADING.split(text, maxsplit=1)
    with blame(path):
        fleet = re.search(r"(?i)CAPACITY\s+\d+\s+(\d+\.?\d*)\s", head)
        if capacity is None and not fleet:
            raise AcoDvrpError("the number of vehicles and their capacity must follow CAPACITY")
        rows: list[list[float]] = []
        for number, line in enumerate(body.split("\n"), start=head.count("\n") + 1):
            if line.strip():
                with blame(f"line {number}"):
                    rows.append(_row(line, len(rows)))
        table = np.reshape(rows, (-1, 7))
        return Instance(
            table[:, 3],
            float(fleet[1]) if fleet and capacity is None else capacity or 0,
            coordinates=table[:, 1:3],
            time_windows=table[:, 4:6],
            service_times=table[:, 6],
            name=(head.split() or ["instance"])[0],
        )


def _row(line: str, node: int) -> list[float]:
    try:
        values = list(map(float, line.split()))
    except ValueError:
        values = []
    if len(values) != 7 or values[0] != node:
        raise AcoDvrpError(f"expected customer {node} and 6 more numbers: {line.strip()[:60]!r}")
    return values

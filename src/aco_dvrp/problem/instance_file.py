"""The meaning of a CVRPLIB instance file. What cannot be modelled is refused."""

import re
import warnings
from collections.abc import Callable
from pathlib import Path

import numpy as np

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import StrPath
from aco_dvrp.problem.instance import MAX_NODES, Instance, euclidean
from aco_dvrp.problem.tsplib import TsplibFile

_SECTIONS = {"NODE_COORD", "DISPLAY_DATA", "EDGE_WEIGHT", "DEMAND", "DEPOT"}

# Keywords that state a constraint, unless their value is 0.
_CONSTRAINTS = {
    r"(VEHICLES?_)?(MAX_)?(ROUTE_|TOUR_)?(DISTANCE|LENGTH|DURATION|TIME)(_LIMIT)?": (
        "a route-length limit"
    ),
    r"SERVICE_\w+": "service times",
    r"TIME_WINDOWS?\w*": "time windows",
    r"(VEHICLES?|MAX|MIN|ENERGY|FUEL|CAPACITY)_\w+|\w+_(LIMIT|CAPACITY)": "a further constraint",
}

# A triangle by columns lists the same numbers as the opposite triangle by rows.
_TRIANGLES: dict[str, tuple[Callable[..., tuple[np.ndarray, ...]], int]] = {
    "LOWER_ROW": (np.tril_indices, -1),
    "UPPER_COL": (np.tril_indices, -1),
    "LOWER_DIAG_ROW": (np.tril_indices, 0),
    "UPPER_DIAG_COL": (np.tril_indices, 0),
    "UPPER_ROW": (np.triu_indices, 1),
    "LOWER_COL": (np.triu_indices, 1),
    "UPPER_DIAG_ROW": (np.triu_indices, 0),
    "LOWER_DIAG_COL": (np.triu_indices, 0),
}


def read_instance(path: StrPath) -> Instance:
    """Read a CVRPLIB (.vrp) file.

    The depot becomes node 0 and the customers keep their order, as in CVRPLIB's .sol files.
    EUC_2D distances are not rounded.
    """
    file = TsplibFile(path)
    nodes = _dimension(file)
    _refuse_other_constraints(file)
    entry = file.require("CAPACITY")
    capacity = file.number(entry.value, entry.line, "CAPACITY")

    demands, lines = _node_table(file, "DEMAND_SECTION", nodes, "demand", columns=1)
    for node in np.flatnonzero(demands > capacity):
        cause = f"demand {demands[node, 0]:g} is above the capacity {capacity:g}"
        raise file.error(cause, lines[node])
    depot = _depot(file, nodes)
    if demands[depot]:
        raise file.error(f"the depot, node {depot + 1}, must have demand 0", lines[depot])

    kind = _distance_type(file)
    coordinates = _coordinates(file, nodes, required=kind != "EXPLICIT")
    if kind == "EXPLICIT" or coordinates is None:
        distances = _explicit_matrix(file, nodes)
    else:
        distances = np.ceil(euclidean(coordinates)) if kind == "CEIL_2D" else euclidean(coordinates)

    order = [depot, *(node for node in range(nodes) if node != depot)]
    name = file.entries["NAME"].value if "NAME" in file.entries else ""
    try:
        return Instance(
            demands[order, 0],
            capacity,
            coordinates=None if coordinates is None else coordinates[order],
            distances=distances[np.ix_(order, order)],
            name=name or Path(path).stem,
        )
    except AcoDvrpError as error:
        raise file.error(str(error)) from None


def _dimension(file: TsplibFile) -> int:
    entry = file.require("DIMENSION")
    nodes = file.integer(entry.value, entry.line, "DIMENSION")
    if not 2 <= nodes <= MAX_NODES:
        raise file.error(f"DIMENSION {nodes} is outside the limit of 2 to {MAX_NODES}", entry.line)
    return nodes


def _refuse_other_constraints(file: TsplibFile) -> None:
    for name, entry in file.entries.items():
        stem = name.removesuffix("_SECTION")
        meaning = next((text for key, text in _CONSTRAINTS.items() if re.fullmatch(key, stem)), "")
        is_unknown_section = stem != name and stem not in _SECTIONS
        if is_unknown_section or (meaning and not re.fullmatch(r"0*\.?0*", entry.value)):
            cause = f"{name} states {meaning or 'a further constraint'}, which is not modelled"
            raise file.error(cause, entry.line)
        if name in ("VEHICLES", "NUM_VEHICLES", "TRUCKS"):
            # CVRPLIB gives it as the size of a known solution, as it does the k in a name.
            notice = f"{name} is not taken as a limit; the number of vehicles is free"
            warnings.warn(str(file.error(notice, entry.line)), stacklevel=3)
        if name in ("DEPOTS", "NUM_DEPOTS") and entry.value != "1":
            raise file.error("several depots are not modelled", entry.line)
        if name == "TYPE" and entry.value.upper() not in ("CVRP", "ACVRP", "VRP"):
            raise file.error(f"TYPE {entry.value} is not modelled, only CVRP", entry.line)


def _distance_type(file: TsplibFile) -> str:
    entry = file.require("EDGE_WEIGHT_TYPE")
    kind = entry.value.upper()
    if kind not in ("EUC_2D", "CEIL_2D", "EXPLICIT"):
        cause = f"EDGE_WEIGHT_TYPE {entry.value} is unsupported; use EUC_2D, CEIL_2D or EXPLICIT"
        raise file.error(cause, entry.line)
    if kind != "EXPLICIT" and "EDGE_WEIGHT_SECTION" in file.entries:
        raise file.error("with an EDGE_WEIGHT_SECTION the type must be EXPLICIT", entry.line)
    return kind


def _node_table(
    file: TsplibFile, name: str, nodes: int, what: str, columns: int
) -> tuple[np.ndarray, list[int]]:
    """A section's values in node order, and the line of each node."""
    section = file.require(name)
    values = np.zeros((nodes, columns))
    lines = [0] * nodes
    for line, text in section.rows:
        label, *tokens = text.split()
        if len(tokens) != columns:
            raise file.error(f"expected a node and {columns} {what}(s): {text[:40]!r}", line)
        node = _node(file, label, line, nodes)
        if lines[node]:
            raise file.error(f"node {node + 1} is repeated from line {lines[node]}", line)
        lines[node] = line
        values[node] = [file.number(t, line, what, signed=what == "coordinate") for t in tokens]
    if 0 in lines:
        cause = f"node {lines.index(0) + 1} is missing from {name}, though DIMENSION is {nodes}"
        raise file.error(cause, section.line)
    return values, lines


def _node(file: TsplibFile, token: str, line: int, nodes: int) -> int:
    number = file.integer(token, line, "node")
    if not 1 <= number <= nodes:
        raise file.error(f"node {number} is outside 1 to the DIMENSION of {nodes}", line)
    return number - 1


def _depot(file: TsplibFile, nodes: int) -> int:
    if "DEPOT_SECTION" not in file.entries:
        return 0
    section = file.entries["DEPOT_SECTION"]
    depots = [
        _node(file, token, line, nodes)
        for line, text in section.rows
        for token in text.split()
        if file.integer(token, line, "depot") != -1
    ]
    if len(depots) != 1:
        cause = "several depots are not modelled" if depots else "DEPOT_SECTION names no depot"
        raise file.error(cause, section.line)
    return depots[0]


def _coordinates(file: TsplibFile, nodes: int, required: bool) -> np.ndarray | None:
    if required or "NODE_COORD_SECTION" in file.entries:
        name = "NODE_COORD_SECTION"
    elif "DISPLAY_DATA_SECTION" in file.entries:
        name = "DISPLAY_DATA_SECTION"
    else:
        return None
    return _node_table(file, name, nodes, "coordinate", columns=2)[0]


def _explicit_matrix(file: TsplibFile, nodes: int) -> np.ndarray:
    entry = file.require("EDGE_WEIGHT_FORMAT")
    layout = entry.value.upper()
    if layout != "FULL_MATRIX" and layout not in _TRIANGLES:
        raise file.error(f"EDGE_WEIGHT_FORMAT {entry.value} is unsupported", entry.line)
    section = file.require("EDGE_WEIGHT_SECTION")
    values = np.fromiter(
        (file.number(t, line, "distance") for line, text in section.rows for t in text.split()),
        np.float64,
    )
    triangle = None
    if layout in _TRIANGLES:
        indices, offset = _TRIANGLES[layout]
        triangle = indices(nodes, offset)
    expected = nodes * nodes if triangle is None else len(triangle[0])
    if len(values) != expected:
        cause = f"{layout} with DIMENSION {nodes} needs {expected} distances, not {len(values)}"
        raise file.error(cause, section.line)
    if triangle is None:
        return values.reshape(nodes, nodes)
    matrix = np.zeros((nodes, nodes))
    matrix[triangle] = matrix[triangle[::-1]] = values
    return matrix

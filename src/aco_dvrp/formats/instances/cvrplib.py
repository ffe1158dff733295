"""The meaning of a CVRPLIB instance file. What cannot be modelled is refused."""

import json
import math
import re
from collections.abc import Callable
from difflib import get_close_matches
from functools import partial
from pathlib import Path

import numpy as np

from aco_dvrp.errors import AcoDvrpError, digits, require_number
from aco_dvrp.files import StrPath
from aco_dvrp.formats.instances.tsplib_syntax import TsplibFile
from aco_dvrp.problem.instance import MAX_NODES, Instance, euclidean

_TIMES = ("SERVICE_TIME", "ORDER_TIME")
_DURATIONS = ("DISTANCE", "VEHICLES_MAX_DURATION")
_NO_LIMIT = r"(?i)0*\.?0*|inf\w*"
_SECTIONS = {"NODE_COORD", "DISPLAY_DATA", "EDGE_WEIGHT", "DEMAND", "DEPOT", *_TIMES}
_SECTIONS |= {"TIME_WINDOW", "RELEASE_TIME", "DISPATCH_WINDOW"}
_SECTIONS |= {"NODE_ID", "NODE_NAME"}  # in a study's copy of a table
_DEPOT = ("DEPOT", "DEPOT_ID", "DEPOT_NODE", "DEPOT_INDEX", "DEPOT_SECTION")
_KEYWORDS = {
    *("NAME", "COMMENT", "TYPE", "DIMENSION", "CAPACITY", "DEPOTS", "NUM_DEPOTS", *_DEPOT),
    *("EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_FORMAT", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE"),
    *("SERVICE_TIME", *_DURATIONS),
}
_EUCLIDEAN = ("EUC_2D", "EXACT_2D", "CEIL_2D")

# Keywords that state a constraint, unless their value is 0 or inf.
_CONSTRAINTS = {
    r"((VEHICLES?|MAX|MAXIMUM|MAXIMAL|ROUTE|TOUR|TRIP|TRAVEL|DRIVING|SHIFT|WORK|WORKING)_?)*"
    r"(DIST|DISTANCE|LEN|LENGTH|DURATION|TIME|RANGE|AUTONOMY)"
    r"(_?(LIMIT|MAX|MAXIMUM|BOUND|CAP|CONSTRAINT|PER_ROUTE|PER_VEHICLE))*"
    r"|MAX\w*_(DISTANCE|LENGTH|DURATION)\w*|(ROUTE|TOUR)_(LIMIT|MAX)": "a route-length limit",
    r"SERVICE_\w+": "service times",
    r"TIME_WINDOWS?\w*": "time windows",
    r"(VEHICLES?|MAX|MIN|ENERGY|FUEL|CAPACITY)_\w+|\w+_(LIMIT|CAPACITY)": "a further constraint",
}

_OUR_KEYWORDS = {
    "a route-length limit": " under that name; if it counts the service times, write DISTANCE",
    "service times": " under that name; write SERVICE_TIME or SERVICE_TIME_SECTION",
    "time windows": " under that name; write TIME_WINDOW_SECTION",
}

# A triangle by columns lists the same numbers as the opposite triangle by rows.
_TRIANGLES: dict[str, tuple[Callable[..., np.ndarray], int]] = {
    "LOWER_ROW": (np.tril, -1),
    "UPPER_COL": (np.tril, -1),
    "LOWER_DIAG_ROW": (np.tril, 0),
    "UPPER_DIAG_COL": (np.tril, 0),
    "UPPER_ROW": (np.triu, 1),
    "LOWER_COL": (np.triu, 1),
    "UPPER_DIAG_ROW": (np.triu, 0),
    "LOWER_DIAG_COL": (np.triu, 0),
}


def read_cvrplib(path: StrPath, text: str, capacity: float | None) -> Instance:
    """Read a file of CVRPLIB's kind."""
    file = TsplibFile(path, text)
    nodes = _dimension(file)
    _refuse_other_constraints(file)
    if not {"CAPACITY", "DEMAND_SECTION"} & file.entries.keys():
        raise file.error("with neither CAPACITY nor DEMAND_SECTION, this is a TSP and no CVRP")
    if capacity is None:
        entry = file.require("CAPACITY")
        capacity = file.number(entry.value, entry.line, "CAPACITY")
    require_number("the capacity", capacity, 0)

    is_from_zero = any(row.split()[0] == "0" for _, row in file.require("DEMAND_SECTION").rows)
    labels = range(nodes) if is_from_zero else range(1, nodes + 1)
    demands, lines = _node_table(file, "DEMAND_SECTION", labels, "demand", columns=1)
    if demands.max() > capacity:
        node = np.argmax(demands > capacity)
        cause = f"demand {digits(demands[node, 0])} is above the capacity {digits(capacity)}"
        raise file.error(cause, lines[node])
    depot = _depot(file, labels)
    if demands[depot]:
        raise file.error(f"the depot, node {labels[depot]}, must have demand 0", lines[depot])

    kind = _distance_type(file)
    coordinates = _coordinates(file, labels, required=kind != "EXPLICIT")
    matrix = _explicit_matrix(file, nodes) if kind == "EXPLICIT" else None

    order = [depot, *(node for node in range(nodes) if node != depot)]
    service_times, order_times = (_times(file, kind, labels) for kind in _TIMES)
    time_windows, dispatch_windows = _windows(file, labels, depot)
    name = file.entries["NAME"].value if "NAME" in file.entries else ""
    try:
        if matrix is None:
            assert coordinates is not None
            matrix = (
                np.ceil(euclidean(coordinates)) if kind == "CEIL_2D" else euclidean(coordinates)
            )
        instance = Instance(
            demands[order, 0],
            capacity,
            coordinates=None if coordinates is None else coordinates[order],
            distances=matrix[np.ix_(order, order)],
            service_times=service_times[order] if service_times.ndim else service_times,
            order_times=order_times[order] if order_times.ndim else order_times,
            time_windows=time_windows[order],
            dispatch_windows=dispatch_windows[order],
            name=name or Path(path).stem,
        )
    except AcoDvrpError as error:
        raise file.error(str(error)) from None
    instance.is_renumbered = depot != 0
    if ids := _texts(file, "NODE_ID_SECTION", labels):
        instance.ids = [ids[node] for node in order]
    if names := _texts(file, "NODE_NAME_SECTION", labels):
        instance.names = instance.place_labels = [names[node] for node in order]
    return instance


def _times(file: TsplibFile, name: str, labels: range) -> np.ndarray:
    """Read a section that has a time for each node, or a keyword with one for all customers."""
    entry = file.entries.get(name)
    what = name.lower().replace("_", " ")
    for_all = file.number(entry.value or "0", entry.line, what) if entry else 0.0
    if f"{name}_SECTION" not in file.entries:
        return np.array(for_all)
    if entry and for_all:
        raise file.error(f"{name} and {name}_SECTION both give the {what}s; keep one", entry.line)
    return _node_table(file, f"{name}_SECTION", labels, what, columns=1)[0][:, 0]


def _windows(file: TsplibFile, labels: range, depot: int) -> tuple[np.ndarray, np.ndarray]:
    """Read the time windows and the dispatch windows, of which a release time is the start."""
    times, dispatches = np.tile([0, math.inf], (2, len(labels), 1))
    for name, windows in (("TIME_WINDOW", times), ("DISPATCH_WINDOW", dispatches)):
        if f"{name}_SECTION" in file.entries:
            windows[:], lines = _node_table(file, f"{name}_SECTION", labels, "time", columns=2)
            for node in np.flatnonzero(windows[:, 0] > windows[:, 1]):
                raise file.error("this window ends before it starts", lines[node])
    if "RELEASE_TIME_SECTION" in file.entries:
        released = _node_table(file, "RELEASE_TIME_SECTION", labels, "release time", columns=1)[0]
        dispatches[:, 0] = np.maximum(dispatches[:, 0], released[:, 0])
    if (limit := _max_duration(file)) < times[depot, 1] - times[depot, 0]:
        if times[:, 0].any() or dispatches[:, 0].any():
            raise file.error(
                "beside windows, a limit on a route's duration would let a route start late, which "
                "is not modelled; end the depot's window instead"
            )
        times[depot, 1] = limit
    return times, dispatches


def _max_duration(file: TsplibFile) -> float:
    """Read the limit on a route. DISTANCE counts service times too, like VEHICLES_MAX_DURATION."""
    limits = {}
    for name in _DURATIONS:
        entry = file.entries.get(name)
        if entry and not re.fullmatch(_NO_LIMIT, entry.value):
            limits[file.number(entry.value, entry.line, name)] = entry.line
    if len(limits) > 1:
        raise file.error(f"{' and '.join(_DURATIONS)} differ; keep one", max(limits.values()))
    return min(limits, default=math.inf)


def _texts(file: TsplibFile, name: str, labels: range) -> list[str]:
    """Read a section that has a text in quotes for each node."""
    if not (section := file.entries.get(name)):
        return []
    try:
        names = {int(row.split()[0]): json.loads(row.split(None, 1)[1]) for _, row in section.rows}
        return [str(names[label]) for label in labels]
    except (ValueError, LookupError):
        raise file.error("each node needs a name in quotes", section.line) from None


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
        if name in _KEYWORDS or (stem != name and stem in _SECTIONS):
            meaning = ""
        is_unknown_section = stem != name and stem not in _SECTIONS
        if (
            is_unknown_section
            and not meaning
            and (close := get_close_matches(stem, _SECTIONS, 1, 0.8))
        ):
            raise file.error(f"{name} is unknown; did you mean {close[0]}_SECTION?", entry.line)
        if is_unknown_section or (meaning and not re.fullmatch(_NO_LIMIT, entry.value)):
            cause = f"{name} states {meaning or 'a further constraint'}, which is not modelled"
            raise file.error(cause + _OUR_KEYWORDS.get(meaning, ""), entry.line)
        if name in ("VEHICLES", "NUM_VEHICLES", "TRUCKS"):
            # CVRPLIB gives it as the size of a known solution, as it does the k in a name.
            notice = f"{name} is not taken as a limit; the number of vehicles is free"
            file.warn(notice, entry.line)
        elif name == stem and name not in _KEYWORDS:
            notice = f"{name} is no keyword that we know, so it is ignored"
            file.warn(notice, entry.line)
        if name in ("DEPOTS", "NUM_DEPOTS") and entry.value != "1":
            raise file.error("several depots are not modelled", entry.line)


def _distance_type(file: TsplibFile) -> str:
    entry = file.require("EDGE_WEIGHT_TYPE")
    kind = entry.value.upper()
    if kind not in (*_EUCLIDEAN, "EXPLICIT"):
        known = f"{', '.join(_EUCLIDEAN)} or EXPLICIT"
        cause = f"EDGE_WEIGHT_TYPE {entry.value} is unsupported; use {known}"
        raise file.error(cause, entry.line)
    if kind != "EXPLICIT" and "EDGE_WEIGHT_SECTION" in file.entries:
        raise file.error("with an EDGE_WEIGHT_SECTION the type must be EXPLICIT", entry.line)
    return kind


def _node_table(
    file: TsplibFile, name: str, labels: range, what: str, columns: int
) -> tuple[np.ndarray, list[int]]:
    """Read a section's values in node order, and the line of each node."""
    section = file.require(name)
    nodes = len(labels)
    values = np.zeros((nodes, columns))
    lines = [0] * nodes
    for line, text in section.rows:
        label, *tokens = text.split()
        if len(tokens) != columns:
            raise file.error(f"expected a node and {columns} {what}(s): {text[:40]!r}", line)
        node = _node(file, label, line, labels)
        if lines[node]:
            raise file.error(f"node {labels[node]} is repeated from line {lines[node]}", line)
        lines[node] = line
        read = file.cost if what == "time" else partial(file.number, signed=what == "coordinate")
        values[node] = [read(token, line, what) for token in tokens]
    if 0 in lines:
        cause = f"node {labels[lines.index(0)]} is missing from {name}, though DIMENSION is {nodes}"
        raise file.error(cause, section.line)
    return values, lines


def _node(file: TsplibFile, token: str, line: int, labels: range) -> int:
    number = file.integer(token, line, "node")
    if number not in labels:
        span = f"1 to the DIMENSION of {len(labels)}" if labels.start else f"0 to {labels[-1]}"
        raise file.error(f"node {number} is outside {span}", line)
    return number - labels.start


def _depot(file: TsplibFile, labels: range) -> int:
    entries = [file.entries[name] for name in _DEPOT if name in file.entries]
    depots = {
        _node(file, token, line, labels)
        for entry in entries
        for line, text in [(entry.line, entry.value), *entry.rows]
        for token in text.split()
        if file.integer(token, line, "depot") != -1
    }
    if entries and len(depots) != 1:
        cause = "several depots are not modelled" if depots else "this names no depot"
        raise file.error(cause, entries[-1].line)
    return depots.pop() if depots else 0


def _coordinates(file: TsplibFile, labels: range, required: bool) -> np.ndarray | None:
    if required or "NODE_COORD_SECTION" in file.entries:
        name = "NODE_COORD_SECTION"
    elif "DISPLAY_DATA_SECTION" in file.entries:
        name = "DISPLAY_DATA_SECTION"
    else:
        return None
    return _node_table(file, name, labels, "coordinate", columns=2)[0]


def _explicit_matrix(file: TsplibFile, nodes: int) -> np.ndarray:
    entry = file.require("EDGE_WEIGHT_FORMAT")
    layout = entry.value.upper()
    if layout != "FULL_MATRIX" and layout not in _TRIANGLES:
        raise file.error(f"EDGE_WEIGHT_FORMAT {entry.value} is unsupported", entry.line)
    section = file.require("EDGE_WEIGHT_SECTION")
    listed = np.ones((nodes, nodes), bool)
    if layout in _TRIANGLES:
        triangle, offset = _TRIANGLES[layout]
        listed = triangle(listed, offset)
    expected = listed.sum()
    count = sum(len(text.split()) for _, text in section.rows)
    if count != expected:
        cause = f"{layout} with DIMENSION {nodes} needs {expected} distances, not {count}"
        raise file.error(cause, section.line)
    # The diagonal is never driven, so anything may stand there.
    diagonal = set(np.flatnonzero(np.eye(nodes, dtype=bool)[listed]).tolist())
    tokens = enumerate((token, line) for line, text in section.rows for token in text.split())
    matrix = np.zeros((nodes, nodes))
    matrix[listed] = np.fromiter((0 if k in diagonal else file.cost(*t) for k, t in tokens), float)
    return matrix + matrix.T if layout in _TRIANGLES else matrix

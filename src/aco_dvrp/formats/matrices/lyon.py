"""The travel times of the Lyon files, which give each arc's arrival as a function of departure."""

import hashlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.text_files import read_json, read_text

STEP = 720  # seconds
_MOST_STEPS = 7 * 24 * 3600 // STEP


def file_of_times(path: Path) -> Path | None:
    """Find the file that has a Lyon instance's travel times, if `path` is such an instance."""
    content = read_json(path)
    is_instance = isinstance(content, dict) and "td" in content and "arcs" not in content
    return path.parent / content["td"]["atf_path"] if is_instance else None


def lyon_times(path: Path, content: Any, nodes: int) -> Iterator[tuple[str, np.ndarray]]:
    """Yield the travel times at the middle of each step, given either file of an instance."""
    try:
        if "arcs" not in content:
            path = path.parent / content["td"]["atf_path"]
            digest = content["td"].get("atf_sha256")
            content = read_json(path)
            if digest and hashlib.sha256(read_text(path).encode()).hexdigest() != digest:
                raise AcoDvrpError(f"{path}: its SHA-256 digest is not that in the instance's file")
        start, end = content["horizon"]
        if not STEP <= end - start <= STEP * _MOST_STEPS:
            raise AcoDvrpError(f"{path}: its horizon must be from {STEP} s to a week")
        if (count := len(content["arcs"])) != nodes * (nodes - 1):
            raise AcoDvrpError(f"{path}: has {count:,} arcs, which does not suit {nodes} nodes")
        leaving = np.arange(start + STEP / 2, end, STEP)
        times = np.full((len(leaving), nodes, nodes), np.nan)
        for i, j, departures, arrivals in content["arcs"]:
            if min(i, j) < 0 or (np.diff(departures) < 0).any():
                raise ValueError(f"the arc from {i} to {j}")
            times[:, i, j] = np.interp(leaving, departures, arrivals, np.nan, np.nan) - leaving
    except AcoDvrpError:
        raise
    except (LookupError, TypeError, ValueError, AttributeError) as error:
        raise AcoDvrpError(f"{path}: not like the Lyon files: {error!r}") from None
    for second, matrix in zip(leaving, times, strict=True):
        yield f"at {second:g} s", matrix

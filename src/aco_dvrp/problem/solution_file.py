"""CVRPLIB's .sol files."""

import re

import vrplib

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import StrPath, atomic, read_text
from aco_dvrp.problem.solution import Routes

_ROUTE = re.compile(r"route\s*#?\s*\d*\s*:(.*)", re.IGNORECASE)


def read_solution(path: StrPath) -> list[list[int]]:
    """Read the routes of a .sol file. Its cost and other keywords are not trusted, so not read."""
    routes = []
    for line, raw in enumerate(read_text(path).split("\n"), start=1):
        text = raw.strip()
        match = _ROUTE.match(text)
        if match and all(token.isdecimal() for token in match[1].split()):
            routes.append([int(token) for token in match[1].split()])
        elif re.match(r"route(?![a-z])|\d", text, re.IGNORECASE):
            raise AcoDvrpError(f"{path}, line {line}: expected 'Route #k: customer numbers'")
    if not routes:
        raise AcoDvrpError(f"{path}: no 'Route #k:' line")
    return routes


def write_solution(path: StrPath, routes: Routes, cost: float) -> None:
    """Write routes and their cost as a .sol file."""
    with atomic(path) as scratch:
        vrplib.write_solution(scratch, [list(route) for route in routes if len(route)])
        with scratch.open("a") as file:
            file.write(f"Cost {cost}\n")  # vrplib would add a colon, which CVRPLIB does not have

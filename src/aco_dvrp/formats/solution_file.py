"""CVRPLIB's .sol files."""

import operator
import re
from itertools import groupby

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import StrPath, write_text
from aco_dvrp.problem.solution import Routes
from aco_dvrp.text_files import read_text

_ROUTE = re.compile(r"route\s*#?\s*(\d*)\s*:(.*)", re.IGNORECASE)


def read_solution(path: StrPath) -> list[list[int]]:
    """Read the routes of a .sol file. Its cost is not read, since `evaluate` gives the true one.

    Parameters
    ----------
    path : str or path
        A file in CVRPLIB's form, with lines like ``Route #1: 3 1 2``.

    Returns
    -------
    list of lists of int
        The customers of each route, numbered from 1 in the order of the instance.

    Raises
    ------
    AcoDvrpError
        If the file cannot be read, or has no routes in that form.
    """
    return [route for _, route in read_named_routes(path)]


def read_named_routes(path: StrPath) -> list[tuple[str, list[int]]]:
    """Read each route with its number in the file. The depot, 0, ends a route and is left out."""
    content = read_text(path)
    routes = []
    if re.search(r"(?im)^\s*DEMANDS?_SECTION", content):
        raise AcoDvrpError(f"{path}: this is an instance, where a solution is wanted")
    for line, raw in enumerate(content.split("\n"), start=1):
        match = _ROUTE.match(text := raw.strip())
        if match and all(token.isdecimal() and len(token) < 10 for token in match[2].split()):
            trips = groupby(map(int, match[2].split()), key=bool)
            served = [list(trip) for is_served, trip in trips if is_served]
            routes += [(match[1] or f"in line {line}", route) for route in served or [[]]]
        elif re.match(r"route(?![a-z])|\d", text, re.IGNORECASE):
            raise AcoDvrpError(f"{path}, line {line}: expected 'Route #k: customer numbers'")
    if not routes:
        raise AcoDvrpError(f"{path}: no 'Route #k:' line")
    if all(len(route) > 2 and route[0] == route[-1] for _, route in routes):
        raise AcoDvrpError(
            f"{path}: its routes start and end at node {routes[0][1][0]}; in a solution the depot "
            "is 0, and the customers are 1 to n"
        )
    return routes


def write_solution(path: StrPath, routes: Routes, cost: float) -> None:
    """Write routes and their cost as a .sol file in CVRPLIB's form.

    Parameters
    ----------
    path : str or path
        The file to write.
    routes : list of lists of int
        The customers of each route, such as `Run.routes`.
    cost : float
        The cost to state in the file.

    Raises
    ------
    AcoDvrpError
        If the routes are not lists of whole numbers, or if the file cannot be written.
    """
    try:
        float(cost)
        served = [list(map(operator.index, route)) for route in routes if len(route)]
    except (TypeError, ValueError):
        raise AcoDvrpError(
            "write_solution takes routes, as lists of whole customer numbers, and their cost"
        ) from None
    lines = [f"Route #{k}: {' '.join(map(str, route))}" for k, route in enumerate(served, start=1)]
    write_text(path, "\n".join([*lines, f"Cost {cost}", ""]))

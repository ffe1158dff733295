"""aco-dvrp evaluate: the check and the cost of a .sol file."""

import json
import warnings
from argparse import Namespace
from collections.abc import Callable

import numpy as np

from aco_dvrp.cli.arguments import reading_options
from aco_dvrp.cli.sheets import clock_words
from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.formats.instances.reader import read_instance
from aco_dvrp.formats.solution_file import read_named_routes, read_solution
from aco_dvrp.problem.instance import Instance, require_distances, rounded
from aco_dvrp.problem.solution import Routes, checked_cost, tour_cost
from aco_dvrp.study.known import local_file


def evaluate(options: Namespace) -> None:
    """Print whether a solution is feasible, and its cost."""
    path = local_file(options.instance)
    if _reads(read_solution, path) and _reads(read_instance, options.solution):
        raise AcoDvrpError("the two files look swapped: give the instance first, then the solution")
    instance = read_instance(path, **reading_options(options), needs_a_plane=True)
    require_distances(instance)
    named = read_named_routes(options.solution)
    names = [name for name, _ in named]
    routes = [route for _, route in named]
    if instance.ids:
        _warn_that_ids_do_not_count(options.solution, instance, routes)
    try:
        tour, cost = checked_cost(instance, routes, instance.distances, names)
    except AcoDvrpError as error:
        remedy = "" if options.rounding else _rounding_that_helps(instance, routes)
        raise AcoDvrpError(f"{options.solution}: infeasible: {error}{remedy}") from None
    whole = round(tour_cost(tour, rounded(instance.distances, "nearest")))
    if options.json:
        print(json.dumps({"cost": cost, "rounded_cost": whole, "routes": routes}))
        return
    print(f"{instance.name}: feasible, {sum(map(bool, routes))} route(s)")
    for line in clock_words(instance):
        print(line)
    print(f"Cost, {options.rounding or 'unrounded':<17}{cost:.3f}")
    if not options.rounding:
        print(f"Cost, TSPLIB rounding  {whole}")


def _warn_that_ids_do_not_count(path: str, instance: Instance, routes: Routes) -> None:
    notice = f"{path}: its numbers count the customers in their order from 1, and are not their ids"
    node_of = {str(known_as): node for node, known_as in enumerate(instance.ids)}
    by_ids = [[node_of.get(str(number), 0) for number in route] for route in routes]
    if (cost := _cost_if_feasible(instance, by_ids, instance.distances)) is not None:
        notice += (
            f". If ids were meant, the routes are {by_ids} in those numbers, and cost {cost:g}"
        )
    warnings.warn(notice, stacklevel=1)


def _rounding_that_helps(instance: Instance, routes: Routes) -> str:
    """Published solutions assume rounded distances, and may be a little late without them."""
    for rounding in ("dimacs", "nearest"):
        cost = _cost_if_feasible(instance, routes, rounded(instance.distances, rounding))
        if cost is not None:
            return f". With --rounding {rounding} the routes are feasible, and cost {cost:.1f}"
    return ""


def _cost_if_feasible(instance: Instance, routes: Routes, costs: np.ndarray) -> float | None:
    try:
        _, cost = checked_cost(instance, routes, costs)
    except AcoDvrpError:
        return None
    return cost


def _reads(read: Callable[[str], object], path: str) -> bool:
    try:
        return bool(read(path))
    except AcoDvrpError:
        return False

"""An instance as a CVRPLIB file, which reads back with every bit."""

import json
import math
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from aco_dvrp.errors import digits
from aco_dvrp.problem.digest import values_digest
from aco_dvrp.problem.instance import Instance, euclidean


def instance_text(instance: Instance) -> str:
    """Write an instance. The sections of ids, names, order times and dispatch windows are ours."""
    if instance.drawn_from:  # so that it keeps its forecasts
        town, orders, seed, _ = instance.drawn_from
        how: Any = {"name": instance.name, "orders": list(orders.items()), "seed": seed}
        how |= {"usual_day": dict(instance.usual_day), "values": values_digest(instance)}
        return drawn_day_text(instance_text(town), **how)
    points = instance.coordinates
    is_plane = points is not None and np.array_equal(instance.distances, euclidean(points))
    lines = [
        f"NAME : {' '.join(instance.name.split())}",
        "TYPE : CVRP",
        f"DIMENSION : {instance.customers + 1}",
        f"EDGE_WEIGHT_TYPE : {'EUC_2D' if is_plane else 'EXPLICIT'}",
        f"CAPACITY : {digits(instance.capacity)}",
    ]
    if instance.max_duration < math.inf and not instance.has_windows:
        lines.append(f"VEHICLES_MAX_DURATION : {digits(instance.max_duration)}")
    if not is_plane:
        lines += ["EDGE_WEIGHT_FORMAT : FULL_MATRIX", "EDGE_WEIGHT_SECTION"]
        lines += map(_numbers, instance.distances)
    if points is not None:
        lines += _section("NODE_COORD", map(_numbers, points))
    lines += _section("DEMAND", map(digits, instance.demands))
    if instance.service_times.any():
        lines += _section("SERVICE_TIME", map(digits, instance.service_times))
    if instance.has_windows:
        lines += _section("TIME_WINDOW", map(_numbers, instance.time_windows))
        lines += _section("DISPATCH_WINDOW", map(_numbers, instance.dispatch_windows))
    if instance.order_times.any():
        lines += _section("ORDER_TIME", map(digits, instance.order_times))
    if instance.ids:
        lines += _section("NODE_ID", map(json.dumps, instance.ids))
    if instance.names:
        lines += _section("NODE_NAME", map(json.dumps, instance.names))
    return "\n".join([*lines, "DEPOT_SECTION\n1\n-1\nEOF\n"])


def drawn_day_text(town: str, **how: Any) -> str:
    """Write a drawn day as the file of its town, below a line that says how to draw it."""
    return f"DRAWN_DAY : {json.dumps({'version': 1, **how})}\n{town}"


def _numbers(values: np.ndarray) -> str:
    return " ".join(map(digits, values))


def _section(name: str, rows: Iterable[str]) -> Iterator[str]:
    yield f"{name}_SECTION"
    yield from (f"{node} {row}" for node, row in enumerate(rows, start=1))

"""A plan: the routes and the cost of every environment. docs/reference/formats.md has its form."""

import csv
import io
import json
import re
from pathlib import Path
from typing import Any

import numpy as np

from aco_dvrp.files import StrPath, write_text
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.solution import timetable
from aco_dvrp.problem.traffic.schedule import Schedule
from aco_dvrp.runs.run import Run


def plan_rows(instance: Instance, schedule: Schedule, run: Run) -> list[dict[str, Any]]:
    """List each environment with its routes, and with their loads, durations and names."""
    matrices = getattr(schedule, "names", [])
    rows = []
    met = zip(schedule.instances(instance), schedule.costs(instance), strict=True)
    for k, ((over_slots, costs), nodes) in enumerate(
        zip(met, schedule.customers(instance), strict=True)
    ):
        routes = run.routes_in(k)
        slot_of = np.zeros(instance.customers + 1, int)
        slot_of[nodes] = np.arange(len(nodes))
        visits = [timetable(over_slots, slot_of[route].tolist(), costs) for route in routes]
        durations = [route[-1].arrival - route[0].start for route in visits]
        row = {
            "environment": k,
            "matrix": matrices[k] if matrices else "",
            "cost": tidy(run.final_costs[k]),
            "routes": routes,
            "loads": [tidy(instance.demands[route].sum()) for route in routes],
            "durations": list(map(tidy, durations)),
        }
        row |= users_words(instance, routes)
        if instance.has_windows:
            row["departures"] = [tidy(route[0].start) for route in visits]
            row["arrivals"] = [[tidy(stop.arrival) for stop in route[1:-1]] for route in visits]
            row["waits"] = [
                [tidy(stop.start - stop.arrival) for stop in route[1:-1]] for route in visits
            ]
        rows.append(row)
    return rows


def users_words(instance: Instance, routes: list[list[int]]) -> dict[str, Any]:
    """Give routes in the names and in the ids that an instance has, as `stops` and `ids`."""
    known = {"stops": instance.names, "ids": instance.ids}
    return {
        key: [[words[stop] for stop in route] for route in routes]
        for key, words in known.items()
        if words
    }


def write_plan(path: StrPath, rows: list[dict[str, Any]]) -> None:
    """Write a plan as JSON or CSV, by the suffix."""
    if Path(path).suffix.lower() == ".json":
        plan = {"format": "aco-dvrp plan", "version": 1, "environments": rows}
        return write_text(path, json.dumps(plan) + "\n")
    write_rows(path, [_in_cells(row) for row in rows])


def _in_cells(row: dict[str, Any]) -> dict[str, Any]:
    cells = {
        "matrix": re.sub(r"^(?=[-+=@\s])", "./", row["matrix"]),
        "routes": " | ".join(" ".join(map(str, route)) for route in row["routes"]),
        **{
            key: " | ".join(f"{x:.12g}" for x in row[key])
            for key in row.keys() & {"loads", "durations", "departures"}
        },
    }
    for key in row.keys() & {"stops", "ids"}:
        cells[key] = " | ".join(" > ".join(words) for words in row[key])
    for key in row.keys() & {"arrivals", "waits"}:
        cells[key] = " | ".join(" ".join(f"{x:.12g}" for x in times) for times in row[key])
    return row | cells


def write_rows(path: StrPath, rows: list[dict[str, Any]]) -> None:
    """Write a CSV file in which text that begins like a formula stays text to a spreadsheet."""
    text = io.StringIO()
    writer = csv.DictWriter(text, list(rows[0]), lineterminator="\n")
    writer.writeheader()
    for row in rows:
        texts = {key: cell for key, cell in row.items() if isinstance(cell, str)}
        writer.writerow(row | {k: re.sub(r"^(?=[-+=@\s])", "'", v) for k, v in texts.items()})
    write_text(path, text.getvalue())


def tidy(number: float) -> float:
    """Round away the noise of a sum, as in 342.09999999999997."""
    return float(f"{number:.12g}")

"""The day's plan: the routes and the cost of every environment. docs/formats.md has its form."""

import csv
import io
import json
import re
from pathlib import Path
from typing import Any

from aco_dvrp.files import StrPath, write_text
from aco_dvrp.runs.run import Run


def write_plan(path: StrPath, run: Run, names: list[str]) -> None:
    """Write a plan as JSON or CSV, by the suffix. `names` are the matrices', if any."""
    rows: list[dict[str, Any]] = [
        {
            "environment": k,
            "matrix": names[k] if names else "",
            "cost": cost,
            "routes": run.routes_in(k),
        }
        for k, cost in enumerate(run.final_costs.tolist())
    ]
    if Path(path).suffix.lower() == ".json":
        plan = {"format": "aco-dvrp plan", "version": 1, "environments": rows}
        return write_text(path, json.dumps(plan) + "\n")
    text = io.StringIO()
    writer = csv.DictWriter(text, list(rows[0]), lineterminator="\n")
    writer.writeheader()
    for row in rows:
        routes = " | ".join(" ".join(map(str, route)) for route in row["routes"])
        # A spreadsheet would run a name that begins like a formula.
        writer.writerow(
            row | {"matrix": re.sub(r"^(?=[-+=@\s])", "./", row["matrix"]), "routes": routes}
        )
    write_text(path, text.getvalue())

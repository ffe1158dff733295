"""The stored trials of a tuning, as one table."""

import json

import pandas as pd

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.runs.kinds import kind_of
from aco_dvrp.runs.tuning.search import FORMAT, VERSION
from aco_dvrp.text_files import read_json

_COLUMNS = ["algorithm", "stage", "trial", "score", "chosen", "parameter", "setting", "error"]


def trial_table(trials: dict[str, str]) -> pd.DataFrame:
    """Make a row for each setting that each algorithm was tried with, from its file of trials."""
    rows = []
    for algorithm, path in trials.items():
        stored = read_json(path)
        known = stored if isinstance(stored, dict) else {}
        is_planned = path.endswith(f"-{known.get('key')}.json")
        if (known.get("format"), known.get("version"), is_planned) != (FORMAT, VERSION, True):
            raise AcoDvrpError(f"{path}: holds the results of another job; delete it and run again")
        for row in stored["rows"]:
            rows.append(row | {"algorithm": algorithm, "setting": json.dumps(row["setting"])})
    budget = stored.get("budget", {})  # the same in all of them
    options = stored.get("days", [{}])
    budget = budget | kind_of(options[0]).columns(options)
    return pd.DataFrame(rows, columns=_COLUMNS).round({"score": 4}).assign(**budget)

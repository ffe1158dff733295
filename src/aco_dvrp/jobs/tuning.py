"""The job that stores the trials of one algorithm."""

import json
import tempfile
from pathlib import Path
from typing import Any

from aco_dvrp.files import write_text
from aco_dvrp.formats.instances.reader import read_instance
from aco_dvrp.jobs.guards import imported, require_planned, running
from aco_dvrp.keys.runs import Home, made_from
from aco_dvrp.problem.digest import values_digest
from aco_dvrp.runs.kinds import executed_in, kind_of
from aco_dvrp.runs.tuning import search
from aco_dvrp.runs.tuning.scores import Scores
from aco_dvrp.solvers.factory import innermost, location


def tune(output: str, key: str, label: str, instances: list[str], home: Home, **job: Any) -> None:
    """Store every setting that was tried, with its score. `job` is a `TuningJob`'s arguments."""
    target = Path(output).absolute()  # a user's code may change folder
    read = {values_digest(instance): instance for instance in map(read_instance, instances)}
    job["cases"] = [case for case in job["cases"] if case[0] in read]
    executes = executed_in(search.__name__, job["days"][0])
    solver = innermost(job["algorithm"], job["parameters"])
    with tempfile.TemporaryFile("ab+", buffering=0) as journal:
        scores = Scores(journal, job, home["folder"])
        with imported(solver, home, scores.recover) as data:
            job["data"] = data
            header = made_from(executes, **job)
            require_planned(header, key, instances)
            parts = zip(job["cases"], job["first_seeds"], job["days"], strict=True)
            cases = [
                (read[digest], traffic, first_seed, kind_of(options), options)
                for (digest, traffic), first_seed, options in parts
            ]
            with running([*executes, location(job["algorithm"])], solver, home, data):
                rows = search.tried_settings(label, scores, cases, job)
    content = {"format": search.FORMAT, "version": search.VERSION, "key": key, **header}
    write_text(target, json.dumps(content | {"rows": rows}, indent=1) + "\n")

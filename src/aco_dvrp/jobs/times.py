"""The job that stores the CPU time of an algorithm's runs."""

import json
import warnings
from functools import partial
from pathlib import Path
from typing import Any

from aco_dvrp.files import write_text
from aco_dvrp.formats.instances.reader import read_instance
from aco_dvrp.formats.schedule_file import load_schedule, schedule_in
from aco_dvrp.jobs.command_line import run_as_job
from aco_dvrp.jobs.guards import imported, require_planned, running
from aco_dvrp.keys.runs import Home, made_from
from aco_dvrp.problem.digest import values_digest
from aco_dvrp.runs import run_times
from aco_dvrp.runs.clocks import cpu_name
from aco_dvrp.runs.kinds import executed_in, kind_of
from aco_dvrp.solvers.factory import innermost, location


def time_runs(
    output: str, key: str, instance: str, folder: str, algorithm: str, home: Home, job: Any
) -> None:
    """Time the `seeds` of a `job` on a case's first schedule."""
    target = Path(output).absolute()
    options = job["day"]
    read = read_instance(instance)
    schedule = load_schedule(schedule_in(folder, 0))
    inputs = job | {"values": values_digest(read), "traffic": schedule.traffic.as_dict()}
    executes = executed_in(run_times.__name__, options)
    given = {"algorithm": algorithm, "parameters": job["parameters"], "budget": job["budget"]}
    run = partial(kind_of(options).run, **given, **options)
    solver = innermost(algorithm, job["parameters"])
    # The study's own runs give the warnings.
    with warnings.catch_warnings(action="ignore"), imported(solver, home) as data:
        header = made_from(executes, algorithm, data=data, **inputs)
        require_planned(header, key, [instance, folder])
        with running([*executes, location(algorithm)], solver, home, data):
            seconds = run_times.cpu_seconds(read, schedule, run, job["seeds"])
        record = {"format": run_times.FORMAT, "version": run_times.VERSION, "key": key, **header}
        write_text(target, json.dumps(record | {"cpu": cpu_name(), "cpu_seconds": seconds}))


if __name__ == "__main__":
    run_as_job(time_runs)

"""The jobs that store what runs read: a study's instances, and its schedules."""

import hashlib
import warnings
from typing import Any

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import write_bytes, write_text
from aco_dvrp.formats.instances.reader import read_instance
from aco_dvrp.formats.matrices.recording import record_schedule
from aco_dvrp.formats.schedule_file import save_schedule, schedule_in
from aco_dvrp.jobs.command_line import run_as_job
from aco_dvrp.problem.digest import values_digest
from aco_dvrp.problem.traffic.parameters import Traffic
from aco_dvrp.problem.traffic.schedule import Schedule
from aco_dvrp.study.known import download
from aco_dvrp.study.sources import content_of_copy, instance_of


def copy_or_generate(output: str, origin: dict[str, Any], digest: str) -> None:
    """Give a study its own copy of an instance that is not downloaded."""
    with warnings.catch_warnings(action="ignore"):  # they were given when the study was read
        instance = instance_of(origin)
        if "matrices" in origin:
            instance = record_schedule(instance, origin["matrices"]).completed(instance)
    content = content_of_copy(origin, instance)
    if hashlib.sha256(content).hexdigest() != digest:
        raise AcoDvrpError(
            f"{origin.get('file')} changed while the workflow ran, so start it again"
        )
    write_bytes(output, content)


def check_pinned(output: str, instances: list[dict[str, Any]]) -> None:
    """Raise unless each known instance is read with the numbers that config/ has for it."""
    for pinned in instances:
        with warnings.catch_warnings(action="ignore"):  # the runs give them
            instance = read_instance(pinned["path"])
            is_same = values_digest(instance) == pinned["values"]
            if pinned["matrices"]:
                recorded = record_schedule(instance, pinned["matrices"]).traffic.sha256
                is_same &= recorded == pinned["values_of_matrices"]
        if not is_same:
            raise AcoDvrpError(
                f"{pinned['name']} no longer has the numbers that config/ pins for it, and that "
                f"its runs are stored under. If {pinned['path']} was changed, delete it. If a "
                "reader was edited, undo that, or else renew the instance's `values` in config/"
            )
    write_text(output, "")


def store_drawn_schedules(output: str, traffic: dict[str, Any], first: int, last: int) -> None:
    """Store some of a case's schedules in a folder. `traffic` is that of number 0."""
    for number in range(first, last + 1):
        drawn = Traffic(**traffic | {"seed": traffic["seed"] + number})
        save_schedule(schedule_in(output, number), Schedule(drawn))


def store_recording(
    output: str, instance: str, matrices: list[str], frequency: int, digest: str
) -> None:
    """Store the schedule of some matrices, whose values must have this digest."""
    with warnings.catch_warnings(action="ignore"):  # they were given when the study was read
        schedule = record_schedule(read_instance(instance), matrices, frequency)
    if schedule.traffic.sha256 != digest:
        raise AcoDvrpError(f"{matrices[0]}: changed while the workflow ran, so start it again")
    save_schedule(schedule_in(output, 0), schedule)


if __name__ == "__main__":
    run_as_job(download, copy_or_generate, store_drawn_schedules, store_recording)

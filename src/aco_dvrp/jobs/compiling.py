"""The job that compiles an algorithm once, so that the many jobs that run it do not all compile."""

from typing import Any

from aco_dvrp.files import write_text
from aco_dvrp.jobs.command_line import run_as_job
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.traffic.schedule import make_schedule
from aco_dvrp.runs.drive import drive
from aco_dvrp.runs.environments import Environments
from aco_dvrp.runs.run import run_seed
from aco_dvrp.solvers.abilities import is_dispatcher
from aco_dvrp.solvers.factory import solver_class

_TWO_CUSTOMERS: Any = {"demands": [0, 1, 1], "capacity": 2, "coordinates": [[0, 0], [0, 1], [1, 0]]}
_TIMES: Any = {
    "load": {},
    "shift": {"max_duration": 99},
    "windows": {"time_windows": [[0, 99]] * 3},
}


def compile_solver(output: str, algorithm: str, limits: str) -> None:
    """Fill the kernels' cache with a tiny run whose routes have the given `limits`."""
    if is_dispatcher(solver_class(algorithm)):
        day = Instance(**_TWO_CUSTOMERS, **_TIMES[limits] | _TIMES["shift"])  # a day needs an end
        drive(day, algorithm, deliveries=True, iterations=1)
    else:
        instance = Instance(**_TWO_CUSTOMERS, **_TIMES[limits])
        schedule = make_schedule(instance, frequency=1, magnitude=1, iterations=2)
        run_seed(Environments(instance, schedule), algorithm, 0, {})
    write_text(output, "")


if __name__ == "__main__":
    run_as_job(compile_solver)

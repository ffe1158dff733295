"""A smoke test of an unpacked archive, which is run in its folder."""

from contextlib import suppress
from pathlib import Path

from aco_dvrp.files import write_text
from aco_dvrp.formats.instances.reader import read_instance
from aco_dvrp.formats.schedule_file import load_schedule
from aco_dvrp.harness.failures import blaming, keeping_the_folder
from aco_dvrp.jobs.command_line import run_as_job
from aco_dvrp.problem.closures import NoOpenRoutesError
from aco_dvrp.runs.environments import Environments, solver_for
from aco_dvrp.solvers.abilities import is_dispatcher
from aco_dvrp.solvers.factory import solver_class
from aco_dvrp.study.study_file import load_study


def try_study(output: str, study: str, instance: str, schedule: str) -> None:
    """Read a study, and have each of a user's algorithms do one iteration, or be built."""
    read = load_study(study)
    target = Path(output).absolute()
    swept = [algorithm for sweep in read.sweeps.values() for _, _, algorithm, _ in sweep.points()]
    for algorithm in [*read.algorithms, *swept]:
        if algorithm.is_built_in:
            continue
        environments = Environments(read_instance(instance), load_schedule(schedule), keep=False)
        with blaming(algorithm.solver), keeping_the_folder(), suppress(NoOpenRoutesError):
            first = environments.first_instance
            parameters = algorithm.solver_parameters
            if is_dispatcher(solver_class(algorithm.solver)):
                solver_class(algorithm.solver)(0, **parameters)
                continue
            solver = solver_for(first, algorithm.solver, 0, parameters)
            next(environments.met_by(algorithm.solver)).advance(solver, 1)
    write_text(target, "")


if __name__ == "__main__":
    run_as_job(try_study)

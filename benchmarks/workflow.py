"""The whole paper study from nothing, compilation included, on one core and on two.

The solvers' share, and what the baseline would take, come from timing one seed of every job.
"""

from tempfile import TemporaryDirectory

from aco_dvrp import make_schedule
from aco_dvrp.pipeline.study_plan import StudyPlan
from aco_dvrp.problem.schedule import Schedule
from aco_dvrp.study.study_file import load_study
from benchmarks.common import measure, public, row, snakemake, time_pair


def solver_seconds() -> tuple[float, float]:
    study, ours, baseline = load_study("paper"), 0.0, 0.0
    for planned, algorithm in StudyPlan(study).runs.values():
        instance, solver = public(planned.case.instance), algorithm.canonical_solver
        time_pair(instance, make_schedule(instance, iterations=1), solver, 0)  # compiles
        schedule = Schedule(planned.traffic)
        fast, plain = time_pair(instance, schedule, solver, 0, **algorithm.parameters)
        ours, baseline = ours + study.seeds * fast, baseline + study.seeds * plain
    return ours, baseline


def main() -> None:
    ours, baseline = solver_seconds()
    wall = {}
    for cores in ("1", "2"):
        with TemporaryDirectory() as folder:
            command = snakemake("--cores", cores)
            wall[cores], _ = measure(command, folder, NUMBA_CACHE_DIR=f"{folder}/numba")
    outside = wall["1"] - ours
    row("what", "seconds", "ratio", header=True)
    row("the baseline's runs", f"{baseline:.0f}", "")
    row("our runs", f"{ours:.0f}", f"{baseline / ours:.1f}× faster")
    row("everything else", f"{outside:.0f}", f"{outside / baseline:.1%} of the baseline's runs")
    row("the workflow on 1 core", f"{wall['1']:.0f}", "")
    row("the workflow on 2 cores", f"{wall['2']:.0f}", f"{wall['1'] / wall['2']:.2f}× faster")

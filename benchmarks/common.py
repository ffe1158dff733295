"""What the benchmarks share."""

import os
import subprocess
import sys
import time
from functools import cache, partial
from pathlib import Path

from aco_dvrp import AcoDvrpError, Instance, Schedule, read_instance
from aco_dvrp.installation import ROOT
from aco_dvrp.runs.environments import Environments
from aco_dvrp.runs.run import run_seed
from aco_dvrp.study.download import MIRROR
from aco_dvrp.study.known import local_file
from tests.reference import Reference

# A child inherits its parent's peak memory, so the command needs a small parent of its own.
_PEAK_MEMORY = """
import resource, subprocess, sys
subprocess.check_call(sys.argv[1:], stdout=sys.stderr)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""

if os.getenv(MIRROR):
    os.environ[MIRROR] = str(Path(os.environ[MIRROR]).absolute())


@cache
def public(name: str) -> Instance:
    """A public instance, by its name."""
    return read_instance(local_file(name))


def time_pair(
    instance: Instance, schedule: Schedule, algorithm: str, seed: int, **parameters: float
) -> tuple[float, float]:
    """Seconds for a whole checked run, ours and then the baseline's."""
    environments, seconds = Environments(instance, schedule), []
    for solver, given in ((algorithm, parameters), (partial(Reference, algorithm=algorithm), {})):
        start = time.perf_counter()
        run_seed(environments, solver, seed, given)
        seconds.append(time.perf_counter() - start)
    return seconds[0], seconds[1]


def measure(command: list[str], folder: str = ".", **variables: str) -> tuple[float, float]:
    """A command's seconds, and the megabytes of its largest process."""
    start = time.perf_counter()
    done = subprocess.run(
        [sys.executable, "-c", _PEAK_MEMORY, *command],
        cwd=folder,
        env={**os.environ, **variables},
        capture_output=True,
        text=True,
    )
    if done.returncode:
        raise AcoDvrpError(done.stderr[-2000:])
    unit = 1 if sys.platform == "darwin" else 1024
    return time.perf_counter() - start, int(done.stdout) * unit / 1e6


def peak_megabytes(instance: str, environments: int, *flags: str) -> float:
    """The memory of one `aco-dvrp solve`, with one iteration in each environment."""
    command = [str(Path(sys.executable).with_name("aco-dvrp")), "solve", instance, *flags]
    return measure([*command, "--frequency=1", f"--iterations={environments}"])[1]


def snakemake(*arguments: str) -> list[str]:
    """The command that runs the workflow in any folder."""
    return [sys.executable, "-m", "snakemake", "--snakefile", str(ROOT / "Snakefile"), *arguments]


def row(*cells: object, header: bool = False) -> None:
    """Print a row of a Markdown table."""
    print("|", " | ".join(map(str, cells)), "|", flush=True)
    if header:
        print("|---" * len(cells) + "|")

"""This checkout's time and memory over those of an earlier commit, which BASELINE names.

Each side runs in a process of its own. The two take turns, and a ratio is the median of the pairs.
"""

import os
import statistics
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from aco_dvrp import AcoDvrpError
from aco_dvrp.formats.instances.writer import instance_text
from aco_dvrp.installation import ROOT
from aco_dvrp.problem.generate import generate_day
from benchmarks.common import measure, row

PAIRS = 15
ORDERS = 4000
_RUN = 'solve(i := read("F-n135-k7"), make_schedule(i, 10, 0.25), "{}")'
TASKS = {
    **{f"`{name}` on F-n135-k7": _RUN.format(name) for name in ("acs", "riaco", "eiaco")},
    "`ruin-recreate` on F-n135-k7": _RUN.format("ruin-recreate"),
    "`eiaco` drives c100D": 'drive(read("c100D"), "eiaco", waiting=0.9)',
    "`ruin-recreate` drives c100D": 'drive(read("c100D"), "ruin-recreate", waiting=0.9)',
    "`ruin-recreate` drives euro-train-1": 'drive(read("euro-train-1"), "ruin-recreate")',
}
_WORKER = """
import functools, sys, time
from aco_dvrp import *
read = functools.cache(read_instance)
for task in sys.stdin:
    start = time.process_time()
    eval(task)
    print(time.process_time() - start, flush=True)
"""


def copy_of_baseline(folder: str) -> Path:
    commit = os.getenv("BASELINE", "HEAD")
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True)
    if archive.returncode:
        raise AcoDvrpError(f"git has no commit {commit}")
    subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
    return Path(folder, "src")


def worker_on(source: Path) -> subprocess.Popen[str]:
    return subprocess.Popen(
        [sys.executable, "-P", "-W", "ignore", "-c", _WORKER],
        env=os.environ | {"PYTHONPATH": str(source)},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
    )


def seconds_of(worker: subprocess.Popen[str], task: str) -> float:
    assert worker.stdin and worker.stdout
    print(task, file=worker.stdin, flush=True)
    if not (answer := worker.stdout.readline()):
        raise AcoDvrpError(f"this failed: {task}")
    return float(answer)


def main() -> None:
    with TemporaryDirectory() as folder:
        sources = ROOT / "src", copy_of_baseline(folder)
        row("task", "time", header=True)
        with worker_on(sources[0]) as ours, worker_on(sources[1]) as earlier:
            for name, task in TASKS.items():
                ratios = [
                    seconds_of(ours, task) / seconds_of(earlier, task) for _ in range(PAIRS + 1)
                ]
                row(name, f"{statistics.median(ratios[1:]):.3f}×")  # the first pair compiles
        day = Path(folder, "large.vrp")
        day.write_text(instance_text(generate_day(ORDERS, 0)))
        command = [sys.executable, "-Pm", "aco_dvrp", "drive", str(day), "--cutoff=0.5"]
        command += ["--waiting=0.9", "--iterations=1", "--slices=6"]
        new, old = (measure(command, PYTHONPATH=str(source))[1] for source in sources)
    print(f"\nA day of {ORDERS} orders takes {new / old:.2f}× the memory.")

"""The whole paper study from nothing on two cores, compilation included: where its CPU time goes.

Every figure comes from one run, in which the shell of each job reports the job's own time.
"""

import re
import resource
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.common import measure, row, snakemake

STUDY = "paper"
# Snakemake starts each job with bash, which first reads the file that BASH_ENV names.
_REPORTING = """
unset BASH_ENV
case $BASH_EXECUTION_STRING in *run_batch*) kind=runs ;; *) kind=others ;; esac
trap 'times >> "$JOB_TIMES/$kind"' EXIT
"""


def seconds_in(times: Path) -> float:
    """The sum of what bash's `times` wrote."""
    found = re.findall(r"(\d+)m([\d.,]+)s", times.read_text())
    return sum(60 * int(minutes) + float(rest.replace(",", ".")) for minutes, rest in found)


def cpu_of_children() -> float:
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])


def main() -> None:
    with TemporaryDirectory() as folder:
        (reporting := Path(folder, "reporting.sh")).write_text(_REPORTING)
        variables = {"BASH_ENV": str(reporting), "JOB_TIMES": folder}
        command, before = snakemake("--cores", "2", "--config", f"study={STUDY}"), cpu_of_children()
        wall, _ = measure(command, folder, NUMBA_CACHE_DIR=f"{folder}/numba", **variables)
        whole = cpu_of_children() - before
        runs, others = (seconds_in(Path(folder, kind)) for kind in ("runs", "others"))
    row("what", "CPU (s)", "share", header=True)
    parts = {"the jobs of runs": runs, "all other jobs": others, "Snakemake": whole - runs - others}
    for what, seconds in parts.items():
        row(what, f"{seconds:.0f}", f"{seconds / whole:.1%}")
    print(f"\nIt took {wall:.0f} s, and kept {whole / wall:.2f} of the 2 cores busy.")

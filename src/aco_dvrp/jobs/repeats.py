"""Whether a user's algorithm repeats: one short run in two fresh processes, bit against bit."""

import json
import subprocess
import sys
import tempfile
import warnings
from pathlib import Path
from typing import Any

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import write_text
from aco_dvrp.harness.supervisor import OverrunError
from aco_dvrp.jobs.command_line import run_as_job
from aco_dvrp.jobs.guards import imported, running
from aco_dvrp.keys.runs import Home
from aco_dvrp.runs.kinds import kind_of
from aco_dvrp.runs.repeats import bits_of_run
from aco_dvrp.solvers.abilities import UncountedError
from aco_dvrp.solvers.factory import innermost
from aco_dvrp.text_files import read_json

FORMAT = "aco-dvrp repeats"
VERSION = 1
_USUAL_CAUSES = (
    "one seed gave two results, so its tables will differ from build to build. The usual causes "
    "are np.random.* or random.* in place of a generator made from the seed (a Colony's "
    "self.rng), a generator without a seed, state on the class or the module, the clock, and "
    "threads"
)


def check_repeats(output: str, algorithm: str, trial: dict[str, Any], home: Home) -> None:
    """Store True, False, or None if the algorithm cannot run on a generated instance.

    One process runs another seed first, which shows state that outlasts a run.
    """
    alone = _in_fresh_process(algorithm, trial, home, [0])
    if refusal := alone.get("refusal"):
        raise AcoDvrpError(refusal)
    after_another = _in_fresh_process(algorithm, trial, home, [1, 0])
    repeats = alone == after_another if alone and after_another else None
    if repeats is False:
        warnings.warn(f"algorithm {algorithm} does not repeat: {_USUAL_CAUSES}", stacklevel=1)
    write_text(output, json.dumps({"format": FORMAT, "version": VERSION, "repeats": repeats}))


def _in_fresh_process(algorithm: str, trial: Any, home: Home, seeds: list[int]) -> dict[str, str]:
    """Run some seeds. Messages are dropped, since the real runs will give them again."""
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder, "bits.json")
        command = [sys.executable, "-Pm", "aco_dvrp.jobs.repeats", "store_bits"]
        command += [f"--output={output}", f"--algorithm={algorithm}", f"--seeds={seeds}"]
        command += [f"--trial={json.dumps(trial)}", f"--home={json.dumps(home)}"]
        try:
            subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        except KeyboardInterrupt:
            raise AcoDvrpError(f"algorithm {algorithm} was interrupted") from None
        return read_json(output) if output.exists() else {}


def store_bits(output: str, algorithm: str, seeds: list[int], trial: Any, home: Home) -> None:
    """Store a digest of all that the last seed's run shows, or why it cannot run on the budget."""
    solver = innermost(algorithm, trial["parameters"])
    try:
        with imported(solver, home), running([], solver):
            try:
                bits = [bits_of_run(kind_of(trial["day"]), algorithm, k, trial) for k in seeds]
                outcome = {"bits": bits[-1]}
            except UncountedError as error:
                outcome = {"refusal": f"algorithm {algorithm} cannot run here: {error}"}
    except OverrunError as error:
        outcome = {"refusal": str(error)}
    write_text(output, json.dumps(outcome))


if __name__ == "__main__":
    run_as_job(check_repeats, store_bits)

"""Whether a user's algorithm repeats: one short run in two fresh processes, bit against bit."""

import hashlib
import json
import subprocess
import sys
import tempfile
import warnings
from pathlib import Path
from typing import Any

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import read_json, write_text
from aco_dvrp.harness.failures import keeping_the_folder
from aco_dvrp.harness.supervisor import OverrunError, time_limit
from aco_dvrp.jobs.command_line import run_as_job
from aco_dvrp.jobs.runs import Home, imported, made_from, running
from aco_dvrp.keys.code import code_digest
from aco_dvrp.problem.generate import generate_instance
from aco_dvrp.problem.traffic.parameters import Traffic
from aco_dvrp.problem.traffic.schedule import Schedule
from aco_dvrp.runs.budget import Budget
from aco_dvrp.runs.environments import Environments, solver_for
from aco_dvrp.solvers.abilities import UncountedError, evaluations_of, is_colony, state_of_colony

FORMAT, VERSION = "aco-dvrp repeats", 1
_USUAL_CAUSES = (
    "one seed gave two results, so its tables will differ from build to build. The usual causes "
    "are np.random.* or random.* in place of a generator made from the seed (a Colony's "
    "self.rng), a generator without a seed, state on the class or the module, the clock, and "
    "threads"
)


def check_made_from(algorithm: str, data: str, trial: dict[str, Any]) -> dict[str, Any]:
    """List all that a check's verdict depends on."""
    return made_from(algorithm, data=data, check=code_digest("aco_dvrp.jobs.repeats"), **trial)


def check_repeats(output: str, algorithm: str, trial: dict[str, Any], home: Home) -> None:
    """Store True, False, or None if the algorithm cannot run on a generated instance.

    One process runs another seed first, which shows state that outlasts a run.
    """
    alone = _in_fresh_process(algorithm, trial | {"home": home}, [0])
    if refusal := alone.get("refusal"):
        raise AcoDvrpError(refusal)
    after_another = _in_fresh_process(algorithm, trial | {"home": home}, [1, 0])
    repeats = alone == after_another if alone and after_another else None
    if repeats is False:
        warnings.warn(f"algorithm {algorithm} does not repeat: {_USUAL_CAUSES}", stacklevel=1)
    write_text(output, json.dumps({"format": FORMAT, "version": VERSION, "repeats": repeats}))


def _in_fresh_process(algorithm: str, trial: dict[str, Any], seeds: list[int]) -> dict[str, str]:
    """Run some seeds. Messages are dropped, since the real runs will give them again."""
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder, "bits.json")
        command = [sys.executable, "-Pm", "aco_dvrp.jobs.repeats", "store_bits"]
        command += [f"--output={output}", f"--algorithm={algorithm}", f"--seeds={seeds}"]
        command += [f"--{name}={json.dumps(value)}" for name, value in trial.items()]
        try:
            subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        except KeyboardInterrupt:
            raise AcoDvrpError(f"algorithm {algorithm} was interrupted") from None
        return read_json(output) if output.exists() else {}


def store_bits(
    output: str,
    algorithm: str,
    seeds: list[int],
    parameters: dict[str, Any],
    home: Home,
    traffic: dict[str, Any],
    budget: Budget,
) -> None:
    """Store a digest of all that the last seed's run shows, or why it cannot run on the budget."""
    drawn = Traffic(**traffic)
    environments = Environments(generate_instance(drawn.nodes - 1, 0), Schedule(drawn))
    try:
        with imported(algorithm, home), running(algorithm):
            try:
                for seed in seeds:
                    bits = _bits_of_run(environments, algorithm, seed, parameters, budget)
                outcome = {"bits": bits}
            except UncountedError as error:
                outcome = {"refusal": f"algorithm {algorithm} cannot run here: {error}"}
    except OverrunError as error:
        outcome = {"refusal": str(error)}
    write_text(output, json.dumps(outcome))


@keeping_the_folder()
def _bits_of_run(
    environments: Environments, algorithm: str, seed: int, given: dict[str, Any], budget: Budget
) -> str:
    bits, seconds = hashlib.sha256(), budget.get("seconds")
    with time_limit(seconds):
        solver = solver_for(environments.first_instance, algorithm, seed, given)
    for now in environments.met_by(algorithm):
        with time_limit(seconds):  # which only a call of one iteration can be held to
            answer = now.checked_answer(solver, 1 if seconds else environments.traffic.frequency)
        for array in answer:
            bits.update(array.tobytes())
        if is_colony(solver):  # its best routes may not show a difference yet
            bits.update(state_of_colony(solver))
        if "evaluations" in budget:
            bits.update(repr(evaluations_of(solver)).encode())
    return bits.hexdigest()


if __name__ == "__main__":
    run_as_job(check_repeats, store_bits)

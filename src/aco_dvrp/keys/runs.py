"""The key of some runs covers the code that they execute, and their inputs by content."""

from collections.abc import Sequence
from typing import Any, TypedDict

from aco_dvrp.keys.code import code_digest, json_digest, own_digest
from aco_dvrp.solvers.factory import innermost, location

# These modules give the runs their seeds, start them and store them. Only their own code counts,
# since they also import the readers of files, and the kind of run that a study may not have.
_AROUND_THE_RUNS = ("runs.seeds", "runs.run_file", "jobs.runs", "jobs.times", "jobs.tuning")


class Home(TypedDict):
    """Where a user's algorithm lives on this machine. That is no part of a key."""

    folder: str  # the study's, where its module is looked for first
    depends_on: list[str]  # from that folder
    cache: str  # numba's, one for each version, since numba would miss an edit to another file


def made_from(executes: Sequence[str], algorithm: str, **inputs: Any) -> dict[str, Any]:
    """List all that some runs depend on. Its digest is their key.

    `executes` names the modules that take the algorithm through its runs. No reader of a file is
    among them, since the `inputs` stand for what was read. Empty inputs are left out.
    """
    given = {name: value for name, value in inputs.items() if value not in ("", {}, [])}
    solver = innermost(algorithm, inputs.get("parameters", {}))
    followed = code_digest(*executes, location(algorithm), location(solver))
    code = json_digest([followed, *map(own_digest, _AROUND_THE_RUNS)])
    return {"algorithm": algorithm, "parameters": {}, "code": code, **given}

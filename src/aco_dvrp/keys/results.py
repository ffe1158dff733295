"""The key of a table or a figure covers its script, the code that it runs, and all it is given."""

import json
import re
from functools import cache
from pathlib import Path
from typing import Any

from aco_dvrp.errors import blame
from aco_dvrp.files import sha256, write_text
from aco_dvrp.installation import ROOT
from aco_dvrp.keys.code import code_digest, json_digest
from aco_dvrp.keys.data_files import data_digest
from aco_dvrp.keys.modules import source_digest

# The parameters by which a rule names its module:function.
FUNCTIONS = ("compute", "lay_out", "draw", "write")
# The name of such a file says what it holds: it has a key, or is held to a published digest.
_KEYED_PATH = re.compile(r"results/[^/]+/(instances/|.*[0-9a-f]{16})")


def result_key(script: str, inputs: dict[str, Any], parameters: dict[str, Any]) -> str:
    """Digest a job. An input that has no key in its path counts by its content."""
    lists = ([value] if isinstance(value, str) else value for value in inputs.values())
    plain_files = [str(path) for paths in lists for path in paths if not _KEYED_PATH.match(path)]
    with blame("an input must be a file that is there already, or original(NAME) of a result"):
        content = data_digest(Path(), plain_files)
    in_order = json.dumps([*inputs.items(), *parameters.items()])  # the order of a mapping counts
    code = code_digest(*executed_by(script, parameters))
    return json_digest([source_digest(script_text(script)), code, in_order, content])


def seal(outputs: list[str]) -> None:
    """Note the digests of a job's outputs beside the first of them."""
    write_text(f"{outputs[0]}.sha256", _digests_of(outputs))


def is_damaged(outputs: list[str]) -> bool:
    """Tell whether a job's outputs are all there, but no longer as they were sealed."""
    if not all(Path(output).is_file() for output in outputs):
        return False
    noted = Path(f"{outputs[0]}.sha256")
    return not noted.is_file() or noted.read_bytes() != _digests_of(outputs).encode()


def _digests_of(outputs: list[str]) -> str:
    return "".join(f"{sha256(output)}  {Path(output).name}\n" for output in outputs)


def executed_by(script: str, parameters: dict[str, Any]) -> list[str]:
    """List the modules that a script imports, and the functions that its rule names."""
    imported = re.findall(r"(?m)^from (aco_dvrp\.(?!jobs)\S+) import", script_text(script))
    return [*imported, *(parameters[role] for role in FUNCTIONS if role in parameters)]


@cache
def script_text(script: str) -> str:
    """Read one of the scripts in workflow/scripts/."""
    return (ROOT / "workflow" / "scripts" / Path(script).name).read_text("utf-8")

"""A job as planned, and the recipe file that tells it what to do.

A job is made to run again in one of two ways.

Instances, schedules and runs have a digest of all that determines them in their *names*. So a
file that exists is right, and going back to an earlier setting finds its runs still there.

Tables and figures have fixed names, and git also writes them. Their job leaves a *receipt*, and
has its recipe as an input. Unless the receipt matches both the recipe and the files, the recipe
is written anew, which makes Snakemake run the job.
"""

import json
import secrets
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from aco_dvrp.files import write_text
from aco_dvrp.pipeline.fingerprint import Code, digest_of
from aco_dvrp.pipeline.job import receipt_text


@dataclass(frozen=True, kw_only=True)
class Job:
    """A call of `function` with `arguments`, as one rule of the workflow runs it."""

    study: str
    stage: str
    name: str
    function: str
    arguments: dict[str, Any]
    code: Code
    outputs: list[str]
    inputs: list[str] = field(default_factory=list)
    compiled: list[str] = field(default_factory=list)  # inputs only while the job has work to do
    has_fixed_name: bool = False
    user_code: dict[str, str] | None = None
    megabytes: int = 1000
    minutes: int = 10

    @property
    def recipe(self) -> str:
        """The recipe's path."""
        return f"results/{self.study}/recipes/{self.stage}/{self.name}.json"

    def awaited(self) -> list[str]:
        """The inputs to declare. A finished run does not depend on making any of them again."""
        if self.has_fixed_name:
            return [self.recipe, *self.inputs]
        if Path(self.outputs[0]).exists():
            return [path for path in self.inputs if Path(path).exists()]
        return [*self.inputs, *self.compiled]

    def write_recipe(self) -> None:
        """Write the recipe, unless it stands there and nothing is to be done."""
        digest = digest_of([self.function, self.arguments, self.code.digest])
        receipt = self.recipe.removesuffix("json") + "receipt" if self.has_fixed_name else None
        recipe = {
            "function": self.function,
            "arguments": self.arguments,
            "outputs": self.outputs,
            "code": self.code.files,
            "user_code": self.user_code,
            "digest": digest,
            "receipt": receipt,
        }
        with suppress(OSError, ValueError, KeyError, TypeError):
            written = json.loads(Path(self.recipe).read_text(encoding="utf-8"))
            is_same = written == json.loads(json.dumps({**recipe, "attempt": written["attempt"]}))
            if is_same and (not receipt or self._is_done(receipt, digest)):
                return
        # Snakemake overlooks a newer input whose content is the same.
        recipe["attempt"] = secrets.token_hex(4)
        write_text(self.recipe, json.dumps(recipe))

    def _is_done(self, receipt: str, digest: str) -> bool:
        has_inputs = all(Path(path).exists() for path in self.inputs)
        return has_inputs and Path(receipt).read_text() == receipt_text(digest, self.outputs)

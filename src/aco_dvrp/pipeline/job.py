"""Run one job: ``python -m aco_dvrp.pipeline.job RECIPE``."""

import gc
import json
import os
import pkgutil
import sys
from contextlib import nullcontext
from pathlib import Path
from typing import Any

from aco_dvrp.bundle import IMPORT_ROOT
from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import sha256, write_text
from aco_dvrp.imports import hidden


def run_job(recipe: dict[str, Any]) -> None:
    """Call the recipe's function, and leave its receipt if it wants one."""
    for path, digest in recipe["code"].items():
        if sha256(IMPORT_ROOT / path) != digest:
            raise AcoDvrpError(f"{path} changed while the workflow ran; start it again")
    if user := recipe["user_code"]:
        sys.path.insert(0, user["folder"])
        # numba's cache would miss an edit to a function in another of the user's files.
        os.environ["NUMBA_CACHE_DIR"] = user["numba_cache"]
    # numba loads scipy's BLAS in case a kernel multiplies matrices, and none of ours does.
    is_our_solver = recipe["function"].startswith("aco_dvrp.experiment.") and not user
    with hidden("scipy.linalg") if is_our_solver else nullcontext():
        pkgutil.resolve_name(recipe["function"])(**recipe["arguments"])
    if recipe["receipt"]:
        write_text(recipe["receipt"], receipt_text(recipe["digest"], recipe["outputs"]))


def receipt_text(digest: str, outputs: list[str]) -> str:
    """A record that this recipe made these files as they now are."""
    return json.dumps({"recipe": digest, **{path: sha256(path) for path in outputs}}, indent=1)


if __name__ == "__main__":
    # Most objects here come from imports and live to the end. Searching them for garbage, while
    # they are made and again at exit, would take a third of a short job's time.
    gc.set_threshold(200_000)
    try:
        run_job(json.loads(Path(sys.argv[1]).read_text(encoding="utf-8")))
    except AcoDvrpError as error:
        sys.exit(f"error: {error}")
    gc.freeze()

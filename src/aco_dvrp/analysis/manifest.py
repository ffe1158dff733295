"""The record of a study's results: its runs, and what made them."""

import html
import json
import platform
import subprocess
from contextlib import suppress
from importlib import metadata
from typing import Any

import pandas as pd

from aco_dvrp import __version__
from aco_dvrp.analysis.csv_file import write_csv
from aco_dvrp.analysis.run_tables import run_table
from aco_dvrp.files import sha256, write_text
from aco_dvrp.installation import ROOT
from aco_dvrp.runs.run_file import cpus_of, files_of, solver_seeds
from aco_dvrp.text_files import read_json

FORMAT = "aco-dvrp manifest"
VERSION = 1
_PACKAGES = "snakemake numpy numba llvmlite scipy pandas matplotlib pyvrp optuna"


def write_provenance(
    table: str, manifest: str, page: str, contents: dict[str, Any], repeats: dict[str, list[str]]
) -> None:
    """Write runs.csv, manifest.json and a report's page. `repeats` has each algorithm's checks."""
    for name, paths in repeats.items():
        verdicts = {read_json(path)["repeats"] for path in paths} - {None}
        contents["algorithms"][name]["repeats"] = all(verdicts) if verdicts else None
    seeds: list[object] = []
    for cell in contents["cells"]:
        seeds += [""] * cell["seeds"] if "rival" in cell else solver_seeds(cell)
    write_csv(table, run_table(contents["cells"]).assign(solver_seed=seeds), digits=15)
    origin = commit_of_package()
    if "seconds" in contents["cells"][0]:
        origin |= {"machine_dependent": True, "cpu": cpus_of(contents["cells"])}
    facts = pd.Series({**origin, **package_versions()}).to_frame().to_html(header=False, border=0)
    origin["versions"] = package_versions()
    inputs = [*contents["instances"].values(), *(entry["file"] for entry in contents["schedules"])]
    inputs += files_of(contents["cells"])
    digests = {path: sha256(path) for path in inputs}
    record = {"format": FORMAT, "version": VERSION, **origin, **contents, "sha256": digests}
    write_text(manifest, json.dumps(record, indent=1) + "\n")
    study = html.escape(json.dumps(contents["study"], indent=2, ensure_ascii=False))
    write_text(page, f'<!doctype html><meta charset="utf-8">{facts}<pre>{study}</pre>\n')


def package_versions() -> dict[str, str]:
    """List the versions of Python and of the packages that results depend on."""
    versions = {"python": platform.python_version(), "aco-dvrp": __version__}
    for package in _PACKAGES.split():
        with suppress(metadata.PackageNotFoundError):
            versions[package] = metadata.version(package)
    return versions


def commit_of_package() -> dict[str, Any]:
    """Find the checkout's commit, or the one that pip installed from. A wheel has neither."""

    def git(*arguments: str) -> str:
        return subprocess.check_output(["git", *arguments], cwd=ROOT, text=True).strip()

    if (ROOT / ".git").exists():
        with suppress(OSError, subprocess.CalledProcessError):
            edits = git("status", "--porcelain", "--", "src", "config", "workflow", "Snakefile")
            return {"commit": git("rev-parse", "HEAD"), "uncommitted_edits": bool(edits)}
    installed = {}
    with suppress(metadata.PackageNotFoundError):
        installed = json.loads(
            metadata.distribution("aco-dvrp").read_text("direct_url.json") or "{}"
        )
    return {"commit": installed.get("vcs_info", {}).get("commit_id"), "uncommitted_edits": None}

"""The commands of the command line that start a study, run it, report on it and verify it."""

import json
import os
import subprocess
import sys
import tempfile
from argparse import Namespace
from pathlib import Path

import platformdirs

from aco_dvrp.cli.starter import write_starter
from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.installation import ROOT, require_posix, shell_command
from aco_dvrp.pipeline.hooks import require_writable


def init(options: Namespace) -> None:
    """Write a folder from which to start a study of one's own."""
    print(*write_starter(Path(options.folder)), sep="\n")


def reproduce(options: Namespace) -> None:
    """Run a study's workflow. Snakemake takes over the process, and with it Ctrl-C."""
    os.execv(sys.executable, _snakemake(options, "--logger", "acodvrp"))


def report(options: Namespace) -> None:
    """Write the HTML report. Its first page is a result, so the study runs first."""
    if subprocess.run(_snakemake(options, "--logger", "acodvrp")).returncode:
        raise AcoDvrpError("the study failed, so there is no report")
    style = "--report-stylesheet", str(ROOT / "workflow/report/narrow.css")
    os.execv(sys.executable, _snakemake(options, "--report", "report.html", *style))


def verify(options: Namespace) -> None:
    """Compare a study's fresh tables with the stored ones, and raise if they differ."""
    from aco_dvrp.analysis import verify as tables  # slow to import
    from aco_dvrp.study.study_file import study_name

    study = study_name(options.study)
    stored = tables.stored_tables(study, options.against and Path(options.against))
    names = {path.name for path in stored}
    targets = ["all", "tuning"] if "tuning.csv" in names else ["all"]
    if study == "replication":
        options.study = "paper"
        targets = ["replication"]
    fresh = _originals(Namespace(study=options.study, targets=targets, cores="1"), study)
    if outdated := sorted(name for name in names & fresh.keys() if not fresh[name].is_file()):
        raise AcoDvrpError(
            f"these results are out of date, or were never made here: {', '.join(outdated)}. Run: "
            + shell_command("reproduce", "--study", options.study, *targets)
        )
    if not tables.verify(stored, fresh, may_be_a_part=bool(options.against)):
        raise AcoDvrpError("the fresh tables differ from the stored ones")


def _originals(options: Namespace, study: str) -> dict[str, Path]:
    """Ask the workflow where the CSV files of the study, as it is now, have to lie."""
    done = subprocess.run(_snakemake(options, "--summary"), capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stderr.strip())
    outputs = (Path(line.partition("\t")[0]) for line in done.stdout.splitlines())
    folder = Path("results", study, "originals")
    return {path.name: path for path in outputs if path.suffix == ".csv" and folder in path.parents}


def _snakemake(options: Namespace, *flags: str) -> list[str]:
    require_posix()
    if options.cores != "all" and not (options.cores.isdecimal() and int(options.cores)):
        raise AcoDvrpError(f"--cores must be all or a number above 0, not {options.cores!r}")
    require_writable(Path(".snakemake"))
    _find_writable_caches()
    command = [sys.executable, "-P", "-m", "snakemake", *options.targets]
    command += ["--snakefile", str(ROOT / "Snakefile"), "--cores", options.cores]
    command += ["--workflow-profile", str(ROOT / "profiles" / "default"), *flags]
    # Snakemake reads the value as YAML, where quotes keep any path text.
    study = json.dumps(options.study, ensure_ascii=False)
    return [*command, "--config", f"study={study}"]


def _find_writable_caches() -> None:
    """Move the caches out of a read-only home, since Snakemake cannot start without its own."""
    folders = {
        "XDG_CACHE_HOME": Path(platformdirs.user_cache_dir("snakemake")),
        "XDG_CONFIG_HOME": Path(platformdirs.user_config_dir("matplotlib")),
    }
    for variable, folder in folders.items():
        try:
            folder.mkdir(parents=True, exist_ok=True)
            tempfile.TemporaryFile(dir=folder).close()
        except OSError:
            os.environ[variable] = str(Path(".snakemake", "cache").absolute())

"""A copy of the project to run, edit and break."""

import gc
import os
import pickle
import re
import runpy
import shlex
import shutil
import subprocess
import sys
import sysconfig
from collections import Counter
from contextlib import chdir, nullcontext
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch
from warnings import catch_warnings, filterwarnings

import yaml

from aco_dvrp.files import sha256
from aco_dvrp.installation import ROOT

SNAKEMAKE = [sys.executable, "-m", "snakemake", "--cores", "2"]
PARTS = ["Snakefile", "config", "profiles", "workflow", "src"]
NO_TUNING = {"freeze": lambda: None, "set_threshold": lambda _: None}


class Project:
    def __init__(self, folder):
        self.folder = Path(folder)
        self.results, self.figures = self.folder / "results/demo", self.folder / "figures/demo"

    def copy_from(self, source, parts):
        self.folder.mkdir(exist_ok=True)
        for part in parts:
            copy = shutil.copytree if (source / part).is_dir() else shutil.copy2
            copy(source / part, self.folder / part)
        return self

    @classmethod
    def fresh(cls, folder):
        return cls(folder).copy_from(ROOT, PARTS)

    def configure(self, name="demo", /, **keys):
        """Change keys of a study. None removes one."""
        path = self.folder / f"config/{name}.yaml"
        content = yaml.safe_load(path.read_text()) | keys
        kept = {key: value for key, value in content.items() if value is not None}
        path.write_text(yaml.safe_dump(kept, sort_keys=False))

    def edit(self, name, old, new):
        text = (self.folder / name).read_text()
        assert old in text
        (self.folder / name).write_text(text.replace(old, new))

    def start(self, *arguments, config=(), **options):
        command = [*SNAKEMAKE, *arguments, "--config", "study=demo", *config]
        return subprocess.Popen(command, cwd=self.folder, text=True, **options)

    def attempt(self, *arguments, **options):
        process = self.start(
            *arguments, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, **options
        )
        output = process.communicate()[0]
        return process.returncode, output

    def run(self, *arguments, **options):
        """The jobs that really ran, but for copies, as stage/name. Each rewrites its log."""
        before = self.stamps("logs/**/*.log")
        status, output = self.attempt(*arguments, **options)
        assert status == 0, output
        logs = dict(self.stamps("logs/**/*.log").items() - before.items())
        names = (str(log.relative_to(self.results / "logs").with_suffix("")) for log in logs)
        return sorted(re.sub("-[0-9a-f]{16}$", "", one) for one in names if "copies/" not in one)

    def jobs(self, *arguments):
        """What a dry run would do."""
        with TemporaryDirectory() as folder:
            listed, lister = Path(folder, "jobs"), Path(__file__).with_name("list_jobs.py")
            command = [sys.executable, "-P", lister, listed, "--cores", "2", *arguments]
            done = subprocess.run(
                [*command, "--config", "study=demo"], cwd=self.folder, capture_output=True
            )
            assert done.returncode == 0, done.stdout + done.stderr
            return pickle.loads(listed.read_bytes())

    def run_here(self, *arguments):
        """Do a dry run's jobs in this process, which is far quicker than through Snakemake."""
        jobs = self.jobs(*arguments)
        with chdir(self.folder), patch.dict(os.environ), patch.multiple(gc, **NO_TUNING):
            for job in jobs:
                with patch.object(sys, "path", list(sys.path)), catch_warnings():
                    run_in_process(job)

    def stamps(self, pattern):
        return {path: path.stat().st_mtime_ns for path in self.results.glob(pattern)}

    def outputs(self, *patterns):
        """The digest of each result by its path, since pytest would print all differing bytes."""
        patterns = patterns or ("figures/*/*", "results/*/runs.csv", "results/**/*.npz")
        paths = [path for pattern in patterns for path in self.folder.glob(pattern)]
        return {path.relative_to(self.folder): sha256(path) for path in paths}


def words_of(job):
    """A shell job's module and arguments."""
    return shlex.split(job.command.partition(" 2>&1 | tee ")[0])[2:]


def unsupervised(*_):
    """A fork would go on with the whole test session."""
    return nullcontext()


@patch("aco_dvrp.jobs.guards.supervised", unsupervised)
@patch("aco_dvrp.harness.supervisor.supervised", unsupervised)
def run_in_process(job):
    if job.rule.startswith("copy_to"):
        for path in (job.output[0], job.log[0]):
            Path(path).parent.mkdir(parents=True, exist_ok=True)
        subprocess.run(["bash", "-c", job.command], check=True)
        return
    if job.script:
        runpy.run_path(job.script, {"snakemake": job}, run_name="__main__")
        return
    filterwarnings("ignore", ".* found in sys.modules")
    with patch.object(sys, "argv", words_of(job)):
        runpy.run_module(sys.argv[0], run_name="__main__")


def stages(jobs):
    return Counter(job.partition("/")[0] for job in jobs)


def runs(jobs):
    return [job for job in jobs if job.startswith("runs/")]


def environment_with(wheel, folder):
    """The Python of a new environment, which borrows the libraries, but not the checkout."""
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", folder], check=True)
    pip = [sys.executable, "-m", "pip", "--python", folder / "bin/python"]
    subprocess.run([*pip, "install", "--quiet", "--no-deps", "--no-index", wheel], check=True)
    (packages,) = folder.glob("lib/*/site-packages")
    (packages / "libraries.pth").write_text(sysconfig.get_path("purelib"))
    return folder / "bin/python"

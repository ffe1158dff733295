# Which Python and which copy of the package the jobs run on. No rule needs to know any of this.

import os
import shlex
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from snakemake.script import PythonScript

# A checkout runs its own code, even if another copy is installed.
SOURCE = Path(str(workflow.current_basedir)).parents[1] / "src"
if SOURCE.is_dir():
    sys.path.insert(0, str(SOURCE))
    search_path = filter(None, [str(SOURCE), os.getenv("PYTHONPATH")])
    os.environ.update(PYTHONPATH=os.pathsep.join(search_path))

# `python` in a command is the one that runs Snakemake. Outside an environment it may lack the name.
PYTHON = Path(sys.executable).with_name("python")
if os.name == "posix" and not (PYTHON.exists() and PYTHON.samefile(sys.executable)):
    LINKS = TemporaryDirectory()
    (PYTHON := Path(LINKS.name, "python")).symlink_to(sys.executable)
os.environ.update(PATH=os.pathsep.join([str(PYTHON.parent), os.getenv("PATH", "")]))

# `script:` does not quote that Python's path, and so would fail in a folder like "My projects".
if shlex.quote(sys.executable) != sys.executable:
    EXECUTE = PythonScript._execute_cmd
    PythonScript._execute_cmd = lambda script, command, **options: EXECUTE(
        script, command.replace("{py_exec}", "{py_exec:q}"), **options
    )

if "apptainer" in map(str, workflow.deployment_settings.deployment_method):
    sys.exit("error: jobs run on the Python that runs Snakemake, so start that in your container")


# `--lint` insists on a declaration of software. As the line above says, it is never deployed.
container: "docker://python:3.11"

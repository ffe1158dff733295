# Which Python and which copy of the package the jobs run on. No rule needs to know any of this.

import faulthandler
import os
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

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

# The order of a set of texts is then the same in every job.
os.environ.update(PYTHONHASHSEED="0")

# Planning imports a user's module, whose compiled parts may crash.
faulthandler.enable(sys.__stderr__)

if deploys_containers():
    sys.exit("error: jobs run on the Python that runs Snakemake, so start that in your container")

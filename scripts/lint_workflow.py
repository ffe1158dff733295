"""`snakemake --lint`, less the one lint that does not apply to us.

Jobs run on the Python that runs Snakemake, which requirements.lock and environment.yml pin. A
conda environment or a container for each rule would declare something that is never used.
"""

import re
import subprocess
import sys

ACCEPTED = "Specify a conda environment or container for each rule."

done = subprocess.run([sys.executable, "-m", "snakemake", "--lint"], capture_output=True, text=True)
lints = set(re.findall(r"(?m)^    \* (.*):$", done.stderr))
if done.returncode and (lints != {ACCEPTED} or "Traceback" in done.stderr):
    sys.exit(re.sub(rf"    \* {ACCEPTED}:\n(      .*\n)+", "", done.stderr))

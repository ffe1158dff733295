"""An endless call and Ctrl-C, in processes of their own."""

import signal
import subprocess
import sys
import time

import pytest

from aco_dvrp.installation import ROOT
from tests.workflow.test_faults import allow_ctrl_c

PROGRAM = """
import ctypes, sys
from aco_dvrp.harness import supervisor
from aco_dvrp.messages import plain_messages
import stuck
supervisor.LEAST_LIMIT = 0.1
with plain_messages(), supervisor.supervised("mine"), supervisor.time_limit({seconds}):
    stuck.forever()
"""
# Compiled code that sees no signal.
STUCK = """import ctypes
def forever():
    print(flush=True)
    lock = ctypes.create_string_buffer(64)
    ctypes.CDLL(None).pthread_mutex_lock(lock), ctypes.CDLL(None).pthread_mutex_lock(lock)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="zeros are a mutex only there")
@pytest.mark.parametrize(
    ("seconds", "cause"),
    [
        (0.002, "failed: one call took more than 0.2 s, which is at least 100 times its budget"),
        (None, "was interrupted"),
    ],
)
def test_a_stuck_algorithm_is_named_with_its_line(tmp_path, seconds, cause):
    (tmp_path / "stuck.py").write_text(STUCK)
    command = [sys.executable, "-c", PROGRAM.format(seconds=seconds)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    process = subprocess.Popen(command, cwd=tmp_path, preexec_fn=allow_ctrl_c, **pipes)
    process.stdout.readline()
    if seconds is None:
        time.sleep(0.3)
        process.send_signal(signal.SIGINT)
    said = process.communicate(timeout=60)[1]
    assert process.returncode == 1
    assert said == f"error: algorithm mine {cause} (stuck.py, line 5)\n"


@pytest.mark.skipif(sys.platform != "linux", reason="only there does a child end with its parent")
def test_an_algorithm_ends_when_its_job_is_killed(tmp_path):
    (tmp_path / "stuck.py").write_text(STUCK)
    command = [sys.executable, "-c", PROGRAM.format(seconds=None)]
    process = subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE)
    process.stdout.readline()
    process.kill()
    assert process.communicate(timeout=60)[0] == b""  # the pipe stays open while the child lives


def test_a_progress_bar_makes_no_semaphore():
    """From Python 3.14 on, processes start in a way that would have one tracked."""
    program = (
        "import sys; from aco_dvrp.cli import main; main(sys.argv[1:]);"
        "sys.exit('multiprocessing.synchronize' in sys.modules)"
    )
    arguments = ["solve", ROOT / "docs/example/bakery.vrp", "--iterations=1"]
    assert subprocess.run([sys.executable, "-c", program, *arguments]).returncode == 0

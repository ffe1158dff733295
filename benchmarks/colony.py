"""The MAX-MIN Ant System of docs/example/ on F-n135-k7: its time over that of the built-in `mmas`.

The two take turns. Each ratio is the median of eight pairs of runs of 1000 iterations.
"""

import runpy
import time
from statistics import median

from aco_dvrp import make_schedule, solve
from aco_dvrp.installation import ROOT
from benchmarks.common import public, row


def main() -> None:
    instance = public("F-n135-k7")
    example = runpy.run_path(str(ROOT / "docs/example/max_min.py"))["MaxMin"]

    def seconds(algorithm: object, frequency: int, seed: int) -> float:
        start = time.process_time()
        solve(instance, make_schedule(instance, frequency), algorithm, seed=seed)
        return time.process_time() - start

    row("f", "`mmas`", "the example", header=True)
    for f in (10, 100):
        _, *pairs = [(seconds("mmas", f, seed), seconds(example, f, seed)) for seed in range(9)]
        ratio = median(theirs / ours for ours, theirs in pairs)
        row(f, f"{1000 * median(ours for ours, _ in pairs):.0f} ms", f"{ratio:.2f}×")

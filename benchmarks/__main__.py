"""python -m benchmarks [NAME ...]"""

import sys
from importlib import import_module

from aco_dvrp import AcoDvrpError

NAMES = (
    *("kernels", "colony", "customers", "shifts", "steps", "scaling"),
    *("large", "optima", "race", "planning", "workflow", "false_positives", "working_day"),
    *("recall", "windows", "handover", "stepping", "prizes", "baseline"),
)

if unknown := set(sys.argv[1:]) - set(NAMES):
    sys.exit(f"unknown benchmark {', '.join(unknown)}; there are {', '.join(NAMES)}")
for name in sys.argv[1:] or NAMES:
    benchmark = import_module(f"benchmarks.{name}")
    print(f"\n## {name}\n\n{benchmark.__doc__}\n")
    try:
        benchmark.main()
    except AcoDvrpError as error:
        print(f"Not measured: {error}")

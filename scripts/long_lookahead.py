"""Drive the competition's days with a larger budget, and write the runs as a rival's file.

python scripts/long_lookahead.py > config/competition/long.csv
"""

import time
from concurrent.futures import ProcessPoolExecutor

from aco_dvrp import drive, read_instance

SETTINGS = {"forecasts": 40, "iterations": 72}
AS_IN_THE_STUDY = {
    "frequency": 40,
    "seed": 0,
    "slice_length": 3600,
    "cutoff": 1,
    "deliveries": True,
}


def row_of(number: int) -> str:
    instance = read_instance(f"euro-{number}")
    drive(instance, "lookahead", forecasts=1, iterations=1)  # loads the kernels
    start = time.process_time()
    day = drive(instance, "lookahead", **SETTINGS)
    seconds = time.process_time() - start
    cells = (
        instance.name,
        round(day.cost),
        day.overtime,
        round(seconds, 1),
        *AS_IN_THE_STUDY.values(),
    )
    return ",".join(map(str, cells))


if __name__ == "__main__":
    print("instance,offline_performance,overtime,cpu_seconds", *AS_IN_THE_STUDY, sep=",")
    with ProcessPoolExecutor() as pool:
        for row in pool.map(row_of, range(1, 101)):
            print(row, flush=True)

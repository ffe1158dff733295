"""Users' algorithms with ordinary mistakes. Tests look for the lines that are marked."""

import ctypes
import multiprocessing
import os
import sys
from pathlib import Path

import numpy as np

from aco_dvrp import Colony


class Sound(Colony):
    def __init__(self, instance, seed, keep=0.5, **shared):
        super().__init__(instance, seed, **shared)
        self.keep = keep

    def update(self, pheromone, tours, best):
        pheromone *= self.keep
        pheromone[best.arcs] += 1 / best.cost


class PassesOn(Sound):
    def __init__(self, instance, seed, rule=np.mean, **shared):
        super().__init__(instance, seed, keep=0.9, beta=2, **shared)


class GlobalGenerator(Sound):
    def update(self, pheromone, tours, best):
        super().update(pheromone, tours, tours[np.random.randint(len(tours))])  # noqa: NPY002


class SharedGenerator(Sound):
    generator = np.random.default_rng(0)

    def update(self, pheromone, tours, best):
        super().update(pheromone, tours, tours[self.generator.integers(len(tours))])


class Fails(Sound):
    def __init__(self, instance, seed, how="not", **shared):
        super().__init__(instance, seed, **shared)
        self.how = how

    def on_change(self, pheromone):
        if self.how == "exit":
            sys.exit()  # exit
        if self.how == "crash":
            ctypes.string_at(0)  # crash
        if self.how == "file":
            Path("no such weights").read_text()  # file
        if self.how == "vanish":
            os._exit(0)
        if self.how == "print":
            print("from Python")
            ctypes.CDLL(None).puts(b"from C")


class Restless(Sound):
    """It follows the order of a set, works in another folder, and starts a fresh process."""

    def __init__(self, instance, seed, **shared):
        super().__init__(instance, seed, **shared)
        self.alpha = 1 + list(set("abcdefghijklmnopqrstuvwxyz")).index("a") / 10
        os.chdir(Path(__file__).parent)
        if "snakemake" not in Path(sys.argv[0]).parts[-2:]:  # which only takes a look
            worker = multiprocessing.get_context("spawn").Process(target=int)
            worker.start()
            worker.join()
            assert worker.exitcode == 0

"""The static instances with TSPLIB rounding, where the optimum is known: median (best to worst).

The yardstick has the budget that the extensions study gives it for one environment.
"""

from statistics import median

from aco_dvrp import make_solver
from aco_dvrp.problem.instance import rounded
from aco_dvrp.study.study_file import load_study
from benchmarks.common import public, row

OPTIMA = {"F-n45-k4": 724, "F-n72-k4": 237, "F-n135-k7": 1162}
ITERATIONS_AND_SEEDS = {"eiaco": (1000, 30), "eiaco-ls": (1000, 30), "pyvrp": (100, 10)}


def main() -> None:
    yardstick = load_study("extensions").yardstick["algorithm"].parameters
    row("solver", "seeds", *(f"{name}: {best}" for name, best in OPTIMA.items()), header=True)
    for algorithm, (iterations, seeds) in ITERATIONS_AND_SEEDS.items():
        parameters = yardstick if algorithm == "pyvrp" else {}
        cells = []
        for instance in map(public, OPTIMA):
            costs = rounded(instance.distances, "nearest")
            solvers = (make_solver(instance, algorithm, seed=s, **parameters) for s in range(seeds))
            found = [solver.advance(costs, iterations).trace[-1] for solver in solvers]
            cells.append(f"{median(found):g} ({min(found):g} to {max(found):g})")
        row(f"{algorithm}, {iterations} iterations", seeds, *cells)

"""Static X-n1001-k43 with rounded costs: the percentage above the best known after 10 s of CPU."""

from statistics import mean

from aco_dvrp import Instance, make_schedule
from aco_dvrp.problem.instance import rounded
from aco_dvrp.runs.batch import warm_up
from aco_dvrp.runs.environments import Environments
from aco_dvrp.runs.run import run_seed
from benchmarks.common import public, row

BEST_KNOWN, SECONDS, SEEDS = 72355, 10, 5
SAMPLES = 20


def main() -> None:
    plain = public("X-n1001-k43")
    instance = Instance(
        plain.demands, plain.capacity, distances=rounded(plain.distances, "nearest")
    )
    static = Environments(instance, make_schedule(instance, SAMPLES, 0, SAMPLES))
    gaps = {"eiaco-ls": [], "ruin-recreate": [], "pyvrp": []}
    for algorithm in gaps:
        warm_up(static, algorithm, {}, SECONDS)
    for seed in range(SEEDS):
        for algorithm, found in gaps.items():
            run = run_seed(static, algorithm, seed, {}, budget={"seconds": SECONDS})
            found.append(100 * (run.cost / BEST_KNOWN - 1))
    row("solver", f"mean of {SEEDS} seeds", "range", "share of PyVRP's", header=True)
    for algorithm, found in gaps.items():
        span, share = f"{min(found):.2f} to {max(found):.2f}", mean(found) / mean(gaps["pyvrp"])
        row(f"`{algorithm}`", f"{mean(found):.2f}", span, f"{share:.2f}")

"""The trials of one algorithm."""

from aco_dvrp.jobs.scripts import logged
from aco_dvrp.jobs.tuning import tune

if __name__ == "__main__":
    with logged(snakemake):
        tune(
            snakemake.output[0],
            snakemake.wildcards.key,
            snakemake.params.label,
            list(snakemake.input.instances),
            snakemake.params.home,
            **snakemake.params.search,
        )

"""Remove the results that a study has outgrown."""

from aco_dvrp.jobs.scripts import logged
from aco_dvrp.pipeline.pruning import prune

if __name__ == "__main__":
    with logged(snakemake):
        prune(snakemake.output[0], snakemake.params.paths)

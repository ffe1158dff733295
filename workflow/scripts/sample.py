"""One of the replication's samples."""

from aco_dvrp.jobs.runs import run_sample
from aco_dvrp.jobs.scripts import logged

if __name__ == "__main__":
    with logged(snakemake):
        run_sample(
            snakemake.output[0],
            snakemake.wildcards.key,
            list(snakemake.input.instances),
            **dict(snakemake.params.items()),
        )

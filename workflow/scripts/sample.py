"""One of the replication's samples."""

from aco_dvrp.pipeline.script_job import logged
from aco_dvrp.runs.batches import run_sample

if __name__ == "__main__":
    with logged(snakemake):
        run_sample(
            snakemake.output[0],
            snakemake.wildcards.key,
            list(snakemake.input.instances),
            **dict(snakemake.params.items()),
        )

"""Hold the public instances to their pinned numbers."""

from aco_dvrp.jobs.inputs import check_pinned
from aco_dvrp.jobs.scripts import logged

if __name__ == "__main__":
    with logged(snakemake):
        check_pinned(snakemake.output[0], snakemake.params.instances)

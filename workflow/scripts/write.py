"""Call a function that writes the rule's outputs itself."""

from aco_dvrp.jobs.scripts import result_job

if __name__ == "__main__":
    with result_job(__file__, snakemake) as functions:
        functions["write"](*snakemake.output)

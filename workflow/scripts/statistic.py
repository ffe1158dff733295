"""Compute a statistic, and store it as CSV."""

from aco_dvrp.analysis.csv_file import write_csv
from aco_dvrp.jobs.scripts import result_job

if __name__ == "__main__":
    with result_job(__file__, snakemake) as functions:
        write_csv(snakemake.output[0], functions["compute"]())

"""A function of analysis/, stored as a CSV file."""

from aco_dvrp.analysis.csv_file import write_statistic
from aco_dvrp.pipeline.script_job import script_job

with script_job(snakemake.log[0], snakemake.params) as (compute, arguments):
    write_statistic(compute(**arguments), list(snakemake.output), snakemake.params.job["key"])

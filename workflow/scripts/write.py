"""A function that writes the rule's outputs itself."""

from aco_dvrp.pipeline.script_job import script_job

with script_job(snakemake.log[0], snakemake.params) as (write, arguments):
    write(*snakemake.output, **arguments)

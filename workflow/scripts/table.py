"""A layout of render/, stored as Markdown, LaTeX and HTML."""

from aco_dvrp.pipeline.script_job import script_job
from aco_dvrp.render.markup import write_table

with script_job(snakemake.log[0], snakemake.params) as (lay_out, arguments):
    write_table(lay_out, list(snakemake.output), **arguments)

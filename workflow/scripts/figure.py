"""A figure of render/, stored as CSV, PDF and PNG."""

from aco_dvrp.pipeline.script_job import script_job
from aco_dvrp.render.style import write_figure

with script_job(snakemake.log[0], snakemake.params) as (draw, arguments):
    write_figure(draw, snakemake.input.data, list(snakemake.output), **arguments)

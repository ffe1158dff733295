"""A figure of render/, stored as PDF, PNG and a LaTeX float."""

from aco_dvrp.pipeline.script_job import script_job
from aco_dvrp.render.figure_files import write_figure

with script_job(snakemake.log[0], snakemake.params) as (draw, arguments):
    write_figure(draw, list(snakemake.output), **arguments)

"""Draw a statistic, and store the figure as PDF and PNG, with a LaTeX float."""

from aco_dvrp.jobs.scripts import result_job
from aco_dvrp.render.figures.files import write_figure

if __name__ == "__main__":
    with result_job(__file__, snakemake) as functions:
        write_figure(
            functions["draw"],
            snakemake.input.data,
            list(snakemake.output),
            snakemake.wildcards.study,
            snakemake.params.width,
            snakemake.params.captions,
        )

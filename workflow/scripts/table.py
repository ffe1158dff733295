"""Compute a statistic, store it as CSV, and lay that out in Markdown, LaTeX and HTML."""

from pathlib import Path

from aco_dvrp.analysis.csv_file import read_csv, write_csv
from aco_dvrp.jobs.scripts import result_job
from aco_dvrp.render.tables.markup import write_table

if __name__ == "__main__":
    with result_job(__file__, snakemake) as functions:
        csv, *tables = snakemake.output
        write_csv(csv, functions["compute"]())
        table = functions["lay_out"](read_csv(csv))
        write_table(table, tables, snakemake.wildcards.study, Path(csv).stem)

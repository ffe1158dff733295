"""The jobs of a study, planned for Snakemake to run. Nothing here imports Snakemake."""

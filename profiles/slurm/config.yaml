# snakemake --profile profiles/slurm [--config study=NAME]. See docs/paper/workflow.md.
executor: slurm
jobs: 100
local-cores: 2
# A second attempt gets twice the memory and time.
retries: 1
latency-wait: 60

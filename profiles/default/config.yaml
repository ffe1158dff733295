# Snakemake reads this by itself, because it lies beside the Snakefile.

# Digests in file names and receipts decide what is stale: src/aco_dvrp/pipeline/recipes.py.
rerun-triggers: mtime
# Files are written atomically, so one that exists after a crash is whole.
ignore-incomplete: true
# The workflow takes a lock of its own, which a kill cannot leave behind.
nolock: true
keep-going: true
scheduler: greedy

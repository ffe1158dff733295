# Snakemake reads this by itself, because it lies beside the Snakefile.

# After a kill, the same command goes on. The lock in `onstart` cannot be left behind.
rerun-incomplete: true
nolock: true
keep-going: true
scheduler: greedy
# A server would take many downloads at once for abuse.
resources:
  downloads: 2

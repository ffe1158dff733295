# Snakemake reads this by itself, because it lies beside the Snakefile.

# After a kill, the same command goes on. The lock in `onstart` cannot be left behind.
rerun-incomplete: true
nolock: true
keep-going: true
scheduler: greedy
# The keys cover the code. Snakemake would go by the age of a script, which a comment changes too.
rerun-triggers: [mtime, params, input]
# A server would take many downloads at once for abuse.
resources:
  downloads: 2

rule compile:
    """Compile an algorithm once, before its runs fan out."""
    input:
        inputs("compiled"),
    output:
        temp("results/{study}/compiled/{name}.done"),
    log:
        "results/{study}/logs/compiled/{name}.log",
    priority: 1
    conda:
        CONDA_ENVIRONMENT
    resources:
        mem_mb=megabytes("compiled"),
        runtime=minutes("compiled"),
    params:
        command=command("compiled"),
    shell:
        RUN_JOB


rule runs:
    """Run some seeds of an algorithm on a case."""
    input:
        inputs("runs"),
    output:
        "results/{study}/runs/{name}.npz",
    log:
        "results/{study}/logs/runs/{name}.log",
    conda:
        CONDA_ENVIRONMENT
    resources:
        mem_mb=megabytes("runs"),
        runtime=minutes("runs"),
    params:
        command=command("runs"),
    shell:
        RUN_JOB


rule sample:
    """Run an algorithm on many schedules, for the replication report."""
    input:
        inputs("samples"),
    output:
        "results/{study}/samples/{name}.npz",
    log:
        "results/{study}/logs/samples/{name}.log",
    conda:
        CONDA_ENVIRONMENT
    resources:
        mem_mb=megabytes("samples"),
        runtime=minutes("samples"),
    params:
        command=command("samples"),
    shell:
        RUN_JOB

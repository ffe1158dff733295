rule instance:
    """Download, copy or generate an instance file. A cluster's nodes may have no network."""
    output:
        "results/{study}/instances/{name}.vrp",
    log:
        "results/{study}/logs/instances/{name}.log",
    localrule: True
    conda:
        CONDA_ENVIRONMENT
    params:
        command=command("instances"),
    shell:
        RUN_JOB

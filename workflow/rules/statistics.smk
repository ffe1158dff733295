rule statistics:
    """Compute the numbers of a table or a figure."""
    input:
        inputs("statistics"),
    output:
        "results/{study}/statistics/{name}.csv",
    log:
        "results/{study}/logs/statistics/{name}.log",
    localrule: True
    conda:
        CONDA_ENVIRONMENT
    params:
        command=command("statistics"),
    shell:
        RUN_JOB

rule schedule:
    """Draw the traffic of every environment of a case."""
    input:
        inputs("schedules"),
    output:
        "results/{study}/schedules/{name}.npz",
    log:
        "results/{study}/logs/schedules/{name}.log",
    conda:
        CONDA_ENVIRONMENT
    resources:
        mem_mb=megabytes("schedules"),
        runtime=minutes("schedules"),
    params:
        command=command("schedules"),
    shell:
        RUN_JOB

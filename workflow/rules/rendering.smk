rule table:
    """Lay out a table."""
    input:
        inputs("tables"),
    output:
        multiext("figures/{study}/{name}", ".csv", ".md", ".tex"),
        shown("results/{study}/report/{name}.html"),
    log:
        "results/{study}/logs/tables/{name}.log",
    wildcard_constraints:
        name=r"table\d|search|fit|ranking|claims",
    localrule: True
    conda:
        CONDA_ENVIRONMENT
    params:
        command=command("tables"),
    shell:
        RUN_JOB


rule figure:
    """Draw a figure."""
    input:
        inputs("figures"),
    output:
        multiext("figures/{study}/{name}", ".csv", ".pdf"),
        shown("figures/{study}/{name}.png"),
    log:
        "results/{study}/logs/figures/{name}.log",
    wildcard_constraints:
        name=r"figure\w+|sensitivity|noise",
    localrule: True
    conda:
        CONDA_ENVIRONMENT
    params:
        command=command("figures"),
    shell:
        RUN_JOB

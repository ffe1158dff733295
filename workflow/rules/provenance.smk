rule provenance:
    """List every run, and record what made them."""
    input:
        inputs("provenance"),
    output:
        "results/{study}/runs.csv",
        "results/{study}/manifest.json",
        shown("results/{study}/report/provenance.html", "provenance"),
    log:
        "results/{study}/logs/provenance/manifest.log",
    localrule: True
    conda:
        CONDA_ENVIRONMENT
    params:
        command=command("provenance"),
    shell:
        RUN_JOB

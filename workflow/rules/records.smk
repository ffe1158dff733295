# What is written beside the results. Each has a key, as in results.smk.


rule manifest:
    """List every run, and record what made them."""
    input:
        runs=files_read("records", "manifest"),
        key=key_of("records", "manifest"),
    output:
        "results/{study}/runs.csv",
        "results/{study}/manifest.json",
        in_report("results/{study}/report/provenance.html", "provenance"),
    log:
        "results/{study}/logs/provenance/manifest.log",
    localrule: True
    params:
        job=code_and_arguments("records", "manifest"),
        about="The commit, the package versions and the study behind these results.",
    script:
        "../scripts/write.py"


rule findings:
    """Tables 1 and 2 in a few sentences, with which the HTML report opens."""
    input:
        statistics=files_read("records", "findings"),
        key=key_of("records", "findings"),
    output:
        "results/{study}/report/findings.rst",
    log:
        "results/{study}/logs/provenance/findings.log",
    localrule: True
    params:
        job=code_and_arguments("records", "findings"),
    script:
        "../scripts/write.py"


rule tuned_settings:
    """The settings that a tuning chose, ready to paste into the study."""
    input:
        trials=files_read("records", "tuned"),
        key=key_of("records", "tuned"),
    output:
        "figures/{study}/tuned.yaml",
    log:
        "results/{study}/logs/tables/tuned.log",
    localrule: True
    params:
        job=code_and_arguments("records", "tuned"),
    script:
        "../scripts/write.py"


rule deposit:
    """The study, all that it reads and all that it shows, in one zip file."""
    input:
        results=files_read("records", "archive"),
        key=key_of("records", "archive"),
    output:
        "results/{study}/{study}.zip",
    log:
        "results/{study}/logs/provenance/archive.log",
    localrule: True
    params:
        job=code_and_arguments("records", "archive"),
    script:
        "../scripts/write.py"


rule animation:
    """The README's picture: routes that re-form as jams come and go."""
    input:
        key=key_of("records", "routes"),
    output:
        "figures/readme/routes.gif",
    log:
        "results/readme/logs/routes.log",
    localrule: True
    params:
        job=code_and_arguments("records", "routes"),
    script:
        "../scripts/write.py"

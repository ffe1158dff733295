# Copies of the originals, under the names that people and programs know.


rule copy_to_figures:
    """Tables, figures and their numbers, which git holds."""
    input:
        original_of_copy("figures"),
    output:
        "figures/{study}/{file}",
    log:
        "results/{study}/logs/copies/figures/{file}.log",
    wildcard_constraints:
        file=rf"{RESULT_FILES}|numbers\.tex|tuned\.yaml|routes\.gif",
    localrule: True
    params:
        scratch=scratch_beside,
    shell:
        "(cp {input:q} {params.scratch:q} && mv {params.scratch:q} {output:q}) 2>&1 | tee {log:q}"


rule copy_to_results:
    """What `load_results` and the report read, and the archive."""
    input:
        original_of_copy("results"),
    output:
        "results/{study}/{file}",
    log:
        "results/{study}/logs/copies/results/{file}.log",
    wildcard_constraints:
        file=rf"statistics/({RESULT_NAMES})\.csv|runs\.csv|manifest\.json|report/findings\.rst|[^/]+\.zip",
    localrule: True
    params:
        scratch=scratch_beside,
    shell:
        "(cp {input:q} {params.scratch:q} && mv {params.scratch:q} {output:q}) 2>&1 | tee {log:q}"

# The evidence of docs/replication.md, for the study `replication`.

COMPARED = ["paper", "reconstructed"]


rule sample:
    """Run an algorithm on many schedules, and keep two means of each run."""
    input:
        instances=ancient(downloads),
        compiled=ancient(lambda w: compile_marks(w.study, sample(w).algorithm)),
    output:
        "results/{study}/samples/{algorithm}-f{frequency}-{key}.npz",
    log:
        "results/{study}/logs/samples/{algorithm}-f{frequency}-{key}.log",
    resources:
        mem_mb=lambda w, attempt: attempt * estimate.megabytes(largest(w)),
        runtime=lambda w, attempt: attempt
        * estimate.minutes(largest(w), sample(w).algorithm, len(sample(w).cases) * sample(w).seeds),
    params:
        parameters=lambda w: json.dumps(sample(w).algorithm.parameters),
        cases=lambda w: json.dumps(sample(w).cases),
        seeds=lambda w: sample(w).seeds,
    shell:
        "python -Pm aco_dvrp.runs.batches run_sample --output {output:q}"
        " --key {wildcards.key} --instances {input.instances:q} --algorithm {wildcards.algorithm}"
        " --seeds {params.seeds} --parameters {params.parameters:q} --cases - <<< {params.cases:q}"
        " 2>&1 | tee {log:q}"


rule sensitivity:
    """How each reading of the text moves the deviation from the print."""
    input:
        samples=sample_files("sensitivity"),
    output:
        "results/{study}/statistics/sensitivity.csv",
    log:
        "results/{study}/logs/statistics/sensitivity.log",
    localrule: True
    params:
        samples=samples_of("sensitivity"),
        printed=printed,
        code=digest_of("aco_dvrp.analysis.readings"),
    shell:
        "python -Pm aco_dvrp.analysis.readings sensitivity --output {output:q}"
        " --printed {params.printed:q} --samples - <<< {params.samples:q} 2>&1 | tee {log:q}"


rule search:
    """Rank the settings by how well they explain the print."""
    input:
        samples=sample_files("search"),
    output:
        "results/{study}/statistics/search.csv",
    log:
        "results/{study}/logs/statistics/search.log",
    localrule: True
    params:
        samples=samples_of("search"),
        printed=printed,
        code=digest_of("aco_dvrp.analysis.readings"),
    shell:
        "python -Pm aco_dvrp.analysis.readings rank_settings --output {output:q}"
        " --printed {params.printed:q} --samples - <<< {params.samples:q} 2>&1 | tee {log:q}"


rule noise:
    """The interval that the schedule alone gives each cell."""
    input:
        samples=sample_files("noise"),
    output:
        "results/{study}/statistics/noise.csv",
    log:
        "results/{study}/logs/statistics/noise.log",
    localrule: True
    params:
        samples=samples_of("noise"),
        printed=printed,
        code=digest_of("aco_dvrp.analysis.noise"),
    shell:
        "python -Pm aco_dvrp.analysis.noise intervals --output {output:q}"
        " --printed {params.printed:q} --samples - <<< {params.samples:q} 2>&1 | tee {log:q}"


rule ranking:
    """On how many schedules one algorithm is ahead of another."""
    input:
        samples=sample_files("noise"),
    output:
        "results/{study}/statistics/ranking.csv",
    log:
        "results/{study}/logs/statistics/ranking.log",
    localrule: True
    params:
        samples=samples_of("noise"),
        printed=printed,
        code=digest_of("aco_dvrp.analysis.noise"),
    shell:
        "python -Pm aco_dvrp.analysis.noise ranking --output {output:q}"
        " --printed {params.printed:q} --samples - <<< {params.samples:q} 2>&1 | tee {log:q}"


rule fit:
    """How far each study lies from the printed tables."""
    input:
        tables1=expand(rules.performance.output, study=COMPARED),
        tables2=expand(rules.significance.output, study=COMPARED),
    output:
        "results/{study}/statistics/fit.csv",
    log:
        "results/{study}/logs/statistics/fit.log",
    localrule: True
    params:
        studies=COMPARED,
        code=digest_of("aco_dvrp.analysis.published"),
    shell:
        "python -Pm aco_dvrp.analysis.published fit --output {output:q} --studies {params.studies}"
        " --tables1 {input.tables1:q} --tables2 {input.tables2:q} 2>&1 | tee {log:q}"


rule claims:
    """A verdict on each of the paper's claims."""
    input:
        samples=sample_files("claims"),
        runs=lambda w: [path for study in COMPARED for path in files_of(claim_cells(study))],
    output:
        "results/{study}/statistics/claims.csv",
    log:
        "results/{study}/logs/statistics/claims.log",
    localrule: True
    params:
        evidence=lambda w: json.dumps(
            {"samples": samples().behind["claims"], "cells": {s: claim_cells(s) for s in COMPARED}}
        ),
        level=lambda w: cells("paper").study.significance,
        code=digest_of("aco_dvrp.analysis.verdicts"),
    shell:
        "python -Pm aco_dvrp.analysis.verdicts judge_claims --output {output:q}"
        " --level {params.level} --evidence - <<< {params.evidence:q} 2>&1 | tee {log:q}"


rule lay_out_evidence:
    """The replication's tables."""
    input:
        "results/{study}/statistics/{name}.csv",
    output:
        multiext("figures/{study}/{name}", ".csv", ".md", ".tex"),
        shown("results/{study}/report/{name}.html", "{name}"),
    log:
        "results/{study}/logs/tables/{name}.log",
    wildcard_constraints:
        name="search|fit|ranking|claims",
    localrule: True
    params:
        code=digest_of("aco_dvrp.render.replication_tables"),
    shell:
        "python -Pm aco_dvrp.render.replication_tables {wildcards.name}_table --data {input:q}"
        " --outputs {output:q} 2>&1 | tee {log:q}"


rule draw_evidence:
    """Its figures."""
    input:
        "results/{study}/statistics/{name}.csv",
    output:
        multiext("figures/{study}/{name}", ".csv", ".pdf"),
        shown("figures/{study}/{name}.png", "{name}"),
    log:
        "results/{study}/logs/figures/{name}.log",
    wildcard_constraints:
        name="sensitivity|noise",
    localrule: True
    params:
        code=digest_of("aco_dvrp.render.replication_figures"),
    shell:
        "python -Pm aco_dvrp.render.replication_figures {wildcards.name}_figure --data {input:q}"
        " --outputs {output:q} 2>&1 | tee {log:q}"

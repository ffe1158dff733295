# The evidence of docs/replication.md, for the study `replication`.


include: "replication_lookups.smk"


rule sample:
    """Run an algorithm on many schedules, and keep two means of each run."""
    input:
        instances=ancient(downloaded_instances),
        compiled=ancient(lambda w: preparation(w.study, planned_sample(w).algorithm)),
    output:
        "results/{study}/samples/{algorithm}-f{frequency}-{key}.npz",
    log:
        "results/{study}/logs/samples/{algorithm}-f{frequency}-{key}.log",
    resources:
        mem_mb=lambda w, attempt: attempt * estimate.megabytes(largest_traffic_of_sample(w)),
        runtime=lambda w, attempt: attempt * minutes_of_sample(w),
    params:
        algorithm="{algorithm}",
        parameters=lambda w: planned_sample(w).algorithm.parameters,
        cases=lambda w: planned_sample(w).cases,
        seeds=lambda w: planned_sample(w).seeds,
    script:
        "../scripts/sample.py"


rule sensitivity:
    """How each reading of the text moves the deviation from the published costs."""
    input:
        samples=files_of_samples("sensitivity"),
        records=trusted_since,
    output:
        "results/{study}/statistics/sensitivity.csv",
    log:
        "results/{study}/logs/statistics/sensitivity.log",
    localrule: True
    params:
        code=analysis_code("readings:sensitivity"),
        samples=samples_of("sensitivity"),
        printed=published_tables,
    script:
        "../scripts/statistic.py"


rule search:
    """Rank the settings by how well they explain the published costs."""
    input:
        samples=files_of_samples("search"),
        records=trusted_since,
    output:
        "results/{study}/statistics/search.csv",
    log:
        "results/{study}/logs/statistics/search.log",
    localrule: True
    params:
        code=analysis_code("readings:rank_settings"),
        samples=samples_of("search"),
        printed=published_tables,
    script:
        "../scripts/statistic.py"


rule noise:
    """The interval that the schedule alone gives each cell."""
    input:
        samples=files_of_samples("noise"),
        records=trusted_since,
    output:
        "results/{study}/statistics/noise.csv",
    log:
        "results/{study}/logs/statistics/noise.log",
    localrule: True
    params:
        code=analysis_code("noise:intervals"),
        samples=samples_of("noise"),
        printed=published_tables,
    script:
        "../scripts/statistic.py"


rule ranking:
    """On how many schedules one algorithm is ahead of another."""
    input:
        samples=files_of_samples("noise"),
        records=trusted_since,
    output:
        "results/{study}/statistics/ranking.csv",
    log:
        "results/{study}/logs/statistics/ranking.log",
    localrule: True
    params:
        code=analysis_code("noise:ranking"),
        samples=samples_of("noise"),
        printed=published_tables,
    script:
        "../scripts/statistic.py"


rule fit:
    """How far each study lies from the published tables."""
    input:
        tables1=expand(rules.performance.output, study=COMPARED),
        tables2=expand(rules.significance.output, study=COMPARED),
        records=trusted_since,
    output:
        "results/{study}/statistics/fit.csv",
    log:
        "results/{study}/logs/statistics/fit.log",
    localrule: True
    params:
        code=analysis_code("published:fit"),
        tables1=lambda w, input: list(input.tables1),
        tables2=lambda w, input: list(input.tables2),
        studies=COMPARED,
    script:
        "../scripts/statistic.py"


rule claims:
    """A verdict on each of the paper's claims."""
    input:
        samples=files_of_samples("claims"),
        runs=lambda w: [path for study in COMPARED for path in files_of(cells_of_claims(study))],
        records=trusted_since,
    output:
        "results/{study}/statistics/claims.csv",
    log:
        "results/{study}/logs/statistics/claims.log",
    localrule: True
    params:
        code=analysis_code("verdicts:judge_claims"),
        samples=samples_of("claims"),
        cells=lambda w: {study: cells_of_claims(study) for study in COMPARED},
        level=lambda w: plan_of("paper").study.significance,
    script:
        "../scripts/statistic.py"


rule lay_out_evidence:
    """The replication's tables."""
    input:
        data="results/{study}/statistics/{name}.csv",
        records=trusted_since,
    output:
        multiext("figures/{study}/{name}", ".csv", ".md", ".tex"),
        in_report("results/{study}/report/{name}.html", "{name}"),
    log:
        "results/{study}/logs/tables/{name}.log",
    wildcard_constraints:
        name="search|fit|ranking|claims",
    localrule: True
    params:
        code=table_code("replication_tables:{name}_table"),
    script:
        "../scripts/table.py"


rule draw_evidence:
    """Its figures."""
    input:
        data="results/{study}/statistics/{name}.csv",
        records=trusted_since,
    output:
        multiext("figures/{study}/{name}", ".csv", ".pdf", ".png"),
        in_report("results/{study}/report/figures/{name}.html", "{name}"),
    log:
        "results/{study}/logs/figures/{name}.log",
    wildcard_constraints:
        name="sensitivity|noise",
    localrule: True
    params:
        code=figure_code("replication_figures:{name}_figure"),
    script:
        "../scripts/figure.py"

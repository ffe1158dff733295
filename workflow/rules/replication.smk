# The evidence of docs/paper/replication.md. It has no study file: it draws on the studies `paper` and
# `reconstructed`, and on samples of its own.


rule sample:
    """Run an algorithm on many schedules, and keep two means of each run."""
    input:
        instances=ancient(downloaded_instances),
        compiled=ancient(lambda w: compiled_path(w.study, planned_sample(w).algorithm)),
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
    """The deviation from the published Table 1 under each reading of the text."""
    input:
        files=files_in(samples_of_readings),
    output:
        "results/{study}/originals/{key}/sensitivity.csv",
    log:
        "results/{study}/logs/statistics/sensitivity-{key}.log",
    localrule: True
    params:
        compute="aco_dvrp.replication.readings:sensitivity",
        samples=samples_of_readings,
        printed=published_tables,
    script:
        "../scripts/statistic.py"


rule draw_sensitivity:
    input:
        data=original("sensitivity.csv"),
    output:
        multiext("results/{study}/originals/{key}/sensitivity", ".pdf", ".png", ".tex"),
        in_report("results/{study}/originals/{key}/sensitivity_figure.html"),
    log:
        "results/{study}/logs/figures/sensitivity-{key}.log",
    localrule: True
    params:
        about="How each reading of the text moves the deviation from the published Table 1.",
        draw="aco_dvrp.replication.figures:sensitivity_figure",
        width=TWO_COLUMNS,
        captions=False,
    script:
        "../scripts/figure.py"


rule search_table:
    input:
        files=files_in(samples_of_settings),
    output:
        multiext("results/{study}/originals/{key}/search", *TABLE_FILES),
        in_report("results/{study}/originals/{key}/search.html"),
    log:
        "results/{study}/logs/tables/search-{key}.log",
    localrule: True
    params:
        about="The settings that were tried, by how well they explain the published costs.",
        compute="aco_dvrp.replication.readings:rank_settings",
        lay_out="aco_dvrp.replication.tables:search_table",
        samples=samples_of_settings,
        printed=published_tables,
    script:
        "../scripts/table.py"


rule fit_table:
    input:
        tables1=lambda w: [original_path(study, "table1.csv") for study in COMPARED],
        tables2=lambda w: [original_path(study, "table2.csv") for study in COMPARED],
    output:
        multiext("results/{study}/originals/{key}/fit", *TABLE_FILES),
        in_report("results/{study}/originals/{key}/fit.html"),
    log:
        "results/{study}/logs/tables/fit-{key}.log",
    localrule: True
    params:
        about="How far each study lies from the published tables.",
        compute="aco_dvrp.analysis.published:fit",
        lay_out="aco_dvrp.replication.tables:fit_table",
        studies=COMPARED,
    script:
        "../scripts/table.py"


rule noise:
    """Each cell's prediction interval for one more schedule."""
    input:
        files=files_in(samples_of_schedules),
    output:
        "results/{study}/originals/{key}/noise.csv",
    log:
        "results/{study}/logs/statistics/noise-{key}.log",
    localrule: True
    params:
        compute="aco_dvrp.replication.noise:intervals",
        samples=samples_of_schedules,
        printed=published_tables,
    script:
        "../scripts/statistic.py"


rule draw_noise:
    input:
        data=original("noise.csv"),
    output:
        multiext("results/{study}/originals/{key}/noise", ".pdf", ".png", ".tex"),
        in_report("results/{study}/originals/{key}/noise_figure.html"),
    log:
        "results/{study}/logs/figures/noise-{key}.log",
    localrule: True
    params:
        about="The interval that the schedule alone gives each cell, beside the published value.",
        draw="aco_dvrp.replication.figures:noise_figure",
        width=TWO_COLUMNS,
        captions=False,
    script:
        "../scripts/figure.py"


rule ranking_table:
    input:
        files=files_in(samples_of_schedules),
    output:
        multiext("results/{study}/originals/{key}/ranking", *TABLE_FILES),
        in_report("results/{study}/originals/{key}/ranking.html"),
    log:
        "results/{study}/logs/tables/ranking-{key}.log",
    localrule: True
    params:
        about="On how many independent schedules one algorithm is ahead of another.",
        compute="aco_dvrp.replication.noise:ranking",
        lay_out="aco_dvrp.replication.tables:ranking_table",
        samples=samples_of_schedules,
        printed=published_tables,
    script:
        "../scripts/table.py"


rule claims_table:
    input:
        files=files_in(samples_of_variants),
        runs=lambda w: files_of(sum(cells_of_claims(w).values(), [])),
    output:
        multiext("results/{study}/originals/{key}/claims", *TABLE_FILES),
        in_report("results/{study}/originals/{key}/claims.html"),
    log:
        "results/{study}/logs/tables/claims-{key}.log",
    localrule: True
    params:
        about="The paper's claims, each with its criterion and a verdict computed from the runs.",
        compute="aco_dvrp.replication.verdicts:judge_claims",
        lay_out="aco_dvrp.replication.tables:claims_table",
        samples=samples_of_variants,
        cells=cells_of_claims,
        level=lambda w: plan_of("paper").study.significance,
    script:
        "../scripts/table.py"

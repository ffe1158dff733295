# The target `tuning`. What it finds cannot stand in the paths of the same graph, so it ends in a
# part of a study file. rendering.smk has its table and its figure.


include: "tuning_lookups.smk"


rule tune:
    """Try settings of one algorithm, on schedules and seeds that no study reports."""
    input:
        instances=ancient(instances_of_tuning),
        prepared=ancient(lambda w: preparation(w.study, tuning_job(w).algorithm)),
    output:
        "results/{study}/trials/{solver}-{key}.json",
    log:
        "results/{study}/logs/trials/{solver}-{key}.log",
    resources:
        mem_mb=lambda w, attempt: attempt * (800 + estimate.megabytes(largest_traffic_of_tuning(w))),
        runtime=lambda w, attempt: attempt * minutes_of_tuning(w),
    params:
        search=lambda w, output: tuning_job(w).arguments,
        label=lambda w, output: tuning_job(w).algorithm.label,
        home=lambda w, output: home_of(study_of(w), tuning_job(w).algorithm),
    script:
        "../scripts/tune.py"


rule trials:
    """Every algorithm's trials in one table."""
    input:
        trials=lambda w: list(files_of_trials(w).values()),
        records=trusted_since,
    output:
        "results/{study}/statistics/tuning.csv",
    log:
        "results/{study}/logs/statistics/tuning.log",
    localrule: True
    params:
        code=analysis_code("trials:trial_table"),
        files=files_of_trials,
        key=key_of("tuning"),
    script:
        "../scripts/statistic.py"


rule tuned_settings:
    """The chosen settings, ready to paste into a study."""
    input:
        data=rules.trials.output[0],
        records=trusted_since,
    output:
        "figures/{study}/tuned.yaml",
    log:
        "results/{study}/logs/tables/tuned.log",
    localrule: True
    params:
        code=render_code("tuning:write_tuned_settings"),
        data=lambda w, input: input.data,
        entries=lambda w: study_entries(study_of(w)),
    script:
        "../scripts/write.py"

# The target `tuning`. What it finds cannot stand in the paths of the same graph, so it ends in a
# part of a study file. Its table and its figure are in tables.smk and figures.smk.


rule tune:
    """Try settings of one algorithm, on schedules and seeds that no study reports."""
    input:
        instances=ancient(instances_of_tuning),
        prepared=ancient(preparations_of_tuning),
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

# The runs behind the evidence of docs/replication.md, for the study `replication`.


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

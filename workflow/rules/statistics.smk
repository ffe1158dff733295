# From runs to numbers. A rule calls the function that `code` names, with its other parameters.
#   code     also holds a digest of all that the function imports, so that Snakemake sees an edit
#   cells    says which case, algorithm and seeds each file of runs holds
#   key      is stored beside the statistic, so that `load_results` knows one that is out of date
#   records  is renewed when .snakemake/ was lost, or does not belong to these results


include: "statistics_lookups.smk"


rule performance:
    """Table 1: the offline performance (Eq. 6) of each algorithm on each case."""
    input:
        runs=runs_of("table1"),
        records=trusted_since,
    output:
        "results/{study}/statistics/table1.csv",
    log:
        "results/{study}/logs/statistics/table1.log",
    localrule: True
    params:
        code=analysis_code("performance:summarise"),
        cells=cells_of("table1"),
        printed=published_tables,
        key=key_of("table1"),
    script:
        "../scripts/statistic.py"


rule significance:
    """Table 2: a Wilcoxon test of each pair of algorithms on each case."""
    input:
        runs=runs_of("table2"),
        records=trusted_since,
    output:
        "results/{study}/statistics/table2.csv",
    log:
        "results/{study}/logs/statistics/table2.log",
    localrule: True
    params:
        code=analysis_code("significance:compare_all"),
        cells=cells_of("table2"),
        level=study_value("significance"),
        printed=published_tables,
        key=key_of("table2"),
    script:
        "../scripts/statistic.py"


rule offline_error:
    """Table 3: the distance from the best cost that anything found."""
    input:
        runs=runs_of("table3"),
        records=trusted_since,
    output:
        "results/{study}/statistics/table3.csv",
    log:
        "results/{study}/logs/statistics/table3.log",
    localrule: True
    params:
        code=analysis_code("offline_error:offline_errors"),
        cells=cells_of("table3"),
        key=key_of("table3"),
    script:
        "../scripts/statistic.py"


rule traces:
    """Figure 1: the best cost since the last change, over the iterations."""
    input:
        runs=runs_of("figure1"),
        records=trusted_since,
    output:
        "results/{study}/statistics/figure1.csv",
    log:
        "results/{study}/logs/statistics/figure1.log",
    localrule: True
    params:
        code=analysis_code("performance:mean_traces"),
        cells=cells_of("figure1"),
        iterations=lambda w: study_of(w).figure1["iterations"],
        key=key_of("figure1"),
    script:
        "../scripts/statistic.py"


rule sweep:
    """The offline performance at each value of a parameter. Figure 2 is that of r."""
    input:
        runs=runs_of("{name}"),
        records=trusted_since,
    output:
        "results/{study}/statistics/{name}.csv",
    log:
        "results/{study}/logs/statistics/{name}.log",
    wildcard_constraints:
        name=SWEEPS,
    localrule: True
    params:
        code=analysis_code("sweeps:summarise_sweep"),
        cells=cells_of("{name}"),
        column=lambda w: sweep_of(w).column,
        reference=lambda w: study_of(w).reference if sweep_of(w).is_of_traffic else None,
        key=key_of("{name}"),
    script:
        "../scripts/statistic.py"


rule friedman:
    """Mean ranks over the cases, with Friedman's test and Nemenyi's."""
    input:
        runs=runs_of("ranks"),
        records=trusted_since,
    output:
        "results/{study}/statistics/ranks.csv",
    log:
        "results/{study}/logs/statistics/ranks.log",
    localrule: True
    params:
        code=analysis_code("ranks:mean_ranks"),
        cells=cells_of("ranks"),
        level=study_value("significance"),
        key=key_of("ranks"),
    script:
        "../scripts/statistic.py"


rule mean_differences:
    """Each algorithm against the reference, over all cases."""
    input:
        runs=runs_of("differences"),
        records=trusted_since,
    output:
        "results/{study}/statistics/differences.csv",
    log:
        "results/{study}/logs/statistics/differences.log",
    localrule: True
    params:
        code=analysis_code("differences:mean_differences"),
        cells=cells_of("differences"),
        reference=study_value("reference"),
        level=study_value("significance"),
        key=key_of("differences"),
    script:
        "../scripts/statistic.py"


rule differences_by_case:
    """The same on each case."""
    input:
        runs=runs_of("differences"),
        records=trusted_since,
    output:
        "results/{study}/statistics/differences_by_case.csv",
    log:
        "results/{study}/logs/statistics/differences_by_case.log",
    localrule: True
    params:
        code=analysis_code("differences:differences_by_case"),
        cells=cells_of("differences"),
        reference=study_value("reference"),
        level=study_value("significance"),
        key=key_of("differences"),
    script:
        "../scripts/statistic.py"


rule behaviour:
    """The best before a change, robustness and diversity."""
    input:
        runs=runs_of("measures"),
        records=trusted_since,
    output:
        "results/{study}/statistics/measures.csv",
    log:
        "results/{study}/logs/statistics/measures.log",
    localrule: True
    params:
        code=analysis_code("measures:mean_measures"),
        cells=cells_of("measures"),
        key=key_of("measures"),
    script:
        "../scripts/statistic.py"


rule diversity:
    """Diversity over the iterations, on the cases of Figure 1."""
    input:
        runs=runs_of("figure1"),
        records=trusted_since,
    output:
        "results/{study}/statistics/diversity.csv",
    log:
        "results/{study}/logs/statistics/diversity.log",
    localrule: True
    params:
        code=analysis_code("measures:mean_diversities"),
        cells=cells_of("figure1"),
        iterations=lambda w: study_of(w).figure1["iterations"],
        key=key_of("figure1"),
    script:
        "../scripts/statistic.py"


rule final_costs:
    """The cost at the end of each environment of recorded traffic."""
    input:
        runs=runs_of("day"),
        records=trusted_since,
    output:
        "results/{study}/statistics/day.csv",
    log:
        "results/{study}/logs/statistics/day.log",
    localrule: True
    params:
        code=analysis_code("performance:mean_final_costs"),
        cells=cells_of("day"),
        key=key_of("day"),
    script:
        "../scripts/statistic.py"


rule beside_print:
    """Each cell of Tables 1 and 2 beside the published one."""
    input:
        table1=rules.performance.output[0],
        table2=rules.significance.output[0],
        records=trusted_since,
    output:
        "results/{study}/statistics/comparison.csv",
    log:
        "results/{study}/logs/statistics/comparison.log",
    localrule: True
    params:
        code=analysis_code("published:comparison"),
        table1=lambda w, input: input.table1,
        table2=lambda w, input: input.table2,
        key=key_of("comparison"),
    script:
        "../scripts/statistic.py"


rule manifest:
    """List every run, and record what made them."""
    input:
        runs=runs_of("manifest"),
        instances=lambda w: sorted(set(map(plan_of(w.study).instance_path, study_of(w).cases))),
        schedules=lambda w: [one.path for one in plan_of(w.study).schedules.values()],
        records=trusted_since,
    output:
        "results/{study}/runs.csv",
        "results/{study}/manifest.json",
        in_report("results/{study}/report/provenance.html", "provenance"),
    log:
        "results/{study}/logs/provenance/manifest.log",
    localrule: True
    params:
        code=analysis_code("manifest:write_provenance"),
        contents=lambda w: plan_of(w.study).manifest(),
    script:
        "../scripts/write.py"

# From runs to tables. `compute` gives the numbers and `lay_out` shows them. Each of the two gets
# the inputs and parameters that it has arguments for. `about` is the caption in the report, and
# keys.smk says what stands in the place of {key}.


rule performance_table:
    input:
        runs=runs_in(cells_of_tables),
    output:
        multiext("results/{study}/originals/{key}/table1", *TABLE_FILES),
        in_report("results/{study}/originals/{key}/table1.html"),
    log:
        "results/{study}/logs/tables/table1-{key}.log",
    localrule: True
    params:
        about="Each algorithm's mean on each case. Lower is better.",
        compute="aco_dvrp.analysis.performance:summarise",
        lay_out="aco_dvrp.render.tables.main_tables:performance_table",
        cells=cells_of_tables,
        printed=published_tables,
        labels=labels_of_algorithms,
        note=lambda w: study_of(w).note,
    script:
        "../scripts/table.py"


rule significance_table:
    input:
        runs=runs_in(cells_of_tests),
    output:
        multiext("results/{study}/originals/{key}/table2", *TABLE_FILES),
        in_report("results/{study}/originals/{key}/table2.html"),
    log:
        "results/{study}/logs/tables/table2-{key}.log",
    localrule: True
    params:
        about="Two-sided Wilcoxon tests between the algorithms, on each case.",
        compute="aco_dvrp.analysis.significance:compare_all",
        lay_out="aco_dvrp.render.tables.main_tables:sign_table",
        cells=cells_of_tests,
        printed=published_tables,
        level=lambda w: study_of(w).significance,
        correction=lambda w: study_of(w).correction,
        labels=labels_of_algorithms,
        note=lambda w: study_of(w).note,
    script:
        "../scripts/table.py"


rule error_table:
    input:
        runs=runs_in(cells_of_table3),
    output:
        multiext("results/{study}/originals/{key}/table3", *TABLE_FILES),
        in_report("results/{study}/originals/{key}/table3.html"),
    log:
        "results/{study}/logs/tables/table3-{key}.log",
    localrule: True
    params:
        about="The mean percentage above the best known cost.",
        compute="aco_dvrp.analysis.offline_error:offline_errors",
        lay_out="aco_dvrp.render.tables.main_tables:error_table",
        cells=cells_of_table3,
        best_known=best_known_costs,
        labels=labels_of_algorithms,
        note=lambda w: study_of(w).note,
    script:
        "../scripts/table.py"


rule ranks_table:
    input:
        runs=runs_in(cells_of_tables),
    output:
        multiext("results/{study}/originals/{key}/ranks", *TABLE_FILES),
        in_report("results/{study}/originals/{key}/ranks.html"),
    log:
        "results/{study}/logs/tables/ranks-{key}.log",
    localrule: True
    params:
        about="Mean ranks over the cases, with the tests of Friedman and Nemenyi.",
        compute="aco_dvrp.analysis.ranks:mean_ranks",
        lay_out="aco_dvrp.render.tables.further_tables:ranks_table",
        cells=cells_of_tables,
        level=lambda w: study_of(w).significance,
        labels=labels_of_algorithms,
        note=lambda w: study_of(w).note,
    script:
        "../scripts/table.py"


rule measures_table:
    input:
        runs=runs_in(cells_run_here),
    output:
        multiext("results/{study}/originals/{key}/measures", *TABLE_FILES),
        in_report("results/{study}/originals/{key}/measures.html"),
    log:
        "results/{study}/logs/tables/measures-{key}.log",
    localrule: True
    params:
        about="The best cost before a change, robustness and diversity.",
        compute="aco_dvrp.analysis.measures:mean_measures",
        lay_out="aco_dvrp.render.tables.further_tables:measures_table",
        cells=cells_run_here,
        labels=labels_of_algorithms,
        note=lambda w: study_of(w).note,
    script:
        "../scripts/table.py"


rule run_times_table:
    """The seconds come from `times`. At equal time, the stored runs are read for their CPU."""
    input:
        times=files_of_times,
        runs=runs_in(cells_that_are_timed),
    output:
        multiext("results/{study}/originals/{key}/run_times", *TABLE_FILES),
        in_report("results/{study}/originals/{key}/run_times.html"),
    log:
        "results/{study}/logs/tables/run_times-{key}.log",
    localrule: True
    params:
        about="Each algorithm's seconds for a run.",
        compute="aco_dvrp.analysis.run_times:mean_run_times",
        lay_out="aco_dvrp.render.tables.further_tables:run_times_table",
        cells=cells_that_are_timed,
        labels=labels_of_algorithms,
        note=lambda w: study_of(w).note,
    script:
        "../scripts/table.py"


rule comparison_table:
    input:
        table1=original("table1.csv"),
        table2=original("table2.csv"),
    output:
        multiext("results/{study}/originals/{key}/comparison", *TABLE_FILES),
        in_report("results/{study}/originals/{key}/comparison.html"),
    log:
        "results/{study}/logs/tables/comparison-{key}.log",
    localrule: True
    params:
        about="Each published cell and sign beside ours.",
        compute="aco_dvrp.analysis.published:comparison",
        lay_out="aco_dvrp.render.tables.further_tables:comparison_table",
        level=lambda w: study_of(w).significance,
        labels=labels_of_algorithms,
        note=lambda w: study_of(w).note,
    script:
        "../scripts/table.py"


rule differences_table:
    input:
        runs=runs_in(cells_of_tests),
        table2=original("table2.csv"),
    output:
        multiext("results/{study}/originals/{key}/differences", *TABLE_FILES),
        in_report("results/{study}/originals/{key}/differences.html"),
    log:
        "results/{study}/logs/tables/differences-{key}.log",
    localrule: True
    params:
        about="Each algorithm against the reference.",
        compute="aco_dvrp.analysis.differences:mean_differences",
        lay_out="aco_dvrp.render.tables.further_tables:differences_table",
        cells=cells_of_tests,
        reference=lambda w: study_of(w).reference,
        level=lambda w: study_of(w).significance,
        correction=lambda w: study_of(w).correction,
        labels=labels_of_algorithms,
        note=lambda w: study_of(w).note,
    script:
        "../scripts/table.py"


rule tuning_table:
    input:
        files=lambda w: list(trials_of_algorithms(w).values()),
    output:
        multiext("results/{study}/originals/{key}/tuning", *TABLE_FILES),
        in_report("results/{study}/originals/{key}/tuning.html"),
    log:
        "results/{study}/logs/tables/tuning-{key}.log",
    localrule: True
    params:
        about="The settings that the tuning chose.",
        compute="aco_dvrp.analysis.trials:trial_table",
        lay_out="aco_dvrp.render.tables.tuning:tuning_table",
        trials=trials_of_algorithms,
        ranges=lambda w: study_of(w).tuning.ranges,
        labels=labels_of_algorithms,
        note=lambda w: study_of(w).note,
    script:
        "../scripts/table.py"

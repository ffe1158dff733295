# From runs to the numbers that only figures show. `compute` gets the inputs and parameters that it
# has arguments for.


rule traces:
    """Figure 1's numbers: the mean of P* at each iteration."""
    input:
        runs=runs_in(cells_of_figure1),
    output:
        "results/{study}/originals/{key}/figure1.csv",
    log:
        "results/{study}/logs/statistics/figure1-{key}.log",
    localrule: True
    params:
        compute="aco_dvrp.analysis.performance:mean_traces",
        cells=cells_of_figure1,
        iterations=lambda w: study_of(w).figure1["iterations"],
    script:
        "../scripts/statistic.py"


rule sweep:
    """Offline performance at each value of a parameter, as in figure2."""
    input:
        runs=runs_in(cells_of_sweep),
    output:
        "results/{study}/originals/{key}/{sweep}.csv",
    log:
        "results/{study}/logs/statistics/{sweep}-{key}.log",
    localrule: True
    params:
        compute="aco_dvrp.analysis.sweeps:summarise_sweep",
        cells=cells_of_sweep,
        column=lambda w: sweep_of(w).column,
        against=reference_of_sweep,
    script:
        "../scripts/statistic.py"


rule diversity:
    """The mean diversity of a population at each iteration."""
    input:
        runs=runs_in(cells_of_figure1),
    output:
        "results/{study}/originals/{key}/diversity.csv",
    log:
        "results/{study}/logs/statistics/diversity-{key}.log",
    localrule: True
    params:
        compute="aco_dvrp.analysis.measures:mean_diversities",
        cells=cells_of_figure1,
        iterations=lambda w: study_of(w).figure1["iterations"],
    script:
        "../scripts/statistic.py"


rule mean_attributes:
    """The mean, at each iteration, of the algorithms' own numbers that `measures` names."""
    input:
        runs=runs_in(cells_of_figure1),
    output:
        "results/{study}/originals/{key}/attributes.csv",
    log:
        "results/{study}/logs/statistics/attributes-{key}.log",
    localrule: True
    params:
        compute="aco_dvrp.analysis.measures:mean_attributes",
        cells=cells_of_figure1,
        iterations=lambda w: study_of(w).figure1["iterations"],
        attributes=lambda w: study_of(w).attributes,
    script:
        "../scripts/statistic.py"


rule differences_by_case:
    """Each algorithm's offline performance against that of the reference, on each case."""
    input:
        runs=runs_in(cells_of_tests),
        table2=original("table2.csv"),
    output:
        "results/{study}/originals/{key}/differences_by_case.csv",
    log:
        "results/{study}/logs/statistics/differences_by_case-{key}.log",
    localrule: True
    params:
        compute="aco_dvrp.analysis.differences:differences_by_case",
        cells=cells_of_tests,
        reference=lambda w: study_of(w).reference,
        correction=lambda w: study_of(w).correction,
    script:
        "../scripts/statistic.py"


rule final_costs:
    """The mean of P* at the end of each recorded environment."""
    input:
        runs=runs_in(cells_of_recorded_traffic),
    output:
        "results/{study}/originals/{key}/day.csv",
    log:
        "results/{study}/logs/statistics/day-{key}.log",
    localrule: True
    params:
        compute="aco_dvrp.analysis.performance:mean_final_costs",
        cells=cells_of_recorded_traffic,
    script:
        "../scripts/statistic.py"


rule trade_off_means:
    """Each algorithm's mean in Table 3, beside its mean CPU time."""
    input:
        table3=original("table3.csv"),
        run_times=original("run_times.csv"),
    output:
        "results/{study}/originals/{key}/trade_off.csv",
    log:
        "results/{study}/logs/statistics/trade_off-{key}.log",
    localrule: True
    params:
        compute="aco_dvrp.analysis.run_times:trade_off",
        rivals=lambda w: list(study_of(w).outside_runs),
    script:
        "../scripts/statistic.py"

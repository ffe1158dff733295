# From numbers to tables and figures. The first table and the first figure are written out, and
# the others say only how they differ.


include: "rendering_lookups.smk"


rule lay_out_table1:
    """A statistic as a table, in CSV, Markdown, LaTeX and HTML."""
    input:
        data="results/{study}/statistics/{name}.csv",
        records=trusted_since,
    output:
        multiext("figures/{study}/{name}", ".csv", ".md", ".tex"),
        in_report("results/{study}/report/{name}.html", "{name}"),
    log:
        "results/{study}/logs/tables/{name}.log",
    wildcard_constraints:
        name="table1",
    localrule: True
    params:
        code=table_code("study_tables:performance_table"),
        labels=labels_of_algorithms,
        note=study_value("note"),
    script:
        "../scripts/table.py"


# The signs of the tests.
use rule lay_out_table1 as lay_out_table2 with:
    wildcard_constraints:
        name="table2",
    params:
        code=table_code("study_tables:sign_table"),
        level=study_value("significance"),


# Offline errors, arranged like Table 1.
use rule lay_out_table1 as lay_out_table3 with:
    wildcard_constraints:
        name="table3",
    params:
        code=table_code("study_tables:error_table"),


# The ranks, the measures, and ours beside the published tables.
use rule lay_out_table1 as lay_out_further with:
    wildcard_constraints:
        name="ranks|measures|comparison",
    params:
        code=table_code("further_tables:{name}_table"),


# The differences from the reference, and the tuned settings.
use rule lay_out_table1 as lay_out_own with:
    wildcard_constraints:
        name="differences|tuning",
    params:
        code=table_code("{name}:{name}_table"),


rule draw_figure1:
    """A statistic as a figure, in PDF and PNG, beside its numbers."""
    input:
        data="results/{study}/statistics/{name}.csv",
        records=trusted_since,
    output:
        multiext("figures/{study}/{name}", ".csv", ".pdf", ".png"),
        in_report("results/{study}/report/figures/{name}.html", "{name}"),
    log:
        "results/{study}/logs/figures/{name}.log",
    wildcard_constraints:
        name="figure1",
    localrule: True
    params:
        code=figure_code("trace_figures:trace_figure"),
        algorithms=algorithms_to_draw,
        note=note_under_figure,
    script:
        "../scripts/figure.py"


# Offline performance over a parameter's values.
use rule draw_figure1 as draw_sweep with:
    wildcard_constraints:
        name=SWEEPS,
    params:
        code=figure_code("sweep_figure:sweep_figure"),
        parameter=lambda w: sweep_of(w).parameter,
        is_of_traffic=lambda w: sweep_of(w).is_of_traffic,


# Each algorithm's cost through the recorded day.
use rule draw_figure1 as draw_day with:
    wildcard_constraints:
        name="day",
    params:
        code=figure_code("day_figure:day_figure"),
        steps=seconds_of_environments,


# The critical-difference diagram. Its numbers come with the table.
use rule draw_figure1 as draw_ranks with:
    output:
        multiext("figures/{study}/{name}", ".pdf", ".png"),
        in_report("results/{study}/report/figures/{name}.html", "{name}, figure"),
    wildcard_constraints:
        name="ranks",
    params:
        code=figure_code("rank_diagram:rank_figure"),


# The best score over the trials.
use rule draw_figure1 as draw_tuning with:
    output:
        multiext("figures/{study}/{name}", ".pdf", ".png"),
        in_report("results/{study}/report/figures/{name}.html", "{name}, figure"),
    wildcard_constraints:
        name="tuning",
    params:
        code=figure_code("tuning:tuning_figure"),


# The figure that goes with the measures.
use rule draw_figure1 as draw_diversity with:
    input:
        data="results/{study}/statistics/diversity.csv",
        records=trusted_since,
    output:
        "figures/{study}/diversity.csv",
        multiext("figures/{study}/measures", ".pdf", ".png"),
        in_report("results/{study}/report/figures/measures.html", "diversity"),
    log:
        "results/{study}/logs/figures/measures.log",
    params:
        code=figure_code("trace_figures:diversity_figure"),


# A dot for each case.
use rule draw_figure1 as draw_differences with:
    input:
        data="results/{study}/statistics/differences_by_case.csv",
        records=trusted_since,
    output:
        "figures/{study}/differences_by_case.csv",
        multiext("figures/{study}/differences", ".pdf", ".png"),
        in_report("results/{study}/report/figures/differences.html", "differences, figure"),
    log:
        "results/{study}/logs/figures/differences.log",
    params:
        code=figure_code("differences:differences_figure"),


rule findings:
    """Tables 1 and 2 in a few sentences, with which the HTML report opens."""
    input:
        table1=rules.performance.output[0],
        table2=rules.significance.output[0],
        records=trusted_since,
    output:
        "results/{study}/report/findings.rst",
    log:
        "results/{study}/logs/provenance/findings.log",
    localrule: True
    params:
        code=render_code("findings:write_findings"),
        table1=lambda w, input: input.table1,
        table2=lambda w, input: input.table2,
        labels=labels_of_algorithms,
        note=study_value("note"),
    script:
        "../scripts/write.py"


rule animation:
    """The README's picture: routes that re-form as jams come and go."""
    output:
        "figures/readme/routes.gif",
    log:
        "results/readme/logs/routes.log",
    localrule: True
    params:
        code=render_code("animation:write_animation"),
    script:
        "../scripts/write.py"

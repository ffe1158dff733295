# From numbers to figures. `draw` gets the table in `data`, and the other inputs and parameters that
# it has arguments for. Where a table has a figure's name, the float's name ends in _figure.tex.


rule draw_traces:
    input:
        data=original("figure1.csv"),
    output:
        multiext("results/{study}/originals/{key}/figure1", ".pdf", ".png", ".tex"),
        in_report("results/{study}/originals/{key}/figure1_figure.html"),
    log:
        "results/{study}/logs/figures/figure1-{key}.log",
    localrule: True
    params:
        about="The course of the cost over a run.",
        draw="aco_dvrp.render.figures.traces:trace_figure",
        algorithms=algorithms_of_figure,
        note=lambda w: study_of(w).note,
        width=width_of_figures,
        captions=figures_have_captions,
    script:
        "../scripts/figure.py"


rule draw_sweep:
    input:
        data=original("{sweep}.csv"),
    output:
        multiext("results/{study}/originals/{key}/{sweep}", ".pdf", ".png", ".tex"),
        in_report("results/{study}/originals/{key}/{sweep}_figure.html"),
    log:
        "results/{study}/logs/figures/{sweep}-{key}.log",
    localrule: True
    params:
        about="The mean over the values of a parameter. In Figure 2, that is the replacement rate.",
        draw="aco_dvrp.render.figures.sweeps:sweep_figure",
        parameter=lambda w: sweep_of(w).parameter,
        is_of_traffic=lambda w: sweep_of(w).is_of_traffic,
        algorithms=algorithms_of_figure,
        note=lambda w: study_of(w).note,
        width=width_of_figures,
        captions=figures_have_captions,
    script:
        "../scripts/figure.py"


rule draw_ranks:
    input:
        data=original("ranks.csv"),
    output:
        multiext("results/{study}/originals/{key}/ranks", ".pdf", ".png", "_figure.tex"),
        in_report("results/{study}/originals/{key}/ranks_figure.html"),
    log:
        "results/{study}/logs/figures/ranks-{key}.log",
    localrule: True
    params:
        about="Mean ranks over the cases, with Nemenyi's critical difference.",
        draw="aco_dvrp.render.figures.rank_diagram:rank_figure",
        algorithms=algorithms_of_figure,
        note=lambda w: study_of(w).note,
        width=width_of_figures,
        captions=figures_have_captions,
    script:
        "../scripts/figure.py"


rule draw_diversity:
    input:
        data=original("diversity.csv"),
    output:
        multiext("results/{study}/originals/{key}/measures", ".pdf", ".png", "_figure.tex"),
        in_report("results/{study}/originals/{key}/measures_figure.html"),
    log:
        "results/{study}/logs/figures/measures-{key}.log",
    localrule: True
    params:
        about="The share of arcs that two ants do not have in common, over the iterations.",
        draw="aco_dvrp.render.figures.traces:diversity_figure",
        algorithms=algorithms_of_figure,
        note=lambda w: study_of(w).note,
        width=width_of_figures,
        captions=figures_have_captions,
    script:
        "../scripts/figure.py"


rule draw_attributes:
    input:
        data=original("attributes.csv"),
    output:
        multiext("results/{study}/originals/{key}/attributes", ".pdf", ".png", ".tex"),
        in_report("results/{study}/originals/{key}/attributes_figure.html"),
    log:
        "results/{study}/logs/figures/attributes-{key}.log",
    localrule: True
    params:
        about="The algorithms' own numbers, over the iterations.",
        draw="aco_dvrp.render.figures.traces:attributes_figure",
        algorithms=algorithms_of_figure,
        note=lambda w: study_of(w).note,
        width=width_of_figures,
        captions=figures_have_captions,
    script:
        "../scripts/figure.py"


rule draw_differences:
    input:
        data=original("differences_by_case.csv"),
        differences=original("differences.csv"),
    output:
        multiext("results/{study}/originals/{key}/differences", ".pdf", ".png", "_figure.tex"),
        in_report("results/{study}/originals/{key}/differences_figure.html"),
    log:
        "results/{study}/logs/figures/differences-{key}.log",
    localrule: True
    params:
        about="Each algorithm against the reference, on each case.",
        draw="aco_dvrp.render.figures.differences:differences_figure",
        algorithms=algorithms_of_figure,
        note=lambda w: study_of(w).note,
        width=width_of_figures,
        captions=figures_have_captions,
    script:
        "../scripts/figure.py"


rule draw_final_costs:
    input:
        data=original("day.csv"),
    output:
        multiext("results/{study}/originals/{key}/day", ".pdf", ".png", ".tex"),
        in_report("results/{study}/originals/{key}/day_figure.html"),
    log:
        "results/{study}/logs/figures/day-{key}.log",
    localrule: True
    params:
        about="The cost of each algorithm's routes at the end of each recorded environment.",
        draw="aco_dvrp.render.figures.recorded_traffic:final_costs_figure",
        steps=seconds_of_recorded_environments,
        algorithms=algorithms_of_figure,
        note=lambda w: study_of(w).note,
        width=width_of_figures,
        captions=figures_have_captions,
    script:
        "../scripts/figure.py"


rule draw_trade_off:
    input:
        data=original("trade_off.csv"),
    output:
        multiext("results/{study}/originals/{key}/trade_off", ".pdf", ".png", ".tex"),
        in_report("results/{study}/originals/{key}/trade_off_figure.html"),
    log:
        "results/{study}/logs/figures/trade_off-{key}.log",
    localrule: True
    params:
        about="Each algorithm's mean in Table 3, against its time for a run.",
        draw="aco_dvrp.render.figures.trade_off:trade_off_figure",
        algorithms=algorithms_of_figure,
        note=lambda w: study_of(w).note,
        width=width_of_figures,
        captions=figures_have_captions,
    script:
        "../scripts/figure.py"


rule draw_tuning:
    input:
        data=original("tuning.csv"),
    output:
        multiext("results/{study}/originals/{key}/tuning", ".pdf", ".png", "_figure.tex"),
        in_report("results/{study}/originals/{key}/tuning_figure.html"),
    log:
        "results/{study}/logs/figures/tuning-{key}.log",
    localrule: True
    params:
        about="The best score of a tuning, over its trials.",
        draw="aco_dvrp.render.figures.traces:tuning_figure",
        algorithms=algorithms_of_figure,
        note=lambda w: study_of(w).note,
        width=width_of_figures,
        captions=figures_have_captions,
    script:
        "../scripts/figure.py"

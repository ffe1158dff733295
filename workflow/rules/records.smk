# What is written beside the results. `write` gets the outputs, and then the inputs and parameters
# that it has arguments for.


rule manifest:
    input:
        runs=runs_in(all_cells),
        instances=instances_of_study,
        schedules=schedules_of_study,
        checks=lambda w: sum(repeat_checks_of_algorithms(w).values(), []),
    output:
        "results/{study}/originals/{key}/runs.csv",
        "results/{study}/originals/{key}/manifest.json",
        in_report("results/{study}/originals/{key}/provenance.html"),
    log:
        "results/{study}/logs/records/manifest-{key}.log",
    localrule: True
    params:
        about="Every run, with the commit, the package versions and the study behind the results.",
        write="aco_dvrp.analysis.manifest:write_provenance",
        contents=lambda w: manifest_contents(plan_of(w.study), keys_of_results(w)),
        repeats=repeat_checks_of_algorithms,
    script:
        "../scripts/write.py"


rule findings:
    """Tables 1 and 2 in a few sentences, with which the HTML report opens."""
    input:
        table1=original("table1.csv"),
        table2=original("table2.csv"),
    output:
        "results/{study}/originals/{key}/findings.rst",
    log:
        "results/{study}/logs/records/findings-{key}.log",
    localrule: True
    params:
        write="aco_dvrp.render.findings:write_findings",
        level=lambda w: study_of(w).significance,
        correction=lambda w: study_of(w).correction,
        labels=labels_of_algorithms,
        note=lambda w: study_of(w).note,
    script:
        "../scripts/write.py"


rule numbers:
    """Every number that the tables print, as a LaTeX command. With an empty {table} this is
    numbers.tex, which loads the files `beside` it: those of the tuning and of the run times."""
    input:
        tables=numbers_of_tables,
    output:
        "results/{study}/originals/{key}/{table}numbers.tex",
    log:
        "results/{study}/logs/records/{table}numbers-{key}.log",
    wildcard_constraints:
        table="(tuning_|run_times_)?",
    localrule: True
    params:
        write="aco_dvrp.render.numbers:write_numbers",
        study=lambda w: w.study,
        beside=tables_with_own_numbers,
    script:
        "../scripts/write.py"


rule tuned_settings:
    """The settings that a tuning chose, ready to paste into the study."""
    input:
        tuning=original("tuning.csv"),
    output:
        "results/{study}/originals/{key}/tuned.yaml",
    log:
        "results/{study}/logs/records/tuned-{key}.log",
    localrule: True
    params:
        write="aco_dvrp.render.tables.tuning:write_tuned_settings",
        entries=lambda w: study_entries(study_of(w)),
    script:
        "../scripts/write.py"


rule write_archive:
    """The study, all that it reads and shows, and this package, in one zip file."""
    input:
        shown=originals_to_archive,
        manifest=original("manifest.json"),
        made_from=runs_and_trials,
    output:
        "results/{study}/originals/{key}/{study}.zip",
    log:
        "results/{study}/logs/records/archive-{key}.log",
    localrule: True
    params:
        write="aco_dvrp.archive.writer:write_archive",
        plan=lambda w: cached_call_on_study(plan_archive, w.study),
    script:
        "../scripts/write.py"


rule draw_animation:
    """The README's picture: routes that re-form as jams come and go."""
    output:
        "results/{study}/originals/{key}/routes.gif",
    log:
        "results/{study}/logs/figures/routes-{key}.log",
    localrule: True
    params:
        write="aco_dvrp.render.figures.animation:write_animation",
    script:
        "../scripts/write.py"


rule remove_superseded:
    """Remove what no present key of the study refers to, and list it."""
    output:
        "results/{study}/pruned.txt",
    log:
        "results/{study}/logs/records/pruned.log",
    localrule: True
    params:
        paths=lambda w: superseded_results(w.study),
    script:
        "../scripts/prune.py"

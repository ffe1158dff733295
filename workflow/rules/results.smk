# From runs to numbers, and from numbers to tables and figures. pipeline/declarations.py names each
# of these rules, with its function, its runs and its options.


rule key:
    """An empty file, named by the digest of a job's code, arguments and inputs.

    The job takes it as an input, and so runs again when any of those changes. The other keys are
    deleted, so that going back to an earlier setting is a change too.
    """
    output:
        "results/{study}/keys/{stage}/{name}/{key}",
    log:
        "results/{study}/logs/keys/{stage}/{name}/{key}.log",
    localrule: True
    params:
        folder=subpath(output[0], parent=True),
    shell:
        "(rm -f -- {params.folder:q}/* && touch {output:q}) 2>&1 | tee {log:q}"


for rule_name, names in rules_of("statistic").items():

    rule:
        """A statistic, from runs or from other statistics. Git holds the second copy."""
        name:
            rule_name
        input:
            runs=files_read("statistics"),
            key=key_of("statistics"),
        output:
            "results/{study}/statistics/{name}.csv",
            "figures/{study}/{name}.csv",
        log:
            "results/{study}/logs/statistics/{name}.log",
        wildcard_constraints:
            name=names,
        localrule: True
        params:
            job=code_and_arguments("statistics"),
        script:
            "../scripts/statistic.py"


for rule_name, names in rules_of("table").items():

    rule:
        """A statistic as a table, in Markdown, LaTeX and HTML."""
        name:
            rule_name
        input:
            statistics=files_read("tables"),
            key=key_of("tables"),
        output:
            multiext("figures/{study}/{name}", ".md", ".tex"),
            in_report("results/{study}/report/{name}.html", "{name}"),
        log:
            "results/{study}/logs/tables/{name}.log",
        wildcard_constraints:
            name=names,
        localrule: True
        params:
            job=code_and_arguments("tables"),
            about=lambda w, output: result_named(w.name).about,
        script:
            "../scripts/table.py"


for rule_name, names in rules_of("figure").items():

    rule:
        """A statistic as a figure, in PDF and PNG, with a LaTeX float."""
        name:
            rule_name
        input:
            statistics=files_read("figures"),
            key=key_of("figures"),
        output:
            multiext("figures/{study}/{name}", ".pdf", ".png", float_suffix(names)),
            in_report("results/{study}/report/figures/{name}.html", "{name}, figure"),
        log:
            "results/{study}/logs/figures/{name}.log",
        wildcard_constraints:
            name=names,
        localrule: True
        params:
            job=code_and_arguments("figures"),
            about=lambda w, output: result_named(result_drawn_as(w.name)).about,
        script:
            "../scripts/figure.py"

# snakemake --cores N [TARGET] [--config study=NAME]. docs/workflow.md is the manual.

from snakemake.utils import min_version

min_version("9.27")


include: "workflow/rules/setup.smk"
include: "workflow/rules/internals.smk"
include: "workflow/rules/common.smk"
include: "workflow/rules/runs.smk"
include: "workflow/rules/tuning.smk"
include: "workflow/rules/replication.smk"
include: "workflow/rules/results.smk"
include: "workflow/rules/records.smk"
include: "workflow/rules/hooks.smk"


report: first_page_of_report()


rule all:
    default_target: True
    input:
        lambda w: ask(PLANNER.files_of_study, STUDY.name),


# table1, table2, figure1, figure2 and the other results in pipeline/declarations.py.
for target in TARGETS:

    rule:
        name:
            target
        input:
            files_of_target(target),


rule tuning:
    input:
        lambda w: ask(PLANNER.files_of_tuning, STUDY.name),


rule archive:
    input:
        f"results/{STUDY.name}/{STUDY.name}.zip",
        lambda w: ask(PLANNER.job, STUDY.name, "records", "archive").key_file,


rule replication:
    input:
        files_of_replication,
        lambda w: ask(PLANNER.files_of_study, "reconstructed"),

# snakemake --cores N [TARGET] [--config study=NAME]. docs/workflow.md is the manual.

from snakemake.utils import min_version

min_version("9.27")


include: "workflow/rules/setup.smk"
include: "workflow/rules/common.smk"
include: "workflow/rules/runs.smk"
include: "workflow/rules/statistics.smk"
include: "workflow/rules/rendering.smk"
include: "workflow/rules/tuning.smk"
include: "workflow/rules/replication.smk"
include: "workflow/rules/hooks.smk"


report: first_page_of_report()


rule all:
    default_target: True
    input:
        files_of_study(STUDY.name),


rule table1:
    input:
        files_of_result("table1"),


rule table2:
    input:
        files_of_result("table2"),


rule table3:
    input:
        files_of_result("table3"),


rule figure1:
    input:
        files_of_result("figure1"),


rule figure2:
    input:
        files_of_result("figure2"),


rule sweeps:
    input:
        files_of_sweeps,


rule ranks:
    input:
        files_of_result("ranks"),


rule measures:
    input:
        files_of_result("measures"),


rule comparison:
    input:
        files_of_result("comparison"),


rule differences:
    input:
        files_of_result("differences"),


rule tuning:
    input:
        files_of_tuning,


rule replication:
    input:
        [files_of_result(name, "replication") for name in REPLICATION],
        files_of_study("reconstructed"),

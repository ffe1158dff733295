# snakemake --cores N [TARGET] [--config study=NAME]. docs/paper/workflow.md is the manual.

from snakemake.utils import min_version

min_version("9.27")


include: "workflow/rules/internals.smk"
include: "workflow/rules/setup.smk"
include: "workflow/rules/common.smk"
include: "workflow/rules/keys.smk"
include: "workflow/lookups/targets.smk"
include: "workflow/lookups/runs.smk"
include: "workflow/lookups/tuning.smk"
include: "workflow/lookups/results.smk"
include: "workflow/lookups/replication.smk"
include: "workflow/rules/runs.smk"
include: "workflow/rules/tuning.smk"
include: "workflow/rules/tables.smk"
include: "workflow/rules/statistics.smk"
include: "workflow/rules/figures.smk"
include: "workflow/rules/replication.smk"
include: "workflow/rules/records.smk"
include: "workflow/rules/copies.smk"
include: "workflow/rules/hooks.smk"


report: first_page_of_report()


rule all:
    default_target: True
    input:
        lambda w: files_of_study(STUDY.name),


rule table1:
    input:
        result("table1"),


rule table2:
    input:
        result("table2"),


rule table3:
    input:
        result("table3"),


rule figure1:
    input:
        result("figure1"),


rule figure2:
    input:
        result("figure2"),


rule figure2_supplement:
    input:
        result("figure2_supplement"),


rule sweeps:
    input:
        files_of_sweeps,


rule comparison:
    input:
        result("comparison"),


rule ranks:
    input:
        result("ranks"),


rule recorded_traffic:
    input:
        result("day"),


rule day:
    """An earlier name of recorded_traffic."""
    input:
        result("day"),


rule measures:
    input:
        result("measures"),
        result("diversity"),


rule attributes:
    input:
        result("attributes"),


rule differences:
    input:
        result("differences"),
        result("differences_by_case"),


rule run_times:
    input:
        result("run_times"),


rule trade_off:
    input:
        result("trade_off"),


rule tuning:
    input:
        files_of_tuning,


rule archive:
    input:
        f"results/{STUDY.name}/{STUDY.name}.zip",
        lambda w: files_of_study(STUDY.name),
        files_of_tuning if STUDY.tuning else [],


rule prune:
    input:
        list_of_pruned,


rule animation:
    input:
        "figures/readme/routes.gif",


rule replication:
    input:
        lambda w: files_of_results("replication", REPLICATION_RESULTS),
        "figures/replication/numbers.tex",
        lambda w: files_of_study("reconstructed"),

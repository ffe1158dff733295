# snakemake --cores N [TARGET] [--config study=NAME]. docs/workflow.md is the manual.

from snakemake.utils import min_version

min_version("9.27")


include: "workflow/rules/common.smk"
include: "workflow/rules/download.smk"
include: "workflow/rules/schedules.smk"
include: "workflow/rules/runs.smk"
include: "workflow/rules/statistics.smk"
include: "workflow/rules/rendering.smk"
include: "workflow/rules/provenance.smk"


report: "workflow/report/workflow.rst"


onstart:
    drop_idle_rate_limit()


onerror:
    # The other jobs went on, so the messages have long scrolled away.
    print(REQUEST.failures(), file=sys.stderr)


rule all:
    default_target: True
    input:
        files(),


rule table1:
    input:
        files("table1"),


rule table2:
    input:
        files("table2"),


rule figure1:
    input:
        files("figure1"),


rule figure2:
    input:
        files("figure2"),


rule replication:
    input:
        files(study="replication"),
        files(study="reconstructed"),

"""Every result, declared once. The rules, targets, manifest and `load_results` all read this."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

from aco_dvrp.study.study import Study


class Step(NamedTuple):
    """A job: its rule, its module:function, and the arguments that `Options` is to give that."""

    rule: str
    function: str
    options: str = ""


@dataclass(frozen=True, kw_only=True)
class Result:
    """A statistic from analysis/, shown by render/ as a table, a figure or both."""

    name: str  # of its files; for a family of results, a regular expression
    about: str  # for the report
    when: Callable[[Study], Any] = lambda study: True  # for a family, the names that a study has
    runs: Callable[[Any, str], Any] = lambda plan, name: plan.tables  # from a `StudyPlan`
    statistic: Step
    table: Step | None = None
    figure: Step | None = None
    part_of: str = ""  # the target that builds it, if that is not its name
    drawn_as: str = ""  # the name of its figure, if that is not its own

    @property
    def target(self) -> str:
        """What to ask Snakemake for."""
        return self.part_of or self.name

    def names_in(self, study: Study) -> list[str]:
        """None, its own, or those of its family."""
        found = self.when(study)
        names = found if isinstance(found, dict) else [self.name] if found else []
        return [name for name in names if re.fullmatch(self.name, name)]


_SWEEP: dict[str, Any] = {
    "when": lambda study: study.sweeps,
    "runs": lambda plan, name: plan.cells_of_sweep(plan.study.sweeps[name]),
    "statistic": Step("sweep", "sweeps:summarise_sweep", "cells column against"),
    "figure": Step(
        "draw_sweep", "sweep_figure:sweep_figure", "parameter is_of_traffic algorithms note"
    ),
}

OF_A_STUDY = [
    Result(
        name="table1",
        about="Offline performance (Eq. 6) of each algorithm on each case. Lower is better.",
        statistic=Step("performance", "performance:summarise", "cells printed"),
        table=Step("lay_out_table1", "study_tables:performance_table", "labels note"),
    ),
    Result(
        name="table2",
        about="Two-sided Wilcoxon tests between the algorithms' offline performances.",
        statistic=Step("significance", "significance:compare_all", "cells level printed"),
        table=Step("lay_out_table2", "study_tables:sign_table", "level correction labels note"),
    ),
    Result(
        name="figure1",
        about="The best cost since the last change, over the iterations.",
        runs=lambda plan, name: plan.cells_of_figure1(),
        statistic=Step("traces", "performance:mean_traces", "cells iterations"),
        figure=Step("draw_figure1", "trace_figures:trace_figure", "algorithms note"),
    ),
    Result(name="figure2", about="Offline performance against the replacement rate.", **_SWEEP),
    Result(name="figure2_supplement", about="The same sweep on the other instances.", **_SWEEP),
    Result(
        name="sweep-[^/]+",
        part_of="sweeps",
        about="Offline performance against the values of a parameter.",
        **_SWEEP,
    ),
    Result(
        name="table3",
        about="Offline error: the mean percentage above the best known cost of each environment.",
        when=lambda study: bool(study.yardstick) or any(map(study.best_known, study.cases)),
        runs=lambda plan, name: plan.cells_of_table3(),
        statistic=Step("offline_error", "offline_error:offline_errors", "cells best_known"),
        table=Step("lay_out_table3", "study_tables:error_table", "best_known labels note"),
    ),
    Result(
        name="ranks",
        about="Mean ranks over the cases, with the tests of Friedman and Nemenyi.",
        when=lambda study: study.ranks,
        statistic=Step("friedman", "ranks:mean_ranks", "cells level"),
        table=Step("lay_out_further", "further_tables:ranks_table", "labels note"),
        figure=Step("draw_ranks", "rank_diagram:rank_figure", "algorithms note"),
    ),
    Result(
        name="measures",
        about="The best cost before a change, robustness and diversity.",
        when=lambda study: study.measures,
        statistic=Step("behaviour", "measures:mean_measures", "cells"),
        table=Step("lay_out_further", "further_tables:measures_table", "labels note"),
    ),
    Result(
        name="diversity",
        part_of="measures",
        drawn_as="measures",
        about="The share of arcs that two ants do not have in common, over the iterations.",
        when=lambda study: study.measures,
        runs=lambda plan, name: plan.cells_of_figure1(),
        statistic=Step("diversity", "measures:mean_diversities", "cells iterations"),
        figure=Step("draw_diversity", "trace_figures:diversity_figure", "algorithms note"),
    ),
    Result(
        name="comparison",
        about="Each published cell and sign beside ours.",
        when=lambda study: study.compare_with_print,
        statistic=Step("beside_print", "published:comparison", "table1 table2"),
        table=Step(
            "lay_out_further", "further_tables:comparison_table", "level table2 labels note"
        ),
    ),
    Result(
        name="differences",
        about="Each algorithm's offline performance against that of the reference.",
        when=lambda study: study.reference,
        statistic=Step(
            "mean_differences",
            "differences:mean_differences",
            "cells reference table2 level correction",
        ),
        table=Step("lay_out_own", "differences:differences_table", "labels note"),
    ),
    Result(
        name="differences_by_case",
        part_of="differences",
        drawn_as="differences",
        about="Each algorithm's offline performance against that of the reference, on each case.",
        when=lambda study: study.reference,
        statistic=Step(
            "differences_by_case",
            "differences:differences_by_case",
            "cells reference table2 correction",
        ),
        figure=Step(
            "draw_differences", "differences:differences_figure", "differences algorithms note"
        ),
    ),
    Result(
        name="day",
        about="The cost of each algorithm's routes at the end of each recorded environment.",
        when=lambda study: any(source.matrices for source in study.sources.values()),
        runs=lambda plan, name: [cell for cell in plan.tables if cell["magnitude"] is None],
        statistic=Step("final_costs", "performance:mean_final_costs", "cells"),
        figure=Step("draw_day", "day_figure:day_figure", "steps algorithms note"),
    ),
    Result(
        name="tuning",
        about="The settings that the tuning chose, and its best score over the trials.",
        when=lambda study: study.tuning,
        statistic=Step("trials", "trials:trial_table", "trials"),
        table=Step("lay_out_own", "tuning:tuning_table", "labels note"),
        figure=Step("draw_tuning", "tuning:tuning_figure", "algorithms note"),
    ),
]

OF_THE_REPLICATION = [
    Result(
        name="sensitivity",
        about="How each reading of the text moves the deviation from the published Table 1.",
        statistic=Step("sensitivity", "readings:sensitivity", "samples printed"),
        figure=Step("draw_evidence", "replication_figures:sensitivity_figure"),
    ),
    Result(
        name="search",
        about="The settings that were tried, by how well they explain the published costs.",
        statistic=Step("search", "readings:rank_settings", "samples printed"),
        table=Step("lay_out_evidence", "replication_tables:search_table"),
    ),
    Result(
        name="fit",
        about="How far each study lies from the published tables.",
        statistic=Step("fit", "published:fit", "tables1 tables2 studies"),
        table=Step("lay_out_evidence", "replication_tables:fit_table"),
    ),
    Result(
        name="noise",
        about="The interval that the schedule alone gives each cell, beside the published value.",
        statistic=Step("noise", "noise:intervals", "samples printed"),
        figure=Step("draw_evidence", "replication_figures:noise_figure"),
    ),
    Result(
        name="ranking",
        about="On how many independent schedules one algorithm is ahead of another.",
        statistic=Step("ranking", "noise:ranking", "samples printed"),
        table=Step("lay_out_evidence", "replication_tables:ranking_table"),
    ),
    Result(
        name="claims",
        about="The paper's claims, each with its criterion and a verdict computed from the runs.",
        statistic=Step("claims", "verdicts:judge_claims", "samples cells level"),
        table=Step("lay_out_evidence", "replication_tables:claims_table", "level"),
    ),
]

RESULTS = [*OF_A_STUDY, *OF_THE_REPLICATION]

# What is written beside the results. Each has a rule of its own, since its outputs differ.
RECORDS = {
    "manifest": Step("manifest", "analysis.manifest:write_provenance", "contents repeats"),
    "findings": Step(
        "findings", "render.findings:write_findings", "table1 table2 level correction labels note"
    ),
    "tuned": Step("tuned_settings", "render.tuning:write_tuned_settings", "tuning entries"),
    "archive": Step("deposit", "render.deposit:write_deposit", "deposit"),
    "routes": Step("animation", "render.animation:write_animation"),
}


def result_named(name: str) -> Result:
    """The one that has a statistic of this name."""
    return next(result for result in RESULTS if re.fullmatch(result.name, name))


def result_drawn_as(name: str) -> str:
    """The name of the statistic behind a figure."""
    return next((result.name for result in RESULTS if result.drawn_as == name), name)


def rules_of(part: str) -> dict[str, str]:
    """For "statistic", "table" or "figure": each rule, with a pattern of the names it makes."""
    names: dict[str, list[str]] = {}
    for result in RESULTS:
        if step := getattr(result, part):
            name = result.drawn_as if part == "figure" and result.drawn_as else result.name
            names.setdefault(step.rule, []).append(name)
    return {rule: "|".join(patterns) for rule, patterns in names.items()}


def float_suffix(figure: str) -> str:
    """Of a figure's LaTeX float. Where a table has the figure's name, it keeps the plain .tex."""
    has_table = any(result.table and result.name == figure for result in RESULTS)
    return "_figure.tex" if has_table else ".tex"

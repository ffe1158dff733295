"""The opening of the HTML report: what Tables 1 and 2 say, in reStructuredText."""

import re
from collections.abc import Iterator

import numpy as np
import pandas as pd

from aco_dvrp.analysis.csv_file import read_csv
from aco_dvrp.analysis.differences import percent_above
from aco_dvrp.analysis.run_tables import CASE, grouped
from aco_dvrp.analysis.significance import decided_signs, signs_of
from aco_dvrp.files import write_text
from aco_dvrp.installation import ROOT
from aco_dvrp.render.words import count_words, full_note, overtime_marks, significance_words
from aco_dvrp.runs.kinds import kind_of_table
from aco_dvrp.text_files import read_text


def findings(
    means: pd.DataFrame, tests: pd.DataFrame, correction: str, labels: dict[str, str]
) -> Iterator[str]:
    """Yield sentences on the best algorithm against each other one, and on the paper's tables."""
    cases = grouped(means, CASE)
    lowest = cases["mean"].transform("min")
    above = pd.Series(percent_above(means["mean"], lowest), means["algorithm"])
    best, *others = above.groupby(level=0, sort=False).mean().sort_values(kind="stable").index
    costs = {name: own.to_numpy() for name, own in means.groupby("algorithm")["mean"]}
    if above.count():
        yield (
            f"{labels[best]} has the best {kind_of_table(means).score_name} overall, and the "
            f"lowest mean in {(above[[best]] == 0).sum()} of {count_words(cases.ngroups, 'case')}."
        )
    for name in others:
        signs = signs_of(tests, name, best, correction)
        gap = percent_above(costs[name], costs[best])
        distance = f"costs {gap.mean():.1f}% more than {labels[best]} on average"
        if not np.isfinite(gap).all():
            distance = f"has no finite difference from {labels[best]}"
        yield (
            f"{labels[name]} {distance}. It is significantly worse in "
            f"{count_words(signs.count('-'), 'case')}, and better in {signs.count('+') or 'none'}."
        )
    if "printed" in means and means["printed"].count():
        printed = tests["printed_sign"]
        same = (decided_signs(tests, correction) == printed).sum()
        count = printed.count()
        yield (
            f"Table 1 lies {means['deviation_percent'].abs().mean():.1f}% from the published one "
            f"on average, and {same} of the {count} signs of Table 2 are as published."
        )


def write_findings(
    output: str,
    table1: str,
    table2: str,
    level: float,
    correction: str,
    labels: dict[str, str],
    note: str,
) -> None:
    """Write the findings with every sign escaped, so that a name stays text in the report."""
    means = read_csv(table1)
    tests = read_csv(table2)
    sentences = [*findings(means, tests, correction, labels)]
    if len(tests):
        sentences.append(f"Significance is by {significance_words(tests, level, correction)}.")
    if late := [labels[name] for name in means["algorithm"][overtime_marks(means) != ""].unique()]:
        sentences.append(f"Overtime, which a score does not count, may flatter {', '.join(late)}.")
    sentences.append(full_note(means.drop(columns="overtime", errors="ignore"), note))
    escaped = (re.sub(r"([^\w\s]|_)", r"\\\1", " ".join(text.split())) for text in sentences)
    items = "".join(f"- {text}\n" for text in escaped if text)
    about = read_text(ROOT / "workflow" / "report" / "workflow.rst")
    write_text(output, f"**Findings**\n\n{items}\n{about}")

"""The opening of the HTML report: what Tables 1 and 2 say, in reStructuredText."""

import re
from collections.abc import Iterator

import pandas as pd

from aco_dvrp.analysis.csv_file import read_csv
from aco_dvrp.analysis.differences import percent_above
from aco_dvrp.analysis.run_tables import CASE, grouped
from aco_dvrp.files import read_text, write_text
from aco_dvrp.installation import ROOT
from aco_dvrp.render.words import count_words, full_note


def findings(means: pd.DataFrame, tests: pd.DataFrame, labels: dict[str, str]) -> Iterator[str]:
    """The algorithm with the lowest costs against each other one, and ours against the paper's."""
    cases = grouped(means, CASE)
    lowest = cases["mean"].transform("min")
    above = pd.Series(percent_above(means["mean"], lowest), means["algorithm"])
    best, *others = above.groupby(level=0, sort=False).mean().sort_values(kind="stable").index
    costs = {name: own.to_numpy() for name, own in means.groupby("algorithm")["mean"]}
    yield (
        f"{labels[best]} has the best offline performance overall, and the lowest mean in "
        f"{(above[[best]] == 0).sum()} of {count_words(cases.ngroups, 'case')}."
    )
    for name in others:
        ahead, behind = (
            tests.loc[(tests["first"] == a) & (tests["second"] == b), "sign"].tolist()
            for a, b in ((best, name), (name, best))
        )
        wins, losses = ahead.count("+") + behind.count("-"), ahead.count("-") + behind.count("+")
        gap = percent_above(costs[name], costs[best]).mean()
        yield (
            f"{labels[name]} costs {gap:.1f}% more than {labels[best]} on average. It is "
            f"significantly worse in {count_words(wins, 'case')}, and better in {losses or 'none'}."
        )
    if "printed" in means and means["printed"].count():
        same, count = (tests["sign"] == tests["printed_sign"]).sum(), tests["printed_sign"].count()
        yield (
            f"Table 1 lies {means['deviation_percent'].abs().mean():.1f}% from the published one "
            f"on average, and {same} of the {count} signs of Table 2 are as published."
        )


def write_findings(
    output: str, table1: str, table2: str, labels: dict[str, str], note: str
) -> None:
    """Escaping every sign keeps a name text to reStructuredText, and to Snakemake's templates."""
    means = read_csv(table1)
    sentences = [*findings(means, read_csv(table2), labels), full_note(means, note)]
    escaped = (re.sub(r"([^\w\s]|_)", r"\\\1", " ".join(text.split())) for text in sentences)
    items = "".join(f"- {text}\n" for text in escaped if text)
    about = read_text(ROOT / "workflow" / "report" / "workflow.rst")
    write_text(output, f"**Findings**\n\n{items}\n{about}")

"""The opening of the HTML report: what Tables 1 and 2 say, in reStructuredText."""

import re
from collections.abc import Iterator

import pandas as pd

from aco_dvrp.analysis.csv_file import read_csv
from aco_dvrp.analysis.run_tables import CASE, grouped
from aco_dvrp.files import read_text, write_text
from aco_dvrp.installation import ROOT
from aco_dvrp.job import run_as_job
from aco_dvrp.render.words import full_note


def findings(means: pd.DataFrame, tests: pd.DataFrame, labels: dict[str, str]) -> Iterator[str]:
    """The algorithm with the lowest costs against each other one, and ours against the print."""
    cases = grouped(means, CASE)
    above = (means["mean"] / cases["mean"].transform("min") - 1).fillna(0)
    (best, gap), *others = (
        above.groupby(means["algorithm"], sort=False).mean().sort_values(kind="stable").items()
    )
    yield (
        f"{labels[best]} has the lowest offline performance over the {cases.ngroups} case(s): on "
        f"average {gap:.1%} above the best of a case."
    )
    for name, gap in others:
        ahead, behind = (
            tests.loc[(tests["first"] == a) & (tests["second"] == b), "sign"].tolist()
            for a, b in ((best, name), (name, best))
        )
        wins, losses = ahead.count("+") + behind.count("-"), ahead.count("-") + behind.count("+")
        yield (
            f"{labels[name]} lies {gap:.1%} above. It is significantly worse than {labels[best]} "
            f"in {wins} case(s), and better in {losses}."
        )
    if "printed" in means and means["printed"].count():
        same, count = (tests["sign"] == tests["printed_sign"]).sum(), tests["printed_sign"].count()
        yield (
            f"Table 1 lies a mean {means['deviation_percent'].abs().mean():.1f}% from the print, "
            f"and {same} of {count} signs of Table 2 are as printed."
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


if __name__ == "__main__":
    run_as_job(write_findings)

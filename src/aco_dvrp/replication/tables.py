"""The tables of the replication report."""

import pandas as pd

from aco_dvrp.render.numbers import name_of_case, named
from aco_dvrp.render.tables.table import Entry, Table, cross_table
from aco_dvrp.render.words import significance_words

_BEST_SETTINGS = 12


def fit_table(fit: pd.DataFrame, /) -> Table:
    """Lay out how near each study comes to the published tables."""
    caption = "Each study against the published costs and signs. Deviations are in percent."
    header = ["cells", "mean absolute deviation", "lowest", "highest", "signs as published"]
    sections: dict[str, list[list[Entry]]] = {}
    numbers: dict[str, str] = {}
    for row in fit.itertuples():
        texts = [
            row.part,
            f"{row.mean_absolute_deviation:.1f}",
            *(f"{x:+.1f}".replace("-", "−") for x in (row.lowest_deviation, row.highest_deviation)),
            f"{row.signs_as_printed} of {row.signs}",
        ]
        sections.setdefault(row.study, []).append([Entry(text) for text in texts])
        place = f"{row.study}/{row.part}"
        numbers |= named(place, mean_absolute_deviation=texts[1], lowest_deviation=texts[2])
        numbers |= named(place, highest_deviation=texts[3])
        numbers |= named(place, signs_as_printed=row.signs_as_printed, signs=row.signs)
    return Table(caption, header, sections, numbers=numbers)


def search_table(settings: pd.DataFrame, /) -> Table:
    """Lay out the best settings of the search."""
    caption = (
        f"The best of {len(settings)} settings, on the cells with fast change. The level error is "
        "the mean absolute deviation from the published costs, in percent. The gap error is that "
        "of the differences between two algorithms. The score is their sum."
    )
    rows = [
        [
            Entry(row.setting),
            *(Entry(f"{x:.2f}") for x in (row.level_error, row.gap_error, row.score)),
        ]
        for row in settings.head(_BEST_SETTINGS).itertuples()
    ]
    numbers: dict[str, str] = {}
    for setting, level, gap, score in rows:
        numbers |= named(setting.text, level_error=level.text, gap_error=gap.text, score=score.text)
    return Table(caption, ["setting", "level", "gap", "score"], {"": rows}, numbers=numbers)


def ranking_table(ranking: pd.DataFrame, /) -> Table:
    """Lay out counts of schedules like Table 2."""
    caption = (
        f"On how many of {ranking['schedules'].max()} independent schedules the first algorithm "
        "has the lower mean offline performance."
    )
    cells = {
        "section": ranking["study"] + ", f = " + ranking["frequency"].astype(str),
        "row": ranking["first"].str.upper() + " ⇔ " + ranking["second"].str.upper(),
        "group": ranking["instance"],
        "column": ranking["magnitude"].astype(str),
        "entry": ranking["ahead"].astype(str).map(Entry),
        "numbers": [
            named(f"{row.study}/{name_of_case(row)}/{row.first}/{row.second}", ahead=row.ahead)
            for row in ranking.assign(cycle=0).itertuples()
        ],
    }
    return cross_table(caption, "m", pd.DataFrame(cells))


def claims_table(verdicts: pd.DataFrame, /, level: float) -> Table:
    """Lay out a row for each claim, and a column for each study and τ0 of ACS."""
    caption = (
        "The paper's claims. To beat is to be significantly better, by "
        f"{significance_words(verdicts, level, 'none')}. A "
        "verdict gives the cases won. riaco-r0 is the framework without immigrants, and -r1 means "
        "r = 1. Lag is the offline performance over the best before a change; gain is the offline "
        "performance over that at r = 0. Claims about ACS are judged again with a conventional τ0."
    )
    columns = list(verdicts.groupby(["study", "acs_tau0"], sort=False).groups)
    columns.sort(key=lambda column: (column[0], column[1] != "paper"))
    rows = []
    for (claim, section, criterion), part in verdicts.groupby(
        ["claim", "section", "criterion"], sort=False
    ):
        entries = {
            (row.study, row.acs_tau0): Entry(
                f"{row.verdict} {row.wins}/{row.cases}", bold=row.verdict == "fails"
            )
            for row in part.itertuples()
        }
        judged = [entries.get(column, Entry("")) for column in columns]
        rows.append([Entry(f"{claim} ({section})"), Entry(criterion), *judged])
    header = ["claim", "criterion", *("τ0 = 1/n" if t == "paper" else "conv." for _, t in columns)]
    groups = [("", 2), *((study, 2) for study in verdicts["study"].unique())]
    numbers: dict[str, str] = {}
    for row in verdicts.itertuples():
        place = f"{row.study}/{row.acs_tau0}/{row.claim}"
        numbers |= named(place, verdict=row.verdict, wins=row.wins, cases=row.cases)
    return Table(caption, header, {"": rows}, groups, text_columns=2, numbers=numbers)

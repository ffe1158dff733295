"""The tables that a study may ask for beside Tables 1 to 3."""

import pandas as pd

from aco_dvrp.analysis.csv_file import read_csv
from aco_dvrp.render.study_tables import by_instance, decimals_for
from aco_dvrp.render.table import Entry, Table
from aco_dvrp.render.words import (
    full_note,
    measure_words,
    number_words,
    significance_words,
    unit_words,
)


def ranks_table(ranks: pd.DataFrame, /, labels: dict[str, str], note: str) -> Table:
    """The algorithms by their mean rank."""
    best = ranks.iloc[0]
    caption = (
        f"Mean ranks over {best.cases} cases, by the mean {measure_words(ranks)}; 1 is best. "
        f"Friedman's test, with the case as its unit, gives a statistic of "
        f"{best.friedman_statistic:.1f} and p = {best.friedman_p:.2g}. Nemenyi's test corrects for "
        f"all pairs. Its critical difference at the {best.level:g} level is "
        f"{best.critical_difference:.2f}, and ranks within it of the best are bold."
    )
    if best.critical_difference > len(ranks) - 1:
        caption += " With so few cases no two ranks can differ by that much."
    rows = [
        [
            Entry(labels[row.algorithm]),
            Entry(f"{row.mean_rank:.2f}", bold=row.p_against_best >= row.level),
            Entry("< 0.001" if row.p_against_best < 0.001 else f"{row.p_against_best:.3f}"),
        ]
        for row in ranks.itertuples()
    ]
    header = ["algorithm", "mean rank", "p against the best"]
    return Table(f"{caption} {full_note(ranks, note)}", header, {"": rows})


def measures_table(measures: pd.DataFrame, /, labels: dict[str, str], note: str) -> Table:
    """Table 1's layout, once for each measure."""
    caption = (
        f"Means over {unit_words(measures)}. Robustness is the best cost before a change over the "
        "best just after it, at most 1. Diversity is the share of arcs that two ants do not have "
        "in common. A dash stands where there is no change, or no population. "
    )
    costs = decimals_for(measures["best_before_change"])
    parts = []
    for column, words, decimals in [
        ("best_before_change", "Best before a change", costs),
        ("robustness", "Robustness", 3),
        ("diversity", "Diversity", 3),
    ]:
        entries = [
            Entry("–" if pd.isna(x) else number_words(x, decimals)) for x in measures[column]
        ]
        parts.append(measures.assign(heading=f"{words}: ", entry=pd.Series(entries)))
    cells = pd.concat(parts, ignore_index=True).assign(row=lambda f: f["algorithm"].map(labels))
    return by_instance(caption + full_note(measures, note), cells, cells["heading"])


def comparison_table(
    cells: pd.DataFrame, /, level: float, table2: str, labels: dict[str, str], note: str
) -> Table:
    """Table 1's layout, with the published costs above ours, and then the signs of Table 2."""
    if cells.empty:
        return Table(f"The paper has none of this study's cells. {note}", ["m"], {})
    rows, signs = [], []
    for cell in cells.to_dict("records"):
        name, deviation = labels[cell["algorithm"]], f"{cell['deviation_percent']:+.1f}%"
        ours = Entry(f"{cell['mean']:.1f}", deviation.replace("-", "−"))
        rows.append(cell | {"row": f"{name}, published", "entry": Entry(f"{cell['printed']:.1f}")})
        rows.append(cell | {"row": f"{name}, ours", "entry": ours})
        for second, label in labels.items():
            if pd.notna(sign := cell.get(f"sign_against_{second}")):
                printed = cell[f"printed_sign_against_{second}"].replace("-", "−")
                sign = sign.replace("-", "−")
                entry = (
                    Entry(sign) if sign == printed else Entry(f"{sign}*", f"not {printed}", True)
                )
                signs.append(cell | {"row": f"{name} ⇔ {label}", "entry": entry})
    differing = sum(one["entry"].bold for one in signs)
    caption = (
        "The published offline performance, ours, and the percentage by which ours lies above it. "
        f"Then the signs of our {significance_words(read_csv(table2), level, 'none')}: + if the "
        "first algorithm is significantly better, − if the second is. "
        f"A star marks the {differing} of {len(signs)} that differ from the published ones. {note}"
    )
    return by_instance(caption, pd.DataFrame(rows + signs))

"""The tables that a study may ask for beside Tables 1 to 3."""

import pandas as pd

from aco_dvrp.analysis.csv_file import read_csv
from aco_dvrp.render.numbers import name_of_case, named
from aco_dvrp.render.tables.main_tables import by_instance, decimals_for, with_entries, with_spread
from aco_dvrp.render.tables.table import Entry, Table
from aco_dvrp.render.words import (
    count_words,
    full_note,
    interval_unit_words,
    interval_words,
    number_words,
    overtime_marks,
    percent_words,
    significance_words,
    unit_words,
)
from aco_dvrp.runs.kinds import kind_of_table


def ranks_table(ranks: pd.DataFrame, /, labels: dict[str, str], note: str) -> Table:
    """Lay out the algorithms by their mean rank."""
    best = ranks.iloc[0]
    statistic = f"{best.friedman_statistic:.1f}"
    p_value = f"{best.friedman_p:.2g}"
    critical = f"{best.critical_difference:.2f}"
    caption = (
        f"Mean ranks over {best.cases} cases, by the mean {kind_of_table(ranks).score_name}; "
        f"1 is best. Friedman's test, with the case as its unit, gives a statistic of "
        f"{statistic} and p = {p_value}. Nemenyi's test corrects for "
        f"all pairs. Its critical difference at the {best.level:g} level is "
        f"{critical}, and ranks within it of the best are bold."
    )
    if best.critical_difference > len(ranks) - 1:
        caption += " With so few cases no two ranks can differ by that much."
    rows = []
    numbers = named("", friedman_statistic=statistic, friedman_p=p_value)
    numbers |= named("", critical_difference=critical, cases=best.cases)
    for row in ranks.assign(mark=overtime_marks(ranks)).itertuples():
        rank = Entry(f"{row.mean_rank:.2f}{row.mark}", bold=row.p_against_best >= row.level)
        against = "< 0.001" if row.p_against_best < 0.001 else f"{row.p_against_best:.3f}"
        rows.append([Entry(labels[row.algorithm]), rank, Entry(against)])
        numbers |= named(row.algorithm, mean_rank=rank.text, p_against_best=against)
    header = ["algorithm", "mean rank", "p against the best"]
    return Table(f"{caption} {full_note(ranks, note)}", header, {"": rows}, numbers=numbers)


def measures_table(measures: pd.DataFrame, /, labels: dict[str, str], note: str) -> Table:
    """Lay out each measure like Table 1."""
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
        parts.append(with_entries(measures.assign(heading=f"{words}: "), entries, column))
    cells = pd.concat(parts, ignore_index=True).assign(row=lambda f: f["algorithm"].map(labels))
    return by_instance(caption + full_note(measures, note), cells, cells["heading"])


def comparison_table(
    cells: pd.DataFrame, /, level: float, table2: str, labels: dict[str, str], note: str
) -> Table:
    """Lay out the published costs above ours like Table 1, and then the signs of Table 2."""
    if cells.empty:
        return Table(f"The paper has none of this study's cells. {note}", ["m"], {})
    rows = []
    signs = []
    numbers: dict[str, str] = {}
    for cell, case in zip(cells.to_dict("records"), cells.itertuples(), strict=True):
        name = labels[cell["algorithm"]]
        deviation = f"{cell['deviation_percent']:+.1f}%"
        ours = Entry(f"{cell['mean']:.1f}", deviation.replace("-", "−"))
        theirs = f"{cell['printed']:.1f}"
        place = f"{name_of_case(case)}/{cell['algorithm']}"
        numbers |= named(place, printed=theirs, mean=ours.text, deviation_percent=ours.detail)
        rows.append(cell | {"row": f"{name}, published", "entry": Entry(theirs)})
        rows.append(cell | {"row": f"{name}, ours", "entry": ours})
        for second, label in labels.items():
            if pd.notna(sign := cell.get(f"sign_against_{second}")):
                printed = cell[f"printed_sign_against_{second}"].replace("-", "−")
                sign = sign.replace("-", "−")
                entry = (
                    Entry(sign) if sign == printed else Entry(f"{sign}*", f"not {printed}", True)
                )
                numbers |= named(f"{place}/{second}", sign=entry.text, printed_sign=printed)
                signs.append(cell | {"row": f"{name} ⇔ {label}", "entry": entry})
    differing = sum(row["entry"].bold for row in signs)
    caption = (
        "The published offline performance, ours, and the percentage by which ours lies above it. "
        f"Then the signs of our {significance_words(read_csv(table2), level, 'none')}: + if the "
        "first algorithm is significantly better, − if the second is. "
        f"A star marks the {differing} of {len(signs)} that differ from the published ones. {note}"
    )
    table = by_instance(caption, pd.DataFrame(rows + signs))
    table.numbers = numbers | named("", sign_differs=differing, signs=len(signs))
    return table


def run_times_table(times: pd.DataFrame, /, labels: dict[str, str], note: str) -> Table:
    """Lay out the seconds of a run like Table 1."""
    caption = (
        "Seconds for one run: mean ± standard deviation over "
        f"{count_words(times['runs'].max(), 'run')}. What ran in this study has its CPU time on "
        f"{times['cpu'].iloc[0]}, without compiling. The lowest mean of a case is bold. "
        f"{full_note(times, note)}"
    )
    cells = times.assign(row=times["algorithm"].map(labels))
    return by_instance(caption, with_spread(cells, decimals_for(10 * times["mean"])))


def differences_table(means: pd.DataFrame, /, labels: dict[str, str], note: str) -> Table:
    """Lay out each algorithm against a study's reference, with the best one first."""
    first = means.iloc[0]
    measure = kind_of_table(means).score_name.capitalize()
    test = significance_words(means, first.level, first.correction)
    is_of_days = "unit" in means  # which are then one case
    over = (
        "in the sum of all days"
        if is_of_days
        else f"as a mean over {count_words(first.cases, 'case')}"
    )
    counts = "The last column says whether" if is_of_days else "The counts are the cases in which"
    caption = (
        f"{measure} against that of {labels[first.reference]}, {over} with "
        f"{interval_unit_words(means)}; below 0 is better. {counts} an algorithm is significantly "
        f"better or worse, by {test}. {full_note(means, note)}"
    )
    rows = []
    numbers = named("", cases=first.cases)
    means = means.assign(mark=overtime_marks(means))
    for row in means.sort_values("difference_percent", kind="stable").itertuples():
        mean = percent_words(row.difference_percent)
        reach = interval_words(row.ci95_percent)
        lowest = percent_words(row.lowest_percent)
        highest = percent_words(row.highest_percent)
        texts = f"{mean}{row.mark} {reach}".strip(), f"{lowest} to {highest}", row.better, row.worse
        verdict = "better" if row.better else "worse" if row.worse else "neither"
        shown = (texts[0], verdict) if is_of_days else texts
        rows.append([Entry(str(text)) for text in (labels[row.algorithm], *shown)])
        numbers |= named(row.algorithm, difference_percent=mean, ci95_percent=reach)
        numbers |= named(row.algorithm, lowest_percent=lowest, highest_percent=highest)
        numbers |= named(row.algorithm, better=row.better, worse=row.worse)
    of_tests = ["significantly"] if is_of_days else ["in single cases", "better", "worse"]
    header = ["algorithm", "difference", *of_tests]
    return Table(caption.strip(), header, {"": rows}, numbers=numbers)

"""A study's tables, in the paper's layout."""

import math
from typing import Any

import pandas as pd

from aco_dvrp.analysis.performance import half_width
from aco_dvrp.analysis.run_tables import CASE, grouped
from aco_dvrp.analysis.significance import decided_signs
from aco_dvrp.render.numbers import name_of_case, named
from aco_dvrp.render.tables.table import Entry, Table, cross_table
from aco_dvrp.render.words import (
    cycle_words,
    frequency_words,
    full_note,
    has_no_magnitude,
    number_words,
    overtime_marks,
    significance_words,
    unit_words,
)
from aco_dvrp.runs.kinds import kind_of_table

_MOST_INSTANCES_ACROSS = 6


def performance_table(means: pd.DataFrame, /, labels: dict[str, str], note: str) -> Table:
    """Lay out Table 1, the mean scores."""
    caption = (
        f"{kind_of_table(means).score_name.capitalize()}: mean ± standard deviation over "
        f"{unit_words(means)}. The lowest mean of a case is bold. {full_note(means, note)}"
    ).strip()
    decimals = decimals_for(means["mean"])
    rows = means["algorithm"].map(labels)
    cells = with_spread(means.assign(row=rows), decimals)
    if overtime_marks(means).any():
        times = [Entry("–" if pd.isna(x) else number_words(x, decimals)) for x in means["overtime"]]
        late = with_entries(means.assign(row=rows + ", overtime"), times, "overtime")
        is_ever_late = (means["overtime"] != 0).groupby(means["algorithm"]).transform("any")
        cells = pd.concat([cells, late[is_ever_late]], ignore_index=True)
        caption += " Overtime is the sum of the time by which the day's end or a window is missed."
    if "best_before_change" not in means:
        return by_instance(caption, cells)
    ends = means.assign(row=rows + ", at the ends").dropna(subset="best_before_change")
    ends = with_spread(ends, decimals, "best_before_change", "best_before_change_std")
    caption += " The rows “at the ends” count only the last cost of each environment."
    return by_instance(caption, pd.concat([cells, ends], ignore_index=True))


def error_table(
    errors: pd.DataFrame, /, best_known: dict[str, str], labels: dict[str, str], note: str
) -> Table:
    """Lay out Table 3, the percentages above the best known cost."""
    given = ", ".join(f"{float(cost):.6g} for {instance}" for instance, cost in best_known.items())
    best = f"That cost is {given}." if given else ""
    cells = errors.assign(row=errors["algorithm"].map(labels).fillna("PyVRP yardstick"))
    cells = with_spread(cells, decimals=2)
    if best_known and _has_instances_as_rows(cells):
        cells = pd.concat([_best_known_cells(cells, best_known), cells], ignore_index=True)
        best = ""
    if kind_of_table(errors).has_hindsight and not best_known:
        cells = cells[cells["algorithm"].isin(list(labels))]
        best = "That cost is the yardstick's."
    elif not errors["instance"].isin(list(best_known)).all():
        best += " Elsewhere it" if given else "That cost"
        best += " is the lowest that any run found, which need not be optimal."
    units = "schedules" if "schedules" in errors else "runs"
    spread = f", as mean ± standard deviation over the {units}" if errors["runs"].max() > 1 else ""
    caption = f"{kind_of_table(errors).error_words}{spread}. {best} {full_note(errors, note)}"
    table = by_instance(caption, cells)
    for instance, cost in best_known.items():
        table.numbers |= named(instance, best_known=f"{float(cost):.6g}")
    return table


def _best_known_cells(cells: pd.DataFrame, best_known: dict[str, str]) -> pd.DataFrame:
    """Give the costs a column, where there are too many for the caption."""
    cases = cells[cells["instance"].isin(list(best_known))].drop_duplicates(CASE)
    entries = [Entry(f"{float(best_known[instance]):.7g}") for instance in cases["instance"]]
    return cases.assign(
        row="best known",
        entry=pd.Series(entries, cases.index),
        value=math.nan,
        numbers=[{}] * len(cases),
    )


def sign_table(
    tests: pd.DataFrame, /, level: float, correction: str, labels: dict[str, str], note: str
) -> Table:
    """Lay out Table 2, the signs of the tests."""
    if tests.empty:
        return Table(f"One algorithm has nothing to be compared with. {note}", ["m"], {})
    caption = (
        f"The signs of {significance_words(tests, level, correction)}: + if the first algorithm is "
        "significantly better, − if the second is, and ~ if neither is."
    )
    signs = decided_signs(tests, correction)
    differs = tests.get("printed_sign", signs).fillna(signs) != signs
    if tests.filter(like="overtime").ne(0).any(axis=None):
        caption += " A † stands on the side of the algorithm that it is about."
    if differs.any():
        caption += " A star marks a sign that differs from the published one."
    signs = signs.replace("-", "−") + differs.map({True: "*", False: ""})
    # Overtime flatters the first algorithm on the left of a sign, and the second on its right.
    left, right = (overtime_marks(tests, f"{whose}_overtime") for whose in ("first", "second"))
    cells = with_entries(tests, [*map(Entry, left + signs + right)], "sign").assign(
        section=(frequency_words(tests) + tests["cycle"].map(cycle_words)).str.removeprefix(", "),
        row=tests["first"].map(labels) + " ⇔ " + tests["second"].map(labels),
        group=tests["instance"],
    )
    return _by_magnitude(f"{caption} {full_note(tests, note)}", cells, instance_is="group")


def by_instance(caption: str, cells: pd.DataFrame, heading: Any = "") -> Table:
    """Lay out a frame that has the columns `row` and `entry` like Table 1."""
    if _has_instances_as_rows(cells) and "value" in cells:
        return _with_instances_as_rows(caption, cells)
    sections = cells["instance"] + cells["cycle"].map(cycle_words)
    cells = cells.assign(section=sections, group=frequency_words(cells))
    return _by_magnitude(caption, cells, instance_is="section", heading=heading)


def _has_instances_as_rows(cells: pd.DataFrame) -> bool:
    return has_no_magnitude(cells) and cells["instance"].nunique() > _MOST_INSTANCES_ACROSS


def _with_instances_as_rows(caption: str, cells: pd.DataFrame) -> Table:
    """Give each algorithm a column, and end in its mean over the instances."""
    cells = cells.assign(section=frequency_words(cells), group="", column=cells["row"])
    means = []
    for (section, column), own in grouped(cells.dropna(subset="value"), ["section", "column"]):
        first = own.iloc[0]
        values = own["value"]
        mean, reach = (
            number_words(x, int(first["decimals"]))
            for x in (values.mean(), half_width(values.std(), len(values)))
        )
        entry = Entry(mean + overtime_marks(own).max(), f"± {reach}")
        numbers = named(
            f"all/{first['frequency']}/{first['algorithm']}",
            **{first["shown"]: mean, f"{first['shown']}_ci95": reach},
        )
        place = {"section": section, "group": "", "column": column, "row": "mean"}
        means.append(place | {"entry": entry, "numbers": numbers})
    rows = pd.concat([cells.assign(row=cells["instance"]), pd.DataFrame(means)])
    last_row = (
        "The last row is the mean over the instances, ± its 95% interval with those as units."
    )
    return cross_table(f"{caption.strip()} {last_row}", "", rows)


def decimals_for(costs: pd.Series) -> int:
    """Choose the paper's one decimal, or more where costs are small."""
    return next((d for d in range(1, 9) if costs.min() >= 10 ** (3 - d)), 8) if costs.all() else 1


def _by_magnitude(caption: str, cells: pd.DataFrame, instance_is: str, heading: Any = "") -> Table:
    """Lay cells out by magnitude, or by instance where no traffic is drawn."""
    corner = "m"
    columns = cells["magnitude"].map("{:.15g}".format).replace("nan", "recorded")
    if has_no_magnitude(cells):
        corner = ""
        columns = cells["instance"]
        cells = cells.assign(**{instance_is: ""})
    sections = (heading + cells["section"]).str.removesuffix(": ")
    return cross_table(caption.strip(), corner, cells.assign(column=columns, section=sections))


def with_entries(
    frame: pd.DataFrame, entries: list[Entry], text: str, detail: str = "detail"
) -> pd.DataFrame:
    """Give each row its entry, whose text and detail show the CSV columns of these names."""
    whose = frame["first"] + "/" + frame["second"] if "first" in frame else frame["algorithm"]
    numbers = [
        named(f"{name_of_case(row)}/{name}", **{text: entry.text, detail: entry.detail})
        for row, name, entry in zip(frame.itertuples(), whose, entries, strict=True)
    ]
    return frame.assign(entry=pd.Series(entries, frame.index), numbers=numbers)


def with_spread(
    frame: pd.DataFrame, decimals: int, mean: str = "mean", std: str = "std"
) -> pd.DataFrame:
    """Give each row the entry mean ± std, which is bold if it is the lowest of its case."""
    lowest = grouped(frame, CASE)[mean].transform("min")
    entries = [
        Entry(
            number_words(value, decimals) + mark,
            "" if pd.isna(spread) else f"± {number_words(spread, decimals)}",
            value == low,
        )
        for value, spread, low, mark in zip(
            frame[mean], frame[std], lowest, overtime_marks(frame), strict=True
        )
    ]
    return with_entries(frame, entries, mean, std).assign(
        value=frame[mean], shown=mean, decimals=decimals
    )

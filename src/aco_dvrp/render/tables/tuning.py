"""What a tuning chose: as a table, and as a part of a study file."""

import json
from typing import Any

import pandas as pd
import yaml

from aco_dvrp.analysis.csv_file import read_csv
from aco_dvrp.analysis.differences import percent_above
from aco_dvrp.files import write_text
from aco_dvrp.render.numbers import named
from aco_dvrp.render.tables.table import Entry, Table
from aco_dvrp.render.words import (
    SAMPLER_WORDS,
    full_note,
    percent_words,
    tuning_score_words,
)

_MOST_OF_AN_ERROR = 300  # characters


def tuning_table(
    trials: pd.DataFrame, /, ranges: dict[str, dict[str, Any]], labels: dict[str, str], note: str
) -> Table:
    """Lay out each parameter before and after the tuning, with what the change is worth."""
    caption = (
        f"The settings after {trials['trial'].max()} trials of each algorithm, {SAMPLER_WORDS}. "
        f"{tuning_score_words(trials)} These scores come from fresh runs. "
        "The last column is the rise of the score when that one parameter is set back. "
        f"A tuned value with * lies at an end of its range. {full_note(trials, note)}"
    )
    sections = {}
    numbers = named("", trials=trials["trial"].max())
    for name, own in trials.groupby("algorithm", sort=False):
        first = own[own["stage"] == "final"].iloc[0]
        chosen = own[own["chosen"]].iloc[0]
        before = json.loads(first.setting)
        after = json.loads(chosen.setting)
        rows = [["score", "", f"{first.score:.2f}", f"{chosen.score:.2f}", ""]]
        for row in own[own["stage"] == "set back"].itertuples():
            searched = ranges[name][row.parameter]
            old, new = (
                _value_words(setting.get(row.parameter, "default")) for setting in (before, after)
            )
            mark = "*" if after[row.parameter] in _ends(searched) else ""
            values = _range_words(searched), old, new + mark
            rise = percent_words(float(percent_above(row.score, chosen.score)))
            rows.append([row.parameter, *values, rise if pd.isna(row.error) else "fails"])
        failed = own[(own["stage"] == "search") & own["error"].notna()]
        if len(failed):
            rows.append(["failed trials", "", "", str(len(failed)), ""])
            caption += (
                f" {labels[name]}'s first failed trial had {failed['setting'].iloc[0]}: "
                f"{failed['error'].iloc[0][:_MOST_OF_AN_ERROR]}."
            )
        for what, searched, old, new, rise in rows:
            shown = {"before": old, "tuned": new.removesuffix("*"), "set_back": rise}
            numbers |= named(f"{name}/{what}", range=searched, **shown)
        sections[labels[name]] = [[Entry(text) for text in row] for row in rows]
    header = ["", "range", "before", "tuned", "set back"]
    return Table(caption.strip(), header, sections, numbers=numbers)


def _ends(searched: Any) -> list[float]:
    """Return the ends of a range. A list of choices has ends only if they are all numbers."""
    if isinstance(searched, dict):
        return [searched["low"], searched["high"]]
    are_numbers = all(type(choice) in (int, float) for choice in searched)
    return [min(searched), max(searched)] if are_numbers else []


def _range_words(searched: Any) -> str:
    if isinstance(searched, dict):
        return " to ".join(map(_value_words, _ends(searched)))
    return ", ".join(map(_value_words, searched))


def _value_words(value: Any) -> str:
    if value is None:
        return "null"
    return f"{value:.10g}" if isinstance(value, float) else str(value)


def write_tuned_settings(output: str, tuning: str, entries: dict[str, dict[str, Any]]) -> None:
    """Write the chosen settings, and the values that they replace, as a part of a study file."""
    trials = read_csv(tuning)
    tuned = {}
    before = {}
    for row in trials[trials["chosen"]].itertuples():
        entry = entries[row.algorithm]
        tuned[entry["key"]] = entry["written"] | json.loads(row.setting)
        before[entry["key"]] = entry["before"]
    style: Any = {"sort_keys": False, "allow_unicode": True, "default_flow_style": None}
    content = {"algorithms": tuned, "before_tuning": before}
    write_text(output, yaml.safe_dump(content, width=1000, **style))

"""What a tuning chose: as a table, as a figure of its course, and as a part of a study file."""

import json
from typing import Any

import numpy as np
import pandas as pd
import yaml
from matplotlib.figure import Figure

from aco_dvrp.analysis.csv_file import read_csv
from aco_dvrp.analysis.differences import percent_above
from aco_dvrp.files import write_text
from aco_dvrp.render.looks import Algorithms, looks_of
from aco_dvrp.render.style import add_legend, panels
from aco_dvrp.render.table import Entry, Table
from aco_dvrp.render.words import caption_of, percent_words

_SCORE = (
    "A score is the offline performance on the training runs, in percent of the cost of "
    "nearest-neighbour routes; lower is better."
)


def tuning_table(trials: pd.DataFrame, /, labels: dict[str, str], note: str) -> Table:
    """Each parameter before and after, with what the change is worth."""
    caption = (
        f"The settings after {trials['trial'].max()} trials of each algorithm. {_SCORE} These "
        "scores come from fresh runs. The last column is the rise of the score when that one "
        f"parameter is set back. {note}"
    )
    sections = {}
    for name, own in trials.groupby("algorithm", sort=False):
        first, chosen = own[own["stage"] == "final"].iloc[0], own[own["chosen"]].iloc[0]
        before, after = json.loads(first.setting), json.loads(chosen.setting)
        rows = [["score", f"{first.score:.2f}", f"{chosen.score:.2f}", ""]]
        for row in own[own["stage"] == "set back"].itertuples():
            values = (_value_words(setting.get(row.parameter)) for setting in (before, after))
            rise = float(percent_above(row.score, chosen.score))
            words = percent_words(rise) if np.isfinite(rise) else "impossible"
            rows.append([row.parameter, *values, words])
        sections[labels[name]] = [[Entry(text) for text in row] for row in rows]
    return Table(caption.strip(), ["", "before", "tuned", "set back"], sections)


def _value_words(value: Any) -> str:
    if value is None:
        return "default"
    return f"{value:.10g}" if isinstance(value, float) else str(value)


def tuning_figure(trials: pd.DataFrame, /, algorithms: Algorithms, note: str | None) -> Figure:
    """The best score so far, over the trials."""
    words = f"The best score so far; the first trial is the setting before tuning. {_SCORE}"
    figure, ((ax,),) = panels(1, 1, 2.8, caption_of(words, trials, note or ""))
    looks, lines = looks_of(algorithms), {}
    for name, own in trials[trials["stage"] == "search"].groupby("algorithm", sort=False):
        look, best = looks[name], own["score"].cummin()
        style = {**look.line, "marker": look.marker, "markevery": [0, -1]}
        (lines[look.label],) = ax.step(own["trial"], best, where="post", **style)
    ax.set(xlabel="Trial", ylabel="Best score")
    ax.locator_params("x", integer=True)
    add_legend(figure, lines)
    return figure


def write_tuned_settings(output: str, data: str, entries: dict[str, tuple[str, Any]]) -> None:
    """`entries` has each algorithm's key in the study file, and what stands under it."""
    trials, tuned = read_csv(data), {}
    for row in trials[trials["chosen"]].itertuples():
        key, given = entries[row.algorithm]
        tuned[key] = given | json.loads(row.setting)
    style: Any = {"sort_keys": False, "allow_unicode": True, "default_flow_style": None}
    write_text(output, yaml.safe_dump({"algorithms": tuned}, width=1000, **style))

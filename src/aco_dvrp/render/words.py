"""The words of headings and captions that several tables and figures share."""

import math
from typing import Any

import numpy as np
import pandas as pd

from aco_dvrp.analysis.csv_file import DIGITS


def number_words(value: float, decimals: int) -> str:
    """Write a number with no more digits than the CSV file that it was read from."""
    if not math.isfinite(value) or not value:
        return f"{value:.{decimals}f}"
    known = DIGITS - 1 - math.floor(math.log10(abs(value)))
    return f"{value:.{min(decimals, known)}f}" if known >= 0 else f"{value:.{DIGITS - 1}e}"


def percent_words(value: float) -> str:
    """Write a percentage with its sign, like −1.2%. An infinite cost has none."""
    if not math.isfinite(value):
        return "none"
    return "0.0%" if abs(value) < 0.05 else f"{value:+.1f}%".replace("-", "−")


def interval_words(value: float) -> str:
    """Half of an interval, like ± 0.3. One unit gives none."""
    return f"± {value:.{1 if value >= 0.095 else 2}f}" if math.isfinite(value) else ""


def count_words(count: int, noun: str) -> str:
    """Like 1 case, or 8 cases."""
    return f"{count} {noun}{'' if count == 1 else 's'}"


def measure_words(frame: pd.DataFrame) -> str:
    """Name what a study's algorithms are compared by."""
    return "time driven" if "slices" in frame else "offline performance"


def cycle_words(cycle: int) -> str:
    """What follows a heading when the traffic is cyclic."""
    return f", cycle of {cycle}" if cycle else ""


def frequency_words(frame: pd.DataFrame) -> pd.Series:
    """Name each row's f. Under a budget or in a working day, one f for all is in the caption."""
    frequencies = frame["frequency"].astype(str)
    if frame.columns.intersection(["seconds", "evaluations", "slices"]).empty:
        return "f = " + frequencies
    if _only_frequency(frame):
        return pd.Series("", frame.index)
    has_budget = "seconds" in frame or "evaluations" in frame
    return frequencies + (" samples" if has_budget else " iterations a slice")


def _only_frequency(frame: pd.DataFrame) -> int | None:
    is_one = "frequency" in frame and frame["frequency"].nunique() == 1
    return frame["frequency"].iloc[0] if is_one else None


def case_words(case: pd.DataFrame, timing: str) -> str:
    """The title of a panel, from its rows and the words for their f."""
    first: Any = case.iloc[0]
    is_still = pd.isna(first["magnitude"]) or ("slices" in case and not first["magnitude"])
    jams = "" if is_still else f"m = {first['magnitude']:g}"
    return ", ".join(filter(None, [first["instance"], timing, jams])) + cycle_words(first["cycle"])


def unit_words(frame: pd.DataFrame) -> str:
    """What a mean and its spread are taken over."""
    runs = frame["runs"].max()
    if "schedules" not in frame:
        return count_words(runs, "run")
    schedules = frame["schedules"].max()
    return (
        f"the means of {schedules} schedules, with {count_words(runs // schedules, 'run')} on each"
    )


def band_words(frame: pd.DataFrame) -> str:
    """What a figure's lines and bands are."""
    unit = f"{frame['schedules'].max()} schedules" if "schedules" in frame else "the seeds"
    return f"A line is the mean over {unit}, and its band is the 95% confidence interval."


def significance_words(tests: pd.DataFrame, level: float, correction: str) -> str:
    """The test behind the signs of a table, with its unit and its correction."""
    kind = "rank-sum tests on the runs of a case"
    if "schedules" in tests:
        kind = f"signed-rank tests, paired over the means of {tests['schedules'].max()} schedules"
    corrected = "with no correction for multiple comparisons"
    if correction == "holm":
        corrected = "with Holm's correction over all pairs of algorithms on all cases"
    return f"two-sided Wilcoxon {kind}, at the {level:g} level, {corrected}"


def full_note(frame: pd.DataFrame, note: str) -> str:
    """A study's note, after what a reader must know of its changes, its budget and its numbers."""
    if frame.empty:
        return note
    sentences = [
        _day_words(frame),
        _change_words(frame),
        _outside_words(frame),
        _budget_words(frame),
        _infinity_words(frame),
        note,
    ]
    return " ".join(filter(None, sentences))


def _day_words(frame: pd.DataFrame) -> str:
    if "slices" not in frame:
        return ""
    first = frame.iloc[0]
    return (
        f"A working day has {count_words(first['slices'], 'slice')} and a cutoff of "
        f"{first['cutoff']}, and its score is the time driven."
    )


def _change_words(frame: pd.DataFrame) -> str:
    if "changes" not in frame:
        return ""
    changes = frame["changes"].iloc[0]
    words = "At each change a share m of the customers trade slots"
    if "arrivals" in changes:
        present = f"{100 * frame['present'].iloc[0]:g}% of the customers are present"
        words = f"{present}, and at each change a share m of those is replaced"
    return (
        f"{words}, and each arc is jammed with the chance m."
        if "traffic" in changes
        else f"{words}."
    )


def _budget_words(frame: pd.DataFrame) -> str:
    first, each = frame.iloc[0], "slice" if "slices" in frame else "environment"
    who = "Each other algorithm" if "outside" in frame else "Each algorithm"
    frequency = _only_frequency(frame)
    if frequency and "slices" not in frame:
        samples = f", with {count_words(frequency, 'sample')}"
    else:
        samples = ""
    if "seconds" in frame:
        return (
            f"{who} gets {first['seconds']:g} s of CPU time in each {each}{samples}, so the "
            f"results depend on the machine ({first['cpu']})."
        )
    if "evaluations" in frame:
        return f"{who} gets {first['evaluations']} evaluations in each {each}{samples}."
    if frequency and "slices" in frame:
        return f"{who} gets {count_words(frequency, 'iteration')} in each slice."
    return f"{who} gets the same number of iterations in each {each}."


def _outside_words(frame: pd.DataFrame) -> str:
    if "outside" not in frame:
        return ""
    return f"The numbers of {frame['outside'].iloc[0]} came from outside, and were not checked."


def _infinity_words(frame: pd.DataFrame) -> str:
    is_infinite = "mean" in frame and np.isinf(frame["mean"]).any()
    has_no_percentage = (
        "difference_percent" in frame and not np.isfinite(frame["difference_percent"]).all()
    )
    if not (is_infinite or has_no_percentage):
        return ""
    return (
        "Some means are infinite (inf), since for a while no routes were known that avoid the "
        "closed arcs. They have no percentage, and are not drawn."
    )


def caption_of(description: str, frame: pd.DataFrame, note: str) -> str:
    """What a figure shows, and below it the notes."""
    return f"{description}\n{full_note(frame, note)}"

"""The words of headings and captions that several tables and figures share."""

import math
from typing import Any

import pandas as pd

from aco_dvrp.analysis.csv_file import DIGITS


def number_words(value: float, decimals: int) -> str:
    """With no more digits than the CSV file that it was read from."""
    if not math.isfinite(value) or not value:
        return f"{value:.{decimals}f}"
    known = DIGITS - 1 - math.floor(math.log10(abs(value)))
    return f"{value:.{min(decimals, known)}f}" if known >= 0 else f"{value:.{DIGITS - 1}e}"


def percent_words(value: float) -> str:
    """With its sign, like −1.2%."""
    return "0.0%" if abs(value) < 0.05 else f"{value:+.1f}%".replace("-", "−")


def count_words(count: int, noun: str) -> str:
    """Like 1 case, or 8 cases."""
    return f"{count} {noun}{'' if count == 1 else 's'}"


def cycle_words(cycle: int) -> str:
    """What follows a heading when the traffic is cyclic."""
    return f", cycle of {cycle}" if cycle else ""


def frequency_words(frame: pd.DataFrame) -> pd.Series:
    """For each row. At equal time f counts samples, and is no frequency of change."""
    if "seconds" in frame:
        seconds = frame["seconds"].map("{:g}".format)
        return seconds + " s in " + frame["frequency"].astype(str) + " samples"
    return "f = " + frame["frequency"].astype(str)


def case_words(case: pd.DataFrame) -> str:
    """The title of a panel, from its rows."""
    first: Any = case.iloc[0]
    jams = "" if pd.isna(first["magnitude"]) else f", m = {first['magnitude']:g}"
    timing = frequency_words(case.head(1)).iloc[0]
    return f"{first['instance']}, {timing}{jams}{cycle_words(first['cycle'])}"


def unit_words(frame: pd.DataFrame) -> str:
    """What a mean and its spread are taken over."""
    runs = frame["runs"].max()
    if "schedules" not in frame:
        return f"{runs} runs"
    schedules = frame["schedules"].max()
    return f"the means of {schedules} schedules, with {runs // schedules} runs on each"


def band_words(frame: pd.DataFrame) -> str:
    """What a figure's lines and bands are."""
    unit = f"{frame['schedules'].max()} schedules" if "schedules" in frame else "the seeds"
    return f"A line is the mean over {unit}, and its band is the 95% confidence interval."


def full_note(frame: pd.DataFrame, note: str) -> str:
    """A study's note, after what a reader must know of timed results."""
    if "seconds" not in frame or frame.empty:
        return note
    seconds, cpu = frame["seconds"].iloc[0], frame["cpu"].iloc[0]
    return (
        f"The traffic changes after every {seconds:g} s of CPU time, so the results depend on the "
        f"machine ({cpu}). {note}"
    )


def caption_of(description: str, frame: pd.DataFrame, note: str | None) -> str:
    """What a figure shows, and below it the notes. The paper's own have None, and no caption."""
    return "" if note is None else f"{description}\n{full_note(frame, note)}"

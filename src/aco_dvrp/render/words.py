"""The words of headings and captions that several tables and figures share."""

import math
from typing import Any

import numpy as np
import pandas as pd

from aco_dvrp.analysis.csv_file import DIGITS
from aco_dvrp.runs.kinds import kind_of_table

SAMPLER_WORDS = "chosen by Optuna's tree-structured Parzen estimator (TPE)"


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
    """Write half of an interval, like ± 0.3. A single unit has none."""
    return f"± {value:.{1 if value >= 0.095 else 2}f}" if math.isfinite(value) else ""


def count_words(count: int, noun: str) -> str:
    """Write a count with its noun, like 1 case or 8 cases."""
    return f"{count} {noun}{'' if count == 1 else 's'}"


def cycle_words(cycle: int) -> str:
    """Write what follows a heading when the traffic is cyclic."""
    return f", cycle of {cycle}" if cycle else ""


def frequency_words(frame: pd.DataFrame) -> pd.Series:
    """Name each row's f. Under a budget or in a working day, one f for all is in the caption."""
    frequencies = frame["frequency"].astype(str)
    has_budget = "seconds" in frame or "evaluations" in frame
    if kind_of_table(frame).step == "iteration" and not has_budget:
        return "f = " + frequencies
    if _only_frequency(frame):
        return pd.Series("", frame.index)
    return frequencies + (" samples" if has_budget else " iterations a slice")


def _only_frequency(frame: pd.DataFrame) -> int | None:
    is_one = "frequency" in frame and frame["frequency"].nunique() == 1
    return frame["frequency"].iloc[0] if is_one else None


def has_no_magnitude(frame: pd.DataFrame) -> bool:
    """Tell whether a table's traffic is all recorded, or absent where that is the rule."""
    is_absent = not kind_of_table(frame).has_traffic_by_default and (frame["magnitude"] == 0).all()
    return bool(is_absent or frame["magnitude"].isna().all())


def case_words(case: pd.DataFrame, timing: str) -> str:
    """Write the title of a panel, from its rows and the words for their f."""
    first: Any = case.iloc[0]
    jams = "" if has_no_magnitude(case) else f"m = {first['magnitude']:g}"
    return ", ".join(filter(None, [first["instance"], timing, jams])) + cycle_words(first["cycle"])


def unit_words(frame: pd.DataFrame) -> str:
    """Say what a mean and its spread are taken over."""
    runs = frame["runs"].max()
    if "schedules" not in frame:
        return count_words(runs, "run")
    each = count_words(runs // frame["schedules"].max(), "run")
    return f"the means of {_paired_units(frame)}, with {each} on each"


def _paired_units(frame: pd.DataFrame) -> str:
    return f"{frame['schedules'].max()} {'days' if 'unit' in frame else 'schedules'}"


def interval_unit_words(means: pd.DataFrame) -> str:
    """Say what the interval of a difference covers."""
    unit = "days" if "unit" in means else "schedules" if "schedules" in means else "seeds"
    return f"its 95% interval over the {unit}"


def band_words(frame: pd.DataFrame) -> str:
    """Say what a figure's lines and bands are."""
    unit = _paired_units(frame) if "schedules" in frame else "the seeds"
    return f"A line is the mean over {unit}, and its band is the 95% confidence interval."


def significance_words(tests: pd.DataFrame, level: float, correction: str) -> str:
    """Name the test behind the signs of a table, with its unit and its correction."""
    kind = "rank-sum tests on the runs of a case"
    if "schedules" in tests:
        kind = f"signed-rank tests, paired over the means of {_paired_units(tests)}"
    corrected = "with no correction for multiple comparisons"
    if correction == "holm":
        corrected = "with Holm's correction over all pairs of algorithms on all cases"
    return f"two-sided Wilcoxon {kind}, at the {level:g} level, {corrected}"


def full_note(frame: pd.DataFrame, note: str) -> str:
    """Put what a reader must know of a study's changes, budget and numbers before its note."""
    if frame.empty:
        return note
    sentences = [
        kind_of_table(frame).note(frame),
        _change_words(frame),
        _outside_words(frame),
        _budget_words(frame),
        _infinity_words(frame),
        _overtime_words(frame),
        note,
    ]
    return " ".join(filter(None, sentences))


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
    first = frame.iloc[0]
    period = kind_of_table(frame).period
    frequency = _only_frequency(frame)
    who = "Each other algorithm" if "outside" in frame else "Each algorithm"
    is_sampled = kind_of_table(frame).step == "iteration"  # and else f is only the work of a period
    samples = f", with {count_words(frequency, 'sample')}" if frequency and is_sampled else ""
    if "seconds" in frame:
        return (
            f"{who} gets {first['seconds']:g} s of CPU time in each {period}{samples}, so the "
            f"results depend on the machine ({first['cpu']})."
        )
    if "evaluations" in frame:
        return f"{who} gets {first['evaluations']} evaluations in each {period}{samples}."
    if frequency and not is_sampled:
        return f"{who} gets {count_words(frequency, 'iteration')} in each {period}."
    return f"{who} gets the same number of iterations in each {period}."


def _outside_words(frame: pd.DataFrame) -> str:
    if "outside" not in frame:
        return ""
    return f"The numbers of {frame['outside'].iloc[0]} came from outside, and were not checked."


def overtime_marks(frame: pd.DataFrame, column: str = "overtime") -> pd.Series:
    """Give † to each row whose score came with overtime, or whose rival does not say."""
    return (frame.get(column, pd.Series(0, frame.index)) != 0).map({True: "†", False: ""})


def _overtime_words(frame: pd.DataFrame) -> str:
    if not any(overtime_marks(frame, name).any() for name in frame.filter(like="overtime")):
        return ""
    unknown = ", or by a rival that does not state it" if "outside" in frame else ""
    words = f"† marks what is flattered by overtime, which a score does not count{unknown}."
    if overtime_marks(frame, "reference_overtime").any():
        words += " The reference had overtime."
    return words


def _infinity_words(frame: pd.DataFrame) -> str:
    is_infinite = "mean" in frame and not np.isfinite(frame["mean"]).all()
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
    """Join what a figure shows, and below it the notes."""
    return f"{description}\n{full_note(frame, note)}"


def tuning_score_words(trials: pd.DataFrame) -> str:
    """Say what the score of a tuning's trial is."""
    return (
        f"A score is the {kind_of_table(trials).score_name} on the training runs, in percent of "
        "the cost of nearest-neighbour routes; lower is better."
    )

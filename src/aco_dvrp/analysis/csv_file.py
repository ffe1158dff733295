"""Tidy tables on disk. Rounding on the way out keeps their bytes the same on every CPU."""

import pandas as pd

from aco_dvrp.files import StrPath, write_text

DIGITS = 7
_TEXT = (
    "instance",
    "algorithm",
    "attribute",
    "first",
    "second",
    "sign",
    "sign_holm",
    "printed_sign",
    "cpu",
    "reference",
    "parameter",
    "error",
    "cutoff",
    "outside",
    "slice_length",
)


def write_csv(path: StrPath, frame: pd.DataFrame, digits: int = DIGITS) -> None:
    """Write a table with so many significant digits."""
    write_text(path, frame.to_csv(index=False, float_format=f"%.{digits}g", lineterminator="\n"))


def read_csv(path: StrPath) -> pd.DataFrame:
    """Read a table. Names such as 007 and NA stay text."""
    frame = pd.read_csv(path, dtype=dict.fromkeys(_TEXT, str), keep_default_na=False, na_values="")
    return frame.astype({"magnitude": float}) if "magnitude" in frame else frame

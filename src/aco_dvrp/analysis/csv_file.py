"""Tidy tables on disk. Rounding on the way out keeps their bytes the same on every CPU."""

from pathlib import Path

import pandas as pd

from aco_dvrp.files import StrPath, write_text

DIGITS = 7
_TEXT = (
    "instance",
    "algorithm",
    "first",
    "second",
    "sign",
    "sign_holm",
    "printed_sign",
    "cpu",
    "reference",
    "parameter",
    "error",
)


def write_csv(path: StrPath, frame: pd.DataFrame, digits: int = DIGITS) -> None:
    """Write a table with so many significant digits."""
    write_text(path, frame.to_csv(index=False, float_format=f"%.{digits}g", lineterminator="\n"))


def read_csv(path: StrPath) -> pd.DataFrame:
    """Read a table. Names such as 007 and NA stay text."""
    frame = pd.read_csv(path, dtype=dict.fromkeys(_TEXT, str), keep_default_na=False, na_values="")
    return frame.astype({"magnitude": float}) if "magnitude" in frame else frame


def write_statistic(frame: pd.DataFrame, outputs: list[str], key: str) -> None:
    """Store a statistic, and beside the first of its copies the `key` that it was made from."""
    for path in outputs:
        write_csv(path, frame)
    write_text(key_file(Path(outputs[0])), key)


def key_file(statistic: Path) -> Path:
    """Where a statistic's key lies."""
    return statistic.parent.with_name("keys") / statistic.stem

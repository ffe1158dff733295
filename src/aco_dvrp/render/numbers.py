"""The numbers that tables print, by name, for the text of a manuscript."""

import re
from typing import Any

import pandas as pd

from aco_dvrp.files import write_text
from aco_dvrp.render.latex_text import latex_text
from aco_dvrp.text_files import read_json

_COMMAND = r"""% \dvrp{NAME} prints a number of the tables. These are the names.
\providecommand{\dvrp}[1]{\ifcsname dvrp:#1\endcsname\csname dvrp:#1\endcsname\else
  \PackageError{dvrp}{There is no number \detokenize{#1}}{numbers.tex lists the names.}??\fi}%
"""
_THIS_FOLDER = r"\if\relax\CurrentFilePath\relax\else\CurrentFilePath/\fi "


def name_of_case(row: Any) -> str:
    """Name the case of a table's row, like F-n45-k4/10/0.1."""
    magnitude = "recorded" if pd.isna(row.magnitude) else f"{row.magnitude:.15g}"
    cycle = f"/cycle{row.cycle}" if row.cycle else ""
    return f"{row.instance}/{row.frequency}/{magnitude}{cycle}"


def named(place: str, **printed: object) -> dict[str, str]:
    """Name some numbers by their row and their column in the CSV file. Empty ones are left out."""
    texts = {column: str(text).removeprefix("± ").strip("†") for column, text in printed.items()}
    return {f"{place}/{column}".removeprefix("/"): text for column, text in texts.items() if text}


def write_numbers(output: str, study: str, tables: list[str], beside: list[str]) -> None:
    """Write a LaTeX file that defines the numbers of some tables, each from its JSON file.

    It also loads those of the tables `beside`, which have files of their own in its folder.
    """
    lines = [
        rf"\expandafter\gdef\csname dvrp:{_typed(f'{study}/{name}')}\endcsname{{{_shown(text)}}}%"
        for table in tables
        for name, text in read_json(table).items()
    ]
    lines += [rf"\InputIfFileExists{{{_THIS_FOLDER}{name}_numbers}}{{}}{{}}%" for name in beside]
    write_text(output, _COMMAND + "".join(f"{line}\n" for line in lines))


def _typed(name: str) -> str:
    """Write in hex what cannot be typed in a command's argument."""
    return re.sub(r"[%#\\{}^~]|(?<= ) ", lambda match: f"{ord(match[0]):x}", name)


def _shown(text: str) -> str:
    """Escape a number for LaTeX so that its sign also works inside a formula."""
    return re.sub(r"\$(-|\\sim)\$", r"\\ensuremath{\1}", latex_text(text))

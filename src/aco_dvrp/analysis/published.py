"""The comparison with the paper's printed tables, as config/published.yaml holds them."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from aco_dvrp.analysis.csv_file import read_csv
from aco_dvrp.analysis.run_tables import CASE

Printed = dict[str, Any]


def beside_printed_values(means: pd.DataFrame, printed: Printed) -> pd.DataFrame:
    """Add the printed value, and the percentage by which `mean` lies above it."""
    values = pd.DataFrame(_entries(printed, "table1"), columns=[*CASE, "algorithm", "printed"])
    both = means.merge(values, how="left", on=[*CASE, "algorithm"])
    return both.assign(deviation_percent=(100 * (both["mean"] / both["printed"] - 1)).round(4))


def beside_printed_signs(tests: pd.DataFrame, printed: Printed) -> pd.DataFrame:
    """Add the printed sign."""
    keys = [*CASE, "first", "second"]
    signs = pd.DataFrame(_entries(printed, "table2"), columns=[*keys, "printed_sign"])
    return tests.merge(signs, how="left", on=keys)


def _entries(printed: Printed, table: str) -> Iterator[tuple[Any, ...]]:
    for instance, rows in printed[table].items():
        for algorithms, by_frequency in rows.items():
            for frequency, values in by_frequency.items():
                for magnitude, value in zip(printed["magnitudes"], values, strict=True):
                    yield instance, int(frequency), magnitude, 0, *algorithms.split(), value


def comparison(table1: str, table2: str) -> pd.DataFrame:
    """Set each printed cell beside ours, with its signs against the algorithms before it."""
    keys = [*CASE, "algorithm"]
    tests = read_csv(table2).dropna(subset="printed_sign")
    cells = read_csv(table1).dropna(subset="printed")
    cells = cells[[*keys, "printed", "mean", "deviation_percent"]].assign(sign_differs=False)
    for second, pairs in tests.rename(columns={"first": "algorithm"}).groupby("second", sort=False):
        signs = pairs.set_index(keys)[["sign", "printed_sign"]].add_suffix(f"_against_{second}")
        cells = cells.join(signs, on=keys)
        ours, printed = (cells[column].fillna("") for column in signs)
        cells["sign_differs"] |= ours != printed
    return cells[[*cells.columns.drop("cycle"), "cycle"]]


def fit(tables1: list[str], tables2: list[str], studies: list[str]) -> pd.DataFrame:
    """Measure how near each study's Tables 1 and 2 come, over all cells and for each f and m."""
    rows = []
    for study, *paths in zip(studies, tables1, tables2, strict=True):
        means, tests = map(read_csv, paths)
        parts = {"all": "frequency > 0"}
        for letter, column in (("f", "frequency"), ("m", "magnitude")):
            parts |= {f"{letter} = {x}": f"{column} == {x}" for x in means[column].unique()}
        for part, query in parts.items():
            deviations = means.query(query)["deviation_percent"]
            signs = tests.query(query)
            rows.append(
                {
                    "study": study,
                    "part": part,
                    "cells": len(deviations),
                    "mean_absolute_deviation": deviations.abs().mean(),
                    "lowest_deviation": deviations.min(),
                    "highest_deviation": deviations.max(),
                    "signs": len(signs),
                    "signs_as_printed": (signs["sign"] == signs["printed_sign"]).sum(),
                }
            )
    return pd.DataFrame(rows).round(4)

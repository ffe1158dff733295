"""An instance in any of our formats."""

import re

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import StrPath, read_text
from aco_dvrp.formats.instances.customer_table import is_table, read_customer_table
from aco_dvrp.formats.instances.cvrplib import read_cvrplib
from aco_dvrp.formats.instances.kilby import read_kilby_file
from aco_dvrp.formats.instances.lyon import read_json_instance
from aco_dvrp.formats.instances.solomon import SOLOMON_HEADING, read_solomon_file
from aco_dvrp.formats.instances.table_columns import Columns
from aco_dvrp.problem.day.drawn import draw_day
from aco_dvrp.problem.instance import Instance, require_distances, rounded

_DRAWN = re.compile(r"DRAWN_ORDERS :((?: \d+\.?\d* \d+)+)\nDRAWN_SEED : (\d+)\n")


def read_instance(
    path: StrPath,
    capacity: float | None = None,
    max_duration: float | None = None,
    columns: Columns | None = None,
    rounding: str | None = None,
) -> Instance:
    """Tell a table by its name, and all else by its content. A given limit overrides its own."""
    text = read_text(path, warn_of_guess=is_table(path))
    if drawn := _DRAWN.match(text):
        town = overridden(
            read_cvrplib(path, "\n\n" + text[drawn.end() :], capacity), max_duration, rounding
        )
        numbers = list(map(float, drawn[1].split()))
        orders = dict(zip(numbers[::2], map(int, numbers[1::2]), strict=True))
        return draw_day(town, orders, seed=int(drawn[2]))
    if is_table(path):
        instance = read_customer_table(path, text, capacity, {} if columns is None else columns)
    elif columns:
        raise AcoDvrpError(f"{path}: `columns` is for a table of customers, named .csv or .tsv")
    elif text.lstrip()[:7].upper() == "VRPTEST":
        instance = read_kilby_file(path, text, capacity)
    elif text.lstrip().startswith(("{", "[")):
        instance = read_json_instance(path, text, capacity)
    elif SOLOMON_HEADING.search(text[:1000]):
        instance = read_solomon_file(path, text, capacity)
    else:
        instance = read_cvrplib(path, text, capacity)
    return overridden(instance, max_duration, rounding)


def overridden(instance: Instance, max_duration: float | None, rounding: str | None) -> Instance:
    """Give an instance that has just been made another shift, and round its distances."""
    if max_duration is not None:
        instance.max_duration = max_duration
    if rounding is not None:
        require_distances(instance)
        instance.distances = rounded(instance.distances, rounding)
    return instance

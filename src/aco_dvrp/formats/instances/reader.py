"""An instance in any of our formats."""

import json

import numpy as np

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import StrPath
from aco_dvrp.formats.instances.customer_table import is_table, read_customer_table
from aco_dvrp.formats.instances.cvrplib import read_cvrplib
from aco_dvrp.formats.instances.kilby import read_kilby_file
from aco_dvrp.formats.instances.lyon import read_json_instance
from aco_dvrp.formats.instances.solomon import SOLOMON_HEADING, read_solomon_file
from aco_dvrp.formats.instances.table_columns import Columns
from aco_dvrp.problem.digest import values_digest
from aco_dvrp.problem.drawn_days import draw_day
from aco_dvrp.problem.instance import Instance, require_distances, rounded
from aco_dvrp.text_files import read_text

_DRAWN = "DRAWN_DAY : "


def read_instance(
    path: StrPath,
    capacity: float | None = None,
    max_duration: float | None = None,
    columns: Columns | None = None,
    rounding: str | None = None,
    needs_a_plane: bool = False,
) -> Instance:
    """Read an instance. A table is told by its file's name, and any other format by its content.

    A given limit overrides the file's own. A table `needs_a_plane` if no matrices will come.
    """
    text = read_text(path, warn_of_guess=is_table(path))
    if text.startswith(_DRAWN):
        return _read_drawn_day(path, text, capacity, max_duration, rounding)
    if is_table(path):
        instance = read_customer_table(
            path, text, capacity, {} if columns is None else columns, needs_a_plane
        )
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


def _read_drawn_day(
    path: StrPath, text: str, capacity: float | None, shift: float | None, rounding: str | None
) -> Instance:
    """Draw the day again. numpy does not promise its random numbers, so it is held to a digest."""
    first_line, _, rest = text.removeprefix(_DRAWN).partition("\n")
    try:
        how = json.loads(first_line)
        if how["version"] != 1:
            raise AcoDvrpError(f"{path}: format version {how['version']} needs a newer aco-dvrp")
        orders = dict(how["orders"])
        seed = how["seed"]
        values = how["values"]
        name = how["name"]
        usual_day = dict(how["usual_day"])
    except (ValueError, KeyError, TypeError):
        raise AcoDvrpError(f"{path}, line 1: it does not say how to draw a day") from None
    town = overridden(read_cvrplib(path, "\n" + rest, capacity), shift, rounding)
    day = draw_day(town, orders, seed=seed)
    if (capacity, shift, rounding) == (None, None, None) and values_digest(day) != values:
        raise AcoDvrpError(
            f"{path}: the orders drawn are not those of {name}. Either the file was edited, or "
            f"numpy {np.__version__} draws other numbers; install the one in requirements.lock"
        )
    day.name = name
    day.usual_day = usual_day
    return day


def overridden(instance: Instance, max_duration: float | None, rounding: str | None) -> Instance:
    """Give an instance that has just been made another shift, and round its distances."""
    if max_duration is not None:
        instance.max_duration = max_duration
    if rounding is not None:
        require_distances(instance)
        instance.distances = rounded(instance.distances, rounding)
    return instance

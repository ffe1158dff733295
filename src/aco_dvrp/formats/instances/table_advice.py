"""What a table of customers lacks, and which of its headings is likeliest to be each column.

A likely heading is only ever proposed to the user, and never taken in silence.
"""

import re
import shlex
import warnings
from difflib import SequenceMatcher

from aco_dvrp.files import StrPath
from aco_dvrp.formats.instances.table_columns import (
    SPELLINGS,
    Columns,
    CustomerTable,
    plain_heading,
)

# Further words that speak for a column.
_HINTS = {
    "demand": "amount volume units pallets parcels packages boxes size",
    "x": "east",
    "y": "north",
    "opens": "ready earliest early start from begin open",
    "closes": "due latest late end until to deadline close",
    "order_time": "release request arrival ordered",
    "service_time": "duration unloading handling",
}
_LEAST_LIKENESS = 0.7
_TIME_WINDOW = re.compile(
    "readytime|due(date|time)|earliest.*|latest.*|tw(start|end|early|late)|.*window.*"
)
_ENDS = {"opens", "closes"}


def missing_columns(table: CustomerTable, named: Columns, needs_a_plane: bool) -> dict[str, str]:
    """Give a sentence for each column that a table must have, and lacks."""
    found = table.positions.keys()
    lacks = {
        column: f"it has no heading {heading!r}, which was given for `{column}`"
        for column, heading in named.items()
        if column not in found
    }
    needed = ["demand"]
    for pair in (["x", "y"], ["longitude", "latitude"]):
        if found & set(pair):
            needed += pair
    for column in needed:
        if column not in found:
            lacks.setdefault(column, f"it lacks the column `{column}`")
    if needs_a_plane and not found & {"x", "y"}:
        why = "latitude and longitude are no plane, so " if "latitude" in found else ""
        lacks.setdefault("x", f"{why}it needs the columns `x` and `y`, or matrices of travel times")
    headings = (table.header.cells[position] for position in table.unused)
    like_windows = [text for text in headings if _TIME_WINDOW.fullmatch(plain_heading(text))]
    if like_windows and not found & {*_ENDS, "window"}:
        listed = " and ".join(map(repr, like_windows))
        lacks["closes"] = f"{listed} may state time windows, whose columns are `opens` and `closes`"
    return lacks


def likely_columns(table: CustomerTable) -> dict[str, str]:
    """Propose an unused heading for each of our columns of numbers that has a likely one."""
    wanted = set(SPELLINGS).difference(table.positions, ["id", "name"])
    if "x" in table.positions:
        wanted -= {"longitude", "latitude"}
    free = [k for k in table.unused if re.match(r"[-−+]?[.,]?\d", first_value(table, k))]
    likely: dict[str, int] = {}
    for position in list(free):
        if "window" in wanted and re.search(r"\d\s*[-–]\s*\d+:", first_value(table, position)):
            likely["window"] = position
            free.remove(position)
    wanted -= {"window", *_ENDS} if "window" in {*likely, *table.positions} else {"window"}
    pairs = [(column, position) for column in sorted(wanted) for position in free]
    likeness = {pair: _likeness(pair[0], table.header.cells[pair[1]]) for pair in pairs}
    for column, position in sorted(pairs, key=lambda pair: -likeness[pair]):
        is_free = column not in likely and position not in likely.values()
        if is_free and likeness[column, position] >= _LEAST_LIKENESS:
            likely[column] = position
    if "demand" in wanted and "demand" not in likely:
        # The depot wants nothing, and a column of ids is likelier to come first.
        for position in set(free).difference(likely.values()):
            if not table.rows[0].cells[position].strip("0.,"):
                likely["demand"] = max(position, likely.get("demand", 0))
    return {column: table.header.cells[likely[column]] for column in SPELLINGS if column in likely}


def _likeness(column: str, heading: str) -> float:
    """Rate a heading by its nearest spelling of a column, or by having one among its words."""
    plain = plain_heading(heading)
    words = {word.lower() for word in re.findall(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])", heading)}
    spellings = f"{SPELLINGS[column]} {_HINTS.get(column, '')}".split()
    if words.intersection(spellings):
        return 1.0
    if any(len(spelling) > 2 and spelling in plain for spelling in spellings):
        return 0.9
    return 0.89 * max(SequenceMatcher(None, spelling, plain).ratio() for spelling in spellings)


def first_value(table: CustomerTable, position: int) -> str:
    """Return the first customer's cell of a column, or the first that is not empty."""
    cells = [row.cells[position] for row in [*table.rows[1:], *table.rows[:1]]]
    return next(filter(None, cells), "")


def headings_in_words(table: CustomerTable) -> str:
    """List a table's headings, each with a first value and with the column that it is read as."""
    read_as = {position: f", read as `{column}`" for column, position in table.positions.items()}
    lines = [
        f"  {heading!r}: {first_value(table, position)[:40]!r}{read_as.get(position, '')}"
        for position, heading in enumerate(table.header.cells)
        if heading
    ]
    return "\n".join(["Its headings, each with a first value:", *lines])


def warn_of_unused(path: StrPath, table: CustomerTable) -> None:
    """Name the columns that are not read, and say how to name those that seem to be ours."""
    unused = [table.header.cells[position] for position in table.unused]
    if not unused:
        return
    listed = ", ".join(repr(heading) if heading else "the first" for heading in unused)
    notice = f"{path}: these columns are not used: {listed}"
    if likely := likely_columns(table):
        flags = " ".join(
            f"--column {shlex.quote(f'{column}={likely[column]}')}" for column in likely
        )
        notice += f"; if they are meant to count, name them, as with {flags}"
    elif not ("window" in table.positions or table.positions.keys() >= _ENDS):
        notice += (
            "; if some are time windows, none is kept until you name them, as with --column "
            "opens=HEADING --column closes=HEADING"
        )
    warnings.warn(notice, stacklevel=1)

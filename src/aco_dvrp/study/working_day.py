"""A study's `working_day`: its defaults, and the keys that have no meaning beside it."""

import warnings
from typing import Any

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.study.sources import Source

DEFAULTS = {"frequencies": [40], "magnitudes": [0]}
_MEANINGLESS = {
    "iterations": "a day has `slices`, and `frequencies` gives the iterations in each",
    "changes": "the orders are what changes the customers",
    "present": "the orders are what changes the customers",
    "measures": "they are defined by P* on a fixed set of customers",
    "yardstick": "no two algorithms meet the same slices, so none has a best known cost",
    "compare_with_print": "the paper has no working day",
}


def checked_day(content: dict[str, Any], sources: list[Source]) -> dict[str, Any] | None:
    """Return a study's `working_day` with its number of slices, or None if it has none."""
    if "working_day" not in content:
        for source in (one for one in sources if one.has_orders):
            notice = f"{source.name} has order times, which are ignored without `working_day`"
            warnings.warn(notice, stacklevel=1)
        return None
    given = content | content.get("tuning", {}) | content.get("figure1", {})
    for key, reason in _MEANINGLESS.items():
        if given.get(key) not in (None, False, "traffic"):
            raise AcoDvrpError(f"{key} has no meaning in a working day, since {reason}")
    require_days(sources)
    return {"slices": 25} | (content["working_day"] or {})


def require_days(sources: list[Source]) -> None:
    """Raise unless each instance says how long its day is."""
    for source in sources:
        if source.cutoff is None:
            raise AcoDvrpError(
                f"working_day: {source.name} has no length of the day; use one of Kilby's "
                "instances, or a file with a max_duration"
            )

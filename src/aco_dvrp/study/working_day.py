"""A study's `working_day`: its options, and the keys that have no meaning beside it."""

import math
import warnings
from typing import Any

from aco_dvrp.day.setting import warn_of_other_length
from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.runs.kinds import Options
from aco_dvrp.study.algorithm import Algorithm
from aco_dvrp.study.sources import Source

_MEANINGLESS = {
    "iterations": "a day has `slices`, and `frequencies` gives the iterations in each",
    "changes": "the orders are what changes the customers",
    "present": "the orders are what changes the customers",
    "measures": "they are defined by P* on a fixed set of customers",
    "compare_with_print": "the paper has no working day",
}


def options_of(content: dict[str, Any]) -> Options:
    """Return the options of a study's working days. They are empty only if it has none."""
    if "working_day" not in content:
        return {}
    given = content | content.get("tuning", {}) | content.get("figure1", {})
    for key, reason in _MEANINGLESS.items():
        if given.get(key) not in (None, False, "traffic"):
            raise AcoDvrpError(f"{key} has no meaning in a working day, since {reason}")
    return {"slices": None} | (content["working_day"] or {})


def check_instances(options: Options, sources: list[Source]) -> None:
    """Refuse a working day with no length, and warn of order times outside a working day."""
    for source in sources:
        if options and source.length_of_day == math.inf:
            raise AcoDvrpError(
                f"working_day: {source.name} has no length of the day; use one of Kilby's "
                "instances, or give it a max_duration"
            )
        if options and source.matrices and source.matrices.step:
            recorded = source.matrices.step * source.matrices.environments
            warn_of_other_length(source.name, recorded, source.length_of_day)
        if source.has_orders and not options:
            notice = f"{source.name} has order times, which are ignored without `working_day`"
            warnings.warn(notice, stacklevel=1)


def waiting_words(algorithms: list[Algorithm]) -> str:
    """Say for a caption which of a study's solvers let vehicles wait."""
    labels: dict[float, list[str]] = {}
    for algorithm in algorithms:
        if not algorithm.results and algorithm.run_parameters:
            labels.setdefault(algorithm.run_parameters["waiting"], []).append(algorithm.label)
    if len(labels) < 2:
        return "".join(f"Unless it is varied, waiting is {waiting:g}." for waiting in labels)
    *others, usual = sorted(labels, key=lambda waiting: (len(labels[waiting]), -waiting))
    named = "; ".join(f"{waiting:g} for {', '.join(labels[waiting])}" for waiting in others)
    return f"Unless it is varied, waiting is {named}. For the other solvers it is {usual:g}."

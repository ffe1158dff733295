"""YAML reads `on`, `off`, `yes` and `no` as flags. A parameter that is text gets them as typed."""

import inspect
import re
import warnings
from collections.abc import Iterator
from dataclasses import fields
from typing import Any

from aco_dvrp.solvers.factory import own_parameters, solver_class


def restore_words(content: dict[str, Any], typed: dict[str, Any], solvers: dict[str, str]) -> None:
    """Put words back into a study's content. `typed` is the same with those words as text."""
    pairs = zip(_places(content), _places(typed), strict=True)
    for (algorithm, name, holder, key), (*_, typed_holder, _) in pairs:
        solver = solvers.get(algorithm.lower())
        words = typed_holder[key]
        if solver is None or words == holder[key]:
            continue
        kind = _kind_of(solver, name)
        if kind is str:
            holder[key] = words
        elif kind is None:
            warnings.warn(
                f"{algorithm}'s {name}: {words} is taken as {holder[key]}, since nothing says that "
                "it is text. Write true or false, or put the word in quotes",
                stacklevel=1,
            )


def _places(content: dict[str, Any]) -> Iterator[tuple[str, str, dict[str, Any], str]]:
    """List each algorithm and parameter that gets values, and where in the content those stand."""
    tuned = content.get("tuning", {}).get("parameters")
    for entries in (content["algorithms"], tuned, content.get("before_tuning")):
        for algorithm, parameters in entries.items() if isinstance(entries, dict) else ():
            yield from ((algorithm, name, parameters, name) for name in parameters or {})
    for sweep in content.get("sweeps", []):
        if "algorithm" in sweep and "parameter" in sweep:
            yield sweep["algorithm"], sweep["parameter"], sweep, "values"


def _kind_of(solver: str, name: str) -> type | None:
    """Tell text from a flag by a parameter's annotation, or else by its default."""
    own = own_parameters(solver).get(name)
    if own is None:
        ours = getattr(solver_class(solver), "parameter_class", None)
        return bool if ours and name in (item.name for item in fields(ours)) else None
    annotation = "" if own.annotation is inspect.Parameter.empty else str(own.annotation)
    if re.search(r"\b(bool|True|False)\b", annotation):
        return bool
    if re.search(r"\b(str|Literal)\b", annotation):
        return str
    is_listed = isinstance(own.default, list | tuple) and own.default
    default = own.default[0] if is_listed else own.default
    return str if isinstance(default, str) else bool if isinstance(default, int) else None

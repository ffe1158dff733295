"""The check of a study's keys and values against workflow/schemas/, and of its names."""

import difflib
import json
import re
from collections import Counter
from typing import Any

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.formats.yaml_file import WrittenNumber, read_yaml
from aco_dvrp.harness.imports import hidden
from aco_dvrp.installation import ROOT

with hidden("rfc3987_syntax"):  # comes with Jupyter, and takes seconds to build its grammars
    from jsonschema import Draft202012Validator, ValidationError, validators

_NUMBERS = (int, float, WrittenNumber)
# To JSON Schema 10.0 is an integer and NaN a number.
_Validator = validators.extend(
    Draft202012Validator,
    type_checker=Draft202012Validator.TYPE_CHECKER.redefine_many(
        {
            "integer": lambda _, value: type(value) is int,
            "number": lambda _, value: type(value) in _NUMBERS and value == value,
        }
    ),
)


def validate(content: Any) -> None:
    """Raise on the first fault, and name its place."""
    if not isinstance(content, dict):
        raise AcoDvrpError("a study is a mapping of keys, such as `instances` and `algorithms`")
    if type(content.get("format")) is int and content["format"] > 1:
        raise AcoDvrpError(f"format {content['format']} needs a newer aco-dvrp")
    schema = read_yaml(ROOT / "workflow" / "schemas" / "study.schema.yaml")
    if errors := list(_Validator(schema).iter_errors(content)):
        # A misspelt key is also a missing one, and its spelling is the better clue.
        error = min(errors, key=lambda error: error.validator != "additionalProperties")
        where = error.json_path.removeprefix("$").removeprefix(".")
        raise AcoDvrpError(f"{where}{': ' if where else ''}{_explain(error)}")
    try:
        json.dumps(content, sort_keys=True)
    except (TypeError, ValueError) as error:
        raise AcoDvrpError(f"only text, numbers, lists and mappings are allowed: {error}") from None


def check_names(names: list[str]) -> None:
    """Raise unless some names all differ, and stay text in a CSV file."""
    for name, count in Counter(names).items():
        if count > 1:
            raise AcoDvrpError(f"two are named {name!r}; give each a name of its own")
        if re.match(r"[=+@-]", name) or not name.isprintable():
            raise AcoDvrpError(f"{name!r} would not stay text in a spreadsheet; give another name")


def _explain(error: ValidationError) -> str:
    if error.validator != "additionalProperties":
        return error.message
    known = error.schema["properties"]
    unknown = next(key for key in error.instance if key not in known)
    close = difflib.get_close_matches(str(unknown).lower(), known, n=1)
    hint = f"did you mean {close[0]!r}?" if close else f"the keys are {', '.join(known)}"
    return f"unknown key {unknown!r}; {hint}"

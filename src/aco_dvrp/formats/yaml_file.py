"""YAML as people write it, with errors of one line."""

import math
import re
from typing import Any

import yaml

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import StrPath
from aco_dvrp.installation import ROOT
from aco_dvrp.text_files import read_text

MAX_BYTES = 2**20
MAX_VALUES = 20_000
MAX_DEPTH = 30


class WrittenNumber(float):
    """A number whose last digit says how exact it is, so that 4.00 keeps its zeros in `str`."""

    text: str

    def __str__(self) -> str:
        return self.text


class _Loader(yaml.SafeLoader):
    def construct_object(self, node: yaml.Node, deep: bool = False) -> Any:
        """Build a value, and refuse a number that YAML reads otherwise than people do."""
        value = super().construct_object(node, deep)
        if node.tag.endswith((":int", ":float")):
            is_octal = re.fullmatch(r"[-+]?0\d+", node.value) and value != int(node.value)
            if is_octal or ":" in node.value:
                raise AcoDvrpError(
                    f"line {node.start_mark.line + 1}: YAML would read {node.value} as {value}. "
                    "Write a plain number with no leading 0, or put a text in quotes. A time is "
                    "a number too, which counts from the instance's time 0"
                )
        return value

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        """Build a mapping, and refuse two equal keys, of which PyYAML would keep the last."""
        seen = set()
        for key, _ in node.value:
            is_number = key.tag.endswith((":int", ":float"))
            meaning = self.construct_object(key) if is_number else str(key.value)
            if meaning in seen:
                raise yaml.MarkedYAMLError(None, None, f"{key.value} is repeated", key.start_mark)
            seen.add(meaning)
        mapping: dict[Any, Any] = super().construct_mapping(node, deep)
        for key, value in node.value:
            is_decimal = value.tag.endswith(":float") and re.fullmatch(r"\d+\.\d+", value.value)
            if key.value == "best_known" and is_decimal:
                mapping[key.value] = WrittenNumber(value.value)
                mapping[key.value].text = value.value
        return mapping


# PyYAML takes 1e-3 for text and 2012-04-11 for a date.
_Loader.add_implicit_resolver(
    "tag:yaml.org,2002:float", re.compile(r"[-+]?\d+\.?\d*[eE][-+]?\d+$"), list("-+0123456789")
)
_Loader.add_constructor("tag:yaml.org,2002:timestamp", _Loader.construct_yaml_str)


class _WordLoader(_Loader):
    def construct_word(self, node: yaml.ScalarNode) -> bool | str:
        return {"true": True, "false": False}.get(node.value.lower(), node.value)


_WordLoader.add_constructor("tag:yaml.org,2002:bool", _WordLoader.construct_word)


def read_yaml(path: StrPath) -> Any:
    """Read the content of a YAML file."""
    return _parse(path, read_text(path, warn_of_guess=True, most_bytes=MAX_BYTES), _Loader)


def read_yaml_both_ways(path: StrPath) -> tuple[Any, Any]:
    """Read a YAML file with `on`, `off`, `yes` and `no` as flags, and with them as text."""
    text = read_text(path, warn_of_guess=True, most_bytes=MAX_BYTES)
    return _parse(path, text, _Loader), _parse(path, text, _WordLoader)


def _parse(path: StrPath, text: str, loader: type[_Loader]) -> Any:
    # YAML trips over trailing tabs, and over the no-break spaces of text from a web page.
    text = "\n".join(line.rstrip(" \t\xa0") for line in text.split("\n"))
    text = re.sub(r"(?m)(^|[:,-])[ \xa0]+", lambda gap: gap[0].replace("\xa0", " "), text)
    try:
        _require_modest(text)
        return yaml.load(text, loader)
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise AcoDvrpError(f"{path}{line}: not valid YAML: {_cause(error, text)}") from None
    except AcoDvrpError as error:
        raise AcoDvrpError(f"{path}: {error}") from None
    except (yaml.YAMLError, ValueError) as error:
        raise AcoDvrpError(f"{path}: not valid YAML: {str(error).splitlines()[0]}") from None


def _cause(error: yaml.MarkedYAMLError, text: str) -> str | None:
    lines = [*text.split("\n"), ""]
    if error.problem_mark and "\t" in lines[error.problem_mark.line]:
        return "this line has a tab, which YAML does not allow; write spaces"
    return error.problem


def _require_modest(text: str) -> None:
    """Count before building, since a few nested aliases can stand for billions of values."""
    count = 0.0
    sizes = {}
    opened: list[tuple[str | None, float]] = []
    for event in yaml.parse(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)):
        if isinstance(event, yaml.CollectionStartEvent):
            opened.append((event.anchor, count))
            count = count + 1
            sizes[event.anchor] = math.inf  # an alias within it has no end
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, start = opened.pop()
            sizes[anchor] = count - start
        elif isinstance(event, yaml.ScalarEvent):
            sizes[event.anchor] = 1 + len(event.value) // 100
            count += sizes[event.anchor]
        elif isinstance(event, yaml.AliasEvent):
            count += sizes.get(event.anchor, 0)
        if len(opened) > MAX_DEPTH:
            raise AcoDvrpError(f"nested deeper than the limit of {MAX_DEPTH} levels")
        if count > MAX_VALUES:
            raise AcoDvrpError(f"more than the limit of {MAX_VALUES:,} values, aliases included")


def read_config(name: str) -> Any:
    """Read one of the project's own files in config/."""
    return read_yaml(ROOT / "config" / f"{name}.yaml")

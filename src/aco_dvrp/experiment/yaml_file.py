"""YAML as people write it, with errors of one line."""

import re
from typing import Any

import yaml

from aco_dvrp.bundle import ROOT
from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import StrPath, read_text


class _Loader(yaml.SafeLoader):
    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        """PyYAML would let the last of two equal keys win."""
        seen = set()
        for key, _ in node.value:
            if str(key.value) in seen:
                raise yaml.MarkedYAMLError(None, None, f"{key.value} is repeated", key.start_mark)
            seen.add(str(key.value))
        return super().construct_mapping(node, deep)


# PyYAML takes 1e-3 for text and 2012-04-11 for a date.
_Loader.add_implicit_resolver(
    "tag:yaml.org,2002:float", re.compile(r"[-+]?\d+\.?\d*[eE][-+]?\d+$"), list("-+0123456789")
)
_Loader.add_constructor("tag:yaml.org,2002:timestamp", _Loader.construct_yaml_str)


def read_yaml(path: StrPath) -> Any:
    """The content of a YAML file."""
    text = read_text(path, warn_of_guess=True)
    # YAML trips over trailing tabs, and over the no-break spaces of text from a web page.
    text = re.sub(r"(?m)[ \t\xa0]+$", "", text)
    text = re.sub(r"(?m)(^|[:,-])[ \xa0]+", lambda gap: gap[0].replace("\xa0", " "), text)
    try:
        return yaml.load(text, _Loader)
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise AcoDvrpError(f"{path}{line}: not valid YAML: {error.problem}") from None
    except yaml.YAMLError as error:
        raise AcoDvrpError(f"{path}: not valid YAML: {str(error).splitlines()[0]}") from None


def read_config(name: str) -> Any:
    """One of the project's own files in config/."""
    return read_yaml(ROOT / "config" / f"{name}.yaml")

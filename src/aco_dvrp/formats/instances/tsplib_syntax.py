"""The syntax of TSPLIB files: keywords and sections, each with its line number.

The `vrplib` package keeps neither node numbers nor line numbers, and both are needed to read
reordered rows and to say where a file is wrong.
"""

import math
import re
import warnings
from dataclasses import dataclass, field

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import StrPath
from aco_dvrp.formats.other_formats import lists_customers

_SECTION = re.compile(r"(\w+_SECTION)\b\s*:?(.*)", re.IGNORECASE)
_TYPE = re.compile(r"TYPE(?:\s*:\s*|\s+)([^:]*)$", re.IGNORECASE)
_KEYWORD = re.compile(r"([A-Za-z][\w -]*?)\s*:\s*(.*)")
_KEYWORD_WITHOUT_COLON = re.compile(r"([A-Za-z]\w*)\s+(.*)")

_OUR_TYPES = ("CVRP", "ACVRP", "DCVRP", "ADCVRP", "VRP", "VRPTW", "CVRPTW")

# How files of a neighbouring kind show themselves.
_STRANGERS = {
    r"(?im)^\s*Route\s*#?\s*\d+\s*:": "this is a solution, where an instance is wanted",
    r"\A\s*[{<]": "this is JSON, XML or a web page, not a CVRPLIB file",
}


@dataclass
class Entry:
    """A keyword with its value, or a section with its (line number, text) rows."""

    line: int
    value: str = ""
    rows: list[tuple[int, str]] = field(default_factory=list)


class TsplibFile:
    """The entries of a file, by upper-case name."""

    def __init__(self, path: StrPath, content: str) -> None:
        self.path = path
        self.entries: dict[str, Entry] = {}
        section = None
        for pattern, kind in _STRANGERS.items():
            if re.search(pattern, content[:1000]):
                raise self.error(kind)
        if lists_customers(content) and "_SECTION" not in content.upper():
            raise self.error("this seems to be a table of customers; name its file .csv or .tsv")
        numbered = enumerate(map(str.strip, content.split("\n")), start=1)
        lines = [(line, text) for line, text in numbered if text and not text.startswith("#")]
        self._require_our_type(lines)
        for line, text in self._before_eof(lines):
            if match := _SECTION.match(text):
                section = self._add(match[1], Entry(line))
                if match[2].strip():
                    section.rows.append((line, match[2]))
            elif match := _KEYWORD.match(text):
                self._add(match[1], Entry(line, match[2]))
                section = None
            elif section:
                section.rows.append((line, text))
            elif match := _KEYWORD_WITHOUT_COLON.match(text):
                self._add(match[1], Entry(line, match[2]))
            else:
                raise self.error(f"expected 'KEYWORD : value' or a section: {text[:40]!r}", line)

    def _require_our_type(self, lines: list[tuple[int, str]]) -> None:
        """Refuse another kind of problem first, since its syntax would give misleading errors."""
        for line, text in lines:
            if (match := _TYPE.match(text)) and match[1].upper() not in _OUR_TYPES:
                hint = "; a TSP has no demands and no capacity" if "TSP" in match[1].upper() else ""
                raise self.error(
                    f"TYPE {match[1]} is not modelled, only CVRP and VRPTW{hint}", line
                )

    def _before_eof(self, lines: list[tuple[int, str]]) -> list[tuple[int, str]]:
        end = next((k for k, (_, text) in enumerate(lines) if text.upper() == "EOF"), len(lines))
        if after := [(line, text) for line, text in lines[end:] if text.upper() != "EOF"]:
            line, text = after[0]
            self.warn(f"what stands after EOF is ignored, from {text[:40]!r} on", line)
        return lines[:end]

    def warn(self, notice: str, line: int) -> None:
        """Give a warning that names the file and the line."""
        warnings.warn(str(self.error(notice, line)), stacklevel=1)

    def _add(self, name: str, entry: Entry) -> Entry:
        name = re.sub("[ -]", "_", name.upper())
        name = re.sub("(DEMAND|DEPOT|COORD|WEIGHT|WINDOW)S_SECTION", r"\1_SECTION", name)
        if name in self.entries and name != "COMMENT":
            first = self.entries[name].line
            raise self.error(f"{name} is repeated from line {first}", entry.line)
        self.entries[name] = entry
        return entry

    def error(self, cause: str, line: int | None = None) -> AcoDvrpError:
        """Make an error that names the file and the line."""
        return AcoDvrpError(f"{self.path}{f', line {line}' if line else ''}: {cause}")

    def require(self, name: str) -> Entry:
        """Return an entry that the file must have."""
        if name not in self.entries:
            raise self.error(f"{name} is missing")
        return self.entries[name]

    def number(self, token: str, line: int, what: str, *, signed: bool = False) -> float:
        """Read a finite number, which must not be negative unless `signed`."""
        try:
            value = float(token.replace("\N{MINUS SIGN}", "-"))
        except ValueError:
            value = math.nan
        if not math.isfinite(value):
            hint = " (use a decimal point and no separators)" if "," in token else ""
            hint = hint or ("; a closed road is inf" if what == "distance" else "")
            raise self.error(f"{what} {token[:40]!r} is not a finite number{hint}", line)
        if value < 0 and not signed:
            raise self.error(f"{what} {token} is negative", line)
        return value

    def cost(self, token: str, line: int, what: str = "distance") -> float:
        """Read a number that is not negative, or inf."""
        is_inf = token[-1] in "fFyY∞" and token.lower().lstrip("+") in ("inf", "infinity", "∞")
        return math.inf if is_inf else self.number(token, line, what)

    def integer(self, token: str, line: int, what: str) -> int:
        """Read a token as a whole number."""
        value = self.number(token, line, what, signed=True)
        if not value.is_integer():
            raise self.error(f"{what} {token} is not a whole number", line)
        return int(value)

"""Any text as LaTeX that pdflatex compiles with no package."""

import re
import unicodedata
import warnings

_GREEK = (
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi mathit{o} pi rho "
    "varsigma sigma tau upsilon varphi chi psi omega"
)
_CAPITALS = (
    "mathrm{A} mathrm{B} Gamma Delta mathrm{E} mathrm{Z} mathrm{H} Theta mathrm{I} mathrm{K} "
    "Lambda mathrm{M} mathrm{N} Xi mathrm{O} Pi mathrm{P} Sigma Sigma mathrm{T} Upsilon Phi "
    "mathrm{X} Psi Omega"
)
_SIGNS = "sim pm Leftrightarrow le ge ne approx infty to gets epsilon phi times mu cdot"
# The text forms of signs come from a font that many installations have only as Type 3 bitmaps.
_COMMANDS = {
    **{char: f"\\{char}" for char in "&%#_{}"},
    **{char: f"{{{char}}}" for char in "[]*"},  # these would be options of the \\ before them
    **{chr(0x3B1 + k): f"$\\{name}$" for k, name in enumerate(_GREEK.split())},
    **{chr(0x391 + k): f"$\\{name}$" for k, name in enumerate(_CAPITALS.split())},
    **{char: f"$\\{name}$" for char, name in zip("~±⇔≤≥≠≈∞→←ϵϕ×µ·", _SIGNS.split(), strict=True)},
    **{chr(0x2080 + k): f"$_{k}$" for k in range(10)},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\texttt{\char34}",
    "`": r"\`{}",
    "$": r"\ensuremath{\$}",
    "†": r"$\dagger$",
    "§": r"$\mathsection$",
    "£": r"$\mathsterling$",
    "°": r"$^\circ$",
    "²": "$^2$",
    "³": "$^3$",
    "½": r"$\frac12$",
    "¼": r"$\frac14$",
    "¾": r"$\frac34$",
    "−": "$-$",
}
_KNOWN = "ßæÆøØœŒłŁ¡¿©®€–—“”…\u0131\u2018\u2019"
_ACCENTED = re.compile("[A-Za-z][\u0300-\u0304\u0306-\u0308\u030a-\u030c\u0327]")


def latex_text(text: str) -> str:
    """Escape a text for LaTeX, as one line."""
    line = unicodedata.normalize("NFC", " ".join(text.split()))
    return re.sub(r"([-'])(?=\1)", r"\1{}", "".join(map(_character, line)))  # no ligatures


def latex_label(name: str) -> str:
    """Turn a name into one that LaTeX takes as a label."""
    return re.sub(r"[^A-Za-z0-9_.-]", lambda match: f"{ord(match[0]):x}", name)


def _character(char: str) -> str:
    is_latin = char < "\u0180" and _ACCENTED.fullmatch(unicodedata.normalize("NFD", char))
    if char in _COMMANDS or " " <= char <= "~" or char in _KNOWN or is_latin:
        return _COMMANDS.get(char, char)
    warnings.warn(
        "pdflatex lacks some characters of a name or note, and will print their numbers; "
        "XeLaTeX or LuaLaTeX with a font that has them will print the characters",
        stacklevel=1,
    )
    return rf"\ifdefined\Umathchar\char{ord(char)}{{}}\else{{[}}U+{ord(char):04X}{{]}}\fi{{}}"

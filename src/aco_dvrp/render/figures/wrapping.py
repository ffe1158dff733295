"""Text broken into lines by its printed width."""

from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path

_SLACK = 1.03  # a raster sets text a little wider than the font says


def inches_of(text: str, points: float = 8) -> float:
    """Measure the width of a text's longest line."""
    font = FontProperties(size=points)
    measure = text_to_path.get_text_width_height_descent
    return _SLACK * max(measure(line, font, False)[0] for line in text.split("\n")) / 72


def wrapped(text: str, inches: float, points: float = 8) -> str:
    """Break a text between words, and within a word only if it is longer than a line.

    An equation such as "m = 0.1" stays whole.
    """
    lines = []
    for paragraph in text.strip().split("\n"):
        lines.append("")
        for word in paragraph.replace(" = ", "\xa0=\xa0").split(" "):
            joined = f"{lines[-1]} {word}".strip()
            if inches_of(joined, points) <= inches:
                lines[-1] = joined
                continue
            lines += [""] if lines[-1] else []
            for letter in word:
                if lines[-1] and inches_of(lines[-1] + letter, points) > inches:
                    lines.append("")
                lines[-1] += letter
    return "\n".join(lines).replace("\xa0=\xa0", " = ")


def lines_in(text: str) -> int:
    """Count the lines of a text."""
    return text.count("\n") + 1

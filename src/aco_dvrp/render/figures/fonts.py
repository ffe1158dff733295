"""Fonts for users' names, which may be in any script."""

import warnings
from contextlib import suppress

import matplotlib
from matplotlib import font_manager


def fonts_for(text: str) -> list[str]:
    """List the usual font families, and installed ones with the characters that those lack."""
    families = list(matplotlib.rcParams["font.family"])
    usual = font_manager.findfont(font_manager.FontProperties(family=families))
    missing = _lacking(usual, set(text) - set("\n\t"))
    # matplotlib's own list of fonts misses those installed after its first use.
    for path in sorted(font_manager.findSystemFonts()) if missing else ():
        with suppress(OSError, RuntimeError, NotImplementedError):
            if (lacking := _lacking(path, missing)) != missing:
                font_manager.fontManager.addfont(path)
                families.append(font_manager.get_font(path).family_name)
                missing = lacking
    if missing:
        warnings.filterwarnings("ignore", "Glyph .* missing from")
        warnings.warn(
            f"no installed font has {' '.join(sorted(missing))}, which are drawn as boxes; "
            "install one that does, such as Noto Sans CJK, or choose other names",
            stacklevel=2,
        )
    return families


def _lacking(path: str, characters: set[str]) -> set[str]:
    known = font_manager.get_font(path).get_charmap()
    return {character for character in characters if ord(character) not in known}

"""Where the Snakefile, config/, workflow/ and profiles/ are: in the checkout, or in the wheel."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
_CHECKOUT = _PACKAGE.parents[1]

ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _CHECKOUT
STUDIES = ("paper", "demo", "reconstructed", "extensions")

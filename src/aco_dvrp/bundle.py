"""Where the Snakefile, config/, workflow/ and profiles/ are: in the checkout, or in the wheel."""

from pathlib import Path

_PACKAGE = Path(__file__).parent

IMPORT_ROOT = _PACKAGE.parent
ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else IMPORT_ROOT.parent
STUDIES = ("paper", "demo", "reconstructed", "extensions")

"""The wheel of this package, for an archive. An installed copy has no tool to build one."""

import base64
import hashlib
import io
import zipfile
from importlib import metadata
from pathlib import Path

from aco_dvrp import __version__
from aco_dvrp.installation import IMPORT_ROOT, ROOT, STUDIES

WHEEL_NAME = f"aco_dvrp-{__version__}-py3-none-any.whl"
_INFO = f"aco_dvrp-{__version__}.dist-info"
_TAGS = "Wheel-Version: 1.0\nGenerator: aco-dvrp\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
_FIELDS = ("Summary", "License-Expression", "Requires-Python", "Requires-Dist", "Provides-Extra")
_OTHER_CONFIGS = ("instances", "towns", "days", "published", "replication")
_WORKFLOW = (
    *("Snakefile", "profiles/default/config.yaml"),
    *(f"workflow/*/*.{ending}" for ending in ("smk", "py", "yaml", "rst", "css")),
    *(f"config/{name}.yaml" for name in (*STUDIES, *_OTHER_CONFIGS)),
    "config/competition/published.csv",
)


def package_files() -> dict[str, Path]:
    """List the code and the workflow by their names in a wheel. Users' files beside them stay."""
    files = {
        f"aco_dvrp/bundled/{path.relative_to(ROOT).as_posix()}": path
        for pattern in _WORKFLOW
        for path in ROOT.glob(pattern)
    }
    for package in ("aco_dvrp", "snakemake_logger_plugin_acodvrp"):
        for pattern in ("*.py", "py.typed"):
            for path in (IMPORT_ROOT / package).rglob(pattern):
                name = path.relative_to(IMPORT_ROOT).as_posix()
                if not name.startswith("aco_dvrp/bundled/"):  # an installed copy has more there
                    files[name] = path
    return dict(sorted(files.items()))


def wheel() -> bytes:
    """Build the wheel, whose bytes depend on nothing but those files."""
    installed = metadata.distribution("aco-dvrp")
    about = ["Metadata-Version: 2.4", "Name: aco-dvrp", f"Version: {__version__}"]
    about += [f"{key}: {value}" for key in _FIELDS for value in installed.metadata.get_all(key, [])]
    contents = {name: path.read_bytes() for name, path in package_files().items()}
    for name in ("entry_points.txt", "licenses/LICENSE"):
        contents[f"{_INFO}/{name}"] = (installed.read_text(name) or "").encode()
    contents[f"{_INFO}/METADATA"] = "\n".join([*about, ""]).encode()
    contents[f"{_INFO}/WHEEL"] = _TAGS.encode()
    record = [f"{name},sha256={_digest(data)},{len(data)}" for name, data in contents.items()]
    contents[f"{_INFO}/RECORD"] = "\n".join([*record, f"{_INFO}/RECORD,,", ""]).encode()
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        for name, data in contents.items():
            archive.writestr(zip_member(name), data)
    return file.getvalue()


def zip_member(name: str, is_program: bool = False) -> zipfile.ZipInfo:
    """Describe a file or a folder/ of a zip, with the earliest date so that the bytes repeat."""
    member = zipfile.ZipInfo(name)
    member.compress_type = zipfile.ZIP_DEFLATED
    mode = 0o40755 if member.is_dir() else 0o100755 if is_program else 0o100644
    member.external_attr = mode << 16
    return member


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()

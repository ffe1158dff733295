"""The files that the workflow wrote under a key that their study no longer has."""

import re
from collections.abc import Iterable
from pathlib import Path

from aco_dvrp.files import write_text
from aco_dvrp.pipeline.result_names import RESULT_FILES, RESULT_NAMES

_KEY = "[0-9a-f]{16}"
_NAME = "[^/]+"
_ORIGINALS = (
    rf"{RESULT_FILES}|({RESULT_NAMES})(_figure)?\.(html|json)|runs\.csv|manifest\.json"
    rf"|provenance\.html|findings\.rst|numbers\.tex|tuned\.yaml|routes\.gif|{_NAME}\.zip"
)
# What this release and earlier ones write below results/<study>/. Any other file is a user's.
_WRITTEN = (
    rf"instances/{_NAME}-{_KEY}\.vrp",
    rf"checked/{_KEY}\.done",
    rf"schedules/{_NAME}-{_KEY}(\.npz|/\d+-\d+/(\d+\.npz|\.snakemake_timestamp))",
    rf"compiled/({_NAME}/)?{_NAME}-{_KEY}\.done",
    rf"compiled/({_KEY})+/.*\.nb[ci]",
    rf"(repeats|trials)/{_NAME}-{_KEY}\.json",
    rf"runs/{_NAME}/{_NAME}-{_KEY}/seeds-[-\w]+\.npz",
    rf"times/{_NAME}/{_NAME}-{_KEY}/{_KEY}\.json",
    rf"originals/{_KEY}/({_ORIGINALS})",
    r"logs/.*\.log",
)
_OURS = re.compile(rf"({'|'.join(_WRITTEN)})(\.warnings|\.sha256)?")
_KEYS_IN_A_PATH = re.compile(rf"(?<=[-/])(?:{_KEY})+(?=[./]|$)")


def superseded(study: str, present: Iterable[str], read: Iterable[Path]) -> list[str]:
    """List our files whose path has a key that none of the `present` paths has.

    A file that the study `read` as an input is kept, whoever wrote it.
    """
    folder = Path("results", study)
    keys = {key for path in present for key in _KEYS_IN_A_PATH.findall(path)}
    inputs = {path.resolve() for path in read}
    paths = []
    for path in sorted(folder.rglob("*")):
        name = path.relative_to(folder).as_posix()
        is_outdated = not keys.issuperset(_KEYS_IN_A_PATH.findall(name))
        if (
            is_outdated
            and _OURS.fullmatch(name)
            and path.is_file()
            and path.resolve() not in inputs
        ):
            paths.append(str(path))
    return paths


def pruning_words(paths: list[str]) -> str:
    """Say what removing some files would free."""
    megabytes = sum(Path(path).stat().st_size for path in paths) / 1e6
    return (
        f"Pruning frees {megabytes:.1f} MB in {len(paths)} file(s) that no present key refers to."
    )


def prune(output: str, paths: list[str]) -> None:
    """List some files in `output`, and remove them and the folders that they leave empty."""
    write_text(output, "".join(f"{path}\n" for path in paths))
    for path in map(Path, paths):
        path.unlink(missing_ok=True)
        for folder in path.parents:
            if folder.is_symlink() or any(folder.iterdir()):
                break
            folder.rmdir()

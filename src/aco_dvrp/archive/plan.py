"""What goes into a study's archive, checked before anything runs."""

import os
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path
from typing import Any

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from aco_dvrp.analysis.manifest import commit_of_package, package_versions
from aco_dvrp.archive.wheel import WHEEL_NAME, package_files
from aco_dvrp.errors import AcoDvrpError, blame
from aco_dvrp.files import sha256
from aco_dvrp.keys.code import json_digest, modules_of
from aco_dvrp.pipeline.tuning_plan import claimed_settings
from aco_dvrp.solvers.factory import location
from aco_dvrp.study.depends_on import folders_in
from aco_dvrp.study.own_files import files_read_by
from aco_dvrp.study.study import Study

_RESERVED = ("readme.md", "requirements.txt", "deposited", "results", "figures", WHEEL_NAME)


def plan_archive(study: Study) -> dict[str, Any]:
    """List what a reader needs to run a study, or refuse if an archive cannot hold that."""
    with blame("archive"):
        _require_no_absolute_path(study.content)
        own = {_name_within(study, path): path for path in files_read_by(study)}
        folders = sorted({_name_within(study, path) for path in _own_folders(study)})
        requirements = _requirements(study)
    return {
        "study": study.name if study.is_ours and len(own) == 1 else study.path.name,
        "is_tuned": bool(study.tuning),
        "own": {name: [str(path), sha256(path)] for name, path in sorted(own.items())},
        "folders": folders,
        "home": str(study.path.parent),
        "claims": claimed_settings(study),
        "public": _public_files(study),
        "requirements": requirements,
        "origin": commit_of_package() | {"versions": package_versions()},
        "package": json_digest({name: sha256(path) for name, path in package_files().items()}),
    }


def _own_folders(study: Study) -> Iterator[Path]:
    """List the folders that the algorithms read, the empty ones included."""
    for algorithm in study.algorithms:
        for name in algorithm.depends_on:
            yield from set(folders_in(study.path.parent / name)) - {study.path.parent}


def _name_within(study: Study, path: Path) -> str:
    name = Path(os.path.relpath(path, study.path.parent))
    if name.parts[0] == os.pardir:
        raise AcoDvrpError(
            f"{os.path.normpath(path)} lies outside the study's folder; copy or link it there, "
            "so that the archive can hold it"
        )
    if name.parts[0].lower() in _RESERVED:
        raise AcoDvrpError(f"{path}: the archive needs the name {name.parts[0]}; rename yours")
    return name.as_posix()


def _require_no_absolute_path(value: Any) -> None:
    if isinstance(value, dict | list):
        for part in value.values() if isinstance(value, dict) else value:
            _require_no_absolute_path(part)
    elif isinstance(value, str) and (value.startswith("~/") or _is_on_this_machine(value)):
        raise AcoDvrpError(
            f"{value} is a path of this machine; put the file in the study's folder, and name it "
            "from there"
        )


def _is_on_this_machine(text: str) -> bool:
    return len(text) > 1 and text.startswith("/") and os.path.lexists(text)


def _public_files(study: Study) -> dict[str, list[str]]:
    """List the addresses of each public file by its digest."""
    return {
        digest: urls for source in study.all_sources for digest, urls in source.downloads.items()
    }


def _requirements(study: Study) -> list[str]:
    """List the installed versions of all that we need, and of all that the algorithms import."""
    imported = {"optuna"} if study.tuning else set()
    imported |= {"pyvrp"} if study.yardstick else set()
    swept = [algorithm for sweep in study.sweeps.values() for algorithm in sweep.algorithms]
    for algorithm in [*study.algorithms, *swept]:
        modules = modules_of(location(algorithm.inner_solver))
        imported |= {name.partition(".")[0] for name in modules.digests}
    owners = metadata.packages_distributions()
    waiting = [Requirement(name) for top in imported for name in owners.get(top, [])]
    waiting = [Requirement("aco-dvrp"), *waiting]
    seen = set()
    versions = {}
    while waiting:
        wanted = waiting.pop()
        name = canonicalize_name(wanted.name)
        extras = frozenset(["", *wanted.extras])
        if (name, extras) in seen:
            continue
        seen.add((name, extras))
        try:
            distribution = metadata.distribution(name)
        except metadata.PackageNotFoundError:
            continue
        if name != "aco-dvrp" and _is_from_no_index(distribution):
            raise AcoDvrpError(
                f"the package {name} was installed from a folder or an address, so a reader would "
                "not find it in a package index; copy its modules into the study's folder"
            )
        versions[name] = distribution.version
        for needed in map(Requirement, distribution.requires or []):
            if not needed.marker or any(
                needed.marker.evaluate({"extra": extra}) for extra in extras
            ):
                waiting.append(needed)
    return [
        f"{name}=={version}" for name, version in sorted(versions.items()) if name != "aco-dvrp"
    ]


def _is_from_no_index(distribution: metadata.Distribution) -> bool:
    """Tell whether pip installed a package from a folder or an address. conda's packages also note
    a folder, which is the one that they were built in.
    """
    is_condas = (distribution.read_text("INSTALLER") or "").strip() == "conda"
    return bool(distribution.read_text("direct_url.json")) and not is_condas

"""Where a study's instances come from: a download, a user's file, or the generator."""

import hashlib
import math
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import platformdirs

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import StrPath, require_path, sha256, write_bytes
from aco_dvrp.formats.instances import reader as instance_file
from aco_dvrp.formats.instances.customer_table import is_table
from aco_dvrp.formats.instances.writer import instance_text
from aco_dvrp.formats.matrices.lyon import STEP
from aco_dvrp.formats.matrices.recording import record_schedule
from aco_dvrp.formats.yaml_file import read_config
from aco_dvrp.keys.runs import values_digest
from aco_dvrp.problem.instance import Instance, checked_duration, require_distances
from aco_dvrp.problem.shifts import require_within_reach
from aco_dvrp.problem.traffic.schedule import Schedule
from aco_dvrp.runs.kinds import Options, kind_of

_READING = ("capacity", "max_duration", "columns")  # the keys that `read_instance` takes


@dataclass(frozen=True)
class Matrices:
    """An instance's recorded traffic, as `paths` on this machine or a `url`."""

    environments: int
    values: str  # their SHA-256 digest
    paths: tuple[str, ...] = ()
    url: str = ""
    sha256: str = ""  # of the download
    step: int = 0  # the seconds that an environment stands for, if known


@dataclass(frozen=True)
class Source:
    """An instance, and how to get its file: `origin` is a url, a file, or what to generate."""

    name: str
    nodes: int
    sha256: str  # of its file
    values: str  # the digest of its numbers
    origin: dict[str, Any]
    matrices: Matrices | None = None
    best_known: str | None = None  # as it was written, since its last digit says how exact it is
    cutoff: float | None = None  # the usual one of its working day, if it has a length of the day
    has_orders: bool = False


def find_source(entry: str | dict[str, Any], folder: Path, options: Options) -> Source:
    """Make sense of an entry of a study's `instances`. Paths start from `folder`."""
    if isinstance(entry, str):
        public, is_file = read_config("instances"), (folder / Path(entry).expanduser()).is_file()
        # Fisher's names always meant the downloads. Later ones take nothing from a user's file.
        if entry in public and (entry.startswith("F-") or not is_file):
            return _public_source(entry, public[entry])
        if not is_file:
            raise AcoDvrpError(f"{folder / entry} is neither a file nor one of {', '.join(public)}")
        entry = {"file": entry}
    if ("file" in entry) == ("generate" in entry):
        raise AcoDvrpError("an instance needs either `file` or `generate`")
    origin: dict[str, Any]
    if "file" in entry:
        origin = {"file": str(folder / Path(entry["file"]).expanduser())}
    else:
        origin = {"generate": {"seed": 0, **entry["generate"]}, "options": options}
    origin |= {key: entry[key] for key in _READING if key in entry}
    instance, times, schedule = instance_of(origin), None, None
    if instance.has_own_recording:
        entry = {"matrices": entry["file"], **entry}
    if "matrices" in entry:
        listed = entry["matrices"] if isinstance(entry["matrices"], list) else [entry["matrices"]]
        paths = [folder / Path(algorithm).expanduser() for algorithm in listed]
        schedule = record_schedule(instance, paths, frequency=1)
        times = _own_matrices(schedule, paths)
        origin |= {"matrices": list(times.paths)} if instance.lacks_distances else {}
        instance = schedule.completed(instance) if instance.lacks_distances else instance
    require_distances(instance)
    require_within_reach(instance, schedule.costs(instance) if schedule else [instance.distances])
    name, nodes = entry.get("name", instance.name), instance.customers + 1
    digest = hashlib.sha256(content_of_copy(origin, instance)).hexdigest()
    cutoff = instance.usual_cutoff if instance.max_duration < math.inf else None
    has_orders = bool(instance.order_times.any())
    digests = digest, values_digest(instance)
    return Source(name, nodes, *digests, origin, times, _best_known(entry), cutoff, has_orders)


def _public_source(name: str, known: dict[str, Any]) -> Source:
    times = Matrices(**known["matrices"]) if "matrices" in known else None
    file = known["sha256"], known["values"], {"url": known["url"]}
    cutoff = known.get("cutoff")
    return Source(name, known["nodes"], *file, times, _best_known(known), cutoff, "cutoff" in known)


def instance_of(origin: dict[str, Any]) -> Instance:
    if "file" in origin:
        return instance_file.read_instance(origin["file"], *map(origin.get, _READING))
    if origin.keys() & {"capacity", "columns"}:
        raise AcoDvrpError("a generated instance has a capacity of its own, and no columns")
    instance = kind_of(origin["options"]).generate(**origin["generate"])
    instance.max_duration = checked_duration(origin.get("max_duration", instance.max_duration))
    return instance


def content_of_copy(origin: dict[str, Any], instance: Instance) -> bytes:
    """A file that says it all is copied. Any other instance is written as such a file."""
    if origin.keys() == {"file"} and not is_table(origin["file"]):
        return Path(origin["file"]).read_bytes()
    return instance_text(instance).encode()


def _best_known(entry: dict[str, Any]) -> str | None:
    return str(entry["best_known"]) if "best_known" in entry else None


def _own_matrices(schedule: Schedule, paths: list[Path]) -> Matrices:
    is_lyon = all(path.name.endswith((".vrp.json", ".atf.json", ".atf.json.gz")) for path in paths)
    digest = schedule.traffic.sha256
    return Matrices(len(schedule), digest, tuple(map(str, paths)), step=STEP * is_lyon)


def public_files() -> dict[str, dict[str, Any]]:
    """The `url` and `sha256` of each file that can be fetched, by the name of a study's copy."""
    files = {}
    for name, known in read_config("instances").items():
        files[f"{name}.vrp"] = known
        if times := known.get("matrices"):
            files[Path(times["url"]).name] = times
    return files


def read_instance(
    path: StrPath,
    *,
    capacity: float | None = None,
    max_duration: float | None = None,
    columns: Mapping[str, str] | None = None,
) -> Instance:
    """Read a CVRPLIB (.vrp) file, a table (.csv), a Lyon file, or a known name like "F-n45-k4".

    The depot becomes node 0 and the customers keep their order, as in CVRPLIB's .sol files.
    EUC_2D distances are not rounded.

    Parameters
    ----------
    capacity, max_duration
        What the file lacks. They override its own.
    columns
        A table's own headings for our columns, as in ``{"demand": "Pallets"}``.
    """
    require_path(path)
    file = local_file(path) if isinstance(path, str) else path
    return instance_file.read_instance(file, capacity, max_duration, columns)


def local_file(name: str) -> str:
    """The path itself, or for a public instance's name a copy in the user's cache."""
    known = None if Path(name).is_file() else read_config("instances").get(name)
    if not known:
        return name
    folder = Path(platformdirs.user_cache_dir("aco-dvrp"), "instances")
    for file in filter(None, (known.get("matrices"), known)):
        path = folder / Path(file["url"]).name
        if not path.is_file() or sha256(path) != file["sha256"]:
            download(str(path), file["url"], file["sha256"])
    return str(path)


def download(output: str, url: str, digest: str) -> None:
    """Give a study its own copy of a public file."""
    from aco_dvrp.study.download import fetch  # slow to import

    write_bytes(output, fetch(url, digest))

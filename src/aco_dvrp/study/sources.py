"""Where a study's instances come from: a download, a user's file, or the generator."""

import hashlib
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from numpy.typing import ArrayLike

from aco_dvrp.day.rules import length_of_day
from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import StrPath, require_path
from aco_dvrp.formats.instances import reader as instance_file
from aco_dvrp.formats.instances.customer_table import is_table
from aco_dvrp.formats.instances.writer import instance_text
from aco_dvrp.formats.matrices import recording
from aco_dvrp.formats.matrices.lyon import STEP
from aco_dvrp.problem.digest import values_digest
from aco_dvrp.problem.drawn_days import draw_day
from aco_dvrp.problem.instance import Instance, require_distances
from aco_dvrp.problem.reach import require_within_reach
from aco_dvrp.problem.traffic.schedule import Schedule
from aco_dvrp.runs.kinds import Options, kind_of
from aco_dvrp.study.known import (
    cached_copy,
    downloads_of,
    known_instance,
    known_names,
    known_unless_file,
    local_file,
)

_READING = ("capacity", "max_duration", "columns", "rounding")  # as `read_instance` takes them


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
    limits: str = "load"  # or "shift" or "windows", for which its kernels are compiled
    length_of_day: float = math.inf
    usual_day: Options = field(default_factory=dict)  # as `Instance.usual_day`
    has_orders: bool = False
    is_drawn: bool = False
    credit: str = ""  # that its licence asks for
    downloads: dict[str, list[str]] = field(default_factory=dict)  # the addresses, by digest
    is_pinned: bool = False  # its `values` stand in config/, so that planning need not read it


def each_day(entries: list[Any]) -> list[Any]:
    """Give an entry of `instances` with a list of seeds once for each of them."""
    single = []
    for entry in entries:
        keys = [key for key in ("draw", "generate") if isinstance(entry, dict) and key in entry]
        seeds = entry[keys[0]].get("seed") if keys else None
        if not isinstance(seeds, list):
            single.append(entry)
            continue
        if "best_known" in entry:
            raise AcoDvrpError("a list of seeds gives several instances, which share no best_known")
        for seed in seeds:
            name = {"name": f"{entry['name']}-{seed}"} if "name" in entry else {}
            single.append(entry | name | {keys[0]: entry[keys[0]] | {"seed": seed}})
    return single


def find_source(entry: str | dict[str, Any], folder: Path, options: Options) -> Source:
    """Make sense of an entry of a study's `instances`. Paths start from `folder`."""
    if isinstance(entry, str):
        known = known_instance(entry)
        is_file = (folder / Path(entry).expanduser()).is_file()
        # Fisher's names always meant the downloads. Later ones take nothing from a user's file.
        if known and (entry.startswith("F-") or not is_file):
            return _public_source(entry, known)
        if not is_file:
            raise AcoDvrpError(f"{folder / entry} is neither a file nor one of {known_names()}")
        entry = {"file": entry}
    origin = _origin_of(entry, folder, options)
    instance = instance_of(origin)
    times = None
    schedule = None
    if instance.own_recording:
        entry = {"matrices": _path_of(origin), **entry}
    if "known" in origin and instance.own_recording:
        raise AcoDvrpError(f"{entry['file']} brings its traffic; list it by its name alone")
    if "matrices" in entry:
        listed = entry["matrices"] if isinstance(entry["matrices"], list) else [entry["matrices"]]
        paths = [folder / Path(path).expanduser() for path in listed]
        schedule = recording.record_schedule(instance, paths, frequency=1)
        times = _own_matrices(schedule, paths)
        origin |= {"matrices": list(times.paths)} if instance.lacks_distances else {}
        instance = schedule.completed(instance) if instance.lacks_distances else instance
    require_distances(instance)
    require_within_reach(instance, schedule.costs(instance) if schedule else [instance.distances])
    limits = "windows" if instance.has_windows else "shift" if instance.has_time_limit else "load"
    return Source(
        name=entry.get("name", instance.name),
        nodes=instance.customers + 1,
        sha256=hashlib.sha256(content_of_copy(origin, instance)).hexdigest(),
        values=values_digest(instance),
        origin=origin,
        matrices=times,
        best_known=_best_known(entry),
        limits=limits,
        length_of_day=length_of_day(instance),
        usual_day=dict(instance.usual_day),
        has_orders=bool(instance.order_times.any()),
        is_drawn=bool(instance.drawn_from),
        credit=origin.get("known", {}).get("credit", ""),
        downloads=downloads_of(origin["known"]) if "known" in origin else {},
    )


def _public_source(name: str, known: dict[str, Any]) -> Source:
    matrices = Matrices(**known["matrices"]) if "matrices" in known else None
    recorded_length = matrices.step * matrices.environments if matrices else math.inf
    return Source(
        name=name,
        nodes=known["nodes"],
        sha256=known["sha256"],
        values=known["values"],
        origin={"known": known} if "town" in known else {"url": known["url"]},
        matrices=matrices,
        best_known=_best_known(known),
        limits=known.get("limits", "load"),
        length_of_day=known.get("max_duration", recorded_length),
        usual_day=known.get("day", {}),
        has_orders="day" in known,
        is_drawn="town" in known,
        credit=known.get("credit", ""),
        downloads=downloads_of(known),
        is_pinned=True,
    )


def _origin_of(entry: dict[str, Any], folder: Path, options: Options) -> dict[str, Any]:
    """Say how to make an entry's instance. A drawn day has its town's origin, and a `draw`."""
    if len(entry.keys() & {"file", "generate", "draw"}) != 1:
        raise AcoDvrpError("an instance needs either `file` or `generate` or `draw`")
    reading = {key: entry[key] for key in _READING if key in entry}
    if "file" in entry:
        return _file_or_known(entry["file"], folder) | reading
    if "generate" in entry:
        return {"generate": {"seed": 0, **entry["generate"]}, "options": options} | reading
    draw = entry["draw"]
    if draw.keys() - {"seed"} not in ({"like"}, {"town", "orders"}):
        raise AcoDvrpError("`draw` needs a `town` and `orders`, or else `like`, a drawn day")
    town = draw.get("town") or draw["like"]
    orders = list(draw["orders"].items()) if "orders" in draw else None
    origin = _origin_of({"file": town} if isinstance(town, str) else town, folder, options)
    return origin | reading | {"draw": {"orders": orders, "seed": draw.get("seed", 0)}}


def _file_or_known(name: str, folder: Path) -> dict[str, Any]:
    known = known_unless_file(name, folder)
    return {"known": known} if known else {"file": str(folder / Path(name).expanduser())}


def _path_of(origin: dict[str, Any]) -> str:
    return cached_copy(origin["known"]) if "known" in origin else origin["file"]


def instance_of(origin: dict[str, Any]) -> Instance:
    """Read, generate or draw the instance that has some origin."""
    if draw := origin.get("draw"):
        town = instance_of({key: value for key, value in origin.items() if key != "draw"})
        return draw_day(town, draw["orders"] and dict(draw["orders"]), seed=draw["seed"])
    if "generate" not in origin:
        return instance_file.read_instance(
            _path_of(origin), **{key: origin[key] for key in _READING if key in origin}
        )
    if origin.keys() & {"capacity", "columns"}:
        raise AcoDvrpError("a generated instance has a capacity of its own, and no columns")
    instance = kind_of(origin["options"]).generate(**origin["generate"])
    return instance_file.overridden(instance, origin.get("max_duration"), origin.get("rounding"))


def content_of_copy(origin: dict[str, Any], instance: Instance) -> bytes:
    """Return the bytes of a study's copy: a file that says it all, or else a new .vrp file."""
    if origin.keys() in ({"file"}, {"known"}) and not is_table(_path_of(origin)):
        return Path(_path_of(origin)).read_bytes()
    return instance_text(instance).encode()


def _best_known(entry: dict[str, Any]) -> str | None:
    return str(entry["best_known"]) if "best_known" in entry else None


def _own_matrices(schedule: Schedule, paths: list[Path]) -> Matrices:
    is_lyon = all(path.name.endswith((".vrp.json", ".atf.json", ".atf.json.gz")) for path in paths)
    digest = schedule.traffic.sha256
    return Matrices(len(schedule), digest, tuple(map(str, paths)), step=STEP * is_lyon)


def read_instance(
    path: StrPath,
    *,
    capacity: float | None = None,
    max_duration: float | None = None,
    columns: Mapping[str, str] | None = None,
    rounding: str | None = None,
) -> Instance:
    """Read an instance from a file, or fetch a public one by its name.

    The depot becomes node 0 and the customers keep their order, as in CVRPLIB's .sol files.

    Parameters
    ----------
    path : str or path
        A .vrp file, a table of customers (.csv or .tsv), a file of Solomon, Kilby or Lyon, or a
        known name such as "F-n45-k4" or "euro-1".
    capacity : float, optional
        What a vehicle can carry. It overrides the file's own, and a table needs it.
    max_duration : float, optional
        When every vehicle must be home, in the unit of the travel times. It overrides the file's.
    columns : mapping, optional
        A table's own headings for our columns, as in ``{"demand": "Pallets"}``.
    rounding : {"nearest", "dimacs"}, optional
        How to round the distances, as for `Instance`. By default not even EUC_2D is rounded.

    Returns
    -------
    Instance
        The instance, named after the file unless the file states a name.

    Raises
    ------
    AcoDvrpError
        If the file cannot be read or downloaded, or states a constraint that is not modelled.

    Examples
    --------
    >>> import aco_dvrp as dvrp
    >>> dvrp.read_instance("docs/example/deliveries.csv", capacity=60).capacity
    60.0
    """
    require_path(path)
    file = local_file(path) if isinstance(path, str) else path
    return instance_file.read_instance(file, capacity, max_duration, columns, rounding)


def record_schedule(
    instance: Instance, matrices: Iterable[ArrayLike | StrPath] | StrPath, frequency: int = 100
) -> Schedule:
    """Make a schedule from cost matrices, such as the travel times of each hour of a day.

    Parameters
    ----------
    instance : Instance
        The places that the matrices are about.
    matrices : array, iterable, str or Path
        One matrix for each environment, with a row for each origin and inf for a closed road. Give
        an array, any iterable of matrices, the path of a file or a folder, a list of such paths,
        or the known name of one of Lyon's files, such as "Rifki-1".
    frequency : int, default 100
        The iterations in each environment.

    Returns
    -------
    Schedule
        A schedule that holds the costs exactly.

    Raises
    ------
    AcoDvrpError
        If a matrix cannot be read, does not suit the instance, or has its places in another order.
    """
    if isinstance(matrices, str) and "matrices" in (known_unless_file(matrices) or {}):
        matrices = local_file(matrices)
    return recording.record_schedule(instance, matrices, frequency)

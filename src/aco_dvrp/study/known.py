"""The public instances that have a name, and this machine's copies of their files."""

import re
from functools import cache
from pathlib import Path
from typing import Any

import platformdirs

from aco_dvrp.files import sha256, write_bytes
from aco_dvrp.formats.instances.writer import drawn_day_text
from aco_dvrp.formats.yaml_file import read_config
from aco_dvrp.text_files import read_text

_listed = cache(read_config)
_CREDIT = (
    "The towns are ORTEC's, from the EURO Meets NeurIPS 2022 competition, under the licence "
    "CC BY-NC 4.0: not for commercial use."
)
_COMPETITION_DAY = {"deliveries": True, "slice_length": 3600}
_ORDERS_IN_A_WAVE = 100


def known_instance(name: str) -> dict[str, Any] | None:
    """Look up a name. The competition's long lists are opened only for one of their own."""
    if name.startswith("ORTEC-") and (town := _listed("towns").get(name)):
        return town | {"credit": _CREDIT}
    if name.startswith("euro-") and (day := _listed("days").get(name)):
        town = known_instance(day["town"]) or {}
        shared = {key: town[key] for key in ("limits", "max_duration", "credit")}
        return day | shared | {"name": name, "town": town, "day": _COMPETITION_DAY}
    return _listed("instances").get(name)


def known_unless_file(name: str, folder: Path = Path()) -> dict[str, Any] | None:
    """Look up a known name, unless the user has a file of that name."""
    return None if (folder / Path(name).expanduser()).is_file() else known_instance(name)


def known_names() -> str:
    """List the names for a message."""
    days = "euro-1 to euro-100, euro-train-1 to euro-train-10"
    return ", ".join([*_listed("instances"), days, "the ORTEC-… of config/towns.yaml"])


def local_file(name: str) -> str:
    """Return the path itself, or for a known name a copy in the user's cache."""
    known = known_unless_file(name)
    return cached_copy(known) if known else name


def cached_copy(known: dict[str, Any]) -> str:
    """Return the path of a known instance in the user's cache, and download it if need be."""
    folder = Path(platformdirs.user_cache_dir("aco-dvrp"), "instances")
    if "town" in known:
        path = folder / f"{known['name']}.vrp"
        if not path.is_file() or sha256(path) != known["sha256"]:
            write_bytes(path, _text_of_day(known).encode())
        return str(path)
    for file in filter(None, (known.get("matrices"), known)):
        path = folder / Path(file["url"]).name
        if not path.is_file() or sha256(path) != file["sha256"]:
            download(str(path), addresses_of(file), file["sha256"])
    return str(path)


def _text_of_day(known: dict[str, Any]) -> str:
    """Write a competition day as a file, without the town's VEHICLES, which did not bind it."""
    town = re.sub(r"(?m)^VEHICLES *:.*\n", "", read_text(cached_copy(known["town"])))
    (first, last) = known["waves"]
    hour = known["day"]["slice_length"]
    orders = [(time, _ORDERS_IN_A_WAVE) for time in range(first, last + 1, hour)]
    how = {key: known[key] for key in ("name", "seed", "values")}
    return drawn_day_text(town, **how, orders=orders, usual_day=known["day"])


def addresses_of(file: dict[str, Any]) -> list[str]:
    """List where a public file can be had, in the order in which the addresses are tried."""
    return [file["url"], *file.get("also_at", [])]


def downloads_of(known: dict[str, Any]) -> dict[str, list[str]]:
    """List the addresses of each public file that a known instance is made from, by its digest."""
    files = filter(None, [known.get("town", known), known.get("matrices")])
    return {file["sha256"]: addresses_of(file) for file in files}


def download(output: str, urls: list[str], digest: str) -> None:
    """Store a copy of a public file."""
    from aco_dvrp.study.download import fetch  # slow to import

    write_bytes(output, fetch(urls, digest))

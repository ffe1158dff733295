"""The instance in a Lyon file, NAME.vrp.json. `lyon_times` reads its travel times."""

from contextlib import suppress
from pathlib import Path

from aco_dvrp.errors import AcoDvrpError, blame
from aco_dvrp.files import StrPath
from aco_dvrp.formats.other_formats import refuse_other_engines
from aco_dvrp.problem.instance import Instance
from aco_dvrp.text_files import read_json


def read_json_instance(path: StrPath, text: str, capacity: float | None) -> Instance:
    """Read the places and their demands. The distances are those of the layout."""
    content = read_json(path, text)
    with blame(path):
        for key in ("demands", "vehicle_capacity", "coordinates"):
            if not isinstance(content, dict) or key not in content:
                refuse_other_engines(content)
                raise AcoDvrpError(f"it has no `{key}`, so it is no instance like the Lyon files")
        if content.get("time_windows"):
            raise AcoDvrpError("it states time windows, which are not read from this format")
        if content.get("depot", 0) != 0:
            raise AcoDvrpError("its depot must be node 0")
        instance = Instance(
            content["demands"],
            content["vehicle_capacity"] if capacity is None else capacity,
            coordinates=content["coordinates"],
            service_times=content.get("service_times") or 0,
            name=content.get("instance_name") or Path(path).name.partition(".")[0],
        )
    instance.own_recording = str(Path(path).absolute())
    with suppress(KeyError, TypeError, ValueError):  # the times themselves say what is wrong then
        start, end = content["horizon"]
        instance.recorded_length = float(end - start)
    return instance

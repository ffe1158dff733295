"""Where a study's files lie. The digest in a name covers all that determines the file."""

from pathlib import Path
from typing import Any

from aco_dvrp.files import slug
from aco_dvrp.keys.code import code_digest, json_digest
from aco_dvrp.keys.runs import Home
from aco_dvrp.problem.traffic.parameters import Timing
from aco_dvrp.solvers.factory import location
from aco_dvrp.study.algorithm import Algorithm
from aco_dvrp.study.sources import Source
from aco_dvrp.study.study import Case, Study


def instance_path(study: str, source: Source) -> str:
    """Name a study's copy of an instance file."""
    name = source.name if "url" in source.origin else f"{slug(source.name)}-{source.sha256[:16]}"
    return f"results/{study}/instances/{name}.vrp"


def matrices_paths(study: str, source: Source) -> list[str]:
    """Name the files that an instance's recorded traffic is read from."""
    times: Any = source.matrices
    return list(times.paths) or [f"results/{study}/instances/{Path(times.url).name}"]


def schedules_path(study: Study, case: Case, traffic: Timing) -> str:
    """Name the folder of a case's schedules. A recorded one also holds the instance's distances."""
    made = [traffic.as_dict(), code_digest("aco_dvrp.problem.traffic.schedule")]
    made += [study.sources[case.instance].values] if case.magnitude is None else []
    return f"results/{study.name}/schedules/{case_name(case)}-{json_digest(made)}"


def home_of(study: Study, algorithm: Algorithm) -> Home:
    """Say where an algorithm's module, its data and its compiled kernels lie."""
    version = code_digest(location(algorithm.inner_solver)) + algorithm.data
    return {
        "folder": str(study.path.parent),
        "depends_on": list(algorithm.depends_on),
        "cache": f"results/{study.name}/compiled/{version}",
    }


def case_name(case: Case) -> str:
    """Name a case as a part of a path."""
    traffic = "recorded" if case.magnitude is None else f"m{slug(f'{case.magnitude:g}')}"
    cycle = f"-cycle{case.cycle}" if case.cycle else ""
    return f"{slug(case.instance)}-f{case.frequency}-{traffic}{cycle}"

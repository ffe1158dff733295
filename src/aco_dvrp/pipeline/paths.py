"""Where a study's files lie. The digest in a name covers all that determines the file."""

import re
from pathlib import Path
from typing import Any

from aco_dvrp.files import slug
from aco_dvrp.problem.traffic import Timing
from aco_dvrp.runs.batches import Home, solver_digest
from aco_dvrp.runs.digests import code_digest, json_digest
from aco_dvrp.study.algorithm import Algorithm
from aco_dvrp.study.sources import Source
from aco_dvrp.study.study import Case, Study


def instance_path(study: str, source: Source) -> str:
    """A study's copy of an instance file."""
    name = source.name if "url" in source.origin else f"{slug(source.name)}-{source.sha256[:16]}"
    return f"results/{study}/instances/{name}.vrp"


def matrices_paths(study: str, source: Source) -> list[str]:
    """Where an instance's recorded traffic is read from."""
    times: Any = source.matrices
    return list(times.paths) or [f"results/{study}/instances/{Path(times.url).name}"]


def schedule_path(study: Study, case: Case, traffic: Timing) -> str:
    """A case's stored traffic. A recorded one also holds the instance's distances."""
    made = [traffic.as_dict(), code_digest("aco_dvrp.formats.schedule_file")]
    made += [study.sources[case.instance].sha256] if case.magnitude is None else []
    return f"results/{study.name}/schedules/{case_name(case)}-{json_digest(made)}.npz"


def home_of(study: Study, algorithm: Algorithm) -> Home:
    """Where an algorithm's module, its data and its compiled kernels lie."""
    version = solver_digest(algorithm.canonical_solver) + algorithm.data
    return {
        "folder": str(study.path.parent),
        "depends_on": list(algorithm.depends_on),
        "cache": f"results/{study.name}/compiled/{version}",
    }


def cover(seeds: int, per_job: int, stored: list[range]) -> list[tuple[range, range]]:
    """Batches that hold every seed, each with the seeds to take from it. Stored ones come first."""
    batches, seed = [], 0
    stored = sorted(stored, key=lambda batch: (batch.start, -batch.stop), reverse=True)
    while seed < seeds:
        if stored and stored[-1].start <= seed:
            batch = stored.pop()
        else:
            batch = range(seed, min(seed + per_job, seeds, stored[-1].start if stored else seeds))
        if seed in batch:
            batches.append((batch, range(seed, min(batch.stop, seeds))))
            seed = batch.stop
    return batches


def case_name(case: Case) -> str:
    """Name a case as a part of a path."""
    traffic = "recorded" if case.magnitude is None else f"m{slug(f'{case.magnitude:g}')}"
    cycle = f"-cycle{case.cycle}" if case.cycle else ""
    return f"{slug(case.instance)}-f{case.frequency}-{traffic}{cycle}"


def batch_files(folder: str, seeds: int, per_job: int, measure: bool) -> list[Any]:
    """List the files that hold some seeds. Runs that were measured serve any study."""
    stored, ending = {}, "-measured" if measure else ""
    for path in sorted(Path(folder).glob("*.npz")):
        match = re.fullmatch(r"seeds-(\d+)-(\d+)(-measured)?", path.stem)
        if match and (match[3] or not measure):
            stored[range(int(match[1]), int(match[2]) + 1)] = path.stem
    files = []
    for batch, taken in cover(seeds, per_job, list(stored)):
        name = stored.get(batch, f"seeds-{batch[0]}-{batch[-1]}{ending}")
        files.append((f"{folder}/{name}.npz", taken.start, taken.stop))
    return files

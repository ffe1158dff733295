"""The public instances whose numbers a study takes on trust from config/, and their check."""

from typing import Any

from aco_dvrp.keys.code import code_digest, json_digest
from aco_dvrp.pipeline.paths import instance_path, matrices_paths
from aco_dvrp.study.study import Study

_READERS = "aco_dvrp.formats.instances.reader", "aco_dvrp.formats.matrices.recording"


def pinned_instances(study: Study) -> list[dict[str, Any]]:
    """List each known instance with its files, and the digests that its runs are keyed by."""
    return [
        {
            "name": source.name,
            "path": instance_path(study.name, source),
            "values": source.values,
            "matrices": matrices_paths(study.name, source) if source.matrices else [],
            "values_of_matrices": source.matrices.values if source.matrices else "",
        }
        for source in study.sources.values()
        if source.is_pinned
    ]


def marks_of_check(study: Study) -> list[str]:
    """Name the mark that today's readers give those numbers, if the study has such instances."""
    pinned = pinned_instances(study)
    key = json_digest([pinned, code_digest(*_READERS)])
    return [f"results/{study.name}/checked/{key}.done"] if pinned else []

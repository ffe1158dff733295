"""The digest of an instance."""

import hashlib
from typing import Any

import numpy as np

from aco_dvrp.problem.instance import Instance


def values_digest(instance: Instance) -> str:
    """Digest the numbers of an instance, whichever file and reader they came from."""
    digest = hashlib.sha256()
    points: Any = [] if instance.coordinates is None else instance.coordinates
    times = (
        instance.service_times,
        instance.order_times,
        instance.time_windows,
        instance.dispatch_windows,
    )
    for part in (instance.capacity, instance.demands, instance.distances, points, *times):
        digest.update(np.ascontiguousarray(part, "<f8").data)
    return digest.hexdigest()[:16]

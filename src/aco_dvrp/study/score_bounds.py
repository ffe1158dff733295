"""The least and the most that any routes can cost, by which a rival's scores are checked."""

import math
import warnings
from collections.abc import Iterable

import numpy as np

from aco_dvrp.formats.matrices.recording import record_schedule
from aco_dvrp.problem.traffic.parameters import Timing, Traffic
from aco_dvrp.study.known import local_file
from aco_dvrp.study.sources import Source, instance_of, read_instance


class ScoreBounds:
    """Bounds on a score, from the fact that routes enter each customer exactly once."""

    def __init__(self, source: Source) -> None:
        self.has_closed_roads = False
        listed = source.origin.get("known", {}).get("cost_bounds")
        if listed and len(source.origin) == 1:  # so that planning need not read 100 days
            self._ways_in = np.array(listed[:1])
            self._dearest = listed[1]
            return
        with warnings.catch_warnings(action="ignore"):  # they were given when the study was read
            is_public = "url" in source.origin
            instance = read_instance(source.name) if is_public else instance_of(source.origin)
            matrices: Iterable[np.ndarray] = [instance.distances]
            if source.matrices:
                paths = list(source.matrices.paths) or local_file(source.name)
                matrices = record_schedule(instance, paths).costs(instance)
        cheapest = []
        dearest = []
        for costs in matrices:
            self.has_closed_roads |= bool(costs.max() == math.inf)
            cheapest.append(np.where(np.eye(len(costs), dtype=bool), math.inf, costs).min(axis=0))
            finite = np.where(costs < math.inf, costs, 0)
            dearest.append(finite.max(axis=0) + finite[:, 0])
        self._ways_in = np.min(cheapest, axis=0)
        self._dearest = np.max(dearest, axis=0)[1:].sum()

    def under(self, traffic: Timing) -> tuple[float, float]:
        """Return the bounds of a finite score under some traffic."""
        present = traffic.slots if isinstance(traffic, Traffic) else traffic.nodes - 1
        least = self._ways_in[0] + np.sort(self._ways_in[1:])[:present].sum()
        jam = traffic.high if isinstance(traffic, Traffic) and traffic.magnitude else 0
        return float(least), float(self._dearest * (1 + jam))

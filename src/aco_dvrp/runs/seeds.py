"""The solver's seed of each run of a study. Units that a test takes as independent share none."""

import hashlib
import json
from collections.abc import Sequence
from typing import Any, NamedTuple

from aco_dvrp.problem.traffic.parameters import Timing, Traffic

UNREPORTED = 10**9  # training starts here, and a study's seeds stay below it
_MOST_SEEDS = 10_000  # that a study may have
_MOST_SCHEDULES = 1_000


class Seeding(NamedTuple):
    """Where the seeds of one case start."""

    origin: int
    is_the_papers_design: bool

    def first_seed(self, schedule: int) -> int:
        """Return the seed of the first run on a schedule. Each further run has the next one.

        Only in the paper's design does the first schedule have the seeds 0, 1, 2, … in every case.
        There each case has jams of its own, so a seed's luck does not carry from one to another.
        """
        if self.is_the_papers_design and schedule == 0:
            return 0
        return self.origin + _MOST_SEEDS * schedule

    @property
    def first_training_seed(self) -> int:
        """The seed of a tuning's first run on this case."""
        return UNREPORTED + self.first_seed(0)


def seeding_of(case: Sequence[Any], traffic: Timing, may_share: bool) -> Seeding:
    """Derive a case's seeds from the case alone, so that no other case or count can move them.

    A kind of run that `may_share` seeds does so where drawn traffic, and nothing else, changes.
    """
    digest = int.from_bytes(hashlib.sha256(json.dumps(list(case)).encode()).digest())
    origin = _MOST_SEEDS + digest % (UNREPORTED - _MOST_SEEDS * (_MOST_SCHEDULES + 1))
    has_jams = isinstance(traffic, Traffic) and traffic.magnitude > 0
    return Seeding(origin, may_share and has_jams and not traffic.moves_customers)

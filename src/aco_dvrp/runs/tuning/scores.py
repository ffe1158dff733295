"""The score of each setting that a tuning tries, or why it has none."""

import json
import math
from typing import IO, Any

from aco_dvrp.harness.failures import cause_of, seen_from
from aco_dvrp.runs.tuning.training import TrainingRuns

Setting = dict[str, Any]


class Scores:
    """Scores settings, and runs none twice.

    The scores are kept in a `journal`, which outlasts a crash.
    """

    def __init__(self, journal: IO[bytes], job: dict[str, Any], folder: str) -> None:
        self._journal = journal
        self._job = job
        self._folder = folder
        self._known: dict[str, Any] = {}

    def of(self, setting: Setting, runs: TrainingRuns) -> dict[str, Any]:
        """Score a setting, as inf if it has an `error`. The present setting may not fail."""
        job = self._job
        name = json.dumps([runs.numbers.start, setting], sort_keys=True)
        if name in self._known:
            return self._known[name]
        may_fail = setting != job["present"]
        self._note(name if may_fail else "", None)
        try:
            outcome: Any = {
                "score": runs.score(job["algorithm"], job["parameters"] | setting, job["budget"])
            }
        except (Exception, SystemExit) as error:  # a user's algorithm can fail in any way
            if not may_fail:
                raise
            outcome = {"score": math.inf, "error": seen_from(self._folder, cause_of(error))}
        self._note(name, outcome)
        return outcome

    def recover(self, cause: str) -> bool:
        """Count a crash against the setting that was running, and tell whether one was."""
        self._journal.seek(0)
        entries = [json.loads(line) for line in self._journal.read().splitlines()]
        self._known = {name: outcome for name, outcome in entries if outcome}
        name, outcome = entries[-1] if entries else ("", None)
        if outcome or not name:
            return False
        self._note(name, {"score": math.inf, "error": cause})
        return True

    def _note(self, name: str, outcome: Any) -> None:
        self._journal.write(json.dumps([name, outcome]).encode() + b"\n")
        if outcome:
            self._known[name] = outcome

"""``snakemake --logger acodvrp``: a progress bar with the time left, and what was made."""

import logging
import re
import sys
import threading
from pathlib import Path
from typing import Any

from snakemake_interface_logger_plugins.base import LogHandlerBase
from snakemake_interface_logger_plugins.common import LogEvent

_NEWS = re.compile("Nothing to be done|Report created|Deleting|Pruning|Terminating")
# The Snakefile's `onerror` gives the cause of each failure at the end.
_ECHOES = re.compile(
    "Error in rule|RuleException|WorkflowError:\nAt least one|Exiting because|Removing output"
)
_BAR = "{percentage:3.0f}% {bar} {n}/{total} jobs, {elapsed} gone, {remaining} left"


class LogHandler(LogHandlerBase):
    """In a pipe there is a line at each quarter in place of the bar. A dry run is left as it is."""

    writes_to_stream = True
    writes_to_file = False
    has_filter = has_formatter = needs_rulegraph = False

    def __post_init__(self) -> None:
        self._bar: Any = None
        self._total = self._done = 0
        self._outputs: list[Path] = []

    def emit(self, record: Any) -> None:
        event = getattr(record, "event", None)
        text = record.getMessage()
        if self.common_settings.dryrun:
            self._say(self.format(record))
        elif event == LogEvent.RUN_INFO and not self._total:
            self._start(record.stats["total"])
        elif event == LogEvent.JOB_INFO:
            self._outputs += map(Path, record.output)
        elif event == LogEvent.PROGRESS:
            self._advance(record.done)
        elif _NEWS.match(text) or (record.levelno > logging.INFO and not _ECHOES.match(text)):
            self._bar.clear() if self._bar else None
            self._say(text)
            if text.startswith(("Failed: ", "Terminating")) and self._bar:
                self._bar.close()

    def _start(self, total: int) -> None:
        from tqdm import tqdm  # every Snakemake imports its plugins, wanted or not

        tqdm.set_lock(threading.RLock())  # its own is a semaphore, which Snakemake's exit leaks
        self._total = total
        self._say(f"{total} jobs to run.")
        self._bar = tqdm(total=total, disable=None, leave=False, smoothing=0, bar_format=_BAR)

    def _advance(self, done: int) -> None:
        is_new_quarter = 4 * done // self._total > 4 * self._done // self._total
        self._bar.update(done - self._done)
        self._done = done
        if done == self._total:
            self._bar.close()
            self._say(f"Done.\n{_made(self._outputs)}")
        elif is_new_quarter and not sys.stderr.isatty():
            self._say(f"{done} of {self._total} jobs done.")

    def _say(self, text: str) -> None:
        print(text, file=sys.stderr, flush=True)


def _made(outputs: list[Path]) -> str:
    places: dict[str, set[str]] = {}
    for path in outputs:
        kind, study, name, *_ = path.parts
        result = re.sub("_(body|figure|numbers)$", "", Path(name).stem)
        places.setdefault(f"{kind}/{study}/", set()).add(result)
    return "\n".join(f"  {place}  {', '.join(sorted(places[place]))}" for place in sorted(places))

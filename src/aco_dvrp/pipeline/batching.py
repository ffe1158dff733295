"""Which job does which schedules and seeds. What is stored is never done again."""

import re
from pathlib import Path
from typing import NamedTuple


class Batch(NamedTuple):
    """The runs of one file: each of some seeds on each of some schedules."""

    seeds: range
    schedules: range
    is_measured: bool

    @property
    def name(self) -> str:
        """The name of its file."""
        ending = "-measured" if self.is_measured else ""
        return f"seeds-{_ends(self.seeds)}-schedules-{_ends(self.schedules)}{ending}.npz"


def cover(count: int, per_job: int, stored: list[range]) -> list[tuple[range, range]]:
    """Find spans that hold every number below `count`, each with the numbers to take from it."""
    spans = []
    number = 0
    stored = sorted(stored, key=lambda span: (span.start, -span.stop), reverse=True)
    while number < count:
        if stored and stored[-1].start <= number:
            span = stored.pop()
        else:
            end = min(number + per_job, count, stored[-1].start if stored else count)
            span = range(number, end)
        if number in span:
            spans.append((span, range(number, min(span.stop, count))))
            number = span.stop
    return spans


def schedule_folders(folder: str, count: int, per_job: int) -> list[str]:
    """Name the folder that holds each of a case's schedules."""
    found = (re.fullmatch(r"(\d+)-(\d+)", path.name) for path in Path(folder).glob("*"))
    spans = cover(count, per_job, [span_of(*match.groups()) for match in found if match])
    return [f"{folder}/{_ends(span)}" for span, taken in spans for _ in taken]


def stored_batches(folder: str, measure: bool) -> list[Batch]:
    """List the batches in a folder of runs. Runs that were measured serve any study."""
    batches = []
    for path in sorted(Path(folder).glob("*.npz")):
        match = re.fullmatch(r"seeds-(\d+)-(\d+)-schedules-(\d+)-(\d+)(-measured)?", path.stem)
        if match and (match[5] or not measure):
            seeds = span_of(match[1], match[2])
            schedules = span_of(match[3], match[4])
            batches.append(Batch(seeds, schedules, bool(match[5])))
    return batches


def batches_of_runs(
    wanted: Batch, stored: list[Batch], most_seeds: int, most_runs: int
) -> list[list[tuple[Batch, range]]]:
    """For each schedule, list the batches that hold its seeds, and the seeds to take from each.

    A new batch has at most `most_seeds`. It takes further schedules while it stays in `most_runs`.
    """
    taken_on: list[list[tuple[Batch, range]]] = [[] for _ in wanted.schedules]
    missing: dict[range, list[list[int]]] = {}  # for some seeds, the schedules of each new batch
    for schedule in wanted.schedules:
        held = {batch.seeds: batch for batch in stored if schedule in batch.schedules}
        for seeds, taken in cover(len(wanted.seeds), most_seeds, list(held)):
            if seeds in held:
                taken_on[schedule].append((held[seeds], taken))
                continue
            groups = missing.setdefault(seeds, [])
            is_next = groups and groups[-1][-1] == schedule - 1
            if is_next and (len(groups[-1]) + 1) * len(seeds) <= most_runs:
                groups[-1].append(schedule)
            else:
                groups.append([schedule])
    for seeds, groups in missing.items():
        for group in groups:
            batch = Batch(seeds, span_of(group[0], group[-1]), wanted.is_measured)
            for schedule in group:
                taken_on[schedule].append((batch, seeds))
    return [sorted(parts, key=lambda part: part[1].start) for parts in taken_on]


def span_of(first: int | str, last: int | str) -> range:
    """Return the numbers from one to another, as a path gives them."""
    return range(int(first), int(last) + 1)


def _ends(span: range) -> str:
    return f"{span[0]}-{span[-1]}"

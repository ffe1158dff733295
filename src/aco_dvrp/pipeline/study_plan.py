"""A study's runs: which of them each table and figure needs, and where they are stored."""

import re
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

from aco_dvrp.files import slug
from aco_dvrp.runs.batches import made_from, solver_digest
from aco_dvrp.runs.digests import code_digest, json_digest
from aco_dvrp.runs.run_file import Cell
from aco_dvrp.study.sources import Source
from aco_dvrp.study.study import Algorithm, Case, Study, Sweep


class Job(NamedTuple):
    """What a folder of runs holds."""

    case: Case
    schedule: int
    algorithm: Algorithm


class StudyPlan:
    """`behind` has the cells of each result. The other mappings lead back from a path's parts."""

    def __init__(self, study: Study) -> None:
        self.study, self._folder = study, f"results/{study.name}"
        self.runs: dict[tuple[str, str], Job] = {}
        self._files: dict[str, list[tuple[str, int, int]]] = {}
        self._listed: list[Cell] = []
        draws = product(study.cases, range(study.schedules))
        self.schedules = {Path(self.schedule(*draw)).stem: draw for draw in draws}
        tables = self._of_all(study.cases, study.measures)
        self._listed = list(tables)
        self.behind = {"table1": tables, "table2": tables}
        self.behind["figure1"] = self._of_all(study.figure1["cases"])
        self.behind |= {name: self._swept(sweep) for name, sweep in study.sweeps.items()}
        if study.yardstick:
            self.behind["table3"] = self._table3(**study.yardstick)
        asked = {"ranks": study.ranks, "measures": study.measures}
        asked |= {"comparison": study.compare_with_print}
        self.behind |= {name: tables for name in asked if asked[name]}
        if recorded := [cell for cell in tables if cell["magnitude"] is None]:
            self.behind["day"] = recorded
        self.results = list(self.behind)
        self.behind["manifest"] = self._listed

    def instance(self, case: Case) -> str:
        """The path of a case's instance."""
        return instance_path(self.study.name, self.study.sources[case.instance])

    def schedule(self, case: Case, index: int = 0) -> str:
        """The path of its schedule. A recorded one also holds the instance's distances."""
        made = [
            self.study.traffic_of(case, index).as_dict(),
            code_digest("aco_dvrp.formats.schedule_file"),
        ]
        made += [self.study.sources[case.instance].sha256] if case.magnitude is None else []
        return f"{self._folder}/schedules/{_case_name(case)}-{json_digest(made)}.npz"

    def contents(self) -> dict[str, Any]:
        """What the manifest lists."""
        study = self.study
        return {
            "study": study.content,
            "results": self.results,
            "instances": {case.instance: self.instance(case) for case in study.cases},
            "algorithms": {
                one.name: {"class": one.solver, "parameters": one.parameters}
                for one in study.algorithms
            },
            "schedules": [
                {**self._place(*draw), "file": self.schedule(*draw)}
                for draw in self.schedules.values()
            ],
            "cells": self._listed,
        }

    def _of_all(self, cases: list[Case], measure: bool = False) -> list[Cell]:
        jobs = product(cases, range(self.study.schedules), self.study.algorithms)
        return [self._cell(Job(*job), measure=measure and job[2].has_diversity) for job in jobs]

    def _swept(self, sweep: Sweep) -> list[Cell]:
        variants = [
            (one.name, value, one if value is None else one.varied(sweep.parameter, value))
            for one in sweep.algorithms
            for value in ([None] if one.name in sweep.beside else sweep.values)
        ]
        return [
            self._cell(Job(case, index, variant)) | {"algorithm": name, "value": value}
            for case, index in product(sweep.cases, range(self.study.schedules))
            for name, value, variant in variants
        ]

    def _table3(self, cases: list[Case], algorithm: Algorithm) -> list[Cell]:
        cells = []
        for case in cases:
            cells += self._of_all([case])
            cells += [self._cell(Job(case, k, algorithm), 1) for k in range(self.study.schedules)]
        return cells

    def _place(self, case: Case, index: int) -> dict[str, Any]:
        return case._asdict() | ({"schedule": index} if self.study.schedules > 1 else {})

    def _cell(self, job: Job, seeds: int = 0, measure: bool = False) -> Cell:
        study, (case, index, algorithm), seeds = self.study, job, seeds or self.study.seeds
        solver, traffic = algorithm.canonical_solver, study.traffic_of(case, index).as_dict()
        problem = {"instance": study.sources[case.instance].sha256, "traffic": traffic}
        key = json_digest(made_from(solver, algorithm.parameters, study.seconds, **problem))
        folder = f"{self._folder}/runs/{_case_name(case)}/{slug(solver)}-{key}"
        if is_new := folder not in self._files:  # the tables come first, and ask for the most
            self._files[folder] = _batch_files(folder, seeds, study.seeds_per_job, measure)
        files = [(path, a, min(b, seeds)) for path, a, b in self._files[folder] if a < seeds]
        rate = algorithm.parameters.get("replacement_rate")
        cell: Any = {**self._place(case, index), "algorithm": algorithm.name}
        cell |= {"replacement_rate": rate, "seeds": seeds, "key": key, "files": files}
        cell |= {"seconds": study.seconds} if study.seconds else {}
        if is_new:
            self.runs[_case_name(case), key] = job
            self._listed.append(cell)
        return cell


def instance_path(study: str, source: Source) -> str:
    """A study's copy of an instance file."""
    name = source.name if "url" in source.origin else f"{slug(source.name)}-{source.sha256[:16]}"
    return f"results/{study}/instances/{name}.vrp"


def matrices_path(study: str, source: Source) -> str:
    """Where an instance's recorded traffic is read from."""
    times: Any = source.matrices
    return times.path or f"results/{study}/instances/{Path(times.url).name}"


def compile_marks(study: str, algorithm: Algorithm) -> list[str]:
    """The mark that an algorithm's kernels have been compiled, if it is one of ours."""
    solver = algorithm.canonical_solver
    mark = f"results/{study}/compiled/{solver}-{solver_digest(solver)}.done"
    return [mark] if algorithm.is_built_in else []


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


def _case_name(case: Case) -> str:
    traffic = "recorded" if case.magnitude is None else f"m{slug(f'{case.magnitude:g}')}"
    cycle = f"-cycle{case.cycle}" if case.cycle else ""
    return f"{slug(case.instance)}-f{case.frequency}-{traffic}{cycle}"


def _batch_files(folder: str, seeds: int, per_job: int, measure: bool) -> list[Any]:
    """Measured runs are the same runs with their diversity, so they serve any study."""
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
